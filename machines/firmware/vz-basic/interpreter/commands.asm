; The READY prompt: runs direct commands and stores numbered lines.

reset_and_ready:
        ld bc,ready
        jp reset_stack_then

ready_after_message:
        call stop_editing
        call ready_hook
        call print_new_line
        jr show_ready

stop_editing:
        call use_screen
        ld hl,editor_flags
        set NOT_EDITING,(hl)
        set QUEUE_OUTPUT,(hl)
        ret

ready:
        call stop_editing
        call ready_hook
        call finish_line
show_ready:
        ld hl,ready_text
        call print_to_quote
take_command:
        ld hl,0FFFFh
        ld (current_line),hl
        ld a,(auto_active)
        or a
        jr z,await_command
        ld hl,(auto_line)
        call print_unsigned
        call print_space
await_command:
        call read_command
        jr c,stop_auto
        jp examine_command

command_tokenised:
        pop de
        pop af
        call tokenised_hook
        jr c,numbered_line
        ld (statement_text),hl
        ld (statement_stack),sp
        jp run_statement

stop_auto:
        xor a
        ld (auto_active),a
        jr take_command

numbered_line:
        ld (dot_line),de
        ld hl,(auto_step)
        add hl,de
        ld (auto_line),hl
        call store_line
        call line_stored_hook
        call reset_program
        call line_done_hook
        jr take_command

; DE = the number at HL, and HL = the line's text.
parse_number_of_line:
        call parse_line_number
skip_back:
        dec hl                          ; one space after the number is dropped
        ld a,(hl)
        cp ' '
        jr z,skip_back
        inc hl
        ld a,(hl)
        cp ' '
        ret nz
        inc hl
        ret

do_auto:
        ld de,10
        push de
        jr z,auto_arguments_read
        call parse_line_number
        ex de,hl
        ex (sp),hl
        ex de,hl
        ld a,(hl)
        cp ','
        jr nz,auto_arguments_read
        inc hl
        call parse_line_number
auto_arguments_read:
        ld (auto_step),de
        pop hl
        ld (auto_line),hl
        ld a,1
        ld (auto_active),a
        pop bc
        jp take_command
