; Pages an RC2014's 512K board, and prints the first byte of its card's second sector. It then
; stores there the next key that is pressed.

        ld a,(0C000h+greeting)  ; until paging is on, this page is everywhere
        ld e,a
        ld a,33
        out (7Ah),a             ; one page of RAM at both 8000 and C000
        out (7Bh),a
        ld a,1
        out (7Ch),a
        ld sp,0
        ld hl,greeting
        call open
        ld a,e
        ld (8000h),a
        ld a,(0C000h)
        call send

        ld a,1                  ; eight bits
        out (11h),a
        ld a,0EFh
        out (17h),a
        ld a,20h                ; read
        call command
        ld hl,8000h
        inir
        inir
        ld a,(8000h)
        or a
        call nz,send

key:    in a,(80h)
        rrca
        jr nc,key
        in a,(81h)
        ld (8000h),a
        ld a,30h                ; write
        call command
        ld hl,8000h
        otir
        otir
        halt

command:
        push af
        ld a,1
        out (12h),a
        out (13h),a
        ld a,0E0h
        out (16h),a
        pop af
        out (17h),a
        ld bc,10h
        ret

        include "serial.inc"

greeting:
        db "PAGED ",0
