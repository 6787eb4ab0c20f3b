; What the editing keys do to the line.

STREAM_EDIT_LINE equ -1 and 0FFh

; Inserts character A, or obeys it if it is an editing key. Carry for RETURN.
obey_key:
        cp CR
        scf
        ret z
        cp KEY_EDIT
        jr c,insert_byte
        cp KEY_DELETE_RIGHT + 1
        jr nc,insert_byte
        add a,a
        ld c,a
        ld b,0
        ld hl,_routines - 2 * KEY_EDIT
        add hl,bc
        call go_through_hl
        or a
        ret
_routines:
        dw fetch_line, cursor_left, cursor_right, cursor_to_next_row, cursor_to_previous_row
        dw delete_left, just_return, delete_right

; Puts A in before the cursor. Returns no carry.
insert_byte:
        push af
        call load_edit_cursor
        ld bc,1
        call make_room
        pop af
        call write_far
        inc hl
store_edit_cursor:
        ld de,KCURP
        call store_pointer
        or a
        ret

load_edit_cursor:
        ld hl,KCURP
        jp load_pointer

; HL = the start of the text that is being edited, paged in.
load_edit_text:
        ld hl,ELINEP
        call is_input
        jr z,_load
        ld l,low WORKSPP
_load:
        jp load_pointer

; Z if it is a command, and empty.
is_edit_line_empty:
        call is_input
        ret nz
        call load_edit_text
        call read_far
        cp CR
        ret

is_at_edit_cursor:
        ld de,(KCUR)
; Z if HL and DE are the same place in a line, whichever of its two pages they count from.
is_same_place:
        ld a,l
        cp e
        ret nz
        ld a,h
        xor d
        and high (PAGE_SIZE - 1)
        ret

; Moves HL past a character and the bytes that belong with it. Z, and it stays, at the CR.
pass_edit_character:
        call read_far
        cp CR
        ret z
        call operand_count
        inc b
_byte:
        inc hl
        djnz _byte
        inc b
        ret

cursor_right:
        call load_edit_cursor
        call pass_edit_character
        jr store_edit_cursor

; Returns carry if the cursor is at the start already.
cursor_left:
        call load_edit_text
        call is_at_edit_cursor
        scf
        ret z
_character:
        push hl
        call pass_edit_character
        call nz,is_at_edit_cursor
        pop de
        jr nz,_character
        ex de,hl
        jr store_edit_cursor

delete_left:
        call cursor_left
        ret c
delete_right:
        call load_edit_cursor
        call read_far
        cp CR
        ret z
        call operand_count
        ld c,b
        inc c
        ld b,0
        jp reclaim

; With nothing typed, these two move in the listing.
cursor_to_next_row:
        call is_edit_line_empty
        ld hl,list_next_line
        ld a,1
        jr move_by_row
cursor_to_previous_row:
        call is_edit_line_empty
        ld hl,list_previous_line
        ld a,-1
move_by_row:
        jr nz,_in_line
        call jump_hl
        jr restart_edit_window
_in_line:
        push af
        call draw_edit_line
        pop af
        ld hl,(KPOS)
        add a,h
        ret m
        ld h,a
        ld (cursor_goal),hl
        ld hl,KCURP
        ld de,goal_pointer
        call copy_pointer
        call draw_edit_line
        ld hl,goal_pointer
        ld de,KCURP
        jp copy_pointer

; EDIT empties INPUT's answer. Otherwise it fetches the line whose number is typed, or the current one.
fetch_line:
        call is_input
        jr z,_program_line
        call load_edit_text
        ld de,WKENDP
        ld a,1
        call reclaim_up_to
        jp store_edit_cursor
_program_line:
        call edit_line_number
        jr nc,_fetch
        ld (EPPC),de
_fetch:
        call settle_current_line
        call clear_edit_line
        ld a,STREAM_EDIT_LINE
        call select_stream
        xor a
        call set_list_format
        ld hl,(EPPC)
        call find_line
        call peek_line_number
        jr c,restart_edit_window
        ld a,' '
        call list_line
        call load_edit_text
        ld bc,LINE_NUMBER_WIDTH
        add hl,bc
        call store_edit_cursor
restart_edit_window:
        call clear_lower_window
        jp anchor_edit_line
