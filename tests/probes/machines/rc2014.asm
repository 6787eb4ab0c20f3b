; Greets on an RC2014's terminal, and then from the ACIA's interrupt sends back each byte plus one.
; The second 8K, which the jumpers can pick, only says so.

        ld sp,0
        ld hl,greeting
        call open
        im 1
        ei
idle:   jr idle

        org 38h
        in a,(81h)
        inc a
        call send
        ei
        ret

        include "serial.inc"

greeting:
        db 27,"[2;5HSERIAL ",0

        org 2000h
        ld a,16h
        out (80h),a
        ld a,'#'
        out (81h),a
        halt
