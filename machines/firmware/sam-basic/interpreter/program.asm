; The lines of the program: finding, storing and searching them.

LONGEST_LINE    equ 3F00h
LAST_LINE_DIGITS equ 6528       ; a tenth of the first number that is too great

; Finds line HL, or the next. HL is its start, paged in; Z if it is that very line.
find_line:
        ex de,hl
        ld hl,PROGP
; The same for line DE, from the pointer at HL. Keeps DE.
find_line_from:
        call hide_rom1
        call load_pointer
_line:
        ld a,(hl)
        cp d
        jr c,_next
        ret nz
        inc hl
        ld a,(hl)
        dec hl
        cp e
        ret nc
_next:
        call pass_line
        jr _line

; Moves HL to the following line. Keeps BC and DE.
next_line:
        call hide_rom1
pass_line:
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        push de
        ld d,(hl)
        ld e,a
        inc hl
        add hl,de
        pop de
        bit 6,h
        ret z
        jp step_page

program_changed:
        ld a,0FFh
        ld (COMPFLG),a
        ret

; Points CHAD at the edit line, past any line number. With carry, DE is that number.
edit_line_number:
        call point_at_edit_line
        rst 18h
        call is_digit
        ret nc
        ld de,0
_digit:
        push hl
        ld hl,-LAST_LINE_DIGITS
        add hl,de
        jp c,syntax_error
        ld h,d
        ld l,e
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        and 0Fh
        ld e,a
        ld d,0
        add hl,de
        ex de,hl
        pop hl
        inc hl
        call read_far
        call is_digit
        jr c,_digit
        cp ' '
        jr nz,_text
        inc hl
_text:
        ld (CHAD),hl
        ld a,d
        or e
        jp z,syntax_error
        scf
        ret

; Makes the rest of the edit line, from CHAD, line DE of the program. An empty one only deletes.
store_line:
        call hide_rom1
        call program_changed
        ld (EPPC),de
        ld hl,CHADP
        ld de,XPTRP
        call copy_pointer
        call at_end
        cp CR
        jr z,_empty
        ld hl,XPTRP
        call linear_at
        call swap_long
        ld hl,WORKSPP
        call linear_at
        call subtract_long
        dec hl
        ld a,h
        cp high LONGEST_LINE
        jr c,_insert
        fail E_NO_ROOM_FOR_LINE
_insert:
        push hl
        ld bc,LINE_HEADER_SIZE
        add hl,bc
        push hl
        ld hl,(EPPC)
        call find_line
        pop bc
        call make_room          ; first, so that running out of memory keeps the old line
        pop bc
        push hl
        ld de,(EPPC)
        ld (hl),d
        inc hl
        ld (hl),e
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        call copy_source
        pop hl
        call pass_line
        ld de,(EPPC)
        ld a,(hl)
        cp d
        ret nz
        inc hl
        ld a,(hl)
        dec hl
        cp e
        jr _delete
_empty:
        xor a
        ld (AUTOFLG),a
        ld hl,(EPPC)
        call find_line
_delete:
        ret nz
        push hl
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld bc,LINE_HEADER_SIZE
        add hl,bc
        ld b,h
        ld c,l
        pop hl
        jp reclaim

; Moves HL to the ":", THEN or CR that ends its statement, and returns that in A. Keeps BC and DE.
next_statement_in_line:
        call hide_rom1
        dec hl
_byte:
        inc hl
        ld a,(hl)
        cp TOKEN_THEN
        ret z
        jr nc,_keyword
        cp ':'
        ret z
        jr nc,_byte
        cp QUOTE
        jr z,_string
        jr nc,_byte
        cp CR
        ret z
        cp NUMBER_MARK
        jr nz,_byte
        rept VALUE_SIZE
        inc hl
        endm
        jr _byte
_keyword:
        cp TOKEN_REM
        jr nz,_byte
_remark:
        inc hl
        ld a,(hl)
        cp CR
        jr nz,_remark
        ret
_string:
        inc hl
        ld a,(hl)
        cp CR
        ret z
        cp QUOTE
        jr nz,_string
        jr _byte

; Takes the hidden bytes out of the line whose pointer is at HL, so that it can be edited again.
remove_numbers:
        call load_pointer
_byte:
        call read_far
        cp CR
        ret z
        cp NUMBER_MARK
        jr z,_remove
        inc hl
        jr _byte
_remove:
        ld bc,1 + VALUE_SIZE
        call reclaim
        jr _byte
