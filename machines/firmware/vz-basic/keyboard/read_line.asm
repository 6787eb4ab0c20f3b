; Lets the user edit the screen, then takes the cursor's line from it into input_buffer.
; Both routines return HL = the byte before the text, and carry on BREAK.

KEEP_INVERSE    equ 2

read_command:
        call wait_for_screen
        ld a,(row_links)
        or a
        jr nz,top_line_is_whole
        ld hl,(cursor)
        ld de,LAST_ROW
        rst COMPARE_HL_DE
        ld a,CR
        call z,show_character           ; half a line could be entered by mistake
top_line_is_whole:
        ld bc,0
        jr read_line

ask_question:
        ld a,'?'
        call print_character
        call print_space
; The text starts at the cursor; the prompt before it is copied but passed over.
read_reply:
        call wait_for_screen
        call find_line_start
        ld a,(cursor)
        sub l
        ld c,a
        ld b,KEEP_INVERSE

; C = the length of the prompt, and B = KEEP_INVERSE or 0.
read_line:
        push bc
        call wait_for_screen
        call note_under_cursor
        ld a,BLINK_FIELDS
        ld (blink_timer),a
        ld hl,editor_flags
        res EDIT_BROKEN,(hl)
        res NOT_EDITING,(hl)
        ei
wait_for_line:
        bit NOT_EDITING,(hl)
        jr z,wait_for_line
        ld hl,key_flags
        res INVERSE_TYPING,(hl)
        pop af
        push af
        call copy_screen_line
        pop bc                          ; where the text starts
        ld b,0
        ld hl,input_buffer
        add hl,bc
        inc hl                          ; an empty text keeps one space
trim_line:
        rst COMPARE_HL_DE
        jr nc,line_trimmed
        dec de
        ld a,(de)
        cp ' '
        jr z,trim_line
        inc de
line_trimmed:
        xor a
        ld (de),a
        dec hl
        dec hl
        ld (cursor_column),a
        ld a,CR
        call show_character
        ld a,(editor_flags)
        and 1 shl EDIT_BROKEN
        ret z
        scf
        ret

; HL = the first cell of the cursor's line.
find_line_start:
        ld hl,(cursor)
        ld a,l
        and -COLUMNS
        ld l,a
        call row_link
        ret nz
        ld a,e
        cp low row_links
        ret z
        ld de,-COLUMNS
        add hl,de
        ret

; Leaves the cursor on the line's last cell, and DE after the copy. A = KEEP_INVERSE or 0.
copy_screen_line:
        push af
        call find_line_start
        call rest_of_line
        ld (cursor),de
        ld a,(de)
        ld (under_cursor),a
        ld b,c
        inc b
        pop af
        ld c,a                          ; bit 0 is set between quotes
        ld de,input_buffer
copy_cell:
        call cell_character
        cp FIRST_INVERSE
        jr c,cell_decoded
        inc c
        dec c
        jr nz,cell_decoded
        call plain_character            ; inverse matters only in strings and replies
cell_decoded:
        ld (de),a
        cp QUOTE
        jr nz,cell_copied
        ld a,c
        xor 1
        ld c,a
cell_copied:
        inc hl
        inc de
        djnz copy_cell
        ret

; A = the character that shows as the cell at HL.
cell_character:
        ld a,(hl)
        or a
        jp p,text_cell
        and 8Fh
        ret
text_cell:
        call match_background
        bit 6,a
        jr nz,plain_character
        or FIRST_INVERSE
        ret
plain_character:
        and 3Fh
        cp ' '
        ret nc
        or 40h
        ret
