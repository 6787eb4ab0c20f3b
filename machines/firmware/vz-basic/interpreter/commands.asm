; The READY prompt: runs direct commands and stores numbered lines.

reset_and_ready:
        ld bc,ready
        jp reset_stack_then

ready:
        call select_screen
        ld hl,editor_flags
        set NOT_EDITING,(hl)
        set QUEUE_OUTPUT,(hl)
        call ready_hook
        call finish_line
        ld hl,ready_text
        call print_text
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
        rst NEXT_CHAR
        jr c,numbered_line
        or a
        jr z,take_command
        call tokenise
        call tokenised_hook
        ld hl,direct_line
        ld (hl),':'
        ld (statement_text),hl
        ld (statement_stack),sp
        jp run_statement

stop_auto:
        xor a
        ld (auto_active),a
        jr take_command

numbered_line:
        call parse_line_number
        ld (dot_line),de
skip_back:
        dec hl                          ; one space after the number is dropped
        ld a,(hl)
        cp ' '
        jr z,skip_back
        inc hl
        ld a,(hl)
        cp ' '
        jr nz,line_text_found
        inc hl
line_text_found:
        push de
        call tokenise
        call tokenised_hook
        pop de
        call store_line
        ld hl,(dot_line)
        ld de,(auto_step)
        add hl,de
        ld (auto_line),hl
        call reset_program
        jr take_command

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
