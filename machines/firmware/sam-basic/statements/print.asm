; PRINT and LPRINT.

PRINT_COMMA     equ 6

do_lprint:
        ld a,3
        jr print_to_stream
do_print:
        ld a,2
print_to_stream:
        call is_running
        call nz,select_for_print
        call at_end
        jr z,print_new_line
        call print_items
        ret c
print_new_line:
        ld a,CR
print_if_running:
        call return_if_checking
        rst 10h
        ret

select_for_print:
        call select_stream
        ld hl,INQUFG
        set 0,(hl)
        ret

; Prints items up to the end of the list. Carry if that was a separator.
print_items:
        call print_separators
        ret c
        call print_one_item
        call is_separator
        jr z,print_items
        or a
        ret

; Passes and prints any separators. Carry if the list ends after them.
print_separators:
        rst 18h
_separator:
        call is_separator
        jr nz,_ended
        cp ';'
        jr z,_next
        cp ','
        ld a,PRINT_COMMA
        jr z,_print
        ld a,CR
_print:
        call print_if_running
_next:
        rst 20h
        jr _separator
_ended:
        cp ')'
        call nz,is_end
        scf
        ret z
        ccf
        ret

is_separator:
        cp ';'
        ret z
        cp ','
        ret z
        cp 27h                  ; an apostrophe
        ret

; Returns the next character.
print_one_item:
        call print_item
        jr c,_done
        call expect_expression
        call return_if_checking
        call is_numeric
        jr z,_string
        call print_number
        jr _done
_string:
        call print_string
_done:
        rst 18h
        ret
