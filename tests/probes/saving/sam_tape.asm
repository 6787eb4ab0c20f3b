; A SAM system ROM that saves a code file to tape: a header, a pause and a block of data.
; Poke a file's number, 1 to 15, into 9000h to save it under the name FA to FO.

REQUEST equ 9000h
BLOCK   equ 9100h
MIC     equ 8

; Pulse lengths, in turns of the 17 T-state loop.
LEADER  equ 215
SYNC    equ 66
ZERO    equ 82
ONE     equ 168

        org 0
        di
        ld sp,9000h
        xor a
        ld (REQUEST),a
idle:   ld a,(REQUEST)
        or a
        jr z,idle
        ld hl,header
        ld de,BLOCK
        ld bc,81
        ldir
        add a,'@'
        ld (BLOCK+3),a
        ld e,81
        call block

        ld b,2                  ; half a second
pause:  ld hl,58000
wait:   dec hl
        ld a,h
        or l
        jr nz,wait
        djnz pause

        ld a,0FFh
        ld (BLOCK),a
        ld e,33
        call block
        xor a
        ld (REQUEST),a
        jr idle

; Sends the E bytes at BLOCK, and their checksum. C is the level, and D the checksum.
block:  ld c,0
        ld hl,1200
leader: ld b,LEADER
        call pulse
        dec hl
        ld a,h
        or l
        jr nz,leader
        ld b,SYNC
        call pulse
        ld b,SYNC
        call pulse
        ld hl,BLOCK
        ld d,0
bytes:  ld a,(hl)
        xor d
        ld d,a
        ld a,(hl)
        call byte
        inc hl
        dec e
        jr nz,bytes
        ld a,d
        call byte
        ld b,ONE
        call pulse
        ld b,ONE
        jr pulse

byte:   scf
        adc a,a                 ; the 1 that comes in marks the end of the byte
bits:   push af
        ld b,ZERO
        jr nc,cycle
        ld b,ONE
cycle:  push bc
        call pulse
        ld a,c
        pop bc
        ld c,a
        call pulse
        pop af
        add a,a
        jr nz,bits
        ret

pulse:  ld a,c
        xor MIC
        ld c,a
        out (0FEh),a
hold:   nop
        djnz hold
        ret

header: db 1,19,"F?        "
        ds 69,0
