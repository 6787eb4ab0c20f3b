; The speaker.

key_beep:
        push hl
        ld hl,160
        ld bc,6
        call play_tone
        pop hl
        ret

; BC cycles of 52 x HL + 147 T. Keeps HL and E.
play_tone:
        ld a,(latch_copy)
        ld d,a
next_tone_cycle:
        call tone_cycle
        ld a,i                          ; with the nop, 13 T more
        nop
        dec bc
        ld a,b
        or c
        jr nz,next_tone_cycle
        ret

; One cycle of pitch HL about the latch value D. Keeps BC, DE and HL.
tone_cycle:
        push bc
        ld a,d
        xor SPEAKER
        ld (LATCH),a
        ld b,h
        ld c,l
        ld a,(latch_copy)               ; only for its 13 T
first_half_cycle:
        dec bc
        ld a,b
        or c
        jr nz,first_half_cycle
        ld a,d
        ld (LATCH),a
        ld b,h
        ld c,l
second_half_cycle:
        dec bc
        ld a,b
        or c
        jr nz,second_half_cycle
        pop bc
        ret
