; Whole parts, and the operators that work on them.

op_idiv:
        call op_divide
op_int:
        call sign_of_top
        jp p,op_trunc
        rst 28h
        db C_DUP, C_TRUNC, C_DUP, C_SWOP13, C_NGRTR, C_SUBN, C_EXIT2

; Drops the fraction. The result is in integer form if it fits.
op_trunc:
        call top_value
        ld a,(hl)
        dec a
        cp LONG_EXPONENT - 1
        ret nc
        call unpack_number
        ld a,LONG_EXPONENT
        sub b
        call shift_mantissa
        ld a,h
        or l
        ld a,c
        ex de,hl
        jp z,pack_size
        ex de,hl
        ex af,af'
        ld bc,LONG_EXPONENT
        jp pack_any

; a - b x INT(a / b), so the result has the sign of b.
op_mod:
        call copy_second
        call copy_second
        call op_idiv
        call op_multiply
        jp op_subtract

op_bor:
        call pop_two_words
        or e
        ld l,a
        ld a,h
        or d
        jr push_bits
op_band:
        call pop_two_words
        and e
        ld l,a
        ld a,h
        and d
push_bits:
        ld h,a
        jp push_word

; DE = the top value, HL the one below; A = L.
pop_two_words:
        call pop_word
        push hl
        call pop_word
        pop de
        ret
