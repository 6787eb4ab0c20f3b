; Numbers as text, ended by 00.

; HL = number_text, holding ACC after a space or minus. ACC is lost.
format_number:
        ld hl,number_text
        push hl
        call sign_of_number
        ld de,number_text
        ld a,' '
        jp p,sign_formatted
        ld a,'-'
sign_formatted:
        call write_character
        call write_magnitude
        pop hl
        ret

write_magnitude:
        ld hl,(acc_value)
        ld a,(acc_type)
        cp INTEGER
        jr nz,write_float
        call absolute_hl
; Writes HL at DE.
write_unsigned:
        push de
        call write_five_digits
        pop de
        ld h,d
        ld l,e
        ld b,4
skip_zero:
        ld a,(hl)
        cp '0'
        jr nz,close_up_digits
        inc hl
        djnz skip_zero
close_up_digits:
        ld a,(hl)
        ldi
        or a
        jr nz,close_up_digits
        ret

; Writes ACC's integer at HL as five digits, and leaves HL on the 00.
format_five_digits:
        push de
        ex de,hl
        ld hl,(acc_value)
        call write_five_digits
        ex de,hl
        pop de
        ret

write_five_digits:
        ld bc,-10000
        call write_place
        ld bc,-1000
        call write_place
        ld bc,-100
        call write_place
write_two_digits:
        ld bc,-10
        call write_place
        ld a,l
        add a,'0'
write_character:
        ld (de),a
        inc de
        xor a
        ld (de),a
        ret

write_place:
        ld a,'0' - 1
count_place:
        inc a
        add hl,bc
        jr c,count_place
        sbc hl,bc
        jr write_character

write_float:
        push af
        push de
        call make_digits
        pop de
        ld hl,digits + DIGIT_COUNT
        ld c,DIGIT_COUNT + 1
        ld b,a
count_significant:
        dec c
        jr z,write_zero
        dec hl
        ld a,(hl)
        or a
        jr z,count_significant
        ld a,(decimal_point)            ; below .01, or too long
        inc a
        inc b
        inc b
        cp b
        jr nc,write_scientific
        pop hl
        dec a
        jr write_digits
write_zero:
        pop af
        ld a,'0'
        jr write_character

write_scientific:
        sub 2
        push af
        ld a,1
        call write_digits
        pop af
        pop bc
; Writes E, or D if B is DOUBLE, and the signed exponent A.
write_exponent:
        ld l,a
        ld h,0
        ld a,b
        cp DOUBLE
        ld a,'D'
        jr z,exponent_letter_chosen
        inc a
exponent_letter_chosen:
        call write_character
        ld a,'+'
        bit 7,l
        jr z,exponent_sign_chosen
        xor a
        sub l
        ld l,a
        ld a,'-'
exponent_sign_chosen:
        call write_character
        jr write_two_digits

; Writes the C significant digits with A of them, -1 or more, before the point.
write_digits:
        ld b,0
        ld l,a
        or a
        jr z,write_fraction
        jp p,write_whole_digit
        dec b
        inc c
        jr write_fraction
write_whole_digit:
        call next_digit
        call write_character
        dec c
        dec l
        jr nz,write_whole_digit
write_fraction:
        dec c
        ret m
        ld a,'.'
        call write_character
        inc c
write_fraction_digit:
        call next_digit
        call write_character
        dec c
        jr nz,write_fraction_digit
        ret
