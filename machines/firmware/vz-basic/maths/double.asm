; Double precision: ACC = ARG, operator, ACC.

subtract_double:
        call negate_float
add_double:
        ld a,(arg_exponent)
        or a
        ret z
        ld b,a
        ld a,(acc_exponent)
        or a
        jp z,swap_operands
        cp b
        call c,swap_operands
        ld a,(acc_exponent)
        ld hl,arg_exponent
        sub (hl)
        cp 58
        ret nc
        ld c,a
        inc c
        ld a,(acc_high)
        ld (result_sign),a
        call unpack_doubles
        push af
        jr count_double_alignment
align_double:
        ld hl,arg_high
        or a
        call shift_wide_right
count_double_alignment:
        dec c
        jr nz,align_double
        pop af
        jp m,subtract_wide
        call add_arg_to_acc
        jr nc,round_double
carry_into_exponent:
        call shift_acc_right
        ld hl,acc_exponent
        inc (hl)
        jr nz,round_double
        jp overflow_error

subtract_wide:
        ld de,acc_wide
        call subtract_arg_from
        jr nc,normalise_double
        ld hl,result_sign
        ld a,(hl)
        cpl
        ld (hl),a
        ld hl,acc_wide
        ld b,WIDE_SIZE
        or a
negate_wide_byte:
        ld a,0
        sbc a,(hl)
        ld (hl),a
        inc hl
        djnz negate_wide_byte
normalise_double:
        ld c,WIDE_SIZE * 8
test_normal:
        ld a,(acc_high)
        or a
        jp m,round_double
        call shift_acc_left             ; HL has reached the exponent
        dec (hl)
        ret z
        dec c
        jr nz,test_normal
        jp zero_float

round_double:
        ld a,80h
        call add_to_wide
        jr c,carry_into_exponent
        ld hl,acc_high
        ld a,(result_sign)
        or 7Fh
        and (hl)
        ld (hl),a
        ret

; Uncovers both leading 1s and clears the guard bytes. Minus if the signs differ.
unpack_doubles:
        xor a
        ld (acc_wide),a
        ld (arg_wide),a
        ld hl,acc_high
        ld a,(hl)
        set 7,(hl)
        ld hl,arg_high
        xor (hl)
        set 7,(hl)
        ret

; Moves ACC's mantissa to work_wide, and clears it to take the result.
begin_product:
        call unpack_doubles
        ld (result_sign),a
        ld hl,acc_wide
        ld de,work_wide
        ld bc,WIDE_SIZE
        ldir
        ld hl,acc_wide
        ld b,WIDE_SIZE
        xor a
        jp fill_bytes

multiply_double:
        ld a,b
        or a
        jp z,zero_float
        ld a,(acc_exponent)
        or a
        ret z
        call product_exponent
        push hl
        call begin_product
        ld hl,work_wide + 1
        ld b,WIDE_SIZE - 1
multiply_double_byte:
        push bc                         ; the 1 marks the end of the byte
        ld c,(hl)
        inc hl
        push hl
        scf
        rr c
multiply_double_bit:
        call c,add_arg_to_acc
        call shift_acc_right
        srl c
        jr nz,multiply_double_bit
        pop hl
        pop bc
        djnz multiply_double_byte
finish_double_product:
        ld a,(acc_high)
        or a
        jp m,double_product_normal
        call shift_acc_left
        pop hl
        dec hl
        push hl
double_product_normal:
        pop hl
        call set_exponent
        ret z
        jr round_double

divide_double:
        ld a,(acc_exponent)
        or a
        jp z,division_by_zero_error
        ld a,b
        or a
        jp z,zero_float
        call quotient_exponent
        push hl
        call swap_operands
        call begin_product
        ld c,WIDE_SIZE * 8              ; work_wide is the remainder, and carry its top bit
divide_double_bit:
        push af
        ld de,work_wide
        call subtract_arg_from
        pop de
        ccf
        jr c,quotient_bit_known
        rr e                            ; E holds the flags that were pushed
        jr c,quotient_bit_known
        ld de,work_wide
        call add_arg_to
        or a
quotient_bit_known:
        call shift_acc_left
        ld hl,work_wide
        or a
        call shift_wide_left
        dec c
        jr nz,divide_double_bit
        jr finish_double_product
