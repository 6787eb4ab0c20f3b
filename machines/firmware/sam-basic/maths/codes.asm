; What each of the calculator's codes does.

; Performs code A, after offering it to RST28V.
calculate:
        ld hl,(RST28V)
        inc h
        dec h
        jr nz,offer_code
perform_code:
        cp C_NEGATE + 1
        jp nc,memory_or_constant
        ld l,a
        ld h,0
        ld de,code_routines
        add hl,hl
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        jp (hl)

; The vector's routine returns with a code in A; or it does the work, and drops one return address.
offer_code:
        ld de,(STKEND)
        call _offer
        ld (STKEND),de
        ret
_offer:
        call _vector
        pop hl
        ld (STKEND),de
        jr perform_code
_vector:
        jp (hl)

code_routines:
        dw op_multiply, op_add, op_concat, op_subtract                          ; 00h
        dw op_power, op_divide, op_swop, op_drop
        dw op_mod, op_idiv, op_bor, unknown_code                                ; 08h
        dw op_band, op_or, op_and, op_compare
        dw op_compare, op_compare, op_compare, op_compare                       ; 10h
        dw op_compare, op_string_and, op_compare_strings, op_compare_strings
        dw op_compare_strings, op_compare_strings                               ; 18h
        dw op_compare_strings, op_compare_strings
        dw op_swop13, op_swop23, op_jump_if_true, op_jump_if_false
        dw op_jump, op_load_b, op_count_b, op_push_b                            ; 20h
        dw op_use_b, op_dup, op_byte_literal, op_value_literal
        dw op_literals, op_byte_at, op_word_at, op_redarg                       ; 28h
        dw op_compare_with_zero, op_compare_with_zero, op_compare_with_zero, op_compare_with_zero
        dw op_trunc, op_restack, op_powr2, op_exit                              ; 30h
        dw op_exit, unknown_code, unknown_code, unknown_code
        dw unknown_code, op_sin, op_cos, op_tan                                 ; 38h
        dw op_asn, op_acs, op_atn, op_ln
        dw op_exp, op_abs, op_sgn, op_sqr                                       ; 40h
        dw op_int, op_usr, op_in, op_peek
        dw op_dpeek, op_dvar, op_svar, op_button                                ; 48h
        dw op_eof, op_ptr, unknown_code, op_udg
        dw unknown_code, op_len, op_code, op_val_s                              ; 50h
        dw op_val, op_trunc_s, op_chr_s, op_str_s
        dw op_bin_s, op_hex_s, op_usr_s, op_inkey_stream                        ; 58h
        dw op_not, op_negate
