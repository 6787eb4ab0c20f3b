; Running statements, or checking them, one after another; and jumps between them.

MOST_STATEMENTS equ 127         ; in a line

check_statements:
        call enter_edit_line
        xor a
        ld (IFTYPE),a
        call edit_line_number
run_edit_line:
        xor a
        ld (SUBPPC),a
        jr next_statement

; Calls the routine at HL, in either ROM, as a statement.
run_handler:
        ld sp,(ERRSP)
        ld a,SYSTEM_PAGING
        out (LMPR),a
        bit 7,h
        call nz,toggle_rom1
        call jump_hl
; The way on from any statement, whatever it has left on the stack.
statement_done:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld a,(NSPPC)
        inc a
        jp nz,jump_to_line
        ld a,(ONSTORE)
        or a
        jr nz,end_of_line
        rst 18h
        cp CR
        jr z,end_of_line
        inc hl
        ld (CHAD),hl
        cp ':'
        jr z,next_statement
        cp TOKEN_THEN
        jr z,next_statement
        dec hl
        ld (CHAD),hl
        jp syntax_error

next_statement:
        ld hl,SUBPPC
        inc (hl)
        jp m,too_many_statements
; ELSE and ON ERROR come here for the statement that they hold.
start_statement:
        ld sp,(ERRSP)
        ld a,(FLAGS)
        rla
        jr nc,_dispatch
        call clear_workspace
        ld a,(COMPFLG)
        or a
        call nz,define_labels
        ld a,ESCAPE_ROW
        in a,(STATUS)
        and ESCAPE_COLUMN
        call z,break_into_program
_dispatch:
        ld hl,statement_done
        push hl
        rst 18h
        ld (CSA),hl
        ld (CURCMD),a
        ld hl,(CMDV)
        inc h
        dec h
        call nz,jump_hl
        sub TOKEN_DIR
        cp TOKEN_ZOOM + 1 - TOKEN_DIR
        jr nc,_no_keyword
        ld hl,(CMDADDRT)
        call table_entry
        push hl
        bit 7,h
        jp z,next_character
        ld a,SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        jp next_character
_no_keyword:
        call at_end
        ret z
        call is_letter
        jp c,call_procedure
        jp syntax_error

too_many_statements:
        fail E_NO_ROOM_FOR_LINE

break_into_program:
        ld a,(BREAKDI)
        or a
        ret nz
        fail E_BREAK

do_rem:
end_of_line:
        ld a,(FLAGS)
        rla
        jr nc,finish
        ld a,(NXTLINEP)
        ld hl,(NXTLINE)
        call enter_line
        ld a,1
        ld (SUBPPC),a
        jr start_statement

finish:
        fail E_OK

; Does the jump that NEWPPC and NSPPC ask for.
jump_to_line:
        ld de,(NEWPPC)
        ld hl,(PPC)
        scf
        sbc hl,de
        ld hl,PROGP
        jr nc,_search
        ld hl,CLAPG             ; a later line need not be sought from the start
_search:
        call find_line_from
        ld a,(NSPPC)
        jr z,_exact
        xor a
_exact:
        ld b,a
        ld a,NO_JUMP
        ld (NSPPC),a
        in a,(HMPR)
        call enter_line
        jr run_from_statement

; Goes on from statement B of the line at HL in page C, or of the edit line if H is 0.
run_from_place:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        call enter_place
run_from_statement:
        call move_to_statement
        jr c,end_of_line
        jp next_statement

enter_place:
        ld a,h
        or a
        jr z,enter_edit_line
        ld a,c
        and PAGE_MASK
; Makes the line at HL in page A the one that runs, with CHAD at its text. Keeps B.
enter_line:
        out (HMPR),a
        ld d,(hl)
        inc d
        jr z,finish
        dec d
        ld (CLAPG),a
        ld (CHADP),a
        ld (CLA),hl
        inc hl
        ld e,(hl)
        ld (PPC),de
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld (CHAD),hl
        add hl,de
        bit 6,h
        jr z,set_next_line
        res 6,h
        inc a
set_next_line:
        ld (NXTLINEP),a
        ld (NXTLINE),hl
        xor a
        ld (ONSTORE),a
        ret

enter_edit_line:
        ld hl,-1
        ld (PPC),hl
        inc hl
        ld (CLAPG),hl
        ld (CLA),hl
        ld hl,WORKSPP
        call load_pointer
        call step_back
        in a,(HMPR)
        call set_next_line
point_at_edit_line:
        ld hl,(ELINEP)
        ld (CHADP),hl
        ld hl,(ELINE)
        ld (CHAD),hl
        ret

; Moves CHAD from the start of a line to its statement B, with SUBPPC one short of that. Carry if the
; line ends first. Statement 0 is the first.
move_to_statement:
        xor a
        ld (SUBPPC),a
        cp b
        ret z
; The same from wherever CHAD is: it passes B - 1 statements.
pass_statements:
        or a
        dec b
        ret z
        ld hl,SUBPPC
        inc (hl)
        rst 18h
        call next_statement_in_line
        cp CR
        scf
        ret z
        inc hl
        ld (CHAD),hl
        jr pass_statements

; These take effect when the statement ends.
go_to_line:
        xor a
go_to_statement:
        ld (NSPPC),a
        ld (NEWPPC),hl
        ret
