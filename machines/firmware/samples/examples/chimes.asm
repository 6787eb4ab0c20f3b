; For vz300-saa1099: rings four chimes, from the left to the right.

        include "include/vz.asm"

SAA_DATA        equ 0C0h
SAA_SELECT      equ 0C1h
AMPLITUDE_0     equ 00h         ; right in the high four bits, left in the low
TONE_0          equ 08h
OCTAVES_0_AND_1 equ 10h
TONES_ON        equ 14h
CONTROL         equ 1Ch
SOUND_ON        equ 01h

FIELDS_PER_NOTE equ 25
LOAD_ADDRESS    equ 7B00h

        org LOAD_ADDRESS - 24   ; the .vz header
        db "VZF0", "CHIMES"
        ds 11, 0
        db 0F1h                 ; machine code
        dw start

start:
        ld bc,CONTROL * 256 + SOUND_ON
        call set_register
        ld bc,TONES_ON * 256 + 1
        call set_register
        ld hl,notes
next_note:
        ld b,OCTAVES_0_AND_1
        call set_from_table
        ld b,TONE_0
        call set_from_table
        ld b,AMPLITUDE_0
        call set_from_table
        ld b,FIELDS_PER_NOTE
ring:   halt
        djnz ring
        ld a,(hl)
        or a
        jr nz,next_note

        ld bc,AMPLITUDE_0 * 256
        call set_register
        ld hl,farewell
        call SHOW_TEXT
        jp READY

set_from_table:
        ld c,(hl)
        inc hl
; Puts C in register B.
set_register:
        ld a,b
        out (SAA_SELECT),a
        ld a,c
        out (SAA_DATA),a
        ret

; Octave, tone and amplitudes. The pitch is 15625 * 2^octave / (511 - tone) Hz.
notes:  db 3, 227, 0Fh          ; 440 Hz
        db 4, 60, 5Ah           ; 554
        db 4, 132, 0A5h         ; 660
        db 4, 227, 0F0h         ; 880
        db 0

farewell:
        db "FOUR CHIMES RUNG", CR, 0
