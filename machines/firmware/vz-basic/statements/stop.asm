; Stopping and starting: END, STOP, BREAK, CONT, RUN and the error trap.

do_stop:
        ret nz
        pop bc
; HL = where CONT goes on.
break_program:
        call note_continuation
        call drop_temporaries
        call use_screen
        call finish_line
        ld hl,break_text
        ld de,(current_line)
        jp report_and_ready

break_text:
        db "BREAK", 0

do_end:
        push af
        call z,close_files_hook
        pop af
        ret nz
        pop bc
        call note_continuation
        jr program_ended

; The text has run out.
end_of_program:
        call test_direct
        jr z,program_ended
        ld a,(trap_running)
        or a
        jp nz,no_resume_error
        ld h,a
        ld l,a
        ld (continue_text),hl
program_ended:
        call use_screen
        call finish_line
        jp ready

note_continuation:
        call test_direct
        ret z
        ld (continue_text),hl
        ld hl,(current_line)
        ld (continue_line),hl
        ret

do_cont:
        ld hl,(continue_text)
        ld a,h
        or l
        jp z,cannot_continue_error
        ld de,(continue_line)
        ld (current_line),de
        ret

do_run:
        jp z,reset_program
        call run_hook
        call clear_variables
        call do_goto
        jp next_statement

; Relinks the program at DE, which a loader has just put there, and runs it.
run_loaded_program:
        ld hl,editor_flags
        set NOT_EDITING,(hl)
        ei
        call relink_from
; Programs that move the top of memory point the READY hook here, to be run again.
run_from_start:
        call reset_program
        jp next_statement

; The same without running; the loader has left the address on the stack.
adopt_loaded_program:
        pop de
        call relink_from
reset_and_take_command:
        call reset_program
        jp take_command

on_error:
        rst NEXT_CHAR
        expect TOKEN_GOTO
        call parse_line_number
        ld b,d
        ld c,e
        ld a,d
        or e
        jr z,set_trap
        push hl
        call find_line
        pop hl
        jp nc,undefined_line_error
set_trap:
        ld (error_trap),bc
        ret c
        ld a,(trap_running)
        or a
        ret z
        ld a,(error_code)               ; the handler gives up
        ld e,a
        ld hl,(error_line)
        ld (current_line),hl
        jp raise_error

; ERROR n, which only an extension has a token for.
do_error:
        call evaluate_byte
        ret nz
        or a
        jp z,function_code_error
        dec a
        add a,a
        ld e,a
        jp raise_error

do_resume:
        ld c,a
        ld de,trap_running
        ld a,(de)
        or a
        jp z,resume_without_error
        xor a
        ld (de),a
        ld (error_code),a
        ld a,c
        cp TOKEN_NEXT
        jr z,resume_next
        call parse_line_number
        ld a,d
        or e
        jp nz,go_to_line
resume_statement:
        ld hl,(error_line)
        ld (current_line),hl
        ld hl,(error_text)
        ret

resume_next:
        call resume_statement
        ld a,(hl)
        inc hl
        or a
        jp nz,skip_statement
        ld de,4                         ; past the link and line number
        add hl,de
        jp skip_statement
