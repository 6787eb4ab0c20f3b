; Takes eight samples by the Blue Alpha's clock, then counts its periods in a frame.

        include "start.asm"
        put 7F7Fh,0C1h
        get 7C7Fh               ; not enabled yet
        keep
        call period
        put 7D7Fh,0FDh
        ld d,8
sample: call period
        get 7C7Fh
        keep
        dec d
        jr nz,sample

        ld iy,began
        ei
        halt
began:  ld b,20                 ; let the interrupt pass
        djnz $
        ld iy,ended
        ld hl,0
        ei
count:  call period
        inc hl
        jr count
ended:  ld a,l
        keep
        ld a,h
        keep
        finish

period: ld bc,7E7Fh
high_:  in a,(c)
        rra
        jr nc,high_
low_:   in a,(c)
        rra
        jr c,low_
        ret
