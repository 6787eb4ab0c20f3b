; GO TO, GO SUB, RETURN, POP, ON, STOP and CONTINUE.

do_go_sub:
        call jump_target
        push hl
        ld a,FRAME_GO_SUB
        call push_frame
        pop hl
        jp go_to_line

do_go_to:
        call jump_target
        jp go_to_line

; HL = the line that GO TO or GO SUB names. The statement ends here if ON picks none.
jump_target:
        accept TOKEN_ON
        jr z,_list
        call one_number
        jp pop_line_number
_list:
        call expect_number
        require ';'
        call is_running
        call nz,pop_byte
        ld b,a
        ld hl,-1
_line:
        push hl
        push bc
        call expect_number
        call is_running
        call nz,pop_line_number
        pop bc
        pop de
        dec b
        jr z,_more
        ex de,hl
_more:
        push hl
        accept ','
        pop hl
        jr z,_line
        call end_statement
        ld a,h
        inc a
        ret nz
        jp statement_done

do_return:
        call end_statement
        ld bc,FRAME_GO_SUB * 256 + E_NO_GOSUB
        call pop_frame
; Goes back to the place that a frame held, and traps errors again.
return_to_frame:
        ld a,(ONERRFLG)
        and 1
        jr z,_go
        ld a,TRAPPING_ERRORS
        ld (ONERRFLG),a
_go:
        inc b
        dec b
        jp z,finish             ; to the machine code that called BASIC
        jp run_from_place

; The variable is read last, since leaving a procedure may change what it is.
do_pop:
        call is_running
        call nz,_pop
        call at_end
        ret z
        call parse_destination
        jp z,syntax_error
        call end_statement
        jp assign
_pop:
        ld hl,(BSTKEND)
        ld a,(hl)
        and FRAME_KIND
        ld b,a
        cp FRAME_KIND
        jr nz,_take
        fail E_NO_POP_DATA
_take:
        push bc
        call pop_frame
        call _line_number
        call push_word
        pop af
        cp FRAME_PROCEDURE
        ret nz
        jp leave_procedure
_line_number:
        ld a,h
        or a
        ld e,a
        ld d,a
        jr z,_known
        ld a,c
        and PAGE_MASK
        out (HMPR),a
        ld d,(hl)
        inc hl
        call read_far
        ld e,a
_known:
        ex de,hl
        ret

; ON n runs the nth of the statements that follow it, and then the next line.
do_on:
        call byte_argument
        or a
        jp z,end_of_line
        ld b,a
        inc b
        ld hl,SUBPPC
        dec (hl)
        call pass_statements
        jp c,end_of_line
        ld a,1
        ld (ONSTORE),a
        jp next_statement

do_stop:
        call end_statement
        fail E_STOP

do_continue:
        call end_statement
        ld hl,(COPPC)
        ld a,(COSPPC)
        jp go_to_statement

; JCALLBAS: runs the subroutine at line HL. Returns the report that ended it in A: Z if none.
call_basic:
        in a,(HMPR)
        push af
        call go_to_line
        ld a,FRAME_GO_SUB
        call push_frame
        ld (hl),0
        ld hl,statement_done
        call catch_errors
        ld c,a
        pop af
        out (HMPR),a
        ld a,c
        or a
        ret
