; Turns the float in ACC into decimal digits: its size is 0.digits x 10^decimal_point.

SINGLE_DIGITS   equ 6
DOUBLE_DIGITS   equ 16
ROUNDING_BIAS   equ 32                  ; makes up for bits lost in scaling, so that a true half rounds up

; Gives as many digits as the type holds, and that count in A. ACC is lost.
make_digits:
        ld hl,digits
        call clear_digits
        ld (decimal_point),a
        ld a,(acc_type)
        cp DOUBLE
        jp nz,make_single_digits
        ld c,DOUBLE_DIGITS
        ld a,(acc_exponent)
        or a
        ld a,c
        ret z
        push af
        call scale_to_fraction
        ld hl,digits
        inc c
next_decimal_digit:
        push hl
        call wide_times_ten
        pop hl
        ld (hl),a
        ld a,(digits)
        or a
        jr nz,digit_kept
        ld a,(decimal_point)
        dec a
        ld (decimal_point),a
        jr next_decimal_digit
digit_kept:
        inc hl
        dec c
        jr nz,next_decimal_digit
        pop af
        push af
        call round_digits
        pop af
        ret

; Scales by tens until the wide mantissa is a plain fraction of at least 1/16. Keeps C.
scale_to_fraction:
        xor a
        ld (acc_wide),a
        ld hl,acc_high
        set 7,(hl)
test_scale:
        ld a,(acc_exponent)
        cp 129
        jr nc,scale_down
        cp 125
        jr nc,align_fraction
        add a,4
        ld (acc_exponent),a
        ld a,4
        call shift_fraction
        call wide_times_ten
        ld hl,decimal_point
        dec (hl)
        jr renormalise
scale_down:
        call wide_over_ten
        ld hl,decimal_point
        inc (hl)
renormalise:
        ld a,(acc_high)
        or a
        jp m,test_scale
        call shift_acc_left
        dec (hl)
        jr renormalise
align_fraction:
        neg
        add a,128
        call shift_fraction
        ld a,ROUNDING_BIAS
        jp add_to_wide

shift_fraction:
        or a
        ret z
        call shift_acc_right
        dec a
        jr shift_fraction

; Rounds to A digits, which may be none or fewer. Keeps DE.
round_digits:
        ld hl,digits
        or a
        jp m,clear_digits
        cp DIGIT_COUNT
        ret nc
        ld c,a
        ld b,0
        add hl,bc
        ld a,(hl)
        push af
        push hl
        ld a,DIGIT_COUNT
        sub c
        ld b,a
        xor a
        call fill_bytes
        pop hl
        pop af
        cp 5
        ret c
carry_digit:
        dec c
        jp m,carry_out_of_digits
        dec hl
        inc (hl)
        ld a,(hl)
        sub 10
        ret nz
        ld (hl),a
        jr carry_digit
carry_out_of_digits:
        inc (hl)
        ld hl,decimal_point
        inc (hl)
        ret
clear_digits:
        ld b,DIGIT_COUNT
        xor a
        jp fill_bytes

; A = digit B as a character, 0 on either side of those held; steps B.
next_digit:
        ld a,b
        inc b
        cp DIGIT_COUNT
        jr nc,outside_digits
        push hl
        ld hl,digits
        call add_to_hl
        ld a,(hl)
        pop hl
        add a,'0'
        ret
outside_digits:
        ld a,'0'
        ret
