; Looking ahead through the program, a statement at a time. ROM 1 must be off.

; Starts at CHAD, in HL.
start_scan:
        ld hl,CLAPG
        ld de,scan_line
        call copy_pointer
        ld a,(SUBPPC)
        ld (scan_count),a
        rst 18h
        ret

; Moves HL to the first character of the next statement, and returns that in A; or carry at the end
; of the program. What follows ELSE counts as a statement, though it has no number of its own.
; Keeps BC and DE.
scan_statement:
        ld a,(hl)
        sub TOKEN_LONG_ELSE
        cp 2
        inc hl
        jr c,_first_character
        dec hl
        call next_statement_in_line
        inc hl
        cp CR
        jr nz,_count
        call step_page
_line:
        ld a,(hl)
        add a,1
        ret c
        push de
        ld de,scan_line
        call store_pointer
        ld de,LINE_HEADER_SIZE
        add hl,de
        ld a,d
        pop de
        ld (scan_count),a
        ld a,(hl)
        cp TOKEN_REM            ; which may hold machine code, and so any byte
        jr nz,_count
        ld hl,(scan_line + 1)
        call pass_line
        jr _line
_count:
        ld a,(scan_count)
        inc a
        ld (scan_count),a
_first_character:
        call skip_blanks
        or a
        ret

; Looks on from CHAD for token E or token C, outside any block that D opens and E closes.
; Returns what it found in A, or carry.
scan_for_end:
        push bc
        push de
        call start_scan
        pop de
        pop bc
        ld b,0                  ; the depth
_statement:
        call scan_statement
        ret c
        cp d
        jr nz,_not_opening
        inc b
_not_opening:
        inc b
        djnz _nested
        cp e
        ret z
        cp c
        ret z
_nested:
        cp e
        jr nz,_statement
        dec b
        jr _statement

; Goes on after the statement that the scan has reached.
run_after_scan:
        call scanned_place
        inc b
        jp run_from_place

; Goes on inside it, after its ELSE.
run_after_else:
        call scanned_place
        call enter_place
        call move_to_statement
        rst 18h
        rst 20h
        jp next_statement

scanned_place:
        ld a,(scan_line)
        ld c,a
        ld hl,(scan_line + 1)
        ld a,(scan_count)
        ld b,a
        ret
