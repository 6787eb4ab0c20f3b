; For vz300-turbo, or any VZ: counts the CPU's T-states in one field of the picture.

        include "include/vz.asm"

T_STATES_PER_PASS equ 40        ; of each counting loop
PASSES_PER_THOUSAND equ 1000 / T_STATES_PER_PASS
LOAD_ADDRESS    equ 7B00h

        org LOAD_ADDRESS - 24   ; the .vz header
        db "VZF0", "SPEED"
        ds 12, 0
        db 0F1h                 ; machine code
        dw start

start:
        di
        ld hl,INPUTS
        call count_field        ; the first only finds the start of one
        ld de,0
        call count_field
        ei

        ex de,hl
        ld de,-100 * PASSES_PER_THOUSAND
        call take_digit
        cp '0'
        call nz,SHOW_CHAR
        ld de,-10 * PASSES_PER_THOUSAND
        call take_digit
        call SHOW_CHAR
        ld de,-PASSES_PER_THOUSAND
        call take_digit
        call SHOW_CHAR
        ld hl,unit
        call SHOW_TEXT
        jp READY

; Counts in DE until FS, which is bit 7 at HL, has fallen and risen again.
count_field:
        inc de
        ld a,(INPUTS)
        ld a,(hl)               ; again, to make up the 40 T-states
        or a
        jp m,count_field
count_sync:
        inc de
        ld a,(INPUTS)
        ld a,(hl)
        or a
        jp p,count_sync
        ret

; A = the digit for how often -DE goes into HL, which keeps the remainder.
take_digit:
        ld a,'0' - 1
subtract:
        inc a
        add hl,de
        jr c,subtract
        sbc hl,de
        ret

unit:   db " THOUSAND T-STATES A FIELD", CR, 0
