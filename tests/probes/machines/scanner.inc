; What the probes of the three home computers share. It shows a title, counts interrupts, and shows
; the row and columns of any key that is down.
; It needs: screen, ticks, row_count, and read_row, which gives in A the keys of row B, 1 if down.

scan:   ld hl,0
        ld (ticks),hl
        ld hl,screen
        ld de,screen+1
        ld bc,767
        ld (hl),' '
        ldir
        ld hl,title
        ld de,screen
        ld bc,title_end-title
        ldir
        im 1
        ei
rows:   ld b,row_count-1
row:    call read_row
        or a
        call nz,show_key
        dec b
        jp p,row
        jr rows

show_key:
        ld hl,screen+title_end-title
        push af
        ld a,b
        call digit
        pop af
        push af
        rrca
        rrca
        rrca
        rrca
        call digit
        pop af
digit:  and 15
        add a,90h
        daa
        adc a,40h
        daa
        ld (hl),a
        inc hl
        ret

; Long enough to outlast the Ace's eight lines of INT.
tick:   push bc
        push hl
        ld hl,(ticks)
        inc hl
        ld (ticks),hl
        ld b,140
        djnz $
        pop hl
        pop bc
        ei
        ret

title:  db "LAST KEY "
title_end:
