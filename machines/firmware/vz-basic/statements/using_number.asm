; Prints ACC in the numeric field that parse_field has read. E holds using_flags, and D the sign
; to show, or 0.

print_number_field:
        rst TEST_TYPE
        jp z,type_mismatch_error
        call m,to_single
        ld a,(acc_exponent)
        cp 128 + 55
        jr c,number_fits_digits
        ld a,'%'
        call print_character
        call format_number
        jp print_text

number_fits_digits:
        call sign_of_number
        push af
        ld a,(acc_type)
        push af
        call make_digits
        ld a,(using_flags)
        ld e,a
        pop hl
        pop af
        ld d,'-'
        inc a
        jr z,sign_chosen
        ld d,'+'
        bit SHOW_PLUS,e
        jr nz,sign_chosen
        ld d,0
sign_chosen:
        bit SCIENTIFIC,e
        jr nz,scientific_field
        ld a,(decimal_point)
        call round_for_field
        call print_positions
print_trailing_sign:
        bit TRAILING_SIGN,e
        ret z
        ld a,d
        or a
        call z,fill_character
        jp print_character

fill_character:
        ld a,' '
        bit STAR_FILL,e
        ret z
        ld a,'*'
        ret

; The digits fill the field, but for a place for the sign, and the exponent makes up for it.
; As on the original, a carry out of the rounding adds a digit: 9.99 may give 10.0E+00.
scientific_field:
        res THOUSANDS,e
        ld a,(using_before)
        bit TRAILING_SIGN,e
        jr nz,whole_digits_known
        dec a
whole_digits_known:
        ld b,a
        push hl
        ld hl,decimal_point
        ld a,(digits)
        or a                            ; the exponent of 0 is 0
        jr z,exponent_known
        ld a,(hl)
        sub b
        ld (hl),b
exponent_known:
        push af
        ld a,b
        call round_for_field
        call print_positions
        pop af
        pop bc
        push de
        ld de,number_text
        call write_exponent
        pop de
        ld hl,number_text
        call print_text
        jr print_trailing_sign

; Keeps A digits and the field's decimals.
round_for_field:
        ld hl,using_after
        add a,(hl)
        jp round_digits

print_positions:
        ld a,(decimal_point)
        or a
        jp p,count_positions
        xor a
count_positions:
        jr nz,some_digit_shows
        bit HAS_POINT,e
        jr nz,some_digit_shows
        inc a
some_digit_shows:
        ld c,a                          ; C whole digits take B positions
        ld b,a
        bit THOUSANDS,e
        jr z,commas_counted
count_comma:
        sub 3
        jr c,commas_counted
        jr z,commas_counted
        inc b
        jr count_comma
commas_counted:
        bit DOLLAR_SIGN,e
        jr z,dollar_counted
        inc b
dollar_counted:
        call leading_sign
        jr z,sign_counted
        inc b
sign_counted:
        ld a,(using_before)
        sub b
        ld b,a
        jr nc,field_has_room
        ld a,'%'
        call print_character
        ld b,0
field_has_room:
        ld a,c
        or a
        jr nz,pad_field
        or b
        jr z,pad_field
        inc c                           ; room for a 0 before the point
        dec b
pad_field:
        inc b
        call fill_character
        call repeat_character
        call leading_sign
        call nz,print_character
        ld a,'$'
        bit DOLLAR_SIGN,e
        call nz,print_character
        ld a,(decimal_point)
        sub c
        ld b,a
        inc c
        jr next_whole_digit

print_whole_digit:
        call next_digit
        call print_character
        bit THOUSANDS,e
        jr z,next_whole_digit
        ld a,c
        dec a
        jr z,next_whole_digit
find_group:
        sub 3
        jr c,next_whole_digit
        jr nz,find_group
        ld a,','
        call print_character
next_whole_digit:
        dec c
        jr nz,print_whole_digit
        bit HAS_POINT,e
        ret z
        ld a,(using_after)
        ld c,a
        inc c
        ld a,'.'
print_decimal:
        call print_character
        dec c
        ret z
        call next_digit
        jr print_decimal

; A = the sign that goes before the number; Z if none does.
leading_sign:
        xor a
        bit TRAILING_SIGN,e
        jr nz,no_leading_sign
        ld a,d
no_leading_sign:
        or a
        ret
