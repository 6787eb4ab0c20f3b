; SIN, COS, TAN and ATN.

cos_function:
        call to_single
        ld hl,half_pi
        call add_constant
; The angle is taken in turns, and folded into the first quarter.
sin_function:
        call to_single
        call fold_sign
        ld hl,two_pi
        call load_single_at
        call swap_single
        call divide_single
        call load_single
        push bc
        push de
        call truncate_float
        pop de
        pop bc
        call subtract_single
        ld a,(acc_exponent)
        cp 128
        jr c,first_half_turn
        ld hl,negate_float
        push hl
        call negate_float
        ld hl,half
        call add_constant
        call negate_float
first_half_turn:
        ld a,(acc_exponent)
        cp 127
        jr c,first_quarter_turn
        ld hl,half
        call load_single_at
        call subtract_single
first_quarter_turn:
        pace 11000
        ld hl,sine_series
        jp odd_polynomial

; For an odd function: makes ACC positive, and has the caller's result negated if it was not.
fold_sign:
        call sign_of_float
        ret p
        call negate_float
        ld hl,negate_float
        ex (sp),hl
        jp (hl)

tan_function:
        call to_single
        call load_single
        push bc
        push de
        call sin_function
        pop de
        pop bc
        call swap_single
        push bc
        push de
        call cos_function
        pop de
        pop bc
        jp divide_single

atn_function:
        call to_single
        call fold_sign
        pace 14000
        ld a,(acc_exponent)
        cp 129
        ld hl,arctangent_series
        jp c,odd_polynomial
        push hl
        call reciprocal
        pop hl
        call odd_polynomial
        ld hl,half_pi
        call load_single_at
        jp subtract_single
