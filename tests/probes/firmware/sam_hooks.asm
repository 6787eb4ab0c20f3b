; A CODE file for 32768 that uses the DOS hooks. It loads "data" (under 8K) to A000h, copies its
; first and last four bytes to 9000h, reads the first directory sector to 9200h, then asks for a
; file that is not there and keeps the error code at 9008h.

        include "include/sam.asm"

HGTHD   equ 129
HLOAD   equ 130
HRSAD   equ 160
results equ 9000h

        org SECTION_C
        ld hl,data_name
        call get_header
        ld a,(DIFA + 34)
        ld c,a
        ld de,(DIFA + 35)
        res 7,d
        ld (length),de
        ld hl,0A000h
        ld ix,UIFA
        rst 8
        db HLOAD
        ld hl,0A000h
        ld de,results
        ld bc,4
        ldir
        ld hl,(length)
        ld bc,0A000h - 4
        add hl,bc
        ld bc,4
        ldir

        ld a,1
        ld de,1
        ld hl,9200h
        rst 8
        db HRSAD

        ld hl,keep_error
        ld (DOSER),hl
        ld hl,missing_name
        call get_header
        jr $

keep_error:
        ld (results + 8),a
        ld a,2
        call JSETSTRM
        ld de,done
        ld bc,4
        call 0013h
        jr $

get_header:
        ld de,UIFA
        ld bc,15
        ldir
        ld ix,UIFA
        rst 8
        db HGTHD
        ret

length:         dw 0
data_name:      db 19, "DATA          "
missing_name:   db 19, "missing       "
done:           db "DONE"
