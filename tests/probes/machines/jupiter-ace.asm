; The scanner on a Jupiter Ace, with a glyph for L. Reads and writes of the port click the speaker.

screen    equ 2400h
ticks     equ 3C00h
row_count equ 8

        ld sp,4000h
        ld a,0F0h
        ld (2C00h+'L'*8),a
        jp scan

        org 38h
        jp tick

read_row:
        ld c,b
        inc c
        ld a,7Fh
shift:  rlca
        dec c
        jr nz,shift
        out (0FEh),a
        in a,(0FEh)
        cpl
        and 1Fh
        ret

        include "scanner.inc"
