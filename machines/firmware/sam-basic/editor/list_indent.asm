; LIST FORMAT: a row for each statement, indented by its first keyword.

; Starts a listing, with no block open.
reset_indents:
        ld a,(LISTFLG)
; The same, with format A.
set_list_format:
        ld (LSTFT),a
        xor a
        ld (row_indent),a
        ld (block_depth),a
        ld (line_depth),a
        ret

; Moves to a new row for the statement at HL. Keeps HL.
start_statement_row:
        call indent_statement
        ld a,CR
        rst 10h
        push hl
        call is_row_full
        jr c,_on_screen
        ld a,(row_indent)
        add a,LINE_NUMBER_WIDTH + 1
        call list_spaces
        pop hl
        ret
_on_screen:
        call begin_row
        call indent_row
        pop hl
        ld a,' '
        ld (OPCHAR),a
        ret

; A = row_indent for the statement at HL, whose keyword may open or close a level. Keeps HL.
indent_statement:
        push hl
        call read_far
        ld hl,_keywords
        ld bc,_end - _keywords
        cpir
        ld hl,block_depth
        ld de,(block_depth)     ; E and D are the depths at which this statement stands
        jr nz,_spaces
        ld a,c
        cp _end - _closing
        jr c,_not_opening
        cp _end - _opening_for_line
        jr nc,_open
        inc hl
_open:
        inc (hl)
        jr _spaces
_not_opening:
        or a
        jr nz,_in_block
        or d
        jr z,_spaces
        dec d
        jr _spaces
_in_block:
        inc e
        dec e
        jr z,_spaces
        dec e
        cp _end - _standing_out
        jr c,_spaces
        dec (hl)
_spaces:
        ld a,(LSTFT)
        ld b,a
        or a
        jr z,_done
        xor a
_add:
        add a,e
        add a,d
        djnz _add
        and 7Fh
_done:
        ld (row_indent),a
        pop hl
        ret
_keywords:
        db TOKEN_DO, TOKEN_FOR, TOKEN_DEF_PROC, TOKEN_LONG_IF
_opening_for_line:
        db TOKEN_SHORT_IF, TOKEN_ON
_closing:
        db TOKEN_LOOP, TOKEN_NEXT, TOKEN_END_PROC, TOKEN_END_IF
_standing_out:
        db TOKEN_EXIT_IF, TOKEN_LOOP_IF, TOKEN_LONG_ELSE
        db TOKEN_SHORT_ELSE     ; stands out from its line's IF
_end:
