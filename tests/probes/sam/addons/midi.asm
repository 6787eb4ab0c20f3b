; Plays a note for five frames, then keeps each byte that the MIDI-in interrupt brings.

        include "start.asm"
        ld hl,note
        call send
        ld iy,frame
        ld d,5
hold:   ei
        halt
frame:  pop bc
        in a,(249)
        and 8
        jr nz,hold              ; that was the MIDI-out interrupt
        ld b,20
        djnz $
        dec d
        jr nz,hold
        call send

        ld iy,heard
listen: ei
        halt
heard:  pop hl
        in a,(249)
        and 4
        jr nz,listen
        in a,(253)
        keep
        ld b,30                 ; let the interrupt pass
        djnz $
        jr listen

send:   ld a,(hl)
        inc hl
        cp 0FFh
        ret z
        ld e,a
busy:   get 00F8h
        and 2
        jr nz,busy
        put 0FDh,e
        jr send

note:   db 90h,60,100,0FFh
        db 60,0,0FFh            ; the status runs on
