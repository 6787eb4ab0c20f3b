; Printing the text of a line, for a listing or the editor.

; Prints the line at HL, which is paged in, with its number and with A after that. Keeps HL.
list_line:
        push hl
        push af
        call read_line_number
        inc hl
        inc hl
        push hl
        ex de,hl
        call push_word
        call number_to_text
        ld a,LINE_NUMBER_WIDTH
        sub c
        call list_spaces
        ld b,c
_digit:
        ld a,(de)
        call list_character
        inc de
        djnz _digit
        pop hl
        pop af
        call list_line_marker
        xor a
        ld (line_depth),a
        call indent_statement
        call list_spaces
        call list_text
        pop hl
        ret

; DE = the number of the line at HL, and HL passes it. Carry if that is the program's end.
read_line_number:
        call read_and_step
        ld d,a
        call read_and_step
        ld e,a
        ld a,d
        add a,1
        ret

; The marker is drawn even when the rest of a listing is only passed over.
list_line_marker:
        push hl
        ld hl,DMPFLG
        ld b,(hl)
        ld (hl),0
        cp ' '
        call z,list_character
        call nz,list_inverted
        ld (hl),b
        pop hl
        ret

; Prints from HL to the CR.
list_text:
        ld a,' '
        ld (OPCHAR),a
        ld a,(list_mode)
        and 1 shl LIST_RAW_BIT
        jr z,_quoted
        ld a,1
_quoted:
        ld (INQUFG),a
_character:
        ld a,(list_mode)
        bit LIST_EDIT_BIT,a
        call nz,mark_edit_place
        call read_past_numbers
        cp ' '
        jr c,_control
        ld c,a
        ld a,(list_mode)
        bit LIST_RAW_BIT,a
        jr nz,_plain
        ld a,c
        cp QUOTE
        ld a,(INQUFG)
        jr nz,_test_quotes
        xor 1
        ld (INQUFG),a
_test_quotes:
        rra
        jr c,_plain
        ld a,c
        cp TOKEN_USING
        jr nc,_keyword
        cp ':'
        jr nz,_plain
        ld a,(LSTFT)
        or a
        jr z,_plain
        call start_statement_row
        jr _character
_plain:
        ld a,c
        call list_character
        jr _character
_keyword:
        push af
        push hl
        call print_token
        pop hl
        pop af
        jr _operands
_control:
        cp CR
        ret z
        cp CODE_COMMA
        call z,list_comma
        jr z,_character
        rst 10h
_operands:
        call operand_count
        jr z,_character
_operand:
        call read_and_step
        rst 10h
        djnz _operand
        jr _character

; B = the bytes that belong with byte A of a line. Z if none.
operand_count:
        ld b,2
        cp FUNCTION_MARK
        jr z,_one_less
        sub PEN
        cp PRINT_AT - PEN
        jr c,_one_less
        inc b
        cp TAB + 1 - PEN
        jr c,_one_less
        ld b,1
_one_less:
        dec b
        ret

; On the screen a comma is spaces, so that every new row is noticed. Z if so. Keeps A otherwise.
list_comma:
        call channel_is_screen
        ld a,CODE_COMMA
        ret nz
        push hl
_space:
        call list_space
        call window_column
        ld a,e
        and WIDE_FIELD - 1
        jr nz,_space
        pop hl
        ret

; Z for channels K and S.
channel_is_screen:
        ld a,(CLET)
        cp 'K'
        ret z
        cp 'S'
        ret

; Prints A spaces.
list_spaces:
        or a
        ret z
        push af
        call list_space
        pop af
        dec a
        jr list_spaces

; Prints A in inverse. The cursors, 128 and 129, are not blocks here. Keeps BC, DE and HL.
list_inverted:
        push af
        call prepare_cell
        pop af
        push hl
        push bc
        ld hl,BGFLG
        ld b,(hl)
        ld (hl),1
        call _invert
        rst 10h
        call _invert
        ld (hl),b
        pop bc
        pop hl
        ret
_invert:
        push af
        ld a,(INVERT)
        cpl
        ld (INVERT),a
        pop af
        ret

list_space:
        ld a,' '
; Prints A. This and the next keep BC, DE and HL; this keeps AF too.
list_character:
        push af
        call prepare_cell
        pop af
        ld (OPCHAR),a
        rst 10h
        ret

; If the next character will start a row, makes ready for that and indents it.
prepare_cell:
        push hl
        push de
        push bc
        call is_row_full
        call c,begin_row
        pop bc
        pop de
        pop hl
        ret

; Carry if so. DE = the cursor, and C the last column.
is_row_full:
        ld a,(CLET)
        cp 'P'
        ld hl,PRRHS
        jr z,_compare
        call channel_is_screen
        scf
        ccf
        ret nz
        ld hl,WINDRHS
_compare:
        ld c,(hl)
        call load_cursor
        ld a,c
        cp e
        ret

begin_row:
        ld a,(list_mode)
        bit LIST_AUTO_BIT,a
        jr z,_wanted
        ld a,(keys_queued)      ; the automatic listing gives way before any key is lost
        cp KEY_QUEUE_SIZE / 3
        jr nc,stop_listing
_wanted:
        ld a,(WINDBOT)
        cp d
        ld a,(list_mode)
        call z,foresee_scroll
        ld a,(list_mode)
        rra
        ret nc
        ld a,e
        cp AFTER_RETURN
        ret z
; Prints the spaces before a statement's later rows, if the window is wide enough. C is its last column.
indent_row:
        ld a,(WINDLHS)
        ld b,a
        ld a,(row_indent)
        add a,LINE_NUMBER_WIDTH + 1
        ld e,a
        add a,b
        cp c
        ret nc
        ld a,' '
_space:
        rst 10h
        dec e
        jr nz,_space
        ret

; The window is about to scroll; A is list_mode. Keeps BC and DE.
foresee_scroll:
        bit LIST_EDIT_BIT,a
        jp nz,follow_edit_scroll
        ld hl,rows_scrolled
        bit LIST_STOP_BIT,a
        jr nz,stop_listing
        inc (hl)
        ret

; Returns from list_until_full.
stop_listing:
        ld sp,(LISTSP)
        ret

; Calls IX with list_mode A. It may be cut short when the screen is full.
list_until_full:
        ld (list_mode),a
        call _list
        xor a
        ld (list_mode),a
        ld (DMPFLG),a
        ret
_list:
        ld (LISTSP),sp
        jp (ix)
