; Resets the ACIA, sets 115,200 bits a second with the receive interrupt, and prints from HL.
open:   ld a,3
        out (80h),a
        ld a,96h
        out (80h),a
print:  ld a,(hl)
        or a
        ret z
        call send
        inc hl
        jr print

send:   push af
busy:   in a,(80h)
        and 2
        jr z,busy
        pop af
        out (81h),a
        ret
