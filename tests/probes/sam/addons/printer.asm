; Prints a word on each parallel port. A byte counts only when the strobe rises.

        include "start.asm"
        ld c,0E8h
        ld hl,first
        call print
        ld c,0EAh
        ld hl,second
        call print
        finish

print:  inc c
busy:   in a,(c)
        rra
        jr c,busy
        dec c
        ld a,(hl)
        or a
        ret z
        outi
        inc c
        ld a,1
        out (c),a
        out (c),a
        xor a
        out (c),a
        dec c
        jr print

first:  db "ONE",13,0
second: db "TWO",13,0
