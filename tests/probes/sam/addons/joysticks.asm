; Keeps reading the two rows of keys that the joysticks share.

        include "start.asm"
again:  ld ix,8000h
        get 0EFFEh
        and 1Fh
        keep
        get 0F7FEh
        and 1Fh
        keep
        jr again
