; A line's text as it is listed, ranges of lines, and DELETE.

; Lists the line whose number is at HL, with the keywords at DE. BC = the next line, and the last
; number wanted is on the stack.
list_line_with:
        dec de
        ld (keyword_table),de
        pop de
        push de
        push bc
        call read_line_word
        ld a,e
        sub c
        ld a,d
        sbc a,b
        jr c,list_finished
        ld (dot_line),bc
        push hl
        ld h,b
        ld l,c
        call print_unsigned
        call print_space
        pop hl
        call list_text
line_listed:
        call print_new_line
        call pause_listing
        jp list_line
list_finished:
        pop hl
        pop hl
        jp ready

; BC = the word at HL, which steps past it; Z if it is 0.
read_line_word:
        ld c,(hl)
        ld a,c
        inc hl
        ld b,(hl)
        or b
        inc hl
        ret

list_text:
        ld c,0                          ; FF between quotes
list_next:
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        jr nz,list_item
        ld a,c
        cpl
        ld c,a
        ld a,QUOTE
list_item:
        inc hl
        inc c
        dec c
        jr nz,list_character
        cp ':'
        jr z,list_colon
        cp TOKEN_REMARK + 1
        jr nc,list_character
        cp FIRST_TOKEN
        jr c,list_character
        push hl
        ld hl,(keyword_table)
        call find_keyword_after
list_keyword:
        call print_character
        call next_keyword_letter
        jr nc,list_keyword
        pop hl
        jr list_next

; The colon before ELSE, and the colon and REM before an apostrophe, were never typed.
list_colon:
        ld a,(hl)
        cp TOKEN_ELSE
        jr z,list_next
        cp TOKEN_REM
        jr nz,list_plain_colon
        inc hl
        ld a,(hl)
        cp TOKEN_REMARK
        jr z,list_next
        dec hl
list_plain_colon:
        ld a,':'
list_character:
        call print_character
        jr list_next

; SPACE holds the listing until it is pressed again, and BREAK ends it.
pause_listing:
        call test_space
        ret nz
        call await_space_release
await_space:
        call test_space
        jr nz,await_space
await_space_release:
        pace 60000                      ; the delay outlasts bounce
        call test_space
        jr z,await_space_release
        ret
test_space:
        call stop_on_break
        ld a,(SPACE_ROW)
        bit SPACE_BIT,a
        ret

; Reads [first][-[last]]. BC = the address of the first line in the range; DE = the last number.
parse_line_range:
        call parse_range_end
        push de
        ld a,(hl)
        cp TOKEN_MINUS
        jr nz,range_read
        inc hl
        call parse_range_end
range_read:
        ld a,d
        or e
        jr nz,range_has_end
        ld de,0FFFFh
range_has_end:
        dec hl
        rst NEXT_CHAR
        jp nz,syntax_error
        ex de,hl
        ex (sp),hl
        ex de,hl
        call find_line
        pop de
        ret

parse_range_end:
        dec hl
        rst NEXT_CHAR
        ld de,(dot_line)
        cp '.'
        jp nz,parse_line_number
        rst NEXT_CHAR
        ret

do_delete:
        jp z,function_code_error
        call parse_line_range
        push bc
        call find_line
        pop bc
        jp nc,function_code_error
        ld d,b
        ld e,c
        rst COMPARE_HL_DE
        jp c,function_code_error
        call remove_text
        call relink_program
        call reset_program
        jp ready
