; INPUT and GET.

do_input:
        call is_running
        call nz,_prepare
_item:
        call print_separators
        jr c,_done
        call input_item
        rst 18h
        call is_separator
        jr z,_item
        ld a,(DEVICE)
        or a
        call z,print_new_line
_done:
        call return_if_checking
        ld a,(DEVICE)
        dec a
        jp z,clear_lower_window
        ret
_prepare:
        call prepare_input
        ld hl,INQUFG
        set 0,(hl)
        ret

input_item:
        accept '('
        jr nz,_not_bracket
        call print_items
        jp close_bracket
_not_bracket:
        accept TOKEN_LINE
        ld c,1 shl FLAGE_INPUT_BIT or 1 shl FLAGE_LINE_BIT
        jr z,_variable
        call is_letter
        jp nc,print_one_item
        ld c,1 shl FLAGE_INPUT_BIT
_variable:
        push bc
        call parse_destination
        pop bc
        jr z,_typed
        bit FLAGE_LINE_BIT,c
        jp nz,syntax_error
        set FLAGS_NUMERIC_BIT,c
_typed:
        call return_if_checking
        ld a,c
        ld (FLAGE),a
        call save_text
        call start_answer
_edit:
        call edit_line
        ld a,(FLAGE)
        rla
        jr c,_as_typed
        call point_at_answer
        call tokenise
        call point_at_answer
        rst 18h
        cp TOKEN_STOP
        jr nz,_check
        fail E_STOP_IN_INPUT
_check:
        ld hl,check_answer
        call catch_errors
        ld hl,FLAGS
        set FLAGS_RUNNING_BIT,(hl)
        jr z,_evaluate
        call error_buzz
        ld hl,WORKSPP
        call remove_numbers
        jr _edit
_evaluate:
        call point_at_answer
        call expect_expression
        jr _assign
_as_typed:
        ld hl,(WKEND)
        ld de,(WORKSP)
        scf
        sbc hl,de
        ld a,h
        and high (PAGE_SIZE - 1)
        ld b,a
        ld c,l
        ld a,(WORKSPP)
        call push_value
_assign:
        xor a
        ld (FLAGE),a
        call restore_text
        ld hl,INQUFG
        set 0,(hl)
        jp assign

; The answer is edited in the workspace. A string's starts as a pair of quotes.
start_answer:
        call clear_workspace
        xor a
        ld (XPTR + 1),a
        ld de,_quotes
        ld bc,3
        ld a,(FLAGE)
        and 1 shl FLAGE_LINE_BIT or 1 shl FLAGS_NUMERIC_BIT
        jr z,_copy
        inc de
        inc de
        ld c,1
_copy:
        push de
        call work_room
        ex de,hl
        pop de
        push hl
        ld b,c
_byte:
        ld a,(de)
        call write_far
        inc hl
        inc de
        djnz _byte
        pop hl
        dec c
        jr z,_cursor
        inc hl
_cursor:
        ld de,KCURP
        jp store_pointer
_quotes:
        db QUOTE, QUOTE, CR

point_at_answer:
        ld hl,WORKSPP
        ld de,CHADP
        jp copy_pointer

do_get:
        call parse_destination
        push af
        call end_statement
        call flush_keys
        call wait_key
        ld c,a
        pop af
        ld a,c
        jr nz,_number
        call push_character
        jp assign
_number:
        call is_digit
        jr c,_digit
        or 20h
        sub 'a' - 10 - '0'
_digit:
        sub '0'
        call push_byte
        jp assign
