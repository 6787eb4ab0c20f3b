; POINT, ATTR, SCREEN$ and UDG.

MODE_1_ROWS     equ 24

cell_width      equ TEMPB1
cell_paper      equ TEMPB2

; Parses two numbers in brackets, and returns from its caller too when checking.
parse_pair macro
        ld b,2
        call bracket_numbers
        call return_if_checking
        endm

fn_point:
        parse_pair
        ld a,(THFATT)           ; a function must leave the statement's colours alone
        push af
        call is_thin
        xor 1
        ld (THFATT),a
        call pop_point
        call to_stored_x
        call read_pixel
        ld c,a
        pop af
        ld (THFATT),a
        ld a,(MODE)
        cp MODE_3
        ld a,c
        call z,swap_mode_3_bits
        jp push_byte

; Doubles x in HL if it counts mode 3's pixels in pairs.
to_stored_x:
        ld a,(MODE)
        cp MODE_3
        ret nz
        ld a,(THFATT)
        or a
        ret z
        add hl,hl
        ret

fn_attr:
        parse_pair
        ld a,(MODE)
        cp MODE_3
        jp nc,wrong_mode
        call pop_byte_pair
        ld a,h
        cp 32
        jp nc,off_screen
        ld c,a
        ld a,l
        cp MODE_1_ROWS
        jp nc,off_screen
        call rows_to_lines
        ld b,a
        ld l,c
        call attribute_address
        in a,(HMPR)
        ld c,a
        ld a,(CUSCRNP)
        and PAGE_MASK
        out (HMPR),a
        ld b,(hl)
        ld a,c
        out (HMPR),a
        ld a,b
        jp push_byte

fn_screen_s:
        parse_pair
        call pop_byte_pair
        ld a,(LWBOT)
        cp l
        jp c,off_screen
        ld a,(WINDMAX + 1)
        cp h
        jp c,off_screen
        ld d,l
        ld e,h
        call find_character
        jp push_character_if_any

; Carry, and A = the character in column E of row D; or A = 0. Its first pixel counts as paper.
find_character:
        call read_cell
        ld a,' '
_try:   push af
        call glyph_address
        ld de,glyph_buffer
        ld b,GLYPH_LINES
_line:  call read_far
        ex de,hl
        cp (hl)
        ex de,hl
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
        call read_pixel
        ld (cell_paper),a
        pop hl
        push ix
        ld ix,glyph_buffer
_line:  push hl
        ld a,(cell_width)
        ld d,a
        ld e,0
_pixel: push hl
        call read_pixel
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

; UDG: replaces a character with the address of its shape.
op_udg: in a,(HMPR)
        push af
        call pop_string
        dec bc
        ld a,b
        or c
        jr nz,_invalid
        ld a,(de)
        cp ' '
        jr c,_invalid
        call glyph_address
        pop af
        out (HMPR),a
        jp push_word
_invalid:
        fail E_ARGUMENT
