; Numeric variables. Those with one first letter form a chain, in which each link is the distance
; from its own second byte to the next variable. The whole area is seen through one paging.

NUMBER_GAP      equ 512         ; kept free after them, so that the arrays seldom move
LEAST_GAP       equ 60
FOR_EXTRA       equ 14          ; limit, step, line and statement

; Looks for the number in name_buffer. With carry, HL is its value, paged in, and found_number its
; type byte. Without, HL is the second byte of the chain's last link. ROM 1 must be off.
find_number:
        ld bc,256 * (0FFh - TYPE_FOR)
; The same, among those whose type bits under the mask B are C.
find_number_of_type:
        ld a,(name_buffer)
        and NAME_LENGTH
        or c
        ld c,a
        ld a,(NVARSP)
        out (HMPR),a
        ld hl,(NVARS)
        ld a,(name_buffer + 1)
        sub 'a'
        add a,a
        ld e,a
        ld d,0
        add hl,de
_link:
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,d
        inc a
        ret z
        add hl,de
        ld (found_number),hl
        ld a,(hl)
        inc hl
        and b
        xor c
        jr nz,_link
        ld a,c
        and NAME_LENGTH
        jr nz,_longer
        inc hl
        inc hl
        scf
        ret
_longer:
        push hl
        push bc
        inc hl
        inc hl
        ld de,name_buffer + 2
        call same_letters
        pop bc
        jr z,_found
        pop hl
        or a
        jr _link
_found:
        pop de
        scf
        ret

; Z if the A bytes at DE are those at HL, which is then just past them.
same_letters:
        ld b,a
_letter:
        ld a,(de)
        cp (hl)
        ret nz
        inc hl
        inc de
        djnz _letter
        ret

; Pops a value into the number in name_buffer, which is made if need be.
store_number:
        call hide_rom1
        call find_number
        ld c,0
        call nc,create_number
        jp pop_to

; Makes another number of the name in name_buffer; C is TYPE_FOR or 0. Returns as find_number does.
create_number:
        push bc
        ld b,0FFh
        ld a,c
        or TYPE_UNUSED
        ld c,a
        call find_number_of_type
        pop bc
        jr nc,_append
        ld de,(found_number)
        ld a,(de)
        xor TYPE_UNUSED
        ld (de),a
        ret
_append:
        push bc
        push hl
        call keep_gap
        ld hl,NVARSP
        call load_pointer
        ld hl,NUMENDP
        ld c,a
        call read_pointer
        cp c
        jr z,_seen
        set 6,h
        inc h
        jp z,out_of_memory
        dec h
_seen:
        ld (found_number),hl
        pop de
        or a
        sbc hl,de
        ex de,hl
        ld (hl),d
        dec hl
        ld (hl),e
        pop bc
        ld hl,(found_number)
        ld a,(name_buffer)
        and NAME_LENGTH
        ld b,a
        or c
        ld (hl),a
        inc hl
        ld (hl),0FFh
        inc hl
        ld (hl),0FFh
        inc hl
        ld de,name_buffer + 2
        inc b
        jr _test
_letter:
        ld a,(de)
        ld (hl),a
        inc de
        inc hl
_test:
        djnz _letter
        push hl
        ld de,VALUE_SIZE
        inc c
        dec c
        jr z,_end
        ld e,VALUE_SIZE + FOR_EXTRA
_end:
        add hl,de
        call linear_here
        call from_linear
        ld de,NUMENDP
        call write_pointer
        pop hl
        ret

keep_gap:
        ld hl,(SAVARS)
        ld de,(NUMEND)
        or a
        sbc hl,de
        ld a,h
        and high (PAGE_SIZE - 1)
        ret nz
        ld a,l
        cp LEAST_GAP
        ret nc
        ld hl,NUMENDP
        call load_pointer
        ld bc,NUMBER_GAP
        jp make_room
