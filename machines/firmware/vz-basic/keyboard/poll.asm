; The keyboard as a running program sees it.

; As scan_keys, but keeps BC, DE and HL.
poll_keys:
        call key_scan_hook
peek_key:
        push bc
        push de
        push hl
        call scan_keys
        pop hl
        pop de
        pop bc
        ret

wait_for_key:
        call peek_key
        jr z,wait_for_key
        ret

; Carry if BREAK is held. Changes only A.
test_break:
        ld a,(BREAK_ROW)
        and 1 shl MODIFIER_BIT
        ret nz
        ld a,(CTRL_ROW)
        and 1 shl MODIFIER_BIT
        ret nz
        scf
        ret

; Abandons the statement if BREAK is held.
stop_on_break:
        call test_break
        ret nc
break_statement:
        ld hl,(statement_text)
        ld sp,(statement_stack)
        jp break_program

; Between statements a key is kept for INKEY$.
inkey_function:
        rst NEXT_CHAR
        push hl
        ld hl,pending_key
        ld a,(hl)
        ld (hl),0
        or a
        call z,poll_keys
        ld e,a
        or a
        ld a,0
        jr z,no_key_string
        call return_character
        pop hl
        ret
no_key_string:
        call make_string
        call return_new_string
        pop hl
        ret
