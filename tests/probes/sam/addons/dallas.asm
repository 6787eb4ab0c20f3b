; Reads the Dallas clock's first 15 registers again and again; the last is RAM that it wrote.

        include "start.asm"
        put 0FEEFh,14
        put 0FFEFh,0A5h
again:  ld ix,8000h
        ld d,0
next:   put 0FEEFh,d
        get 0FFEFh
        keep
        inc d
        ld a,d
        cp 15
        jr nz,next
        jr again
