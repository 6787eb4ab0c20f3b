; Reads the number at HL into ACC, and leaves HL after it. Spaces within it mean nothing.
; It is an integer if it can be, a single up to seven digits, and a double beyond.

NEGATIVE        equ 0                   ; bits of C
AFTER_POINT     equ 1
WANT_DOUBLE     equ 2

parse_double:
        ld c,1 shl WANT_DOUBLE
        jr parse_signed
parse_number:
        ld c,0
parse_signed:
        call parse_sign
        jr nc,sign_parsed
        set NEGATIVE,c
sign_parsed:
        ld de,0                         ; B counts the places after the point
        ld b,d
; The digits gather in DE while they fit.
next_short_digit:
        ld a,d
        cp high 6400
        jr nc,digits_outgrow_word
        call next_mantissa_digit
        jr nc,short_digits_done
        push hl
        call append_digit
        pop hl
        pace 170
        jr next_short_digit
short_digits_done:
        call word_to_acc
        jr mantissa_parsed

digits_outgrow_word:
        call word_to_acc
next_long_digit:
        call next_mantissa_digit
        jr nc,mantissa_parsed
        push hl
        push bc
        call append_long_digit
        pop bc
        pop hl
        jr next_long_digit

mantissa_parsed:
        ld a,(hl)
        cp 'E'
        jr z,parse_exponent
        cp 'D'
        jr z,parse_double_exponent
        cp '#'
        jr z,double_suffix
        cp '%'
        jr z,skip_suffix
        cp '!'
        jr nz,scale_number
        push hl
        push bc
        call to_single
        pop bc
        pop hl
        jr make_float
double_suffix:
        set WANT_DOUBLE,c
make_float:
        set AFTER_POINT,c
skip_suffix:
        rst NEXT_CHAR
        jr scale_number

parse_double_exponent:
        set WANT_DOUBLE,c
parse_exponent:
        set AFTER_POINT,c
        rst NEXT_CHAR
        call parse_sign
        push af
        ld de,0
next_exponent_digit:
        rst NEXT_CHAR
        jr nc,exponent_parsed
        push hl
        call append_digit
        ld hl,90
        rst COMPARE_HL_DE
        jr nc,exponent_is_sane
        ex de,hl
exponent_is_sane:
        pop hl
        jr next_exponent_digit
exponent_parsed:
        pop af
        ld a,e
        jr c,exponent_signed
        neg
exponent_signed:
        add a,b
        ld b,a

scale_number:
        ld a,c
        or a
        ret z
        push hl
        push bc
        bit WANT_DOUBLE,c
        call nz,to_double
        pop bc
        push bc
        ld a,(acc_type)
        cp INTEGER
        jr nz,number_is_float
        bit AFTER_POINT,c
        call nz,to_single
number_is_float:
        pop bc
scale_by_ten:
        ld a,b
        or a
        jr z,number_scaled
        push bc
        ld hl,10
        jp m,scale_up
        ld c,OP_DIVIDE
        call apply_to_integer
        pace 500
        pop bc
        dec b
        jr scale_by_ten
scale_up:
        ld c,OP_MULTIPLY
        call apply_to_integer
        pop bc
        inc b
        jr scale_by_ten
number_scaled:
        bit NEGATIVE,c
        call nz,negate_number
        pop hl
        ret

; Leaves HL on the sign, or else before the number; carry for minus.
parse_sign:
        ld a,(hl)
        cp '+'
        ret z
        cp TOKEN_PLUS
        ret z
        cp '-'
        scf
        ret z
        cp TOKEN_MINUS
        scf
        ret z
        dec hl
        or a
        ret

; Steps to the next digit, A, with carry; passes the point.
next_mantissa_digit:
        rst NEXT_CHAR
        bit AFTER_POINT,c
        jr nz,digit_after_point
        ret c
        cp '.'
        scf
        ccf
        ret nz
        set AFTER_POINT,c
        jr next_mantissa_digit
digit_after_point:
        ret nc
        inc b
        ret

word_to_acc:
        push hl
        push bc
        ex de,hl
        call return_integer
        bit 7,h
        jr z,word_returned
        call unsigned_to_single
        pace 3000
word_returned:
        pop bc
        pop hl
        ret

append_long_digit:
        sub '0'
        push af
        ld a,(acc_type)
        cp SINGLE
        jr nz,precision_suffices
        ld de,million + 3
        ld b,a
        call compare_float
        dec a
        call nz,to_double
precision_suffices:
        ld hl,10
        ld c,OP_MULTIPLY
        call apply_to_integer
        pop af
        ld l,a
        ld h,0
        ld c,OP_ADD
        jp apply_to_integer

million:
        single 94h, 74h, 2400h
