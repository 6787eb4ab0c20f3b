; Opening and closing space in BASIC's memory: the program, the variables, the edit line and the
; workspace, which lie in that order below RAMTOP.

POINTER_COUNT   equ (CLAPG - SAVARSP) / 3 + 1

; Each opens space before HL, which is paged in. They keep BC, HL and the page.
; BC bytes:
make_room:
        xor a
; A pages and BC bytes. DE is left at the last of them.
make_room_pages:
        push bc
        call size_from_pages
        call make_room_long
        pop bc
        push hl
        add hl,bc
        dec hl
        ex de,hl
        pop hl
        ret
; CDE bytes:
make_room_long:
        push hl
        call end_after_growth
        pop hl
        in a,(HMPR)
        push af
        push hl
        call note_shift_place
        jr shift_memory

; Each closes up the space at HL, and keeps HL and the page.
reclaim:
        xor a
reclaim_pages:
        call size_from_pages
reclaim_long:
        in a,(HMPR)
        push af
        push hl
        call note_shift_place
        call add_long
        push af
        push hl
        xor a
        ld h,a
        ld l,a
        call subtract_long
        call swap_long
        pop hl
        pop af
; Moves everything from linear AHL up by CDE bytes, which may be negative.
shift_memory:
        ld (shift_size),de
        ld b,a
        ld a,c
        ld (shift_size + 2),a
        ld a,b
        call swap_long
        ld hl,WKENDP
        call linear_at
        call subtract_long
        call set_move_count
        ld hl,(shift_size)
        ld a,(shift_size + 2)
        call add_long
        call swap_long
        call move_memory
        call shift_pointers
        pop hl
        jp restore_page

; Each pointer above the place, up to the end of the workspace, follows its byte. One into space that
; has gone stops where that began. Pointers are compared as a page in A or C and an address.
shift_pointers:
        ld hl,WKENDP
        ld de,shift_limit
        call copy_pointer
        ld hl,(shift_size)
        ld a,(shift_size + 2)
        call from_linear
        res 7,h
        ld (shift_size),hl
        ld (shift_size + 2),a
        ld hl,SAVARSP
        ld b,POINTER_COUNT
_pointer:
        ld c,(hl)
        inc l
        ld e,(hl)
        inc l
        ld d,(hl)
        inc l
        call normalise_cde
        push hl
        ld hl,shift_place + 1
        call compare_cde
        call c,_shift
        pop hl
        djnz _pointer
        ret
_shift:
        ld hl,shift_limit + 1
        call compare_cde
        ret c
        ld hl,(shift_size)
        add hl,de
        ex de,hl
        ld a,(shift_size + 2)
        add a,c
        ld c,a
        call normalise_cde
        ld a,c
        and PAGE_MASK
        ld c,a
        ld hl,RAMTOP            ; above which it can only have wrapped round
        call compare_cde
        jr c,_gone
        ld hl,shift_place + 1
        call compare_cde
        jr c,_moved
_gone:
        ld a,(shift_place)
        ld c,a
        ld de,(shift_place + 1)
_moved:
        ld hl,2
        add hl,sp
        ld l,(hl)
        ld h,high SAVARSP
        dec l
        ld (hl),d
        dec l
        ld (hl),e
        dec l
        ld (hl),c
        ret

normalise_cde:
        bit 6,d
        ret z
        res 6,d
        inc c
        ret

; Carry if CDE is above the pointer whose address is at HL, after its page.
compare_cde:
        ld a,(hl)
        sub e
        inc l
        ld a,(hl)
        sbc a,d
        dec l
        dec l
        ld a,(hl)
        sbc a,c
        ret

; Notes the place at HL, which is paged in, and returns it as linear AHL.
note_shift_place:
        call step_page
        in a,(HMPR)
        ld (shift_place),a
        ld (shift_place + 1),hl
        jp to_linear

; CDE = A pages and BC bytes.
size_from_pages:
        push hl
        ld hl,0
        call to_linear
        add hl,bc
        adc a,0
        call swap_long
        pop hl
        ret

; AHL = the end of the workspace once CDE more bytes are in use, if that is below RAMTOP.
end_after_growth:
        call free_bytes
        call subtract_long
        jr c,out_of_memory
        ld hl,WKENDP
        call linear_at
        jp add_long

out_of_memory:
        fail E_OUT_OF_MEMORY

; AHL = the bytes between the workspace and RAMTOP. Keeps BC and DE.
free_bytes:
        push bc
        push de
        ld hl,WKENDP
        call linear_at
        call swap_long
        ld hl,RAMTOPP
        call linear_at
        scf
        sbc hl,de
        sbc a,c
        jr c,out_of_memory
        pop de
        pop bc
        ret

; JWKROOM: BC more bytes of workspace, paged in from DE to just before HL. Keeps A and BC.
work_room:
        push af
        push bc
        ld hl,WKENDP
        call load_pointer
        push hl
        ld d,b
        ld e,c
        ld c,0
        call end_after_growth
        call from_linear
        ld de,WKENDP
        call write_pointer
        pop de
        pop bc
        pop af
        ld h,d
        ld l,e
        add hl,bc
        ret

; Also empties the calculator's stack.
clear_workspace:
        ld hl,(FPSBOT)
        ld (STKEND),hl
        ld a,(WORKSPP)
        ld hl,(WORKSP)
        ld (WKENDP),a
        ld (WKEND),hl
        ret

; Closes up from HL, which is paged in, to A bytes short of the pointer that is stored at DE.
reclaim_up_to:
        push hl
        push de
        ld e,a
        ld d,0
        ld c,d
        call linear_here
        call add_long
        call swap_long
        pop hl
        call linear_at
        call subtract_long
        call swap_long
        pop hl
        jp reclaim_long

clear_edit_line:
        ld hl,ELINEP
        call load_pointer
; Drops the edit line from HL on, and leaves the cursor there.
cut_edit_line:
        ld de,WORKSPP
        ld a,2
        call reclaim_up_to
        ld de,KCURP
        jp store_pointer
