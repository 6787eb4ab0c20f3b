; Where each function that reads its own arguments is carried out.

; A is the function's code less FN_PI.
call_special_function:
        ld hl,function_table
        call table_entry
        push hl
        rst 20h
        ret

function_table:
        dw fn_pi, fn_rnd, fn_point, fn_free, fn_length, fn_item, fn_attr, syntax_error
        dw syntax_error, fn_xmouse, fn_ymouse, fn_xpen, fn_ypen, fn_ramtop, syntax_error, fn_instr
        dw fn_inkey_s, fn_screen_s, fn_mem_s, syntax_error, fn_path_s, fn_string_s
        dw syntax_error, syntax_error
