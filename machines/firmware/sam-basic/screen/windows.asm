; Scrolling and clearing the two windows.

; Frees the bottom row of the window in use. The upper one asks first; the lower one grows.
make_room_in_window:
        ld a,(DEVICE)
        or a
        jr nz,grow_lower_window
        ld a,(SPROMPT)
        or a
        jr nz,scroll_window
        ld hl,SCRCT
        dec (hl)
        jr nz,scroll_window
        ld de,(WINDTOP)
        ld a,d
        sub e
        inc a
        ld (hl),a
        ld ix,ask_to_scroll
        call keeping_channel
        jr scroll_window

grow_lower_window:
        ld hl,LWTOP
        ld a,(hl)
        cp 2
        jp c,off_screen
        dec (hl)
        ld ix,lift_upper_window
        call keeping_channel
        ld hl,WINDTOP
        dec (hl)
scroll_window:
        ld hl,(WINDTOP)
scroll_rows:
        call rows_to_area
        ld a,(CSIZEH)
        ld e,a
        jp shift_area

; Scrolls the upper window, as far down as its cursor, if the lower one is about to cover that.
lift_upper_window:
        ld hl,LWTOP
        ld a,(SPOSNU + 1)
        cp (hl)
        ret c
        ld hl,(UWTOP)
        cp l
        ret z
        ld h,a
        dec a
        ld (SPOSNU + 1),a
        push hl
        call use_upper_window
        pop hl
        jr scroll_rows

ask_to_scroll:
        call clear_lower_window
        ld hl,_question
        call print_text
        call wait_key
        push af
        call clear_lower_window
        pop af
        or 'a' - 'A'
        cp ' '
        jr z,_refused
        cp 'n'
        ret nz
_refused:
        fail E_BREAK_REPEAT
_question:
        db "scroll", '?' or 80h

; B = the first line, and D the number of lines, of rows L to H.
rows_to_area:
        ld a,h
        sub l
        inc a
        ld b,l
        call rows_to_lines
        ld d,a
        ld a,b
        call row_to_line
        ld b,a
        ret

; JCLSBL: clears the whole screen and selects channel K if A is 0; or else the upper window, and S.
clear_screen:
        push ix
        or a
        jr nz,_upper_window
        call use_upper_window
        call blank_picture
        call shrink_lower_window
        call blank_lower_window
        jr _cleared
_upper_window:
        ld a,STREAM_UPPER
        call select_stream
        ld hl,(WINDTOP)
        call rows_to_area
        call blank_with_spare_lines
_cleared:
        pop ix
        call origin_line
        ld b,a
        ld hl,0
        call set_position
        call home_upper_cursor
; Lets the upper window scroll without asking until the cursor's row is at its top.
reset_scroll_count:
        ld hl,UWTOP
        ld a,(SPOSNU + 1)
        sub (hl)
        inc a
        ld (SCRCT),a
        ret

home_upper_cursor:
        ld hl,(UWLHS)
        ld (SPOSNU),hl
        ret

; Readies the lower window for INPUT.
prepare_input:
        call reset_scroll_count
; JCLSLOWER: clears the lower window, gives back the rows that it has taken, and selects channel K.
clear_lower_window:
        push ix
        call shrink_lower_window
        dec a
        cp l
        jr c,_is_small
        ld h,a
        call rows_to_area
        push bc
        push de
        call use_upper_window
        call select_lower_area
        pop de
        pop bc
        call blank_with_spare_lines
_is_small:
        call blank_lower_window
        pop ix
        ret

; Clears D lines from line B, and as many more as lie between the windows.
blank_with_spare_lines:
        ld a,(LSOFF)
        add a,d
        ld d,a
        jp blank_area

; Makes the lower window two rows high. L = its old top row, and A the new one.
shrink_lower_window:
        ld hl,(LWTOP)
        ld a,h
        dec a
        ld (LWTOP),a
        ret

blank_lower_window:
        ld a,STREAM_LOWER
        call select_stream
        ld hl,(LWTOP)
        ld a,(LWLHS)
        ld e,a
        ld d,h
        ld (SPOSNL),de
blank_rows:
        call rows_to_area
        jp blank_area
