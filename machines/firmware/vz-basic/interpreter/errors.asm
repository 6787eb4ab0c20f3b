; Raising, reporting and trapping errors. A code is twice the message's place in the list.

error   macro number
        ld e,2 * (number - 1)
        jr raise_error
        endm

next_without_for_error:
        error 1
data_syntax_error:
        ld hl,(data_line)
        ld (current_line),hl
syntax_error:
        error 2
return_without_gosub_error:
        error 3
out_of_data_error:
        error 4
function_code_error:
        error 5
overflow_error:
        error 6
out_of_memory_error:
        error 7
undefined_line_error:
        error 8
bad_subscript_error:
        error 9
redimension_error:
        error 10
division_by_zero_error:
        error 11
illegal_direct_error:
        error 12
type_mismatch_error:
        error 13
out_of_space_error:
        error 14
string_too_long_error:
        error 15
too_complex_error:
        error 16
cannot_continue_error:
        error 17
no_resume_error:
        error 18
resume_without_error:
        error 19
missing_operand_error:
        error 21
bad_file_data_error:
        error 22
disk_command_error:
        ld e,2 * (23 - 1)

raise_error:
        ld a,e
        ld (error_code),a
        ld hl,(statement_text)
        ld (error_text),hl
        ld hl,(current_line)
        ld (error_line),hl
        call test_direct
        jr z,try_trap
        ld (dot_line),hl
        ld (continue_line),hl
        ld hl,(statement_text)
        ld (continue_text),hl
; Loops and subroutines stay open, for RESUME or CONT.
try_trap:
        ld sp,(statement_stack)
        call drop_temporaries
        call select_screen
        ld hl,(error_trap)
        ld a,h
        or l
        jr z,report_error
        ld a,(trap_running)
        or a
        jr nz,report_error
        dec a
        ld (trap_running),a
        dec hl
        jp next_statement

report_error:
        xor a
        ld (trap_running),a
        ld (auto_active),a
        call finish_line
        ld a,(error_code)
        ld e,a
        xor a
        ld d,a
        ld b,a
        ld c,e
        call error_hook
        ld a,'?'
        call print_character
        ld a,e
        rrca
        cp ERROR_COUNT
        jr c,error_is_known
        ld a,UNPRINTABLE
error_is_known:
        ld hl,error_messages
        or a
        jr z,message_found
skip_message:
        bit 7,(hl)
        inc hl
        jr z,skip_message
        dec a
        jr nz,skip_message
message_found:
        ld a,(hl)
        and 7Fh
        call print_character
        bit 7,(hl)
        inc hl
        jr z,message_found
        ld hl,error_word
        ld de,(error_line)
; Prints the text at HL and, unless DE is FFFF, " IN " and that line.
report_and_ready:
        call print_text
        ex de,hl
        ld a,h
        and l
        inc a
        call nz,print_in_line
        jp ready_after_message

error_word:
        db " ERROR", 0

; Z if the running statement was typed as a command.
test_direct:
        ld a,(current_line + 1)
        inc a
        ret nz
        ld a,(current_line)
        inc a
        ret

forbid_direct:
        call test_direct
        ret nz
        jp illegal_direct_error
