; Handing an error to the program.

; Runs the statement after ON ERROR, if one is in force, as if it stood where the error was: so
; RETURN comes back to the statement after that. Returns if there is none.
trap_error:
        ld hl,ONERRFLG
        bit 7,(hl)
        ret z
        res 7,(hl)
        ld hl,(ERRLN)
        ld a,h
        inc a
        ret z
        call find_line
        ret nz
        call line_keyword
        ld de,CHADP
        call store_pointer
        ld a,(SUBPPC)
        push af
        ld a,(ERRSTAT)
        ld b,a
        call pass_statements
        pop af
        ld (SUBPPC),a
        accept TOKEN_ON_ERROR
        ret nz
        ld a,(SUBPPC)
        call push_byte
        ld hl,(PPC)
        call visible_line_number
        call push_word
        ld a,(ERRNR)
        call push_byte
        ld hl,_names
        ld b,3
_variable:
        push bc
        ld de,name_buffer
        call copy_name
        push hl
        call store_number
        pop hl
        pop bc
        djnz _variable
        call start_running
        ld hl,start_statement
        jp run_handler
_names:
        db NAME_NUMBER + 4, "error", NAME_NUMBER + 3, "lino", NAME_NUMBER + 3, "stat"
