; The stored program: finding, adding and removing lines.

LAST_LINE_NUMBER equ 65529

; DE = the decimal number at HL, 0 if there is none; HL ends after it.
parse_line_number:
        dec hl
        ld de,0
next_line_digit:
        rst NEXT_CHAR
        ret nc
        push hl
        ld hl,LAST_LINE_NUMBER / 10
        or a
        sbc hl,de
        jp c,syntax_error
        call append_digit
        pop hl
        jr next_line_digit

; DE = DE x 10 + the digit A. Changes HL.
append_digit:
        ld h,d
        ld l,e
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        sub '0'
        ld e,a
        ld d,0
        add hl,de
        ex de,hl
        ret

; BC = line DE, with carry and Z; or else the first later line, or (Z) the end mark.
; HL = the line after BC.
find_line:
        ld hl,(program_start)
find_line_from:
        ld b,h
        ld c,l
        ld a,(hl)
        inc hl
        or (hl)
        dec hl
        ret z
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        rst COMPARE_HL_DE
        ld h,b
        ld l,c
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        jr c,find_line_from
        ret nz
        scf
        ret

; Replaces line DE by the BC bytes after direct_line, or removes it if they are just the 00.
store_line:
        push de
        push bc
        call find_line
        push bc
        call c,remove_text
        pop de
        pop bc
        pop hl
        ld a,(direct_line + 1)
        or a
        jr z,relink_program
        push hl                         ; in case there is no room
        push bc
        push de
        call relink_program
        pop de
        pop hl
        push hl
        ld bc,4
        add hl,bc
        ld b,h
        ld c,l
        ld hl,(variables_start)
        ld (arrays_start),hl
        ld (free_start),hl
        call open_gap
        ld (variables_start),hl
        pop bc
        pop hl
        ex de,hl
        ld (hl),h                       ; any link but 0
        inc hl
        ld (hl),h
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ex de,hl
        ld hl,direct_line + 1
        ldir

; Rebuilds the links. HL ends on the last byte of the end mark.
relink_program:
        ld de,(program_start)
relink_from:
        ld h,d
        ld l,e
        ld a,(hl)
        inc hl
        or (hl)
        ret z
        inc hl
        inc hl
        inc hl
        xor a
        ld b,a
        ld c,a
        cpir
        ex de,hl
        ld (hl),e
        inc hl
        ld (hl),d
        jr relink_from

; Removes the text from BC up to HL.
remove_text:
        push bc
        ex de,hl
        ld hl,(variables_start)
        or a
        sbc hl,de
        ld b,h
        ld c,l
        ex de,hl
        pop de
        jr c,text_removed
        jr z,text_removed
        ldir
text_removed:
        ld (variables_start),de
        ret
