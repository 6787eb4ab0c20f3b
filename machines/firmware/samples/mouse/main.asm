; A mouse driver for the original SAM ROM, which reads the mouse only to get it out of the keyboard's
; way. With this installed, XMOUSE, YMOUSE and BUTTON follow it.

        include "include/sam.asm"

NIBBLES         equ 5B8Eh       ; dummy, buttons, then three each of Y and X
MOUSE_X         equ 5B96h
MOUSE_Y         equ 5B98h
MOUSE_PORT      equ 0FFFEh
REPORT_OK       equ 0
SCREEN_TOP      equ 191
SCREEN_RIGHT    equ 255

; Adds the next three nibbles to a coordinate, keeping it from 0 to `limit`.
add_movement macro coordinate,limit
        local positive,not_below,inside
        inc hl
        ld a,(hl)
        bit 3,a
        jr z,positive
        or 0F0h
positive:
        ld d,a
        inc hl
        ld a,(hl)
        rlca
        rlca
        rlca
        rlca
        inc hl
        or (hl)
        ld e,a
        push hl
        ld hl,(coordinate)
        add hl,de
        bit 7,h
        jr z,not_below
        ld hl,0
not_below:
        ld de,limit
        or a
        sbc hl,de
        add hl,de
        jr c,inside
        ex de,hl
inside:
        ld (coordinate),hl
        pop hl
        endm

        org SECTION_C
install:
        ld bc,driver_end - driver
        call JHEAPROOM
        jr nc,leave
        push de
        ld hl,driver
        ldir
        pop hl
        ld (MOUSV),hl
leave:
        ld a,(DOSFLG)
        or a
        ret nz
        rst 8                   ; it was booted, and the ROM would go on to call a DOS
        db REPORT_OK

; From here on it runs anywhere, so it has no calls.
driver:
        ld bc,MOUSE_PORT
        ld hl,NIBBLES
        ld de,080Fh
        in a,(c)                ; the strobe
take_nibble:
        in a,(c)
        and e
        ld (hl),a
        inc hl
        dec d
        jr nz,take_nibble

        ld hl,NIBBLES
        ld a,(hl)
        inc hl
        cp e
        jr z,take_buttons
        ld (hl),d               ; a cursor key is down, and has spoilt every nibble
        ret
take_buttons:
        ld a,(hl)
        cpl
        and 7
        ld (hl),a
        add_movement MOUSE_Y,SCREEN_TOP
        add_movement MOUSE_X,SCREEN_RIGHT
        ret
driver_end:
