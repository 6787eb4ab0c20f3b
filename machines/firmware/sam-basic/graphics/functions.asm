; POINT, ATTR, SCREEN$ and UDG.

MODE_1_ROWS     equ 24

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
        call pop_byte_pair
        ld a,(MODE)
        cp MODE_3
        jp nc,wrong_mode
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
        call line_address
        call attribute_of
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
        call match_character
        jp push_character_if_any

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
