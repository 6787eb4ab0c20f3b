; LIST and LLIST, from line to line. Extensions know the call of list_hook by its return address,
; 2B47, and one goes on in its own copy of 2B29-2BC5.

do_llist:
        ld a,1
        ld (output_device),a
do_list:
        pop bc
        call parse_line_range
        push de
        push bc
; The stack holds the line's address, above the last number wanted.
list_line:
        pop hl
        pop de
        call read_line_word
        jp z,ready
        jr call_list_hook

        fixed 2B44h
call_list_hook:
        call list_hook
        jr name_listed_keywords

        fixed 2B6Ah                     ; an extension has spelled the line out in the buffer
        ld hl,(buffer_pointer)
        call print_text
        jp line_listed
