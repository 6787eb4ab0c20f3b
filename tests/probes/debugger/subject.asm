; A ROM for the debugger's tests to work on. It goes round `loop` once a frame, on a SAM or a VZ300.

counter         equ 0x9000
ticks           equ 0x9002
buffer          equ 0x9100
stack           equ 0xA000

                org 0
start:          di
                ld sp,stack
                jp main

                org 0x08
skip_argument:  ex (sp),hl
                inc hl
                ex (sp),hl
                ret

; It leaves interrupts off, since both machines hold INT low for longer than it takes.
                org 0x38
handler:        push hl
                ld hl,ticks
                inc (hl)
                pop hl
                ret

                org 0x66
nmi_handler:    retn

                org 0x100
main:           im 1
                ld hl,0
                ld (counter),hl
                ld (ticks),hl

loop:           call outer
after_call:     rst 0x08
                defb 0x76
after_restart:  ld ix,counter
prefixed:       inc (ix+0)
after_write:    ld a,(counter)
after_read:     out (0xFE),a            ; the SAM's border
after_out:      in a,(0xFE)
after_in:       ld hl,main
                ld de,buffer
                ld bc,16
copy:           ldir
after_copy:     ld bc,1000
delay:          dec bc
                ld a,b
                or c
                jr nz,delay
after_delay:    ei
sleep:          halt
woken:          jr loop

outer:          push bc
in_outer:       pop bc
                call inner
                ret
inner:          ret
