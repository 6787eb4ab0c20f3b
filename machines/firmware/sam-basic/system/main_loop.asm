; The prompt: a line is edited and checked, then stored or run; and the report that ends it.

list_and_prompt:
        call auto_list
        ld a,1
        ld (listing_shown),a
new_command:
        call reset_stacks
        call clear_edit_line
_edit:
        call edit_line
        call check_edit_line
        jr z,_accepted
        cp E_OUT_OF_MEMORY
        jp z,raise_error
        call error_buzz
        ld hl,ELINEP
        call remove_numbers
        jr _edit
_accepted:
        call edit_line_number
        jr nc,_direct
        call store_line
        jr list_and_prompt
_direct:
        ld hl,AUTOFLG
        ld (hl),0
        cp CR
        jr z,list_and_prompt
        ld hl,run_edit_line
; Runs the routine at HL as if it were a direct command.
start_basic:
        call reset_stacks
        push hl
        ld hl,listing_shown
        ld a,(hl)
        ld (hl),0
        or a
        call nz,clear_screen
        call clear_lower_window
        call reset_scroll_count
        call start_running
        ld (SUBPPC),a
        call enter_edit_line
        pop hl
        jp run_handler

; Empties the machine's stack, and sends errors to handle_report. Keeps HL.
reset_stacks:
        pop de
        ld sp,STACK_TOP - 4
        ld bc,error_exit
        push bc
        ld (ERRSP),sp
        push de
        xor a
        ld (executing),a
        ld (FLAGE),a
        ld (XPTR + 1),a
        ld (DEFADD + 1),a
        dec a
        ld (NSPPC),a
        ei
        push hl
        ld hl,FLAGS
        res FLAGS_RUNNING_BIT,(hl)
        call clear_workspace
        pop hl
        ret

start_running:
        ld hl,FLAGS
        set FLAGS_RUNNING_BIT,(hl)
        ld a,1
        ld (executing),a
        ret

handle_report:
        ld a,(executing)
        ld h,a
        call reset_stacks
        ld a,h
        or a
        jr z,_print
        call note_continue
        ld a,(ERRNR)
        or a
        jr z,_print
        cp E_STOP
        call nz,trap_error
_print:
        call display_current_screen
        call clear_lower_window
        call print_report
; Leaves what is in the lower window there until a key is pressed.
await_command:
_wait:
        halt
        ld a,(FLAGS)
        bit FLAGS_KEY_BIT,a
        jr z,_wait
        call clear_lower_window
        jp new_command

show_name:
        call clear_lower_window
        ld hl,firmware_name
        call print_text
        jr await_command

firmware_name:
        db "wirewrap SAM BASI", 'C' + 80h

; CONTINUE repeats the statement that stopped a program, unless that was STOP.
note_continue:
        ld hl,(PPC)
        ld a,h
        inc a
        ret z
        ld (COPPC),hl
        ld a,(ERRNR)
        cp E_STOP
        ld a,(SUBPPC)
        jr nz,_store
        inc a
_store:
        ld (COSPPC),a
        ret

; Tokenises the edit line and checks it, putting in the hidden forms of its numbers. Z if it passes.
check_edit_line:
        call point_at_edit_line
        call tokenise
        ld hl,(PPC)
        push hl
        ld a,(SUBPPC)
        push af
        ld hl,FLAGS
        res FLAGS_RUNNING_BIT,(hl)
        ld hl,check_statements
        call catch_errors
        pop hl
        ld b,a
        ld a,h
        ld (SUBPPC),a
        ld a,b
        pop hl
        ld (PPC),hl
        ret nz
        ld (XPTR + 1),a
        ret
