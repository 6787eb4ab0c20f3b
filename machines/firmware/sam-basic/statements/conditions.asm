; IF and ELSE, and ON ERROR.
; A short IF has THEN, and ends with its line. A long one runs to END IF. Checking a line gives each
; IF and ELSE the code of its kind, except that the IF of a long ELSE IF has the short code.

TRAPPING_ERRORS equ 81h         ; in ONERRFLG

do_if:
        ld hl,(CSA)
        push hl
        call expect_number
        pop hl
        call is_running
        jr z,_check
        push af
        call pop_condition
        pop bc
        ret nz
        ld a,b
        cp TOKEN_THEN
        jr z,skip_to_short_else
        ld c,TOKEN_LONG_ELSE
        call scan_for_end_if
        ld c,E_MISSING_END_IF
        jr c,_fail
        cp TOKEN_END_IF
        jp z,run_after_scan
        jp run_after_else
_fail:
        ld a,c
        jp raise_error
_check:
        ld b,a
        ld a,(IFTYPE)
        cp TOKEN_LONG_ELSE
        ld a,b
        ld c,TOKEN_SHORT_IF
        jr z,_else_if
        cp TOKEN_THEN
        jr z,_mark
        dec c
_mark:
        ld (hl),c
        ld a,c
        ld (IFTYPE),a
        ret
_else_if:
        ld (hl),c
        xor a
        ld (IFTYPE),a
        call at_end
        ret z
        jp syntax_error

skip_to_short_else:
        call start_scan
        ld b,0
_deeper:
        inc b
_statement:
        call scan_statement
        jp c,end_of_line
        ld c,a
        ld a,(scan_count)
        dec a
        jp z,end_of_line
        ld a,c
        cp TOKEN_SHORT_IF
        jr z,_deeper
        cp TOKEN_SHORT_ELSE
        jr nz,_statement
        djnz _statement
        jp run_after_else

; An ELSE that is reached in the ordinary way ends the part that was true.
do_short_else:
        call is_running
        jp nz,end_of_line
do_long_else:
        call is_running
        jr z,_check
        ld c,TOKEN_END_IF
        call scan_for_end_if
        jp nc,run_after_scan
        jp finish
_check:
        ld hl,IFTYPE
        ld de,(CSA)
        ld c,a
        ld a,(hl)
        cp TOKEN_SHORT_IF
        ld a,TOKEN_SHORT_ELSE
        jr z,_mark
        dec a
        ld b,a
        ld a,c
        sub TOKEN_LONG_IF
        cp 2
        ld a,b
        jr nc,_mark
        ld (hl),a               ; tells the IF that follows
_mark:
        ld (de),a
        jp start_statement

scan_for_end_if:
        ld de,TOKEN_LONG_IF * 256 + TOKEN_END_IF
        jp scan_for_end

do_on_error:
        call is_running
        jp z,start_statement
        cp TOKEN_STOP
        ld a,0
        jr z,_set
        ld hl,(PPC)
        ld (ERRLN),hl
        ld a,(SUBPPC)
        ld (ERRSTAT),a
        ld a,TRAPPING_ERRORS
_set:
        ld (ONERRFLG),a
; Moves CHAD to the end of its statement.
pass_statement:
        rst 18h
        call next_statement_in_line
        ld (CHAD),hl
        ret
