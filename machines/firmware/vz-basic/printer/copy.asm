; COPY prints the screen. In mode 1 a pixel is 3 x 3 dots, and its colour a pattern.

PIXEL_DOTS      equ 3
HEAD_DOTS       equ 7

do_copy:
        push hl
        call wait_for_screen
        ld a,(latch_copy)
        and GRAPHICS_MODE
        jr nz,copy_graphics
        ld hl,SCREEN
copy_text_cell:
        call cell_character
        call send_to_printer
        inc hl
        ld a,l
        and COLUMNS - 1
        ld a,CR
        call z,send_to_printer
        ld a,h
        cp high (SCREEN + TEXT_SIZE)
        jr nz,copy_text_cell
        pop hl
        ret

; H is the pixel row under the head's top dot, and L the dot within it.
copy_graphics:
        ld a,BEGIN_DOTS
        call send_printer_byte
        ld hl,0
copy_band:
        ld bc,0                         ; B is the pixel column, and C the dot within it
copy_column:
        push hl
        call dot_column
        call send_printer_byte
        call stop_on_break
        ex de,hl
        pop hl
        inc c
        ld a,c
        cp PIXEL_DOTS
        jr nz,copy_column
        ld c,0
        inc b
        jp p,copy_column
        call printer_new_line
        ex de,hl
        ld a,h
        cp 64
        jr c,copy_band
        call end_dots
        pop hl
        ret

; A = the head's dots at this place; HL moves down past them.
dot_column:
        ld a,1 shl (HEAD_DOTS - 1)      ; falls out after the last dot
next_dot:
        push af
        call dot_is_inked
        pop de
        ld a,d
        rra
        push af
        inc l
        ld a,l
        sub PIXEL_DOTS
        jr nz,dot_passed
        ld l,a
        inc h
dot_passed:
        pop af
        jr nc,next_dot
        scf
        rra
        ret

; Carry if so. Pixel 3 is solid; 1 and 2 are opposite chequers.
dot_is_inked:
        ld a,h
        cp 64
        ret nc
        push bc
        ld a,b
        ld d,h
        call pixel_address
        call read_pixel
        pop bc
        or a
        ret z
        cp 3
        scf
        ret z
        add a,c
        add a,l
        rrca
        ret
