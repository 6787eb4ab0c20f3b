; PRINT and LPRINT.

ZONE_WIDTH      equ 16
LAST_PRINTER_ZONE equ 112

do_lprint:
        ld a,1
        ld (output_device),a
        jr print_list

do_print:
        call print_hook
        cp '#'
        jr z,print_to_tape
        cp '@'
        jr nz,print_list
        inc hl
        call evaluate_natural
        ld a,d
        cp high TEXT_SIZE
        jp nc,function_code_error
        call wait_for_screen
        push hl
        ld hl,SCREEN
        add hl,de
        call set_cursor
        pop hl
        expect ','
        jr print_list

print_to_tape:
        call begin_data_file
print_list:
        dec hl
        rst NEXT_CHAR
print_item:
        jr z,end_printed_line
        cp TOKEN_USING
        jp z,print_using
        cp TOKEN_TAB
        jr z,print_tab
        cp ','
        jp z,print_zone
        cp ';'
        jr z,after_separator
        call evaluate
        push hl
        rst TEST_TYPE
        jr z,print_string_item
        call format_number
        call print_number_hook
        ld hl,number_text
        call print_text
        call print_space
item_printed:
        call wait_for_screen
        pop hl
        jr print_list
print_string_item:
        call print_acc_string
        jr item_printed

end_printed_line:
        call print_new_line
        jr end_print

after_separator:
        rst NEXT_CHAR
        jr nz,print_item
; The line is left open, but a record on tape always ends.
leave_line_open:
        ld a,(output_device)
        inc a
        call z,print_new_line
end_print:
        ld a,(output_device)
        inc a
        call z,end_recording
        xor a
        ld (output_device),a
        jp device_reset_hook

print_tab:
        inc hl
        call evaluate_byte
        and 63
        ld e,a
        expect ')'
        dec hl
        push hl
        call tab_hook
        pop hl
        call output_column
        ld b,a
        ld a,e
        sub b
        call nc,print_spaces
        call wait_for_screen
        jr after_separator

print_zone:
        push hl
        call tab_hook
        pop hl
        ld a,(output_device)
        inc a
        jr z,zone_on_tape
        call zone_column
        cp LAST_PRINTER_ZONE
        jr nc,zone_on_next_line
        cpl
        and ZONE_WIDTH - 1
        inc a
        call print_spaces
        jr after_separator
zone_on_next_line:
        call print_new_line
        jr after_separator
zone_on_tape:
        ld a,','
        call print_character
        jr after_separator

; As on the original, a comma that starts a line counts from the end of the line before.
zone_column:
        ld a,(output_device)
        or a
        jp nz,output_column
        ld a,(editor_flags)
        bit QUEUE_OUTPUT,a
        jp z,output_column
        ld a,(queue_column)
        ret
