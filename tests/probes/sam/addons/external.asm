; Marks the first and last page of each megabyte through C, and reads them back through D.

        include "start.asm"
        ld ix,4000h
        put 0FBh,80h
        ld hl,pages
mark:   ld a,(hl)
        out (80h),a
        xor 55h
        ld (8000h),a
        ld a,(hl)
        inc hl
        inc a
        jr nz,mark
        ld hl,pages
check:  ld a,(hl)
        out (81h),a
        ld a,(0C000h)
        keep
        ld a,(hl)
        inc hl
        inc a
        jr nz,check
        finish

pages:  db 00h,3Fh,40h,7Fh,80h,0BFh,0C0h,0FFh
