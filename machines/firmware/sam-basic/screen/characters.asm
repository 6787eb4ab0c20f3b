; Drawing one character in the temporary colours.

FIRST_BLOCK     equ 128
FIRST_UDG       equ 144
FIRST_HIGH_UDG  equ 169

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
; Keeps DE.
draw_character:
        ld a,(DMPFLG)
        or a
        ret nz
        call with_screen
        push de
        call find_glyph
        ld a,(CSIZEH)
        cp GLYPH_LINES
        jr c,_measured
        cp 2 * GLYPH_LINES
        ld a,GLYPH_LINES
        call nc,double_glyph
_measured:
        push hl
        pop ix
        ld c,a
        ld a,d
        call row_to_line
        ld b,a
        ld a,(MODE)
        cp MODE_3
        jr nc,_packed
        call draw_with_attributes
        pop de
        ret
_packed:
        call draw_packed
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
