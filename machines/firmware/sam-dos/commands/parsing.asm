; Disk commands. The ROM does not know them and reports a syntax error, which the DOS hears of first.
; A command is read twice, as BASIC's own are: when its line is checked, and when it runs.

OPTION_OVER     equ 01h         ; in command_options
OPTION_ASK      equ 02h
OPTION_OFF      equ 04h
OPTION_FULL_LIST equ 08h
FIRST_FOREIGN_TOKEN equ TOKEN_ZOOM + 1  ; MasterDOS's and MasterBASIC's

; A is a report.
examine_report:
        ld hl,in_command
        ld c,(hl)
        ld (hl),0
        push af
        call install_keywords
        pop af
        cp E_SYNTAX
        jp nz,fail
        inc c                   ; an error in one of the command's own expressions
        dec c
        jp nz,fail
        call page_in_system
        ld hl,(CHAD + IN_C)
        ld (rejected_place),hl
        ld hl,(CSA + IN_C)
        ld (CHAD + IN_C),hl
        ld hl,in_command
        inc (hl)
        xor a
        ld (command_options),a
        call current_character
        ld hl,commands
        call look_up
        push hl
        push af
        call next_character
        pop af
        pop hl
        call jump_hl
end_command:
        ld e,THEN_RETURN
end_command_with_e:
        xor a
        ld (in_command),a
        call page_in_text
        call keep_page_for_caller
        jp leave_with_e

jump_hl:
        jp (hl)
jump_iy:
        jp (iy)

commands:
        case TOKEN_DIR, dir_command
        case TOKEN_LOAD, load_command
        case TOKEN_READ, read_command
        case TOKEN_WRITE, write_command
        case TOKEN_ERASE, erase_command
        case TOKEN_RENAME, rename_command
        case TOKEN_PROTECT, protect_command
        case TOKEN_HIDE, hide_command
        case TOKEN_COPY, copy_command
        case TOKEN_FORMAT, format_command
        case 0, other_command

; A stored line can hold what only another DOS understands.
other_command:
        call is_running
        jr z,not_a_disk_command
        cp FIRST_FOREIGN_TOKEN
        jp nc,needs_other_dos
        ld hl,foreign_commands
        ld bc,FOREIGN_COMMAND_COUNT
        cpir
        jp z,needs_other_dos
not_a_disk_command:
        call page_in_system
        ld hl,(rejected_place)
        ld (CHAD + IN_C),hl
        ld a,E_SYNTAX
        jp fail

foreign_commands:
        db TOKEN_MOVE, TOKEN_OPEN, TOKEN_CLOSE, TOKEN_RECORD, TOKEN_SAVE, TOKEN_MERGE, TOKEN_CALL
FOREIGN_COMMAND_COUNT equ $ - foreign_commands

syntax_error:
        call page_in_system
        ld hl,(CHAD + IN_C)
        ld (XPTR + IN_C),hl
        ld a,E_SYNTAX
        jp fail

; Z while the line is only being checked. Keeps every register.
is_running:
        push hl
        call page_in_system
        ld hl,FLAGS + IN_C
        bit FLAGS_RUNNING_BIT,(hl)
        pop hl
        ret

page_in_text:
        call page_in_system
        ld a,(CHADP + IN_C)
        jp select_page

; These return the character at CHAD in A, and keep BC.
current_character:
        push bc
        call page_in_text
        rom GET_CHARACTER
        pop bc
        ret

accept_character:
        call current_character
        cp c
        ret nz
next_character:
        push bc
        call page_in_text
        rom NEXT_CHARACTER
        pop bc
        cp a
        ret

require_character:
        call accept_character
        ret z
        jr syntax_error

; Sets option B if character C is next.
accept_option:
        call accept_character
        ret nz
set_option:
        ld a,(command_options)
        or b
        ld (command_options),a
        ret

accept_over:
        ld bc,OPTION_OVER * 256 + TOKEN_OVER
        jr accept_option

; NZ if option A is set. Keeps BC, DE and HL.
has_option:
        push hl
        ld hl,command_options
        and (hl)
        pop hl
        ret

; Z if the statement ends here.
at_end:
        call current_character
        cp CR
        ret z
        cp ":"
        ret

; Requires the statement's end, and returns only if the line is running.
end_of_syntax:
        call at_end
        jr nz,syntax_error
        call is_running
        ret nz
        jp end_command

; These leave a value on the calculator's stack, if the line is running.
comma_number:
        require ","
parse_number:
        call current_character
        rom JEXPT1NUM
        ret

to_string:
        require TOKEN_TO
parse_string:
        call current_character
        rom JEXPTSTR
        ret

; Z if it is a string.
parse_expression:
        call current_character
        rom JEXPTEXPR
        call page_in_system
        ld hl,FLAGS + IN_C
        bit FLAGS_NUMERIC_BIT,(hl)
        ret
