; The automatic listing, which keeps the current line in view; and AUTO.

AUTO_STEP       equ 10

; The down and up keys choose another current line.
list_next_line:
        ld hl,(EPPC)
        inc hl
        ld (EPPC),hl
        call settle_current_line
        jr show_new_current_line
list_previous_line:
        ld de,(EPPC)
        call choose_line_before
show_new_current_line:
        ld de,(EPPC)
        ld hl,(SDTOP)
        scf
        sbc hl,de
        jr nc,auto_list
        ld hl,(last_shown)
        or a
        sbc hl,de
        jr c,auto_list
        ld a,1                  ; it is on the screen, so only the markers need be drawn
        ld (DMPFLG),a
        call home_upper_cursor
        jr list_from_top

auto_list:
        ld a,(AUTOFLG)          ; AUTO counts from a line that need not exist
        or a
        call z,settle_current_line
        xor a
        call clear_screen
        call choose_top_line
list_from_top:
        ld a,STREAM_UPPER
        call select_stream
        ld hl,0
        ld (last_shown),hl
        ld a,l
        ld (rows_scrolled),a
        ld (SCRCT),a            ; too far off to ask
        dec hl
        ld (LAST),hl
        ld hl,(SDTOP)
        call find_line
        ld a,1 shl LIST_INDENT_BIT or 1 shl LIST_AUTO_BIT
        ld (listing_shown),a
        ld ix,list_lines
        call list_until_full
        ld a,(rows_scrolled)
        or a
        ret z
        ld hl,0
        ld (last_shown),hl
; Moves SDTOP on by A lines, but not past the current one.
advance_top_line:
        ld b,a
        ld hl,(SDTOP)
        call find_line
_line:
        call is_before_current
        ret nc
        call next_line
        call peek_line_number
        ld (SDTOP),de
        djnz _line
        ret

; Carry if the line at HL comes before the current one.
is_before_current:
        call peek_line_number
        push hl
        ld hl,(EPPC)
        ex de,hl
        or a
        sbc hl,de
        pop hl
        ret

; Makes SDTOP a line that is at most a window's rows before the current one.
choose_top_line:
        ld de,(EPPC)
        ld hl,(SDTOP)
        or a
        sbc hl,de
        jr c,_count
        ld (SDTOP),de
_count:
        ld hl,(SDTOP)
        call find_line
        ld bc,(UWTOP)
        ld a,c
        sub b
        ld c,a                  ; less the window's rows, but one
_line:
        call is_before_current
        ret nc
        call next_line
        inc c
        jr z,_line
        jp m,_line
        ld a,c
        cp 127
        jr z,_far
        call is_before_current
        jr c,_line
        ld a,c
        jr advance_top_line
_far:
        call advance_top_line
        jr _count

; After line DE has been listed. Keeps HL.
note_listed_line:
        ld a,(list_mode)
        bit LIST_AUTO_BIT,a
        jp z,check_break
        ld (last_shown),de
        ld bc,(EPPC)
        ex de,hl
        or a
        sbc hl,bc
        ex de,hl
        ret c
        set LIST_STOP_BIT,a
        ld (list_mode),a
        ret

; Makes EPPC a line that exists, if any does: the next, or else the last.
settle_current_line:
        ld hl,(EPPC)
        call find_line
        call read_line_number
        jr c,choose_line_before
        ld (EPPC),de
        ret

; Makes EPPC the last line before line DE, if there is one.
choose_line_before:
        call line_before
        ret nc
        ld (EPPC),bc
        ret

; With carry, BC = the number of the last line before line DE.
line_before:
        push de
        ld hl,PROGP
        call load_pointer
        xor a
_line:
        ex af,af'
        call peek_line_number
        ex (sp),hl
        ld a,e
        jr c,_found
        sub l
        ld a,d
        sbc a,h
        ccf
_found:
        ex (sp),hl
        jr c,_done
        ld b,d
        ld c,e
        call next_line
        scf
        jr _line
_done:
        pop de
        ex af,af'
        ret

; AUTO [first [, step]] ends the command.
do_auto:
        ld de,AUTO_STEP
        ld hl,(EPPC)
        add hl,de
        call optional_line_number
        push hl
        ld de,AUTO_STEP
        accept ','
        ex de,hl
        call z,expect_word
        call end_statement
        ex de,hl
        pop hl
        or a
        sbc hl,de
        ret c
        ld (EPPC),hl
        ld (AUTOSTEP),de
        ld a,1
        ld (AUTOFLG),a
        jp list_and_prompt

; Types the next line's number, if AUTO is on and the edit line is empty.
offer_line_number:
        ld a,(AUTOFLG)
        or a
        ret z
        call is_edit_line_empty
        ret nz
        ld hl,(EPPC)
        ld de,(AUTOSTEP)
        add hl,de
        ret c
        ld a,h
        inc a
        ret z
        call push_word
        call number_to_text
        ex de,hl
        jp type_text
