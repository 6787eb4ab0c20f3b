; The line numbers in a line's text, for RENUM. Only a plain decimal number counts as one.

; What the statement so far allows
REFERENCE_NEXT_BIT equ 0        ; a number here is a line's
REFERENCE_LIST_BIT equ 1        ; so is one after TO or a comma
REFERENCE_ON_BIT equ 2          ; and a semicolon starts such a list

; Calls IX with HL at each place in the program where a number would be a line's.
visit_references:
        ld hl,PROGP
        call load_pointer
_line:
        call peek_line_number
        ret c
        push hl
        ld (renumbered_line),hl
        ld bc,LINE_HEADER_SIZE
        add hl,bc
_statement:
        ld c,0
_byte:
        bit REFERENCE_NEXT_BIT,c
        push bc
        push ix
        call nz,go_ix
        pop ix
        pop bc
        call read_past_numbers
        cp ' '
        jr z,_byte
        res REFERENCE_NEXT_BIT,c
        cp QUOTE
        jr nz,_unquoted
_string:
        call read_and_step
        cp CR
        jr z,_unquoted
        cp QUOTE
        jr nz,_string
_unquoted:
        cp CR
        jr z,_done
        cp TOKEN_REM
        jr z,_done
        cp ':'
        jr z,_statement
        cp '#'
        jr z,_statement
        call note_reference_keyword
        jr _byte
_done:
        pop hl
        call next_line
        jr _line

allow_for_reference:
        ld de,(renumber_growth)
        rept LINE_NUMBER_WIDTH - 1
        inc de
        endm
        ld (renumber_growth),de
        ret

; Brings C up to date for character A. Keeps HL.
note_reference_keyword:
        cp TOKEN_LINE
        jr z,_next
        cp '('
        jr nz,_separator
        res REFERENCE_LIST_BIT,c
_separator:
        bit REFERENCE_ON_BIT,c
        jr z,_keyword
        cp ';'
        jr z,_list
        bit REFERENCE_LIST_BIT,c
        call nz,is_reference_separator
        jr z,_after_list
_keyword:
        push hl
        push bc
        ld hl,_keywords
        ld bc,_end - _keywords
        cpir
        pop bc
        pop hl
        ret nz
_list:
        ld c,1 shl REFERENCE_LIST_BIT or 1 shl REFERENCE_ON_BIT
_after_list:
        bit REFERENCE_LIST_BIT,c
        ret z
_next:
        set REFERENCE_NEXT_BIT,c
        ret
_keywords:
        db TOKEN_GO_TO, TOKEN_GO_SUB, TOKEN_RESTORE, TOKEN_RUN, TOKEN_LIST, TOKEN_LLIST, TOKEN_DELETE
_end:

is_reference_separator:
        cp ','
        ret z
        cp TOKEN_TO
        ret

; Changes the number at HL, if one stands there alone. Keeps HL and its page.
renumber_reference:
        push hl
        ld c,-1
_digit:
        inc c
        call read_and_step
        call is_digit
        jr c,_digit
        cp NUMBER_MARK
        jr nz,_leave
        call read_and_step
        or a
        jr nz,_leave
        inc hl
        call read_line_number   ; low byte first, so D and E are exchanged
        inc hl
        call skip_blanks
        call is_end
        call nz,is_reference_separator
        jr nz,_leave
        in a,(HMPR)
        ld b,a
        push bc
        ld h,e
        ld l,d
        call new_line_number
        pop bc
        ld a,b
        out (HMPR),a
        jr nc,_leave
        ex (sp),hl
        pop de
        push hl
        call rewrite_number
_leave:
        pop hl
        ret

; Puts DE in place of the number at HL, which has C digits.
rewrite_number:
        push de
        push hl
        push bc
        ex de,hl
        call push_word
        call number_to_text
        pop de
        pop hl
        ld a,c
        push af
        sub e
        push af
        ld c,a
        jr c,_shorter
        call nz,make_room
        jr _length
_shorter:
        neg
        ld c,a
        call reclaim
_length:
        pop af
        push hl
        ld e,a
        sbc a,a
        ld d,a
        ld hl,(renumbered_line)
        inc hl
        inc hl
        call read_far
        add a,e
        call write_far
        inc hl
        push af
        call read_far
        ld e,a
        pop af
        ld a,e
        adc a,d
        call write_far
        pop hl
        pop bc
        ld de,PRNBUFF
_digit:
        ld a,(de)
        call write_far
        inc de
        inc hl
        djnz _digit
        inc hl                  ; the mark, then an integer's first two bytes
        inc hl
        inc hl
        pop de
        ld a,e
        call write_far
        inc hl
        ld a,d
        jp write_far
