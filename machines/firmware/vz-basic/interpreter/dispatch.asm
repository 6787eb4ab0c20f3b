; Where each statement's token leads. A statement starts with A = its first character,
; Z if it has none and carry for a digit, and returns with HL on the 00 or colon that ends it.

; Runs the statement that starts with A, at HL. Z if it is empty.
dispatch_statement:
        ret z
        sub FIRST_TOKEN
        jp c,do_let
        cp TOKEN_TAB - FIRST_TOKEN
        jr nc,not_a_statement
        ex de,hl
        ld hl,statement_table
        call table_word
        push hl
        ex de,hl
        jp next_char

not_a_statement:
        cp TOKEN_MID - FIRST_TOKEN
        jp z,assign_mid_hook
        jp syntax_error

; HL = word A of the table at HL.
table_word:
        add a,a
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

; The addresses from 7952 are in extension_jumps.
statement_table:
        dw do_end, do_for, do_reset, do_set, clear_screen, 7973h, do_random, do_next
        dw skip_statement, do_input, do_dim, do_read, do_let, do_goto, do_run, do_if
        dw do_restore, do_gosub, do_return, skip_line, do_stop, skip_line, do_copy, do_color
        dw do_verify, do_defint, do_defsng, do_defdbl, do_crun, do_mode, do_sound, do_resume
        dw do_out, do_on, 7979h, 797Ch, 797Fh, 7982h, 7985h, 7988h
        dw 798Bh, 798Eh, 7991h, 7997h, 799Ah, 79A0h, cold_start, do_lprint
        dw 795Bh, do_poke, do_print, do_cont, do_list, do_llist, do_delete, do_auto
        dw do_clear, do_cload, do_csave, do_new
