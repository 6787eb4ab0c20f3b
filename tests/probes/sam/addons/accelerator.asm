; Counts turns of a loop in ROM, which nothing slows, from one frame interrupt to the next.

        include "start.asm"
        ld iy,began
        ei
        halt
began:  ld b,100                ; let the interrupt pass
        djnz $
        ld iy,ended
        ld hl,0
        ei
count:  inc hl                  ; 16 T a turn
        jp count
ended:  ld (8000h),hl
        halt
