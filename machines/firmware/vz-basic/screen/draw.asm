; Puts characters on the text screen and obeys control codes.

draw_character:
        ld c,a
        ld a,(latch_copy)
        and GRAPHICS_MODE
        call nz,leave_graphics
        ld a,c
; The editor's keys do not end graphics mode.
draw_in_any_mode:
        ld c,a
        ld hl,(cursor)
        cp RUB_OUT
        jr z,rub_out_at_cursor
        cp ' '
        jr c,obey_control
        call screen_code
        ld (hl),a
        pace 430
        inc hl
        ld a,l
        and COLUMNS - 1
        call z,wrap_row
cursor_moved:
        ld a,(hl)
        ld (under_cursor),a
set_cursor:
        ld (cursor),hl
        ld a,l
        and COLUMNS - 1
        ld (cursor_column),a
        ret

rub_out_at_cursor:
        push hl
        call rub_out
        pop hl
        jr cursor_moved

; As on the original, the cell under the cursor is first restored, even if no cursor was shown.
obey_control:
        ld a,(under_cursor)
        ld (hl),a
        ld a,c
        or a
        jr z,next_row
        cp CR
        jr z,next_row
        cp HOME
        jr z,cursor_home
        cp CLEAR
        jr z,clear_and_home
        cp ROW_START
        jr z,to_row_start
        cp INSERT
        jp z,insert_blank
        ld de,COLUMNS
        cp LINE_FEED
        jr z,move_cursor
        ld de,-COLUMNS
        cp CURSOR_UP
        jr z,move_cursor
        and 0EFh                        ; 18 and 19 also mean left and right
        ld e,-1
        cp CURSOR_LEFT
        jr z,move_left
        ld de,1
        cp CURSOR_RIGHT
        ret nz
move_cursor:
        add hl,de
        ld a,h
        cp high SCREEN
        ret c
        call scroll_if_needed
        jr cursor_moved

move_left:
        ld a,l
        and COLUMNS - 1
        jr nz,move_cursor
        push de
        call row_link
        pop de
        jr z,move_cursor                ; only within a line
        ret

next_row:
        ld a,l
        or COLUMNS - 1
        ld l,a
        inc hl
        call scroll_if_needed
        call start_fresh_row
        jr cursor_moved

to_row_start:
        ld a,l
        and -COLUMNS
        ld l,a
        jr set_cursor

clear_and_home:
        call clear_text
        pace 41000
cursor_home:
        ld hl,SCREEN
        jr set_cursor

leave_graphics:
        ld a,(latch_copy)
        and not GRAPHICS_MODE
        call set_latch
clear_text:
        push bc
        ld hl,row_links
        ld b,ROWS
        ld a,SINGLE_ROW
        call fill_bytes
        ld hl,SCREEN
        ld bc,TEXT_SIZE
        call blank_code
        call fill_block
        pop bc
        ret

; A = the cell for character A. Changes B.
screen_code:
        ld b,a
        cp FIRST_INVERSE
        jr nc,inverse_code
        or a
        jp p,text_code
        and 8Fh
        ld b,a
        ld a,(colour)
        or b
        ret
text_code:
        ld a,(key_flags)
        and 1 shl INVERSE_TYPING
        jr nz,inverse_code
        ld a,b
        or BRIGHT_CELL
        jr match_background
inverse_code:
        ld a,b
        and 3Fh
match_background:
        push af
        ld a,(inverse_shown)
        or a
        jr z,bright_background
        pop af
        xor BRIGHT_CELL
        ret
bright_background:
        pop af
        ret

blank_code:
        ld a,' ' or BRIGHT_CELL
        jr match_background
