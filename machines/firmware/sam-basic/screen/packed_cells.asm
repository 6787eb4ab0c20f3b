; Characters in modes 3 and 4. CEXTAB holds each of the sixteen halves of a glyph's line as coloured pixels.

; Draws C lines of the glyph at IX, in column E from line B.
draw_packed:
        ld a,e
        call columns_to_bytes
        push af
        ld l,a
        call packed_address
        push hl
        call update_colour_table
        pop de
        ld b,c
        ld a,(MODE)
        rra
        ld a,(OVERT)
        jr nc,draw_in_mode_3
        rra
        pop hl
        ld h,high CEXTAB
        jr c,_over
        ld c,0FFh               ; so that LDI leaves B alone
_line:  ld a,(ix+0)
        rrca
        rrca
        rrca
        and 1Eh
        ld l,a
        ldi
        ldi
        ld a,(ix+0)
        add a,a
        and 1Eh
        ld l,a
        ldi
        ldi
        inc ix
        ld a,e
        add a,LINE_BYTES - 4
        ld e,a
        jr nc,_same_page
        inc d
_same_page:
        djnz _line
        ret
_over:  ld a,(ix+0)
        rrca
        rrca
        rrca
        call _over_half
        ld a,(ix+0)
        add a,a
        call _over_half
        ld a,LINE_BYTES - 4
        call next_glyph_line
        djnz _over
        ret
_over_half:
        and 1Eh
        ld l,a
        rept 2
        ld a,(de)
        xor (hl)
        ld (de),a
        inc de
        inc l
        endm
        ret

; A character of six pixels leaves out its first and last, and shares a byte with a neighbour.
; With OVER 1, which is in A, nothing is drawn, as on the original.
draw_in_mode_3:
        pop hl
        or a
        ret nz
        bit 0,l                 ; the carry from columns_to_bytes
        ld h,high CEXTAB
        jr nz,_odd
        ld a,(FL6OR8)
        or a
        jr z,_even
_whole: ld a,(ix+0)
        call _left_half
        ld (de),a
        call _right_half
        ld (de),a
        ld a,LINE_BYTES - 1
        call next_glyph_line
        djnz _whole
        ret
_even:  ld a,(ix+0)
        rlca
        call _left_half
        ld (de),a
        call _right_half
        ex de,hl
        xor (hl)
        and 0F0h
        xor (hl)
        ex de,hl
        ld (de),a
        ld a,LINE_BYTES - 1
        call next_glyph_line
        djnz _even
        ret
_odd:   ld a,(ix+0)
        rrca
        call _left_half
        ex de,hl
        xor (hl)
        and 0Fh
        xor (hl)
        ex de,hl
        ld (de),a
        call _right_half
        ld (de),a
        ld a,LINE_BYTES - 1
        call next_glyph_line
        djnz _odd
        ret
_left_half:
        ld c,a
        rept 4
        rrca
        endm
        and 0Fh
        ld l,a
        ld a,(hl)
        ret
_right_half:
        inc de
        ld a,c
        and 0Fh
        ld l,a
        ld a,(hl)
        ret

; Moves DE on by A, and IX by one.
next_glyph_line:
        inc ix
        add a,e
        ld e,a
        ret nc
        inc d
        ret

; Makes CEXTAB afresh if the mode or the temporary colours have changed. Keeps C.
update_colour_table:
        ld de,(M23PAPT)
        ld a,(INVERT)
        or a
        jr z,_has_colours
        ld a,d
        ld d,e
        ld e,a
_has_colours:
        ld hl,(table_colours)
        or a
        sbc hl,de
        ld hl,table_mode
        ld a,(MODE)
        jr nz,_make
        cp (hl)
        ret z
_make:  ld (hl),a
        ld (table_colours),de
        push bc
        ld hl,_mode_3_masks
        rra
        jr nc,_has_masks
        ld hl,_mode_4_masks
_has_masks:
        ld a,d
        xor e
        ld d,a
        ld bc,CEXTAB
_byte:  ld a,(hl)
        and d
        xor e
        ld (bc),a
        inc hl
        inc c
        bit 5,c
        jr z,_byte
        pop bc
        ret
_mode_3_masks:
        db 00h, 03h, 0Ch, 0Fh, 30h, 33h, 3Ch, 3Fh, 0C0h, 0C3h, 0CCh, 0CFh, 0F0h, 0F3h, 0FCh, 0FFh
_mode_4_masks:
        irp left, 00h, 0Fh, 0F0h, 0FFh
        db left, 00h, left, 0Fh, left, 0F0h, left, 0FFh
        endm
