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

; Calls the handler at HL, in either ROM, as a statement. A passes through.
run_handler:
        ld sp,(ERRSP)
        ld c,a
        ld a,h
        cp high ROM1
        sbc a,a
        and LMPR_ROM1
        xor SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        ld a,c
        call jump_hl
; The way on from any statement, whatever it has left on the stack.
statement_done:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,(ERRSP)
        ld a,(NSPPC)
        inc a
        jr nz,jump_to_line
        ld a,(ONSTORE)
        or a
        jr nz,end_of_line
        rst 18h
        cp CR
        jr z,end_of_line
        cp ':'
        jr z,_separator
        cp TOKEN_THEN
        jp nz,syntax_error
_separator:
        rst 20h
next_statement:
        ld hl,SUBPPC
        inc (hl)
        jp p,start_statement
        fail E_NO_ROOM_FOR_LINE

; ELSE and ON ERROR come here for the statement that they hold.
start_statement:
        call is_running
        call nz,prepare_statement
        rst 18h
        ld (CSA),hl
        ld (CURCMD),a
        ld hl,CMDV
        call call_vector
        call is_end
        jr z,statement_done
        call is_letter
        ld hl,call_procedure
        jr c,run_handler
        far statement_handler
        jr run_handler

prepare_statement:
        call clear_workspace
        ld a,(COMPFLG)
        or a
        call nz,define_labels
        ld a,(BREAKDI)
        or a
        ret nz
        call escape_is_down
        ret nz
        fail E_BREAK

do_rem:
end_of_line:
        call is_running
        jr z,finish
        ld hl,NXTLINEP
        call load_pointer
        ld b,1
; Goes on from statement B of the line at HL, which is paged in.
run_from_line:
        call enter_line
run_from_statement:
        call move_to_statement
        jr c,end_of_line
        jr next_statement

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
        jr run_from_line

; Goes on from statement B of the line at HL in page C, or of the edit line if H is 0.
run_from_place:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        call enter_place
        jr run_from_statement

enter_place:
        ld a,h
        or a
        jr z,enter_edit_line
        ld a,c
        and PAGE_MASK
        out (HMPR),a
; Makes the line at HL the one that runs, with CHAD at its text. Keeps B.
enter_line:
        ld a,(hl)
        inc a
        jr z,finish
        ld de,CLAPG
        call store_pointer
        ld (CHADP),a
        ld d,(hl)
        inc hl
        ld e,(hl)
        ld (PPC),de
        inc hl
        inc hl
        inc hl
        ld (CHAD),hl
        ld hl,(CLA)
        call next_line
set_next_line:
        ld de,NXTLINEP
        call store_pointer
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
