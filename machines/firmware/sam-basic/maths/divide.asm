; Division, rounded to the nearest. The quotient is in floating form. 0/0 is 0, as on the original.

op_divide:
        call two_operands
        call unpack_both
        jp z,pack_zero
        ld a,b
        call combine_signs
        jp z,number_too_large
        ld c,a
        ld a,EXPONENT_BIAS - 1
        sub b
        ld b,c
        call widen_exponent
        inc bc
        inc bc
        ld a,h
        add a,a
        or l
        or d
        or e
        jr nz,_divide
        push bc                 ; a power of two changes only the exponent
        exx
        pop bc
        jp pack_rounding
_divide:
        push de
        ex de,hl
        exx
        ex (sp),hl
        ex de,hl                ; DE'DE is the divisor
        exx
        pop hl                  ; HL'HL is the remainder
        exx
        or a
        call divide_word
        push bc
        call divide_word
        push bc
        ld b,2                  ; one to round by, and one more if the first bit was 0
        call divide_bits
        rrca
        rrca
        exx
        pop de
        pop hl
        jp pack_normalising

; BC = the quotient's next 16 bits. Carry is the remainder's 33rd bit, before and after.
divide_word:
        ld b,16
; The same for B bits, which enter A from the right.
divide_bits:
        jr c,_surely_goes
        sbc hl,de
        exx
        sbc hl,de
        exx
        jr nc,_shift
        add hl,de
        exx
        adc hl,de
        exx
_shift:
        ccf
        rla
        rl c
        add hl,hl
        exx
        adc hl,hl
        exx
        djnz divide_bits
        ld b,c
        ld c,a
        ret
_surely_goes:
        or a
        sbc hl,de
        exx
        sbc hl,de
        exx
        or a
        jr _shift
