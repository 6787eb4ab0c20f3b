; The scanner on an MC-1000. It starts in the ROM's copy at 0000, and then needs the RAM there.

screen    equ 8000h
ticks     equ 100h
row_count equ 8

        org 0C000h
        jp start

start:  ld sp,4000h
        ld a,0C3h               ; jp tick
        ld (38h),a
        ld hl,tick
        ld (39h),hl
        xor a                   ; text, with the video RAM paged in
        out (80h),a
        ld a,7                  ; the AY's port A drives the rows
        out (20h),a
        ld a,7Fh
        out (60h),a
        jp scan

read_row:
        ld a,14
        out (20h),a
        ld c,b
        inc c
        ld a,7Fh
shift:  rlca
        dec c
        jr nz,shift
        out (60h),a
        ld a,15
        out (20h),a
        in a,(40h)
        cpl
        ret

        include "scanner.inc"
