; Text on the current device: screen, printer or tape.

print_space:
        ld a,' '
; Keeps A, BC, DE and HL.
print_character:
        push bc
        ld c,a
        call output_hook
        ld a,(output_device)
        or a
        ld a,c
        pop bc
        jp z,show_character
        jp m,write_tape_byte
        jp send_to_printer

; A = the column of the current device, with Z at the start of a line.
output_column:
        ld a,(output_device)
        or a
        ld a,(printer_column)
        jr nz,column_known
        ld a,(cursor_column)
column_known:
        or a
        ret

finish_line:
        call wait_for_screen
        call output_column
        ret z
print_new_line:
        ld a,CR
        call print_character
        call new_line_hook
        xor a
        ret

select_screen:
        call use_screen
        jp device_reset_hook

use_screen:
        ld a,(printer_column)
        or a
        ld a,CR
        call nz,send_to_printer
        xor a
        ld (output_device),a
        ret

; Prints A spaces.
print_spaces:
        ld b,a
        inc b
        ld a,' '
; Prints A, one time fewer than B.
repeat_character:
        dec b
        ret z
        call print_character
        jr repeat_character

; Prints up to a 00, and leaves HL on it.
print_text:
        ld a,(hl)
        or a
        ret z
        call print_character
        inc hl
        jr print_text

; Prints up to a 00 or a quote.
print_message:
        pace 1000
print_to_quote:
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        ret z
        call print_in_string
        inc hl
        jr print_to_quote

print_in_string:
        call print_character
        cp CR
        ret nz
        jp new_line_hook

print_acc_string:
        call take_string
; Prints A bytes from DE.
print_bytes:
        ld b,a
        inc b
print_next_byte:
        dec b
        ret z
        ld a,(de)
        call print_in_string
        inc de
        jr print_next_byte

print_in_line:
        push hl
        ld hl,in_text
        call print_text
        pop hl
print_unsigned:
        pace 3000
        ld de,number_text
        push de
        call write_unsigned
        pop hl
        jr print_text

in_text:
        db " IN ", 0
