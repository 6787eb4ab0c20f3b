; LABEL

do_label:
        jp parse_number_name

; Gives each LABEL's variable the number of its line.
define_labels:
        call hide_rom1
        xor a
        ld (COMPFLG),a
        call save_text
        ld hl,PROGP
        call load_pointer
_line:
        ld a,(hl)
        inc a
        jp z,restore_text
        push hl
        call line_keyword
        cp TOKEN_LABEL
        jr nz,_next
        inc hl
        ld de,CHADP
        call store_pointer
        pop hl
        push hl
        push af
        ld d,(hl)
        inc hl
        ld l,(hl)
        ld h,d
        call push_word
        call parse_name
        call store_number
        pop af
        out (HMPR),a
_next:
        pop hl
        call pass_line
        jr _line

; A and HL = the first character of the line at HL.
line_keyword:
        ld bc,LINE_HEADER_SIZE
        add hl,bc
        jp skip_blanks
