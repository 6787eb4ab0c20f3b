; Powers, roots and logarithms.

; ACC = BCDE to the power ACC. Whole powers are multiplied out, so small ones are exact.
raise_to_power:
        call sign_of_float
        jp z,return_one
        inc b
        dec b
        jr nz,base_is_not_zero
        or a
        jp m,division_by_zero_error
        jp zero_float
base_is_not_zero:
        push bc
        push de
        call load_single
        push bc
        push de
        ld a,b
        cp 128 + 11
        jr nc,power_by_logarithm
        call truncate_float
        jr nz,power_by_logarithm
        pop de
        pop bc
        call to_integer
        call mark_single
        pop de
        pop bc
        push hl
        call store_single
        bit 7,h
        call nz,reciprocal
        pop hl
        call absolute_hl
        call load_single
        push bc
        push de
        push hl
        call return_one
        pop hl
        ld a,16
next_power_bit:
        push af
        add hl,hl
        push hl
        push af
        call load_single
        call multiply_single
        pop af
        ld hl,4
        jr nc,power_bit_done
        add hl,sp
        call multiply_by_constant
power_bit_done:
        pop hl
        pop af
        dec a
        jr nz,next_power_bit
        pop de
        pop bc
        pace 36000
        ret

power_by_logarithm:
        ld hl,4
        add hl,sp
        call fetch_single
        call log_function
        pop de
        pop bc
        pop hl
        pop hl
        call multiply_single

; 2 to the power x / ln 2: the whole part goes to the exponent.
exp_function:
        call to_single
        ld hl,log2_of_e
        call multiply_by_constant
        ld a,(acc_exponent)
        cp 128 + 8
        jr c,exp_in_range
        call sign_of_float
        jp m,zero_float
        jp overflow_error
exp_in_range:
        call load_single
        push bc
        push de
        call to_integer
        pop de
        pop bc
        push hl
        push bc
        push de
        call to_single
        pop de
        pop bc
        call subtract_single
        ld hl,exp_series
        call polynomial
        pop hl
        ld a,(acc_exponent)
        call add_to_hl
        pace 23000
        jp set_exponent

; With x = m x 2^n and m near 1, ln x = 2 artanh((m - 1) / (m + 1)) + n ln 2.
log_function:
        call to_single
        call sign_of_float
        dec a
        jp nz,function_code_error
        ld hl,acc_high                  ; the root of 1/2
        ld a,(hl)
        cp 35h
        inc hl
        ld a,(hl)
        ld (hl),128
        jr nc,mantissa_near_one
        inc (hl)
        dec a
mantissa_near_one:
        sub 128
        push af
        call load_single
        push bc
        push de
        ld hl,one
        call add_constant
        pop de
        pop bc
        call swap_single
        push bc
        push de
        ld hl,minus_one
        call add_constant
        pop de
        pop bc
        call swap_single
        call divide_single
        ld hl,log_series
        call odd_polynomial
        pop af
        call load_single
        push bc
        push de
        call return_signed_byte
        call to_single
        ld hl,log_of_2
        call multiply_by_constant
        pop de
        pop bc
        pace 3500
        jp add_single

; Newton's method, from a guess with half the exponent.
sqr_function:
        call to_single
        call sign_of_float
        ret z
        jp m,function_code_error
        call load_single
        ld a,b
        srl a
        adc a,64
        ld (acc_exponent),a
        ld a,5
improve_root:
        push af
        push bc
        push de
        ld hl,(acc_high)
        push hl
        ld hl,(acc_value)
        push hl
        call divide_single
        pop de
        pop bc
        call add_single
        ld hl,acc_exponent
        dec (hl)
        pop de
        pop bc
        pop af
        dec a
        jr nz,improve_root
        pace 46000
        ret
