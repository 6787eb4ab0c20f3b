; Telling which character is on the screen.

cell_width      equ TEMPB1
cell_paper      equ TEMPB2

; JMCHAR: carry, and A = the character in column E of row D; or A = 0. Its first pixel counts as paper.
match_character:
        call hide_rom1
        call read_cell
        ld a,' '
_try:   push af
        call glyph_address
        ld de,glyph_buffer
        ld b,GLYPH_LINES
_line:  ld a,(de)
        cp (hl)
        jr nz,_differs
        inc hl
        inc de
        djnz _line
        pop af
        scf
        ret
_differs:
        pop af
        inc a
        cp FIRST_HIGH_UDG
        jr c,_try
        xor a
        ret

; Fills glyph_buffer from column E of row D.
read_cell:
        call with_screen
        ld a,d
        call rows_to_lines
        ld b,a
        ld c,8
        ld a,(MODE)
        cp MODE_3
        jr nz,_has_width
        ld a,(FL6OR8)
        or a
        jr nz,_has_width
        ld c,NARROW_WIDTH
_has_width:
        ld hl,0
        ld d,h
        ld a,c
        ld (cell_width),a
_times: add hl,de
        dec c
        jr nz,_times
        push hl
        call peek_pixel
        ld (cell_paper),a
        pop hl
        push ix
        ld ix,glyph_buffer
_line:  push hl
        ld a,(cell_width)
        ld d,a
        ld e,0
_pixel: push hl
        call peek_pixel
        ld hl,cell_paper
        xor (hl)
        add a,0FFh
        rl e
        pop hl
        inc hl
        dec d
        jr nz,_pixel
        ld a,(cell_width)
        cp NARROW_WIDTH
        jr nz,_is_in_place
        sla e
_is_in_place:
        ld (ix+0),e
        pop hl
        inc b
        inc ix
        ld a,ixl
        cp low (glyph_buffer + GLYPH_LINES)
        jr nz,_line
        pop ix
        ret
