; PRINT USING: walks the format, printing its plain text and one value in each field.

; Bits of using_flags
LEADING_PLUS    equ 0
STAR_FILL       equ 1
DOLLAR_SIGN     equ 2
THOUSANDS       equ 3
HAS_POINT       equ 4
SCIENTIFIC      equ 5
TRAILING_SIGN   equ 6
SHOW_PLUS       equ 7

print_using:
        inc hl
        call evaluate
        call require_string
        ld de,(acc_value)
        ld (using_format),de
        expect ';'
        jp z,missing_operand_error
restart_format:
        xor a
        ld (using_index),a
        call print_to_field
        jp c,function_code_error
use_field:
        push af
        call evaluate
        pop af
        push hl
        call print_field
        pop hl
        ld a,(hl)
        cp ';'
        jr z,more_using
        cp ','
        jr z,more_using
        call finish_format
        jp end_printed_line
more_using:
        rst NEXT_CHAR
        jr z,using_left_open
        call print_to_field
        jr nc,use_field
        jr restart_format
using_left_open:
        call finish_format
        jp leave_line_open

finish_format:
        call print_to_field
        push hl
        ld hl,(using_format)
        call free_descriptor
        pop hl
        ret

; Z for a string field.
print_field:
        jp nz,print_number_field
        call take_string
        ld c,a
        ld a,(using_before)
        sub c
        jr nc,string_fits
        add a,c
        jp print_bytes
string_fits:
        push af
        ld a,c
        call print_bytes
        pop af
        jp print_spaces

; Prints the format up to its next field and reads that. Carry if the format ends first;
; otherwise Z for a string field. Keeps HL.
print_to_field:
        push hl
        ld a,(using_index)
        ld c,a
try_field:
        ld hl,(using_format)
        ld a,c
        cp (hl)
        ccf
        jr c,format_read
        push bc
        call parse_field
        jr nc,field_found
        pop bc
        call format_character
        call print_character
        jr try_field
field_found:
        pop hl
format_read:
        ld a,c
        ld (using_index),a
        pop hl
        ret

; A = character C of the format, or 0 beyond it; steps C.
format_character:
        push hl
        ld hl,(using_format)
        ld a,c
        cp (hl)
        ld a,0
        jr nc,past_format
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        add a,c
        ld l,a
        jr nc,format_indexed
        inc h
format_indexed:
        ld a,(hl)
past_format:
        inc c
        pop hl
        ret

; Z, stepping C, if the format has the character A next.
accept_format:
        push bc
        ld b,a
        call format_character
        cp b
        pop bc
        ret nz
        inc c
        cp a
        ret
