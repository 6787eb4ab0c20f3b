; Integer operators, on DE (left) and HL. A result too big for 16 bits is worked out again.

add_integers:
        or a
        adc hl,de
        jr integer_result
subtract_integers:
        ex de,hl
        or a
        sbc hl,de
integer_result:
        jp po,return_integer
        jp redo_as_single

multiply_integers:
        ld a,h
        xor d
        push af
        call absolute_hl
        ex de,hl
        call absolute_hl
        ld b,h
        ld c,l
        call multiply_unsigned
        pop bc
        ld c,OP_MULTIPLY
        jp c,redo_as_single
        bit 7,h
        jp nz,redo_as_single
        bit 7,b
        call nz,negate_hl
        jp return_integer

and_integers:
        ld a,h
        and d
        ld h,a
        ld a,l
        and e
        ld l,a
        jp return_integer

or_integers:
        ld a,h
        or d
        ld h,a
        ld a,l
        or e
        ld l,a
        jp return_integer

; A = the sign of DE less HL.
compare_integers:
        ld a,d
        xor h
        ld a,d
        jp m,sign_from_top_bit
        ex de,hl
        xor a
        sbc hl,de
        ret z
        rra
sign_from_top_bit:
        rla
        sbc a,a
        or 1
        ret

absolute_hl:
        bit 7,h
        ret z
negate_hl:
        xor a
        sub l
        ld l,a
        sbc a,a
        sub h
        ld h,a
        ret

; HL = DE x BC, with carry if that overflows.
multiply_unsigned:
        ld hl,0
        ld a,16
multiply_bit:
        add hl,hl
        ret c
        ex de,hl
        add hl,hl
        ex de,hl
        jr nc,bit_multiplied
        add hl,bc
        ret c
bit_multiplied:
        dec a
        jr nz,multiply_bit
        ret
