; A CODE file for 32768 that uses the rarer hooks and entry points. It needs a file "data" of
; 5000 bytes, and keeps what it learns from 9000h on.

        include "include/sam.asm"

HWSAD   equ 149
HGFLE   equ 158
LBYT    equ 159
HLDBK   equ 161
HMRSAD  equ 162
HREST   equ 164
results equ 9000h
buffer  equ 0A000h

hook    macro code
        rst 8
        db code
        endm

        org SECTION_C
        ld hl,data_name
        ld de,UIFA
        ld bc,15
        ldir
        ld ix,UIFA
        hook HGFLE
        hook LBYT
        hook LBYT               ; byte 1
        ld (results),a
        xor a
        ld de,1000
        ld hl,buffer
        hook HLDBK
        hook LBYT               ; byte 1002
        ld (results + 1),a
        ld a,(buffer + 999)
        ld (results + 2),a

        ld a,1                  ; to the first sector of the second side
        ld de,8001h
        ld hl,buffer
        hook HWSAD
        ld a,1
        hook HREST
        ld a,1                  ; and back, after the last of the first side
        ld de,79 * 256 + 10
        ld c,1
        ld hl,0B000h
        ld ix,2
        hook HMRSAD
        ld a,(0B000h + SECTOR_SIZE + 7)
        ld (results + 3),a

        ld bc,10
        call JHEAPROOM
        or a
        sbc hl,de
        ld (results + 4),hl

        ld de,3
        ld hl,100
        call JBEEP

        ld sp,0BF00h            ; print with other pages in section B
        di
        ld a,5
        out (LMPR),a
        ld a,2
        call JSVIN
        dw JSETSTRM
        ld de,done
        ld bc,4
        call JSVIN
        dw 0013h
        in a,(LMPR)
        ld (results + 6),a
        jr $

data_name:      db 19, "data          "
done:           db "DONE"
