; Showing the line that is being edited. It is drawn whole each time, over what was there.

ERROR_MARKER    equ '?'
COLOUR_WORDS    equ (GOVERT - THFATT) / 2

; The line starts where the cursor is now.
anchor_edit_line:
        call load_cursor
        ld (edit_start),de
        ld (edit_end),de
        ret

; Draws it without the cursor.
draw_edit_line_plain:
        ld hl,(KCUR)
        push hl
        call load_edit_text
        dec hl
        ld (KCUR),hl
        call draw_edit_line
        pop hl
        ld (KCUR),hl
        ret

draw_edit_line:
        ld hl,THFATT            ; colour codes in the line must not outlast it
        ld b,COLOUR_WORDS
_save:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        djnz _save
        push hl
        ld de,(edit_start)
        call store_cursor
        call reset_indents
        ld c,1 shl LIST_EDIT_BIT or 1 shl LIST_INDENT_BIT
        call is_input
        jr z,_draw
        xor a
        ld (LSTFT),a
        dec c
        ld a,(FLAGE)
        rla
        jr nc,_draw
        set LIST_RAW_BIT,c
_draw:
        call load_edit_text
        ld a,c
        ld ix,list_text
        call list_until_full
        pop hl
        ld b,COLOUR_WORDS
_restore:
        pop de
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        djnz _restore
        call load_cursor
        push de
_blank:                         ; what is left of a longer line
        ld hl,(edit_end)
        scf
        sbc hl,de
        jr c,_done
        ld a,' '
        rst 10h
        call load_cursor
        jr _blank
_done:
        pop de
        ld (edit_end),de
        jp store_cursor

; Comes before each character, which is at HL: draws the cursor or the error's marker there.
mark_edit_place:
        push hl
        call load_cursor
        ld hl,(cursor_goal)
        or a
        sbc hl,de
        pop hl
        ld de,goal_pointer
        call nc,store_pointer
        ld de,(XPTR)
        inc d
        dec d
        jr z,_cursor
        call is_same_place
        ld a,ERROR_MARKER
        call z,list_inverted
_cursor:
        call is_at_edit_cursor
        ret nz
        push hl
        ld hl,KURV
        call call_vector
        ld hl,LCCUR
        ld a,(KLFLAG)
        and CAPS_LOCK
        jr z,_draw
        inc hl
_draw:
        ld a,(hl)
        call list_inverted
        call load_cursor
        dec e
        ld (KPOS),de
        pop hl
        ret

; The window is about to scroll, and the line with it. Drawing stops when the screen is full.
follow_edit_scroll:
        ld a,(LWTOP)
        cp 2
        jp c,stop_listing
        ld hl,edit_start + 1
        ld a,(hl)
        or a
        jp z,stop_listing
        dec (hl)
        ld l,low (edit_end + 1)
        dec (hl)
        ld hl,0                 ; the listing may have moved too
        ld (last_shown),hl
        ret
