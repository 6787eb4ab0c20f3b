; Literals. Each step rounds as the original's does, so a typed line stores the same bytes.
; Spaces may follow a point, an E, an & or a BIN, and the digits of all but a decimal whole part.

; Pushes the decimal, & or BIN literal at CHAD, and leaves CHAD just past it.
parse_number:
        ld hl,(CHAD)
        dec hl
        ld (CHAD),hl
        call next_literal_character
        ld bc,4 * 256 + 16
        cp '&'
        jr z,parse_radix
        cp FUNCTION_MARK
        jr nz,parse_decimal
        call next_literal_character     ; BIN
        ld bc,1 * 256 + 2

; B is the bits in a digit, and C the radix. Hexadecimal may have 24 bits, binary 16.
parse_radix:
        ld hl,0
        ld e,l
_digit:
        push hl
        call skip_to_literal_character
        pop hl
        call digit_value
        jr c,_valued
        or 'a' - 'A'
        sub 'a'
        cp 6
        jr nc,_end
        add a,10
_valued:
        cp c
        jr nc,_end
        push bc
_bit:
        add hl,hl
        rl e
        jr c,_too_large
        djnz _bit
        pop bc
        or l
        ld l,a
        jr _digit
_end:
        ld a,e
        djnz _push
        or a
_too_large:
        jp c,number_too_large
        jp nz,number_too_large
_push:
        jp push_long

parse_decimal:
        cp '.'
        jr nz,_whole
        call skip_to_literal_character
        call require_digit
        push af
        xor a
        call push_byte
        pop af
        jr _fraction
_whole:
        call parse_digits
        cp '.'
        jr nz,_exponent
        call skip_to_literal_character
_fraction:
        push af
        ld a,1
        call push_byte          ; the weight of the last digit
        pop af
_fraction_digit:
        call digit_value
        jr nc,_fraction_end
        ld b,a
        rst 28h
        db C_STKTEN, C_DIVN, C_DUP, C_STKBREG, C_MULT, C_SWOP23, C_ADDN, C_SWOP, C_EXIT
        call skip_to_literal_character
        jr _fraction_digit
_fraction_end:
        call op_drop
_exponent:
        or 'a' - 'A'
        cp 'e'
        ret nz
        call skip_to_literal_character
        cp '-'
        push af
        jr z,_signed
        cp '+'
_signed:
        call z,skip_to_literal_character
        call parse_digits
        call op_drop
        ld c,(hl)
        call integer_size
        ld a,c
        or h
        jp nz,number_too_large
        pop af
        ld a,l
        ld b,C_MULT
        jr nz,scale_by_ten
        ld b,C_DIVN

; Multiplies or divides, as code B says, the top value by 10 to the power of A. It takes 10, 100,
; 10000 and so on in turn.
scale_by_ten:
        ld c,a
        rst 28h
        db C_STKTEN, C_EXIT
_bit:
        srl c
        jr nc,_square
        rst 28h
        db C_DUP, C_SWOP13, C_SWOP, C_USEB, C_SWOP, C_EXIT
_square:
        inc c
        dec c
        jp z,op_drop
        rst 28h
        db C_DUP, C_MULT, C_EXIT
        jr _bit

; Pushes the whole number whose first digit is A. A = the character after it.
parse_digits:
        call require_digit
        sub '0'
        call push_byte
_digit:
        call next_literal_character
        call digit_value
        ret nc
        push af
        ld a,10
        call push_byte
        call op_multiply
        pop af
        call push_byte
        call op_add
        jr _digit

require_digit:
        push af
        call digit_value
        jr nc,_nonsense
        pop af
        ret
_nonsense:
        fail E_SYNTAX

; If A is a digit: carry, and A = its value.
digit_value:
        sub '0'
        cp 10
        ret c
        add a,'0'
        or a
        ret

; Steps CHAD. A = the character there.
next_literal_character:
        ld hl,(CHAD)
        inc hl
        ld (CHAD),hl
        jp read_far

; The same, passing spaces.
skip_to_literal_character:
        call next_literal_character
        cp ' '
        ret nz
        jr skip_to_literal_character
