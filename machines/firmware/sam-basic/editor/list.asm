; LIST, LLIST and DELETE, and the ranges of lines that they take.

STREAM_SCREEN   equ 2
STREAM_PRINTER  equ 3
WIDEST_FORMAT   equ 2
RANGE_NUMBER_BIT equ 0
RANGE_TO_BIT    equ 1

; Parses [first] [TO [last]] into FIRST and LAST; a lone number is both. C tells which parts there were.
parse_line_range:
        ld hl,1
        call optional_line_number
        ld (FIRST),hl
        ld c,0
        rl c
        ld de,LINE_LIMIT - 1
        jr z,_to
        ex de,hl
_to:
        accept TOKEN_TO
        ex de,hl
        jr nz,_last
        set RANGE_TO_BIT,c
        push bc
        ld hl,LINE_LIMIT - 1
        call optional_line_number
        pop bc
_last:
        ld (LAST),hl
        ret

; If a number comes next: carry, and when running HL is its value. Otherwise HL is kept.
optional_line_number:
        ex de,hl
        call at_end
        ex de,hl
        ret z
        cp TOKEN_LINE
        ret z
        cp TOKEN_TO
        ret z
        cp TOKEN_STEP
        ret z
; When running, HL = the number that comes next. Returns carry.
expect_word:
        call expect_number
        call is_running
        call nz,pop_word
        scf
        ret

do_llist:
        ld c,STREAM_PRINTER
        jr list_to_stream
do_list:
        ld c,STREAM_SCREEN
list_to_stream:
        accept TOKEN_FORMAT
        jr z,_format
        accept '#'
        jr nz,_range
        call expect_number
        call is_running
        call nz,pop_stream      ; to C as well
        accept ','
        jr z,_range
        accept ';'
_range:
        push bc
        call parse_line_range
        call end_statement
        bit RANGE_TO_BIT,c
        jr nz,_list
        ld a,high LINE_LIMIT
        ld (LAST + 1),a
_list:
        pop bc
        ld a,c
        call select_stream
        ld hl,(FIRST)
        ld (EPPC),hl
        call find_line
        call channel_is_screen
        jr z,_as_text
        cp 'P'
_as_text:
        ld a,1 shl LIST_INDENT_BIT
        jr z,_start
        ld a,1 shl LIST_RAW_BIT
_start:
        ld ix,list_lines
        jp list_until_full
_format:
        call byte_argument
        cp WIDEST_FORMAT + 1
        jp nc,out_of_range
        ld (LISTFLG),a
        ret

; Lists the line at HL and those that follow it up to LAST, marking the current one.
list_lines:
        call reset_indents
        call peek_line_number
        ret c
_line:
        push de
        push hl
        ld hl,(EPPC)
        sbc hl,de
        pop hl
        ld a,' '
        jr nz,_marked
        ld a,(LNCUR)
_marked:
        call list_line
        ld a,CR
        rst 10h
        pop de
        call note_listed_line
        call next_line
        call peek_line_number
        ret c
        push hl
        ld hl,(LAST)
        sbc hl,de
        pop hl
        jr nc,_line
        ret

; DE = the number of the line at HL. Carry at the program's end.
peek_line_number:
        call read_line_number
        dec hl
        dec hl
        ret

do_delete:
        call parse_line_range
        bit RANGE_TO_BIT,c
        jp z,syntax_error
        call end_statement
        call find_range_end
        call linear_here
        push af
        push hl
        ld hl,(FIRST)
        call find_line
        pop de
        pop bc
        push hl
        ld c,b
        call linear_here
        call swap_long
        call subtract_long
        call swap_long
        pop hl
        ret c
        call reclaim_long
        call program_changed
        ld hl,(PPC)             ; the running line may have gone
        ld a,h
        inc a
        ret z
        ld a,(SUBPPC)
        inc a
        jp go_to_statement

; HL = the first line after LAST, or the program's end.
find_range_end:
        ld hl,(LAST)
        ld a,h
        inc a
        jr nz,_next
        ld l,a
        dec hl
_next:
        inc hl
        jp find_line
