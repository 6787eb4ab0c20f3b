; PALETTE: the two palettes that alternate, and the changes at given lines.

PALETTE_ENTRIES equ 16
PALETTE_COLOURS equ 128
CHANGE_SIZE     equ 4
LAST_CHANGE_END equ LINICOLS + 127 * CHANGE_SIZE

do_palette:
        call at_end
        jr nz,_has_entry
        call end_statement
        jr reset_palette
_has_entry:
        call expect_number
        cp TOKEN_LINE
        jr z,_delete
        call comma_number
        cp ','
        push af
        call z,comma_number
        accept TOKEN_LINE
        push af
        call z,expect_number
        call end_statement
        pop af
        ld a,NO_LINE
        call z,pop_palette_line
        pop bc
        push af
        push bc
        call _pop_colour
        ld b,c
        pop af
        push bc
        call z,_pop_colour
        pop hl
        ld b,c
        ld c,h
        push bc
        call _pop_entry
        pop bc
        pop af
        jr set_palette
_delete:
        rst 20h
        call one_number
        call pop_palette_line
        push af
        call _pop_entry
        pop af
        call find_change
        ret nz
        ld d,h
        ld e,l
        ld bc,CHANGE_SIZE
        add hl,bc
_close_up:
        ld a,(hl)
        ld (de),a
        inc a
        ret z
        ld c,CHANGE_SIZE
        ldir
        jr _close_up
_pop_entry:
        ld a,PALETTE_ENTRIES
        call pop_below
        ld e,a
        ret c
        fail E_COLOUR
_pop_colour:
        ld a,PALETTE_COLOURS
        call pop_below
        ret c
        fail E_PALETTE_COLOUR

; Restores the colours that the machine starts with, and ends all changes at lines.
reset_palette:
        ld a,NO_LINE
        ld (LINICOLS),a
        ld hl,_colours
        ld de,PALTAB
        ld bc,PALETTE_SIZE
        ldir
        ld hl,PALTAB
        ld c,PALETTE_SIZE
        ldir
        ld a,(MODE)
        cp MODE_3
        ret nz
        jr exchange_mode_3_palette
_colours:
        db 0, 16, 32, 48, 64, 80, 96, 120, 0, 17, 34, 51, 68, 85, 102, 127
        db 0, 17, 34, 127

; JPALET: gives entry E the colours B and C by turns, from the line after A, or throughout if A is NO_LINE.
set_palette:
        cp NO_LINE
        jr nz,_at_line
        ld hl,PALTAB
        ld d,0
        add hl,de
        ld (hl),b
        ld e,PALETTE_SIZE
        add hl,de
        ld (hl),c
        ret
_at_line:
        call find_change
        call nz,open_change
        ld (hl),d
        inc hl
        ld (hl),e
        inc hl
        ld (hl),b
        inc hl
        ld (hl),c
        ret

; The four colours of mode 3 change places with the first four of each palette while it is on.
exchange_mode_3_palette:
        ld hl,PALTAB
        call _exchange
        ld l,low (PALTAB + PALETTE_SIZE)
_exchange:
        ex de,hl
        ld hl,PALETTE_ENTRIES
        add hl,de
        ld b,PALETTE_SIZE - PALETTE_ENTRIES
_colour:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz _colour
        ret

; A = the line before the one whose y is on the calculator's stack: its end is when a colour must change.
pop_palette_line:
        call pop_line
        sub 1
        ret nc
        fail E_RANGE

; Z, and HL = the change of entry E at line A; or HL = where it belongs. D = A. Keeps BC and E.
find_change:
        ld d,a
        ld hl,LINICOLS
_next:  ld a,d
        cp (hl)
        ret c
        inc hl
        jr nz,_skip
        ld a,e
        cp (hl)
_skip:  dec hl
        ret z
        rept CHANGE_SIZE
        inc hl
        endm
        jr _next

; Makes room for a change at HL. Keeps BC, DE and HL.
open_change:
        push bc
        push de
        push hl
        ld de,CHANGE_SIZE
        ld bc,1
_find_end:
        ld a,(hl)
        inc a
        jr z,_at_end
        add hl,de
        rept CHANGE_SIZE
        inc bc
        endm
        jr _find_end
_at_end:
        push hl
        ld de,-LAST_CHANGE_END
        add hl,de
        pop hl
        jr nc,_has_room
        fail E_PALETTE_CHANGES
_has_room:
        ex de,hl
        ld hl,CHANGE_SIZE
        add hl,de
        ex de,hl
        lddr
        pop hl
        pop de
        pop bc
        ret
