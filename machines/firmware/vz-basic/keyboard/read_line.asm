; Lets the user edit the screen, then takes the cursor's line from it into input_buffer.
; Both routines return HL = the byte before the text, and carry on BREAK.

read_command:
        ld c,0
        jr read_line

ask_question:
        ld a,'?'
        call print_character
        call print_space
; The text starts at the cursor; the prompt before it is copied but passed over.
read_reply:
        call wait_for_screen
        ld hl,(cursor)
        call row_link
        ld a,SINGLE_ROW
        ld (de),a
        ld a,l
        and COLUMNS - 1
        ld c,a
        ld de,COLUMNS
        add hl,de
        call start_fresh_row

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
        call copy_screen_line
        pop bc                          ; where the text starts
        ld b,0
        ld hl,input_buffer
        add hl,bc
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
        ld (pending_key),a
        dec hl
        ld (cursor_column),a
        ld a,CR
        call show_character
        ld a,(editor_flags)
        and 1 shl EDIT_BROKEN
        ret z
        scf
        ret

; Leaves the cursor on the line's last cell, and DE after the copy.
copy_screen_line:
        ld hl,(cursor)
        ld a,l
        and -COLUMNS
        ld l,a
        call row_link
        jr nz,line_start_found
        ld a,e
        cp low row_links
        jr z,line_start_found
        ld de,-COLUMNS
        add hl,de
line_start_found:
        call rest_of_line
        ld (cursor),de
        ld a,(de)
        ld (under_cursor),a
        ld b,c                          ; C is FF between quotes
        inc b
        ld c,0
        ld de,input_buffer
copy_cell:
        call cell_character
        cp FIRST_INVERSE
        jr c,cell_decoded
        inc c
        dec c
        jr nz,cell_decoded
        call plain_character            ; inverse matters only in strings
cell_decoded:
        ld (de),a
        cp QUOTE
        jr nz,cell_copied
        ld a,c
        cpl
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
