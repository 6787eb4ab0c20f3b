; Runs one statement after another, from 1D1E. The DOS and other extensions hook RST 10, and know
; the start of a statement by its return address, 1D5B.

; HL is on the colon or 00 before a statement.
next_statement:
        call poll_keys
        or a
        call nz,note_key
        pace 330
        ld (statement_stack),sp
        ld (statement_text),hl
        ld a,':'
        cp (hl)
        jr z,run_statement
        jp start_line

note_key:
        cp BREAK_KEY
        jr z,break_between_statements
        ld (pending_key),a
        ret
break_between_statements:
        pop af
        jp break_program

        fixed 1D5Ah
run_statement:
        rst NEXT_CHAR
        ld de,next_statement
        push de
        jp dispatch_statement

        fixed 1D77h
        ex de,hl                        ; as RST 10, for the text at DE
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
