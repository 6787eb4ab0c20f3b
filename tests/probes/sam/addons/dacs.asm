; Plays a square wave on the outputs that the byte at 4000h chooses, once it is not 0.

        include "start.asm"
        xor a
        ld (4000h),a
        ld d,0C0h
play:   ld a,d
        xor 80h                 ; C0h and 40h in turn
        ld d,a
        ld a,(4000h)
        call output
        ld b,0
        djnz $
        jr play

output: ld b,a
        cp 7Ch
        ld c,7Fh
        jr z,direct             ; 7Ch: Blue Alpha
        cp 0E8h
        ld c,a
        jr z,direct             ; E8h: mono DAC
        ld e,80h
        cp 'L'                  ; SAMdac
        jr z,samdac
        cp 'R'
        jr z,right
        or a
        ret z
        get 06D0h               ; 2 to 5: Quazar
        ld a,(4000h)
        ld b,a
direct: out (c),d
        ret

right:  push de
        ld e,d
        ld d,80h
        call samdac
        pop de
        ret

samdac: put 0E8h,d
        put 0E9h,1
        put 0E8h,e
        put 0E9h,0
        ret
