; Characters and colours in modes 1 and 2.

; Draws C lines of the glyph at IX, in column E from line B. A = MODE.
draw_with_attributes:
        push iy
        ld hl,(OVERT)
        ld d,h                  ; INVERT
        rr l
        ld h,a
        sbc a,a
        ld iyh,a                ; masks what stays of the screen
        ld l,e
        dec h
        jr z,_mode_2
_cell:  call line_address       ; each half of a tall character colours the cell in which it starts
        push hl
        push bc
        call attribute_of
        call paint_attribute
        pop bc
        pop hl
_line:  ld a,(hl)
        and iyh
        xor (ix+0)
        xor d
        ld (hl),a
        inc ix
        inc b
        dec c
        jr z,_drawn
        bit 3,c
        jr z,_step
        ld a,c
        cp GLYPH_LINES
        jr nz,_step
        ld l,e
        jr _cell
_step:  inc h
        ld a,h
        and 7
        jr nz,_line
        ld l,e
        call line_address
        jr _line

_mode_2:
        call row_of_32_address
        ld b,c
        ld iyl,d
        ld de,(ATTRT)
_mode_2_line:
        ld a,(hl)
        and iyh
        xor (ix+0)
        xor iyl
        ld (hl),a
        inc ix
        set 5,h                 ; MODE_2_ATTRIBUTES
        ld a,(hl)
        xor e
        and d
        xor e
        ld (hl),a
        ld a,(PFLAGT)
        and PFLAG_PEN_CONTRAST or PFLAG_PAPER_CONTRAST
        call nz,add_contrast
        ld a,l
        add a,32
        ld l,a
        ld a,h
        adc a,100h - MODE_2_ATTRIBUTES / 256
        ld h,a
        djnz _mode_2_line
_drawn: pop iy
        ret

; HL = the attribute of the pixels at HL.
attribute_of:
        ld a,(MODE)
        or a
        ld a,h
        set 5,h                 ; MODE_2_ATTRIBUTES
        ret nz
        rrca
        rrca
        rrca
        and 3
        or high (SECTION_C + MODE_1_ATTRIBUTES)
        ld h,a
        ret

; Gives the attribute at HL the temporary colours, but for those that are transparent. Changes C.
paint_attribute:
        push de
        ld de,(ATTRT)
        ld a,(hl)
        xor e
        and d                   ; MASKT
        xor e
        ld (hl),a
        pop de
        ld a,(PFLAGT)
        and PFLAG_PEN_CONTRAST or PFLAG_PAPER_CONTRAST
        ret z
; Makes its paper or its pen, as those bits of A ask, black or white against the other. Changes C.
add_contrast:
        ld c,a
        ld a,(hl)
        bit 6,c
        jr z,_pen
        or ATTRIBUTE_PAPER
        bit 2,a                 ; colours 4 to 7 are the light ones
        jr z,_pen
        xor ATTRIBUTE_PAPER
_pen:   bit 4,c
        jr z,_store
        or ATTRIBUTE_PEN
        bit 5,a
        jr z,_store
        xor ATTRIBUTE_PEN
_store: ld (hl),a
        ret
