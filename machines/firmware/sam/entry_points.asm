; The addresses that MGT's technical manual promises to programs.

        di
        jp cold_start
        pop hl                  ; 0004h: gives the caller its own address
jump_hl:
        jp (hl)
        jp (iy)

        pad_to 0008h, TRAP
        jp error_or_hook

        pad_to 000Fh, TRAP
        db 30                   ; the version of the ROM whose layout this follows
        jp print_char           ; RST 10h
        jp print_counted        ; 0013h
        push bc                 ; 0016h: JP (BC)
        ret

        pad_to 002Bh, TRAP
        djnz $                  ; a delay that contention does not stretch
        jp (ix)

        pad_to 0030h, TRAP
        jp user_restart
        push de                 ; 0033h: JP (DE)
        ret
        djnz $
        ret

; A routine in ANYIV finds LMPR in B, STATUS in C, and HL, BC and AF on the stack.
        pad_to 0038h, TRAP
        push af
        push bc
        in a,(STATUS)           ; first, because an interrupt lasts only 128 T
        ld c,a
        in a,(LMPR)
        ld b,a
        push hl
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld hl,(ANYIV)
        jp (hl)
default_interrupt:
        jp serve_interrupt

        pad_to 005Ch, TRAP
        out (HMPR),a
        jp (hl)
delay_bc:                       ; 005Fh: 26 T for each count
        ld a,b
        or c
        dec bc
        jr nz,delay_bc
        ret

        pad_to 0066h, TRAP
        jp break_button

; Block instructions run faster from ROM.
        pad_to 008Fh, TRAP
        ldir
        ret
        lddr
        ret
        cpir
        ret
        cpdr
        ret
        otir
        ret
        otdr
        ret

entry   macro address, routine
        pad_to address, TRAP
        jp routine
        endm

        entry JSVIN, call_with_system_page
        entry JHEAPROOM, reserve_heap
        entry JSETSTRM, select_stream
        entry JCLSBL, clear_screen
        entry JCLSLOWER, clear_lower_window
        entry JPALET, set_palette
        entry JMODE, set_mode
        entry JKBFLUSH, flush_keys
        entry JREADKEY, read_key
        entry JWAITKEY, take_key
        entry JBEEP, beep
        entry JSENDA, send_to_printer
        pad_to 0200h, TRAP
