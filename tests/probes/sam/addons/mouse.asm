; Waits for a button, then reads the mouse twice over, and again in part after a pause.

        include "start.asm"
idle:   call pause
        ld bc,0FFFEh
        in a,(c)
        in a,(c)
        in a,(c)
        inc a
        and 7
        jr z,idle
        call pause
        ld d,17
        call nibbles
        call pause
        ld d,3
        call nibbles
        finish

nibbles: ld bc,0FFFEh
next:   in a,(c)
        and 1Fh
        keep
        dec d
        jr nz,next
        ret

pause:  ld b,30
        djnz $
        ret
