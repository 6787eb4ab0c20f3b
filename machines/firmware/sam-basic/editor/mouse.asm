; The mouse driver, which runs each frame unless a program has its own in MOUSV.
;
; Each read of the port gives a nibble: a strobe, Fh, the buttons (low if down), then three of Y and
; three of X, highest first. Reads must come within 38 us of each other. The cursor keys share the port.

MOUSE_PORT      equ 0FFFEh
REPORT_NIBBLES  equ 8
NIBBLE_IDLE     equ 0Fh
BUTTON_BITS     equ 07h

poll_mouse:
        ld bc,MOUSE_PORT
        ld hl,MSEDP
        ld de,REPORT_NIBBLES * 256 + NIBBLE_IDLE
        in a,(c)                ; the strobe
_nibble:
        in a,(c)
        and e
        ld (hl),a
        inc hl
        dec d
        jr nz,_nibble
; An empty socket reads as a move of -1 in both directions. A mouse would go on with a report of none.
        in a,(c)
        in a,(c)
        in a,(c)
        ld hl,MSEDP
        and (hl)
        cp e
        ld a,(hl)
        inc hl
        jr z,_no_report
        cp e
        jr z,_buttons
_no_report:                     ; or a cursor key has spoilt it
        ld (hl),d
        ret
_buttons:
        ld a,(hl)
        cpl
        and BUTTON_BITS
        ld (hl),a
        ld bc,SCREEN_LINES - 1
        ld de,(MYCRD)
        call add_movement
        ld (MYCRD),de
        ld bc,255
        ld a,(MODE)
        xor MODE_3
        ld de,(THFATP)
        or e
        jr nz,_across
        inc b                   ; thin pixels
_across:
        ld de,(MXCRD)
        call add_movement
        ld (MXCRD),de
        ret

; Adds the three nibbles after HL to DE, keeping that from 0 to BC. HL is left at the last.
add_movement:
        push de
        inc hl
        ld a,(hl)
        xor 8                   ; extends the sign
        sub 8
        ld d,a
        inc hl
        ld a,(hl)
        rept 4
        add a,a
        endm
        inc hl
        or (hl)
        ld e,a
        ex (sp),hl
        or d
        jr z,_done
        add hl,de
        ex de,hl
        call note_activity
        ld hl,0
        bit 7,d
        jr nz,_done
        ld h,b
        ld l,c
        sbc hl,de
        add hl,de
        jr c,_done
        ex de,hl
_done:
        ex de,hl
        pop hl
        ret
