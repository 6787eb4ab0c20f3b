; Runs one statement after another, from 1D1E. The DOS and other extensions hook RST 10, and know
; the start of a statement by its return address, 1D5B.

; HL is on the colon or 00 before a statement.
next_statement:
        call poll_keys
        or a
        jr z,no_key_pressed
        cp BREAK_KEY
        jp z,break_program
        ld (pending_key),a
no_key_pressed:
        pace 330
        ld (statement_text),hl
        ld (statement_stack),sp
        ld a,(hl)
        cp ':'
        jr z,run_statement
        or a
        jp nz,syntax_error
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        jp z,end_of_program
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (current_line),de
        jr run_statement

        fixed 1D5Ah
run_statement:
        rst NEXT_CHAR
        ld de,next_statement
        push de
        jp dispatch_statement

        fixed 1D78h
; RST 10: steps HL to the next character that is not blank, and loads it into A.
; Z at the end of a statement, and carry for a digit.
next_char:
        inc hl
        ld a,(hl)
        cp ':'
        ret nc
        cp '0'
        jr c,below_digits
        cp ':'
        ret
below_digits:
        cp ' '
        jr z,next_char
        cp 09h
        jr z,next_char
        cp LINE_FEED
        jr z,next_char
        or a
        ret
