; The functions and texts that belong to the DOS.

op_dvar:
        rst 08h
        db HOOK_HVAR
        ret
op_eof:
        rst 08h
        db HOOK_HEOF
        ret
op_ptr:
        rst 08h
        db HOOK_HPTR
        ret

fn_path_s:
        call return_if_checking
        rst 08h
        db HOOK_HPATH
        ret

; Prints the text of report A.
dos_report:
        sub FIRST_DOS_REPORT
        ld c,a
        ld a,(DOSFLG)
        or a
        ret z
        out (HMPR),a
        ld hl,(DOS_REPORT_TEXTS + PAGE_SIZE)
        ld a,c
        jp print_report_text

; HL = the name of MasterDOS's function A, whose code is below FN_PI.
dos_keyword_text:
        sub FIRST_DOS_FUNCTION
        cp DOS_FUNCTION_COUNT
        jr c,_known
        ld a,DOS_FUNCTION_COUNT
_known:
        ld hl,dos_keywords
        jp nth_text

FIRST_DOS_FUNCTION equ 33h
DOS_FUNCTION_COUNT equ 4
dos_keywords:
        db "DIR",'$'+80h, "FSTA",'T'+80h, "DSTA",'T'+80h, "FPAGE",'S'+80h, '-'+80h
