; Rolling colour bars and a chord, for the SAM Coupe.
        org 32768
        dump 1,0
        autoexec

start:  di
        ld hl,chord
        ld c,255
note:   ld b,1                  ; port 511 chooses a register,
        ld a,(hl)
        inc hl
        out (c),a
        outi                    ; and port 255 writes to it
        cp 28
        jr nz,note

frame:  ld hl,phase
        inc (hl)
        ld e,0
bars:   call bar
        ld a,e
        add a,8
        ld e,a
        cp 192
        jr nz,bars
        jr frame

; Changes colour 0 when the beam comes to line E.
bar:    ld bc,504
wait:   in a,(c)
        cp e
        jr nz,wait
        add a,(hl)
        rrca
        and 127
        ld b,0
        out (c),a
        ret

phase:  db 0
chord:  db 0,&44, 1,&26, 2,&62, 8,33, 9,132, 10,192
        db 16,&33, 17,3, 20,7, 28,1
