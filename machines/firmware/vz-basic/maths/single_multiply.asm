; Single precision: multiplying and dividing.

multiply_single:
        ld a,b
        or a
        jp z,zero_float
        ld a,(acc_exponent)
        or a
        ret z
        pace 500
        call product_exponent
        push hl
        call combine_signs
        ld hl,acc_high
        set 7,(hl)
        ld a,(acc_value)
        ld b,a
        xor a
        ld h,a
        ld l,a
        call multiply_by_byte
        push af
        ld a,(acc_value + 1)
        ld b,a
        pop af
        call multiply_by_byte
        push af
        ld a,(acc_high)
        ld b,a
        pop af
        call multiply_by_byte
        ld c,a
        ex de,hl
; The mantissa is at most one place short of normal, and the exponent is on the stack.
finish_product:
        pop hl
        bit 7,c
        jr nz,product_normal
        sla b
        rl e
        rl d
        rl c
        dec hl
product_normal:
        call set_exponent
        ret z
        jp round_single

; AHL = (AHL + CDE x B) / 256, and B = the byte shifted out.
multiply_by_byte:
        rr b
        call multiply_4_bits
multiply_4_bits:
        call multiply_2_bits
multiply_2_bits:
        call multiply_1_bit
multiply_1_bit:
        jr nc,shift_product
        add hl,de
        adc a,c
shift_product:
        rra
        rr h
        rr l
        rr b
        ret

; ACC = BCDE / ACC.
divide_single:
        ld a,(acc_exponent)
        or a
        jp z,division_by_zero_error
        ld a,b
        or a
        jp z,zero_float
        pace 3500
        call quotient_exponent
        push hl
        call combine_signs
        ld a,c
        ex de,hl
        call load_single
        set 7,c
        or a
        call divide_for_byte
        push bc
        call divide_for_byte
        push bc
        call divide_for_byte
        push bc
        call divide_for_byte
        pop af
        ld e,a
        pop af
        ld d,a
        pop af
        ld c,a
        jr finish_product

; B = eight more bits of the quotient of carry and AHL, by CDE.
divide_for_byte:
        call divide_4_bits
divide_4_bits:
        call divide_2_bits
divide_2_bits:
        call divide_1_bit
divide_1_bit:
        jr c,divisor_must_fit
        sbc hl,de
        sbc a,c
        jr nc,divisor_fitted
        add hl,de
        adc a,c
        or a
        jr shift_quotient
divisor_must_fit:
        or a
        sbc hl,de
        sbc a,c
divisor_fitted:
        scf
shift_quotient:
        rl b
        add hl,hl
        adc a,a
        ret

; Notes the sign of a product of C and ACC, and uncovers C's leading 1.
combine_signs:
        ld a,(acc_high)
        xor c
        ld (result_sign),a
        set 7,c
        ret

; HL = the exponent of a number with exponent B, times ACC or over ACC.
product_exponent:
        ld a,(acc_exponent)
        ld hl,-128
        call add_to_hl
        ld a,b
add_to_hl:
        add a,l
        ld l,a
        ret nc
        inc h
        ret
quotient_exponent:
        ld a,(acc_exponent)
        cpl
        ld hl,129 - 255
        call add_to_hl
        ld a,b
        jr add_to_hl

; ACC's exponent = HL; Z if that makes ACC 0.
set_exponent:
        bit 7,h
        jp nz,zero_float
        ld a,h
        or a
        jp nz,overflow_error
        or l
        ld (acc_exponent),a
        ret
