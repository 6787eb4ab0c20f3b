; Paging the screen in, and where each mode keeps its pixels.

MODE_1_ATTRIBUTES equ 1800h
MODE_2_ATTRIBUTES equ 2000h
SPARE_STACK     equ STACK_TOP - 80h
HMPR_MODE_3_COLOURS equ 60h

; The rest of the caller runs with the screen at SECTION_C and ROM 1 off, on a stack of its own if the
; screen would cover the present one. Every register passes both ways, and the flags on the way back.
with_screen:
        ld (held_hl),hl
        ld (held_a),a
        pop hl
        ld (held_pc),hl
        ld hl,0
        add hl,sp
        bit 7,h
        jr z,_stack_is_safe
        ld sp,SPARE_STACK
_stack_is_safe:
        push hl
        in a,(LMPR)
        ld h,a
        and 0FFh - LMPR_ROM1
        out (LMPR),a
        in a,(HMPR)
        ld l,a
        push hl
        ld a,(CUSCRNP)
        xor l
        and 0FFh - HMPR_MODE_3_COLOURS
        xor l
        out (HMPR),a
        call _resume
        ld (held_hl),hl
        pop hl
        push af
        ld a,l
        out (HMPR),a
        ld a,h
        out (LMPR),a
        pop af
        pop hl
        ld sp,hl
        ld hl,(held_hl)
        ret
_resume:
        ld hl,(held_pc)
        push hl
        ld hl,(held_hl)
        ld a,(held_a)
        ret

; HL = the address of byte L of line B. This and the next three keep BC and DE.
line_address:
        ld a,(MODE)
        cp MODE_2
        jr z,row_of_32_address
        jr nc,packed_address
        ld a,b                  ; mode 1's lines are interleaved as on the ZX Spectrum
        and 38h
        add a,a
        add a,a
        or l
        ld l,a
        ld a,b
        rra
        rra
        rra
        xor b
        and 18h
        xor b
        and 1Fh
        or high SECTION_C
        ld h,a
        ret

; The same in modes 3 and 4 alone.
packed_address:
        sla l
        ld h,b
        scf
        rr h
        rr l
        ret

; HL = the address of attribute L in row B of them, of which mode 1 has one to eight lines.
attribute_row_address:
        call row_of_32_address
        ld a,(MODE)
        or a
        ld a,high MODE_1_ATTRIBUTES
        jr z,_offset
        ld a,high MODE_2_ATTRIBUTES
_offset:
        add a,h
        ld h,a
        ret

row_of_32_address:
        ld a,b
        rrca
        rrca
        rrca
        ld h,a
        and 0E0h
        or l
        ld l,a
        ld a,h
        and 1Fh
        or high SECTION_C
        ld h,a
        ret

; A = the bytes that A characters take on a line, with carry for half a byte more. Changes H.
columns_to_bytes:
        ld h,a
        ld a,(MODE)
        cp MODE_3
        ld a,h
        jr c,_whole
        jr nz,_four
        ld a,(FL6OR8)
        or a
        ld a,h
        jr nz,_two
        add a,a
        add a,h
        rra
        ret
_four:  add a,a
_two:   add a,a
_whole: or a
        ret

; A = the first line of row A of the window in use. The spare lines lie above the lower window.
; Changes HL.
row_to_line:
        ld h,a
        ld a,(DEVICE)
        dec a
        ld a,(LSOFF)
        jr z,add_rows
        ld a,h
; A = the height of A rows. Changes HL.
rows_to_lines:
        ld h,a
        xor a
add_rows:
        push bc
        ld bc,(CSIZEH - 1)
_add:   add a,h
        djnz _add
        pop bc
        ret

; Copies BC bytes, at least one, from HL to DE as `instruction` does, faster than its repeating form.
unrolled_copy macro instruction
        ld a,c
        and 7
        jr z,_eights
_one:   instruction
        ret po
        dec a
        jr nz,_one
_eights:
        rept 8
        instruction
        endm
        jp pe,_eights
        ret
        endm

copy_up:
        unrolled_copy ldi

go_ix:  jp (ix)
