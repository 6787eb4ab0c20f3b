; Keeps reading the pen's strobe, LPEN and HPEN.

        include "start.asm"
again:  ld ix,8000h
        get 0FFFEh
        and 20h
        keep
        get 00F8h
        and 0F8h
        keep
        get 01F8h
        keep
        jr again
