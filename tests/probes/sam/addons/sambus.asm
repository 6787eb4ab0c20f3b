; Reads the SAMBUS clock's 13 digits again and again, and after them one that it wrote.

        include "start.asm"
        put 0E0EFh,9
again:  ld ix,8000h
        put 0D0EFh,1            ; hold
        ld b,0C0h
digit:  in a,(c)
        keep
        ld a,b
        sub 10h
        ld b,a
        jr nc,digit
        put 0D0EFh,0
        get 0E0EFh
        keep
        jr again
