; Powers, roots and logarithms.

MOST_FACTORS    equ 63          ; larger powers go by logarithms, so they refuse a negative base
ROOT_HALF_BYTE  equ 35h         ; the first stored byte of SQR 0.5's mantissa
NEWTON_STEPS    equ 5

op_power:
        call top_value
        ld a,(hl)
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        or (hl)
        jr nz,_by_logarithm
        dec hl
        dec hl
        or (hl)
        or e
        cp MOST_FACTORS + 1
        jr nc,_by_logarithm
        push af
        ld a,1
        call pack_byte
        pop af
_factor:
        sub 1
        jp c,drop_second
        push af
        call copy_second
        call op_multiply
        pop af
        jr _factor
_by_logarithm:
        call op_swop
        call sign_of_top
        jp z,drop_second
        call op_ln
        call op_multiply
op_exp:
        rst 28h
        db C_FIVELIT, 81h, 38h, 0AAh, 3Bh, 29h         ; 1 / LN 2
        db C_MULT, C_EXIT
op_powr2:
        rst 28h
        db C_DUP, C_INT, C_DUP, C_SWOP13, C_SWOP, C_SUBN, C_EXIT
        ld hl,power_series
        call polynomial
        call op_swop
        call pop_sign
        ld b,a
        ld a,(hl)
        or a
        jr nz,_out_of_range
        call integer_size
        ld a,l
        rla
        ld a,h
        adc a,a
        jr c,_out_of_range
        jr nz,_out_of_range
        ld a,l
        xor b
        sub b
        jp scale_by_two
_out_of_range:
        inc b
        jp z,pack_zero
        jp number_too_large

; HL = the top value, in floating form. Z if it is 0; a negative one is refused.
positive_operand:
        call op_restack
        call sign_of_top
        jp p,top_value
        jp invalid_argument

; With x = m 2^n and m from SQR 0.5 to SQR 2: n LN 2 + 2 artanh((m - 1) / (m + 1)).
op_ln:
        call positive_operand
        jp z,invalid_argument
        ld e,(hl)
        inc hl
        ld a,(hl)
        dec hl
        cp ROOT_HALF_BYTE
        ld a,EXPONENT_BIAS
        adc a,0
        ld (hl),a
        ld l,e
        ld e,a
        xor a
        ld h,a
        ld d,a
        sbc hl,de
        call push_signed
        rst 28h
        db C_FIVELIT, 80h, 31h, 72h, 17h, 0F8h         ; LN 2
        db C_MULT, C_SWOP, C_DUP, C_STKONE, C_SUBN, C_SWOP, C_STKONE, C_ADDN, C_DIVN, C_EXIT
        ld hl,logarithm_series
        call odd_series
        jp op_add

; Newton's method, from a guess with half the exponent.
op_sqr:
        call positive_operand
        ret z
        ld a,(hl)
        call push_from
        add a,EXPONENT_BIAS + 1
        rra
        ld (hl),a
        ld b,NEWTON_STEPS
_step:
        push bc
        call copy_second
        call copy_second
        call op_divide
        call op_add
        dec (hl)                ; halves the sum
        pop bc
        djnz _step
        jp drop_second

; 2^x, for x from 0 to 1
power_series:
        db 8
        db 71h, 2Dh, 0E9h, 57h, 1Bh     ; 2.073186462e-05
        db 74h, 19h, 31h, 6Eh, 0C6h     ; 0.0001460963216
        db 77h, 2Fh, 7Eh, 34h, 0CCh     ; 0.001338905282
        db 7Ah, 1Dh, 8Dh, 19h, 0Ch      ; 0.009616159879
        db 7Ch, 63h, 58h, 9Fh, 83h      ; 0.05550443945
        db 7Eh, 75h, 0FDh, 0EEh, 98h    ; 0.2402264862
        db 80h, 31h, 72h, 17h, 0F9h     ; 0.6931471808
        db 81h, 00h, 00h, 00h, 00h      ; 1

; 2 artanh x, for x up to 0.172
logarithm_series:
        db 5
        db 7Eh, 71h, 0D5h, 3Ah, 38h     ; 0.2361649606
        db 7Fh, 12h, 19h, 73h, 0EDh     ; 0.2853504397
        db 7Fh, 4Ch, 0CDh, 4Dh, 0E9h    ; 0.4000038478
        db 80h, 2Ah, 0AAh, 0AAh, 6Eh    ; 0.6666666525
        db 82h, 00h, 00h, 00h, 00h      ; 2
