; The stored program: finding, adding and removing lines.

LAST_LINE_NUMBER equ 65529
LINE_OVERHEAD   equ 5                   ; the link, the number and the closing 00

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
        push hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,b
        or c
        jr z,no_more_lines
        push bc
        ld a,(hl)
        sub e
        ld c,a
        inc hl
        ld a,(hl)
        sbc a,d
        pop hl
        jr nc,line_reached
        ex (sp),hl                      ; a jump takes about 170 T for each line passed
        ex (sp),hl
        pop bc
        jr find_line_from
line_reached:
        or c
        pop bc
        ret nz
        scf
        ret
no_more_lines:
        pop hl
        ld b,h
        ld c,l
        ret

; Replaces line DE by the text after direct_line, or removes it if that is empty.
; BC = the length of the line when stored.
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
        pop bc
        push bc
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
        ld hl,1 - LINE_OVERHEAD
        add hl,bc
        ld b,h
        ld c,l
        ld hl,direct_line + 1
        ldir

; Rebuilds the links. HL ends on the last byte of the end mark.
relink_program:
        ld de,(program_start)
relink_from:
        ld hl,1
        add hl,de
        ld a,(de)
        or (hl)
        ret z
        ld bc,3                         ; on to the text
        add hl,bc
        xor a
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
