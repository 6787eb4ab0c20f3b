; One operand: a number, string, variable, function, bracket or unary operator.

evaluate_operand:
        dec hl
after_unary_plus:
        rst NEXT_CHAR
        jp z,missing_operand_error
        jp c,parse_number
        or a
        jp m,token_operand
        call test_letter
        jp nc,variable_value
        cp '.'
        jp z,parse_number
        cp QUOTE
        jp z,quoted_string
        cp '&'
        jp z,ampersand_jump
        jp evaluate_bracketed

token_operand:
        cp TOKEN_PLUS
        jr z,after_unary_plus
        cp TOKEN_REMARK
        jp nc,syntax_error
        sub TOKEN_FN
        jp c,syntax_error
        ex de,hl
        ld c,a
        ld hl,operand_table
        call table_word
        push hl
        ex de,hl
        ld a,c                          ; these read their own arguments
        sub TOKEN_SGN - TOKEN_FN
        ret c
        cp TOKEN_LEFT - TOKEN_SGN
        ret nc
        rst NEXT_CHAR
        call evaluate_bracketed
        pace 350
        ex (sp),hl
        ld de,restore_text
        push de
        jp (hl)

negate_operand:
        inc hl
        ld d,NEGATE_LEVEL
        call evaluate_above
        push hl
        call negate_number
        pop hl
        ret

not_operand:
        inc hl
        ld d,NOT_LEVEL
        call evaluate_above
        push hl
        call to_integer
        call negate_hl
        dec hl
        call return_integer
        pop hl
        ret

; From TOKEN_FN. The addresses from 7952 are in extension_jumps.
operand_table:
        dw 7955h, syntax_error
        dw varptr_function, usr_function, erl_function, err_function
        dw string_function, 799Dh, point_function, 7976h
        dw mem_function, inkey_function, syntax_error, not_operand
        dw syntax_error, syntax_error, negate_operand, syntax_error
        dw syntax_error, syntax_error, syntax_error, syntax_error
        dw syntax_error, syntax_error, syntax_error, sgn_function
        dw int_function, abs_function, fre_function, inp_function
        dw pos_function, sqr_function, rnd_function, log_function
        dw exp_function, cos_function, sin_function, tan_function
        dw atn_function, peek_function, 7952h, 7958h
        dw 795Eh, 7961h, 7964h, 7967h
        dw 796Ah, 796Dh, 7970h, to_integer
        dw to_single, to_double, fix_function, len_function
        dw str_function, val_function, asc_function, chr_function
        dw left_function, right_function, mid_function
