; Runs in the SAM's heap. Gives each pair of numbers from 4100h on to the calculator, and puts the top
; of its stack in the place of the first. The test pokes the code and the count.

        include "include/sam.asm"
        include "include/sam_variables.asm"

VALUE_SIZE equ 5
EXIT    equ 33h
pairs   equ 4100h

        org HEAP
        jr start
operation:
        db 0
count:  db 0

start:  ld hl,pairs
        ld a,(count)
pair:   push af
        push hl
        ld de,(STKEND)
        push de
        ld bc,2 * VALUE_SIZE
        ldir
        ld (STKEND),de
        ld a,(operation)
        ld b,a
        rst 28h
        db 24h, EXIT            ; USEB
        ld hl,(STKEND)
        ld bc,-VALUE_SIZE
        add hl,bc
        pop de
        ld (STKEND),de
        pop de
        ld bc,VALUE_SIZE
        ldir
        ld hl,VALUE_SIZE
        add hl,de
        pop af
        dec a
        jr nz,pair
        ret
