; mix: an endless CP/M-style program with an exerciser's blend of work, for timing a Z80 alone.
; It runs a CRC over a buffer through a table, shuffles the buffer through IX, and copies it.

BUFFER  equ 4000h
COPY    equ 5000h
TABLE   equ 0100h               ; this program's own bytes will do
CRC     equ 6000h

        org 100h
        ld sp,8000h
round:  ld de,BUFFER
        ld b,64
sum:    ld a,(de)
        inc de
        call update
        djnz sum

        ld ix,BUFFER
        ld b,32
        ld a,(CRC)
shuffle:
        add a,(ix+1)
        rlca
        ld (ix+0),a
        bit 3,a
        jr z,same
        srl (ix+1)
same:   inc ix
        inc ix
        djnz shuffle

        ld hl,BUFFER
        ld de,COPY
        ld bc,64
        ldir
        jp round

update: push af
        push bc
        push de
        ld hl,CRC+3
        xor (hl)
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        ld de,TABLE
        add hl,de
        ex de,hl
        ld hl,CRC
        ld bc,4
byte:   ld a,(de)
        xor b
        ld b,(hl)
        ld (hl),a
        inc de
        inc hl
        dec c
        jp nz,byte
        pop de
        pop bc
        pop af
        ret
