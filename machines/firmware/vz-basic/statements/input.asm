; INPUT and READ, which give items separated by commas to a list of variables.

do_input:
        call forbid_direct
        ld a,(hl)
        call input_hook
        cp '#'
        jr z,input_from_tape
        ld (kept_pointer),hl
ask_again:
        ld a,(hl)
        cp QUOTE
        jr nz,prompt_shown
        call quoted_string
        expect ';'
        push hl
        call print_acc_string
        pop hl
prompt_shown:
        push hl
        call ask_for_items
        ld a,FROM_KEYBOARD
        jr start_items

input_from_tape:
        call read_data_file
; The text's place is on the stack, and HL is just past the CR that ends a record in the buffer.
input_from_buffer:
        dec hl
        ld (hl),0
        ld hl,(buffer_pointer)
        dec hl
        ld (hl),','
        ld a,FROM_FILE
        jr start_items

do_read:
        push hl
        ld hl,(data_pointer)
        ld a,FROM_DATA
start_items:
        ld (input_source),a
        ld (item_pointer),hl
        pop hl
next_variable:
        call find_variable
        push hl
        ld a,(acc_type)
        push de
        push af
        ld hl,(item_pointer)
        ld a,(hl)
        cp ','
        call nz,more_items
        pop af
        ld (acc_type),a
        pop de
        push de
        ld a,(hl)
        call input_item_hook
        ld a,(acc_type)
        push af
        call parse_item
        ld (item_pointer),hl
        dec hl
        rst NEXT_CHAR
        jr z,item_is_whole
        cp ','
        jr nz,bad_item
item_is_whole:
        pop af
        pop de
        call assign
        pop hl
        ld a,(hl)
        cp ','
        jr nz,items_done
        rst NEXT_CHAR
        jr next_variable

items_done:
        ld de,(item_pointer)
        ld a,(input_source)
        cp FROM_DATA
        jr z,set_data_pointer
        push hl
        ex de,hl
        xor a
        call input_done_hook
        ld a,(hl)
        or a
        ld hl,extra_text
        call nz,print_to_quote
        pop hl
        xor a
        jp device_reset_hook

do_restore:
        ld de,(program_start)
        dec de
set_data_pointer:
        ld (data_pointer),de
        ret

bad_item:
        ld a,(input_source)
        dec a
        jp m,bad_file_data_error
        jp nz,data_syntax_error
        pop af
        pop de
        pop hl
        call drop_temporaries
        ld hl,redo_text
        call print_text
        ld hl,(kept_pointer)
        jp ask_again

; ACC = the item after HL, for a variable of type A.
parse_item:
        cp STRING
        jr z,parse_string_item
        push af
        rst NEXT_CHAR
        pop af
        cp DOUBLE
        jp z,parse_double
        jp parse_number
parse_string_item:
        rst NEXT_CHAR
        cp QUOTE
        jp z,quoted_string
        ld bc,',' * 256 + ':'
        jp delimited_string

more_items:
        ld a,(input_source)
        dec a
        jp m,out_of_data_error
        jr nz,find_data
        ld a,'?'
        call print_character
ask_for_items:
        call ask_question
        jp c,break_statement
        ld (hl),','
        ret

; Moves HL from the end of a statement to the next DATA token.
find_data:
        ld a,(hl)
        or a
        jr nz,try_statement
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        jp z,out_of_data_error
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (data_line),de
try_statement:
        rst NEXT_CHAR
        cp TOKEN_DATA
        ret z
        call skip_statement
        jr find_data

extra_text:
        db "?EXTRA IGNORED", CR, 0
redo_text:
        db "?REDO", CR, 0
