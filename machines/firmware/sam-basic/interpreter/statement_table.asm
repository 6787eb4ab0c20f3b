; Where each statement is carried out.

; HL = word A of the table at HL.
table_entry:
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

statement_table:
        dw do_dos_command, do_dos_command, do_dos_command, do_dos_command       ; 90h
        dw do_save, do_load, do_merge, do_verify
        dw do_open, do_close, do_circle, do_plot, do_let, do_blitz, do_border, do_cls
        dw do_palette, do_colour, do_colour, do_colour, do_colour, do_colour, do_colour ; A0h
        dw do_fatpix, do_csize, do_blocks, do_mode, do_grab, do_put, do_beep, do_sound, do_new
        dw do_run, do_stop, do_continue, do_clear, do_go_to, do_go_sub, do_return, do_rem ; B0h
        dw do_read, do_data, do_restore, do_print, do_lprint, do_list, do_llist, do_dump
        dw do_for, do_next, do_pause, do_draw, do_default, do_dim, do_input, do_randomize ; C0h
        dw do_def_fn, do_def_keycode, do_def_proc, do_end_proc, do_renum, do_delete
        dw syntax_error, do_dos_command
        dw syntax_error, do_keyin, do_local, do_loop_if, do_do, do_loop, do_exit_if, do_if ; D0h
        dw do_if, do_long_else, do_short_else, just_return, do_key, do_on_error, do_on, do_get
        dw do_out, do_poke, do_dpoke, do_dos_command, do_call, do_roll, do_scroll       ; E0h
        dw do_screen, do_display, do_boot, do_label, do_fill, do_window, do_auto, do_pop
        dw do_record
        dw do_device, do_dos_command, do_dos_command, do_zap, do_pow, do_boom, do_zoom  ; F0h
