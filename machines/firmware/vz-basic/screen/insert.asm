; Inserting and rubbing out at the cursor, HL, within its line of one or two rows.

; BC = the cells after HL in its line; DE = the last of them.
rest_of_line:
        call row_link
        ld a,l
        cpl
        and COLUMNS - 1
        ld c,a
        ld b,0
        ld a,e
        cp low (row_links + ROWS - 1)
        jr z,line_measured
        inc de
        ld a,(de)
        or a
        jr nz,line_measured
        set 5,c                         ; one more row
line_measured:
        push hl
        add hl,bc
        ex de,hl
        pop hl
        ret

rub_out:
        call rest_of_line
        ld a,c
        or a
        jr z,blank_cell
        ld d,h
        ld e,l
        inc hl
        ldir
        ex de,hl
blank_cell:
        call blank_code
        ld (hl),a
        ret

insert_blank:
        call rest_of_line
        call blank_code
        ex de,hl
        cp (hl)
        jr nz,grow_line
        ld a,c
        or a
        ret z
        ld d,h
        ld e,l
        dec hl
        lddr
        ex de,hl
        jr blank_cell

; The line is full up to HL, its last cell. A single row may gain a second.
grow_line:
        push de
        call row_link
        pop de
        ret z
        push hl                         ; cells after the cursor
        or a
        sbc hl,de
        ex (sp),hl
        inc hl
        call open_row
        pop de                          ; opening the row may have scrolled
        scf
        sbc hl,de
        call set_cursor
        jr insert_blank
