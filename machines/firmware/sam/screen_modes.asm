; Changing the screen mode.

; JMODE: selects mode A + 1 and clears the screen.
set_mode:
        and 3
        push af
        call exchange_mode_3_colours
        pop af
        call show_mode
        call exchange_mode_3_colours
        ld a,(MODE)
        ld hl,mode_layouts - MODE_LAYOUT_SIZE
        ld de,MODE_LAYOUT_SIZE
find_mode_layout:
        add hl,de
        sub 1
        jr nc,find_mode_layout
        ld de,CSIZEH
        ldi
        ld de,LSOFF
        ldi
        ld de,M23INKP
        ldi
        ld de,UWRHS
        ld bc,8
        ldir
        ld a,7
        ld (ATTRP),a
        xor a
        ld (M23PAPP),a
        jp clear_screen

; Row height, spare lines, ink, then the upper and the lower window.
MODE_LAYOUT_SIZE equ 11
mode_layouts:
        db 8, 0, 77h,   31, 0, 0, 21,   31, 0, 22, 23
        db 9, 3, 77h,   31, 0, 0, 18,   31, 0, 19, 20
        db 9, 3, 0FFh,  63, 0, 0, 18,   63, 0, 19, 20
        db 9, 3, 77h,   31, 0, 0, 18,   31, 0, 19, 20

; Displays the screen's pages in mode A + 1.
show_mode:
        ld (MODE),a
        rrca
        rrca
        rrca
        ld b,a
        ld a,(CUSCRNP)
        and PAGE_MASK
        or b
        ld (CUSCRNP),a
        ld (FISCRNP),a
        ld (SCLIST),a
        out (VMPR),a
        ret

; Mode 3 has four colours of its own, which change places with the first four while it is on.
exchange_mode_3_colours:
        ld a,(MODE)
        cp 2
        ret nz
        ld hl,PALTAB
        call exchange_four_colours
        ld hl,PALTAB + PALETTE_SIZE
exchange_four_colours:
        ex de,hl
        ld hl,16
        add hl,de
        ld b,4
exchange_colour:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz exchange_colour
        ret
