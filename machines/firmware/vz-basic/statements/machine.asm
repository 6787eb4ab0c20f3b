; Reaching the machine: PEEK, POKE, INP, OUT, USR, VARPTR and the state of BASIC itself.

peek_function:
        call to_integer
        ld a,(hl)
        jp return_byte

; A = the byte after a comma. Keeps DE.
evaluate_second_byte:
        push de
        expect ','
        call evaluate_byte
        pop de
        ret

do_poke:
        call evaluate_integer
        call evaluate_second_byte
        ld (de),a
        ret

inp_function:
        call to_byte
        ld c,a
        ld b,a
        in a,(c)
        jp return_byte

do_out:
        call evaluate_byte
        call evaluate_second_byte
        ld c,e
        ld b,a
        out (c),a
        ret

; The routine finds its argument in ACC, and above its return address the place in the text.
usr_function:
        ld a,(hl)
        call usr_hook
        rst NEXT_CHAR
        call evaluate_bracketed
        push hl
        ld hl,restore_text
        push hl
        rst TEST_TYPE
        call z,free_string
        ex de,hl
        ld a,(acc_type)
        ld hl,(usr_address)
        jp (hl)

varptr_function:
        rst NEXT_CHAR
        expect '('
        call look_up_variable
        ld a,d
        or a
        jp z,function_code_error
        expect ')'
        push hl
        ex de,hl
        call return_integer
        pop hl
        ret

erl_function:
        rst NEXT_CHAR
        push hl
        ld hl,(error_line)
        call unsigned_to_single
        pop hl
        ret

err_function:
        rst NEXT_CHAR
        push hl
        ld a,(error_code)
        call return_byte
        pop hl
        ret

pos_function:
        call wait_for_screen
        ld a,(cursor_column)
        jp return_byte

mem_function:
        rst NEXT_CHAR
return_free_memory:
        push hl
        call free_memory
        pop hl
        ret

fre_function:
        rst TEST_TYPE
        jr z,free_string_space
free_memory:
        ld hl,0
        add hl,sp
        ld de,(free_start)
return_difference:
        or a
        sbc hl,de
        jp unsigned_to_single
free_string_space:
        call free_string
        call collect_garbage
        ld hl,(string_free)
        ld de,(string_bottom)
        jr return_difference
