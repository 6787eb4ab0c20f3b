; A CODE file for 32768. Records at 9000h what the firmware leaves for a program:
; LMPR, HMPR, VMPR, SP's high byte, the frames that FRAMES and a FRAMIV routine count in ten
; interrupts, the last page, then colour 3 after JPALET and the first change in LINICOLS.

        include "include/sam.asm"

results equ 9000h
counter equ HEAP + 100h         ; section B stays in place during an interrupt

keep    macro
        ld (ix+0),a
        inc ix
        endm

        org SECTION_C
        ld ix,results
        in a,(LMPR)
        keep
        in a,(HMPR)
        keep
        in a,(VMPR)
        and 7Fh
        keep
        ld hl,0
        add hl,sp
        ld a,h
        keep

        ld hl,count_frame
        ld de,HEAP
        ld bc,count_frame_end - count_frame
        ldir
        halt
        xor a
        ld (counter),a
        ld hl,HEAP
        ld (FRAMIV),hl
        ld a,(FRAMES)
        ld c,a
        ld b,10
await_frames:
        halt
        djnz await_frames
        ld a,(FRAMES)
        sub c
        keep
        ld a,(counter)
        keep
        ld a,(PRAMTP)
        keep

        push ix
        irp at_line, NO_LINE, 100, 50
        ld a,at_line
        ld bc,1234h
        ld e,3
        call JPALET
        endm
        pop de
        ld hl,PALTAB + 3
        ldi
        ld hl,LINICOLS + 1
        ld bc,3
        ldir

        ld a,2
        call JSETSTRM
        ld de,done
        ld bc,4
        call 0013h
        jr $

count_frame:
        ld hl,counter
        inc (hl)
        ret
count_frame_end:

done:   db "DONE"
