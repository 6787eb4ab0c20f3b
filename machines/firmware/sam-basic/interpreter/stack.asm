; Moving values to and from the calculator's stack. A value is five bytes, in AEDCB. A whole number
; up to 65535 is 0, a sign byte, a word and 0. A string is its page, its address and its length.

push_byte:
        ld l,a
        ld h,0
push_word:
        ld e,0
        jr push_integer
push_signed:
        ld a,h
        rla
        sbc a,a
        ld e,a
push_integer:
        xor a
        ld d,l
        ld c,h
        ld b,a
; JSTKSTORE
push_value:
        ld hl,(STKEND)
        ld (hl),a
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (STKEND),hl
        ret

; Pushes the BASIC address of HL, which is paged in.
push_address:
        call linear_here
push_linear_address:
        ld de,PAGE_SIZE
        ld c,e
        call add_long
push_long:
        or a
        jr z,push_word
        ld b,80h + 24 + 1
_normalise:
        dec b
        ld e,a
        ld d,h
        ld c,l
        add hl,hl
        rla
        jr nc,_normalise
        res 7,e
        ld a,b
        ld b,0
        jr push_value

; Pushes the five bytes at HL, and returns HL just past them.
push_from:
        ld de,(STKEND)
        ld bc,VALUE_SIZE
        rept VALUE_SIZE
        ldi
        endm
        ld (STKEND),de
        ret

; Pops five bytes to HL, and returns HL just past them.
pop_to:
        ex de,hl
        ld hl,(STKEND)
        ld bc,-VALUE_SIZE
        add hl,bc
        ld (STKEND),hl
        rept VALUE_SIZE
        ldi
        endm
        ex de,hl
        ret

; JSTKFETCH
pop_value:
        ld hl,(STKEND)
        dec hl
        ld b,(hl)
        dec hl
        ld c,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
        dec hl
        ld a,(hl)
        ld (STKEND),hl
        ret

; Pops a condition: NZ if it is true.
pop_condition:
        call pop_value
        or d
        or c
        ret

; Pops a number and rounds it, halves upwards. AHL is its size, with carry if it is negative.
pop_rounded:
        call pop_value
        or a
        jr nz,_float
        ld h,c
        ld l,d
        inc e
        ret nz
        ex de,hl
        ld h,a
        ld l,a
        sbc hl,de
        ret
_float:
        ld h,d
        ld l,c
        ld d,e                  ; the sign
        set 7,e
        neg
        add a,80h + 24
        ld c,a                  ; the bits to drop, less 8
        cp 80h + 24
        jr nc,out_of_range
        bit 7,d
        ld a,e
        jr z,_shift
        inc b                   ; a negative half must round towards zero
        djnz _lower
        scf
        push de
        ld de,0
        sbc hl,de
        sbc a,e
        pop de
_lower:
        dec b
_shift:
        inc c
_bit:
        dec c
        jr z,_round
        srl a
        rr h
        rr l
        rr b
        jr _bit
_round:
        rl b
        ld b,c
        adc hl,bc
        adc a,c
        jr c,out_of_range
        ld b,a
        or h
        or l
        ret z
        ld a,b
        rl d
        ret

pop_long:
        call pop_rounded
        ret nc
out_of_range:
        fail E_RANGE

; HL and BC = the size, with carry if it is negative.
pop_signed:
        call pop_rounded
        inc a
        dec a
        jr nz,out_of_range
        ld b,h
        ld c,l
        ld a,l
        ret

; JGETINT
pop_word:
        call pop_signed
        ret nc
        jr out_of_range

byte_argument:
        call one_number
pop_byte:
        call pop_word
        inc h
        dec h
        ret z
        jr out_of_range

pop_line_number:
        call pop_word
        inc h
        jr z,out_of_range
        dec h
        ret

; Pops an address that PEEK may have, into AHL.
pop_basic_address:
        pace 12500
        call pop_long
        cp 8
        ret c
        jr nz,out_of_range
        bit 7,h
        jr nz,out_of_range
        bit 6,h
        ret z
        jr out_of_range

; The same as a far pointer: page A and HL. The ROM counts as page 1Fh.
pop_address:
        call pop_basic_address
far_from_address:
        call from_linear
        dec a
        and PAGE_MASK
        ret

; Pops a string and pages it in: BC bytes at DE. Z if it is empty.
pop_string:
        call pop_value
        out (HMPR),a
        ld a,b
        or c
        ret

; JSBUFFET: pops a string of 1 to 255 bytes into BUFFER. DE is that, and BC and A its length.
pop_short_string:
        ld hl,BUFFER
        call pop_string_to
        ret nz
invalid_argument:
        fail E_ARGUMENT

; The same to HL, but the string may be empty, which gives Z.
pop_string_to:
        call hide_rom1
        in a,(HMPR)
        push af
        push hl
        call pop_string
        ex de,hl
        pop de
        push de
        push bc
        jr z,_copied
        inc b
        dec b
        jr nz,invalid_argument
        ldir
_copied:
        pop bc
        pop de
        pop af
        out (HMPR),a
        ld a,c
        or a
        ret

push_character:
        ld de,FAR_BUFFER
        ld (de),a
        ld bc,1
; Pushes a copy, in the workspace, of BC bytes at DE: in the system page, or paged in.
push_copy:
        ex de,hl
        in a,(HMPR)
        bit 7,h
        jr nz,_paged
        call page_0_pointer
_paged:
        ld de,XPTRP
        call write_pointer
        call work_room
        ex de,hl
        call copy_source
; Pushes BC bytes at HL, which is paged in, as they lie.
push_here:
        call step_page
        ex de,hl
        in a,(HMPR)
        jp push_value

; Turns an address in the system page into a far pointer.
page_0_pointer:
        xor a
        set 7,h
        res 6,h
        ret
