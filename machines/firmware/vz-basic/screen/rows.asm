; Scrolling, and the links that join two screen rows into one line of text.

; DE = the link of the row that HL is in; A = its value, with Z for a continuation.
row_link:
        push hl
        add hl,hl
        add hl,hl
        add hl,hl
        ld a,h
        and ROWS - 1
        add a,low row_links
        ld e,a
        ld d,high row_links
        pop hl
        ld a,(de)
        or a
        ret

start_fresh_row:
        call row_link
        ret nz
        ld a,SINGLE_ROW
        ld (de),a
        ret

; Text has run into the row at HL. A typed line gets a blank second row, and no third.
wrap_row:
        ld a,(editor_flags)
        rrca
        jr c,join_rows
        dec hl
        call row_link
        ret z
        inc hl
        cp FIRST_OF_TWO
        jr z,join_rows
open_row:
        call scroll_if_needed
        call push_rows_down
join_rows:
        call scroll_if_needed
        call row_link
        xor a
        ld (de),a
        dec de
        ld a,(de)
        or a
        ret z
        ld a,FIRST_OF_TWO
        ld (de),a
        ret

; If HL is below the screen, scrolls and puts it at the start of the last row.
scroll_if_needed:
        ld a,h
        cp high (SCREEN + TEXT_SIZE)
        ret c
        ld hl,row_links + 1
        ld de,row_links
        ld bc,ROWS - 1
        ldir
        ld a,SINGLE_ROW
        ld (de),a
        ld hl,SCREEN + COLUMNS
        ld de,SCREEN
        ld bc,TEXT_SIZE - COLUMNS
        ldir
        ex de,hl
blank_row:
        push hl
        ld b,COLUMNS
        call blank_code
        call fill_bytes
        pop hl
        ret

; Makes a blank row at HL; the last row is lost.
push_rows_down:
        call row_link
        ld a,low (row_links + ROWS - 1)
        sub e
        jr z,blank_row
        push hl
        ld c,a
        ld b,0
        ld hl,row_links + ROWS - 2
        ld de,row_links + ROWS - 1
        lddr
        ld l,a
        ld h,b
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        ld b,h
        ld c,l
        ld hl,LAST_ROW - 1
        ld de,LAST_ROW + COLUMNS - 1
        lddr
        pop hl
        jr blank_row

; Stores A in B bytes from HL.
fill_bytes:
        ld (hl),a
        inc hl
        djnz fill_bytes
        ret

; Stores A in BC bytes from HL; BC is at least 2.
fill_block:
        ld (hl),a
        ld d,h
        ld e,l
        inc de
        dec bc
        ldir
        ret
