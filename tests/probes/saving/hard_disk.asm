; A system ROM that saves files on a hard disk behind an Atom Lite's ports, on any machine with RAM
; at 8000h. Poke a file's number, 1 to 15, into 9000h to save it.
;
; Sector 0 is the directory: its byte N is N if file N is there, and byte 0 is FFh during a save.
; File N fills sectors 16N to 16N+3 with N. Like a DOS, it pauses between sectors.

LATCH   equ 0F5h
DATA    equ 0F6h
REQUEST equ 9000h
FOLDER  equ 9200h
FILE    equ 9400h

        org 0
        di
        ld sp,9000h
        xor a
        ld (REQUEST),a
idle:   ld a,(REQUEST)
        or a
        jr z,idle
        ld d,a
        ld hl,FILE
        ld b,0
fill:   ld (hl),a
        inc h
        ld (hl),a
        dec h
        inc l
        djnz fill

        ld hl,eight_bits
        call registers
        ld e,0
        ld a,20h
        call command
        ld hl,FOLDER
        ld bc,DATA
        inir
        inir
        ld a,0FFh
        call directory

        ld a,d
        add a,a
        add a,a
        add a,a
        add a,a
        ld e,a
sectors: ld hl,FILE
        call write
        inc e
        bit 2,e
        jr z,sectors

        ld h,high FOLDER
        ld l,d
        ld (hl),d
        xor a
        call directory
        xor a
        ld (REQUEST),a
        jr idle

; Writes the directory, with A in its first byte.
directory:
        ld hl,FOLDER
        ld (hl),a
        ld e,0
; Writes sector E from HL.
write:  ld bc,8000
pause:  dec bc
        ld a,b
        or c
        jr nz,pause
        push hl
        ld a,30h
        call command
        pop hl
        ld bc,DATA
        otir
        otir
        ret

; Gives command A for sector E, and selects the data register.
command: push af
        ld hl,one_sector
        call registers
        ld a,33h
        out (LATCH),a
        ld a,e
        out (DATA),a
        ld a,37h
        out (LATCH),a
        pop af
        out (DATA),a
        ld a,30h
        out (LATCH),a
        ret

registers:
        ld a,(hl)
        or a
        ret z
        out (LATCH),a
        inc hl
        ld a,(hl)
        out (DATA),a
        inc hl
        jr registers

; Register, value; 0 ends.
eight_bits: db 36h,0E0h, 31h,1, 37h,0EFh, 0
one_sector: db 32h,1, 34h,0, 35h,0, 0
