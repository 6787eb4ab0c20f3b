; The scanner on a PHC-25, with the first cell inverted by its attribute and a glyph for L.

screen    equ 6000h
ticks     equ 0C000h
row_count equ 9

        ld sp,0
        ld a,1
        ld (screen+800h),a
        jp scan

        org 38h
        jp tick

read_row:
        ld a,b
        or 80h
        ld c,a
        in a,(c)
        cpl
        ret

        include "scanner.inc"

        org 4FECh+'L'*12
        db 0F0h
