; Drawing one character in the temporary colours.

FIRST_BLOCK     equ 128
FIRST_UDG       equ 144
FIRST_HIGH_UDG  equ 169

mode_3_masks    equ TEMPW1      ; which bits of its left and right bytes a character covers

; HL = the eight stored bytes of character A. Changes BC.
glyph_address:
        ld bc,(CHARS)
        cp FIRST_BLOCK
        jr c,_index
        ld hl,(UDG)
        ld bc,-FIRST_UDG * GLYPH_LINES
        cp FIRST_HIGH_UDG
        jr c,_based
        ld hl,(HUDG)
        ld bc,-FIRST_HIGH_UDG * GLYPH_LINES
_based: add hl,bc
        ld b,h
        ld c,l
_index: ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,bc
        ret

; HL = the shape of character C, which is made on the spot if it is a block graphic. Changes BC.
find_glyph:
        ld a,c
        and 0F0h
        cp FIRST_BLOCK
        jr nz,_stored
        ld a,(BGFLG)
        or a
_stored:
        ld a,c
        jr nz,glyph_address
        ld hl,glyph_buffer + GLYPH_LINES
        push hl
        call _half
        call _half
        pop hl
        ret
_half:  rr c                    ; bits 0 to 3: top right, top left, bottom right, bottom left
        sbc a,a
        ld (hl),a
        rr c
        sbc a,a
        rrd
        ld a,(hl)
        ld b,GLYPH_LINES / 2
_line:  ld (hl),a
        inc hl
        djnz _line
        ret

; Draws character C in column E of row D. The lines of a row below the character are left alone.
; Keeps DE and IY.
draw_character:
        ld a,(DMPFLG)
        or a
        ret nz
        call with_screen
        push de
        push iy
        call find_glyph
        ld a,(CSIZEH)
        cp GLYPH_LINES
        jr c,_measured
        cp 2 * GLYPH_LINES
        ld a,GLYPH_LINES
        call nc,double_glyph
_measured:
        ld iyl,a                ; IYL counts the lines
        push hl
        pop ix
        ld a,(OVERT)
        rra
        sbc a,a
        ld iyh,a                ; IYH masks what stays of the screen
        ld a,d
        call row_to_line
        ld b,a
        ld a,(MODE)
        cp MODE_3
        jr nc,_packed
        call draw_with_attributes
        jr _drawn
_packed:
        call draw_packed
_drawn: pop iy
        pop de
        ret

; HL = the glyph at HL with each line twice, and A its height. Keeps DE.
double_glyph:
        push de
        ld de,glyph_buffer
        push de
        ld bc,GLYPH_LINES
_line:  ld a,(hl)
        ld (de),a
        inc de
        ldi
        jp pe,_line
        pop hl
        pop de
        ld a,2 * GLYPH_LINES
        ret

; Modes 1 and 2: draws the glyph at IX in column E from line B.
draw_with_attributes:
        ld d,0                  ; lines drawn
_line:  ld l,e
        call line_address
        ld a,(hl)
        and iyh
        xor (ix+0)
        ld c,a
        ld a,(INVERT)
        xor c
        ld (hl),a
        ld a,(MODE)
        or a
        set 5,h                 ; mode 2's attribute
        jr nz,_colour
        ld a,d
        and GLYPH_LINES - 1
        jr nz,_next
        ld l,e
        call attribute_address
_colour:
        call paint_attribute
_next:  inc ix
        inc b
        inc d
        dec iyl
        jr nz,_line
        ret

; Applies `bits` to A if the next bit of E is set.
turn_if_pen macro bits
        sla e
        jr nc,$ + 3
        xor bits
        endm

; Modes 3 and 4: the same. B holds the paper, and C the bits that turn it into the pen.
draw_packed:
        ld a,e
        call columns_to_bytes
        push af
        ld l,a
        call packed_address
        ld bc,(M23PAPT)
        ld a,b
        xor c
        ld d,a
        ld a,(INVERT)
        and d
        xor c
        ld b,a
        ld c,d
        ld a,(MODE)
        cp MODE_3
        jr z,draw_in_mode_3
        pop af
        ld a,c
        and 0Fh
        ld d,a                  ; D turns a right pixel, and C a left one
        xor c
        ld c,a
_line:  ld e,(ix+0)
        rept 4
        ld a,(hl)
        and iyh
        xor b
        turn_if_pen c
        turn_if_pen d
        ld (hl),a
        inc hl
        endm
        ld a,LINE_BYTES - 4
        call next_glyph_line
        jr nz,_line
        ret

; A character of six pixels leaves out its first and last, and shares a byte with a neighbour.
; With OVER 1 nothing is drawn, as on the original.
draw_in_mode_3:
        pop af
        inc iyh
        ret z
        ld de,0FF0Fh
        jr c,_masked
        ld de,0FFFFh
        ld a,(FL6OR8)
        or a
        jr nz,_masked
        ld d,0F0h
_masked:
        ld (mode_3_masks),de
_line:  ld a,(ix+0)
        ld de,(mode_3_masks)
        bit 0,d
        jr nz,_right_is_whole
        rlca
_right_is_whole:
        bit 7,e
        jr nz,_left_is_whole
        rrca
_left_is_whole:
        push de
        ld e,d
        inc hl
        call _four_pixels
        dec hl
        pop de
        call _four_pixels
        ld a,LINE_BYTES
        call next_glyph_line
        jr nz,_line
        ret
_four_pixels:                   ; from the low end of A, under mask E
        rept 4
        rrca
        rr d
        sra d
        endm
        push af
        ld a,d
        and c
        xor b
        xor (hl)
        and e
        xor (hl)
        ld (hl),a
        pop af
        ret

; Moves HL on by A and IX by one. Z after the last line.
next_glyph_line:
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        inc ix
        dec iyl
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
