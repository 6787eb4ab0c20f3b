; The operands of commands. HL is the place in the text.

; CSI: copies a quoted name to FNAM, cut or padded to eight characters. Keeps DE.
parse_name:
        call current_char
        cp QUOTE
        jr nz,bad_name
        inc hl
        call at_end_of_name
        jr z,bad_name
        push de
        ex de,hl
        ld a,FNAM
        call workspace_address
        ex de,hl
        ld b,NAME_LENGTH
copy_name_character:
        call at_end_of_name
        inc hl
        jr nz,store_name_character
        dec hl
        ld a,' '
store_name_character:
        ld (de),a
        inc de
        djnz copy_name_character
        pop de
skip_rest_of_name:
        call at_end_of_name
        inc hl
        jr nz,skip_rest_of_name
        or a
        jr z,bad_name                   ; no closing quote
        call current_char
        xor a
        ret
bad_name:
        fail ERROR_SYNTAX

at_end_of_name:
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        ret

; HEX: DE = the four digits at HL; carry if they are not digits.
parse_hex:
        call parse_hex_byte
        ret c
        ld d,e
parse_hex_byte:
        call parse_hex_digit
        ret c
        add a,a
        add a,a
        add a,a
        add a,a
        ld e,a
        call parse_hex_digit
        ret c
        or e
        ld e,a
        ret

parse_hex_digit:
        ld a,(hl)
        inc hl
        sub '0'
        ret c
        cp 10
        ccf
        ret nc
        sub 'A' - '0'
        ret c
        add a,10
        cp 16
        ccf
        ret

; A = the first character from HL on that is not a space; zero at the end of the statement.
current_char:
        dec hl
        jp NEXT_CHAR

; The rest stop the program if the text is wrong.
expect_name:
        call parse_name
        jp check

; A name that ends the statement.
expect_last_name:
        call expect_name
expect_end:
        call current_char
        ret z
        jp SYNTAX_ERROR

expect_comma:
        call current_char
        cp ','
        jp z,NEXT_CHAR
        jp SYNTAX_ERROR

; DE = a comma and an address.
expect_address:
        call expect_comma
        call parse_hex
        ret nc
        jp SYNTAX_ERROR

; Files can be opened, read and written only by a program.
expect_program:
        ld de,(CURRENT_LINE)
        inc de
        ld a,d
        or e
        ret nz
        ld e,ILLEGAL_DIRECT
        jp raise_basic_error
