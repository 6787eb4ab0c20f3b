; Power-on: system variables, memory size, banner and cartridges.

STRING_SPACE    equ 50

cold_start:
        di
        im 1
        xor a
        ld (LATCH),a
        ld hl,SYSTEM_AREA
        ld de,SYSTEM_AREA + 1
        ld bc,USER_MEMORY + 1 - SYSTEM_AREA
        ld (hl),a
        ldir
        ld sp,USER_MEMORY + 100
        call set_system_variables
        call find_memory_top
        inc hl
; Starts BASIC again in the memory below HL, with the hooks as they are.
start_below:
        dec hl
        ld (memory_top),hl
        ld de,-STRING_SPACE
        add hl,de
        ld (string_bottom),hl
        call new_program
        ld a,(CTRL_ROW)                 ; CTRL held: bright on dark
        cpl
        rrca
        rrca
        and 1
        ld (inverse_wanted),a
        ld (inverse_shown),a
        call reset_screen
        ld hl,banner
        call print_text
        ld hl,4000h
try_cartridge:
        push hl
        ld de,cartridge_mark
        ld b,4
match_cartridge:
        ld a,(de)
        cp (hl)
        jr nz,no_cartridge
        inc de
        inc hl
        djnz match_cartridge
        pop de
        jp (hl)
no_cartridge:
        pop hl
        ld a,h
        add a,20h
        ld h,a
        cp 0A0h
        jr nz,try_cartridge
        jp ready

; HL = the last byte of RAM, which comes in whole pages. Its contents survive.
find_memory_top:
        ld hl,7BFFh
try_page:
        inc h
        jr z,past_memory
        ld a,(hl)
        cpl
        ld (hl),a
        cp (hl)
        cpl
        ld (hl),a
        jr z,try_page
past_memory:
        dec h
        ret

cartridge_mark:
        db 0AAh, 55h, 0E7h, 18h

; The DOS writes its own name over the second row.
banner:
        db "WIREWRAP BASIC", CR, "FOR THE VZ", CR, CR, 0
