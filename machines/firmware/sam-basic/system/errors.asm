; RST 8, and the way out of whatever was running.

; The byte after the RST is a report, or from 128 up a request to the DOS.
error_restart:
        exx
        ex af,af'
        pop de
        ld a,(de)
        inc de
        push de
        dec de
        cp TRAP                 ; a call to a place where only the original ROM has code
        jr nz,_offer
        ld a,E_NEEDS_ORIGINAL
        jr raise_error
_offer:
        ld hl,(CHADP)
        ld (XPTRP),hl
        ld hl,(CHAD)
        ld (XPTR),hl
        ld hl,RST8V
        call call_vector
        jp offer_to_dos

; Goes to the address at ERRSP with report A, and ROM 1 off.
raise_error:
        ld c,a
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,(ERRSP)
        ld a,c
        ld (ERRNR),a
        ret

; Runs the routine at HL until it ends in a report, which is returned in A: Z if it is 0.
catch_errors:
        call hide_rom1
        ld de,(ERRSP)
        push de
        call _run
        pop hl
        ld (ERRSP),hl
        ld a,(ERRNR)
        or a
        ret
_run:
        ld (ERRSP),sp
        jp (hl)

; What lies at ERRSP when nothing else has claimed the errors.
error_exit:
        far handle_report

; Reports BREAK if ESC is down.
check_break:
        call escape_is_down
        ret nz
        fail E_BREAK_REPEAT

; Z if it is.
escape_is_down:
        ld a,ESCAPE_ROW
        in a,(STATUS)
        and ESCAPE_COLUMN
        ret
ESCAPE_ROW      equ 0F7h
ESCAPE_COLUMN   equ 20h
