; Power-on, and NEW.

ASIC_WAKE_UP    equ 12500       ; loops of 26 T: the ASIC ignores its ports for the first 49 ms

power_on:
        ld bc,ASIC_WAKE_UP
_wait:                          ; there is no stack yet
        dec bc
        ld a,b
        or c
        jr nz,_wait
        ld a,SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        jp cold_start
