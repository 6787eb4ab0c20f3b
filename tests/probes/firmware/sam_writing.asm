; A CODE file for 32768 that writes the file "made" with the hooks, a byte and then a block, and erases
; the file "alpha".

        include "include/sam.asm"

HOFLE   equ 147
SBYT    equ 148
HSVBK   equ 150
CFSM    equ 152
HERAZ   equ 166

hook    macro code
        rst 8
        db code
        endm

        org SECTION_C
        ld ix,new_file
        hook HOFLE
        ld a,"*"
        hook SBYT
        xor a
        ld de,text_end - text
        ld hl,text
        hook HSVBK
        hook CFSM
        ld ix,old_file
        hook HERAZ
        ret

text:   db "written by hooks"
text_end:

new_file:
        db 19, "made          "
        ds 16
        db 1
        dw SECTION_C
        db 0
        dw 1 + text_end - text
        ds 11, 0FFh
old_file:
        db 19, "alpha         "
        ds 33
