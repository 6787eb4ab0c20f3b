; The statements that set permanent colours, and CLS.

BORDER_COLOUR   equ 27h         ; the bits of the port

; PEN, PAPER, FLASH, BRIGHT, INVERSE and OVER.
do_colour:
        call byte_argument
        ld a,(CURCMD)
        ld (colour_token),a
; Sets the colour that colour_token names to C.
set_permanent_colour:
        push bc
        call use_upper_window
        pop bc
        call apply_colour
        ld hl,ATTRT
        ld de,ATTRP
        ld bc,COLOUR_VARIABLES
        ldir
        jp record_colour

do_border:
        call byte_argument
        cp 16
        jp nc,invalid_colour
; The lower window takes colour A too, with a pen that contrasts.
set_border:
        ld c,a
        call colour_to_pixels
        ld e,a
        ld a,c
        call colour_to_attribute
        or ATTRIBUTE_PEN
        ld d,0FFh
        bit 2,c
        jr z,_has_pen
        xor ATTRIBUTE_PEN
        inc d
_has_pen:
        bit 3,c
        jr z,_has_brightness
        or ATTRIBUTE_BRIGHT
        set 5,c                 ; the port has this bit of the colour apart from the rest
_has_brightness:
        ld (BORDCR),a
        ld a,(MODE)
        cp MODE_3
        jr nz,_has_pixels
        ld a,e
        cp 0FFh
        sbc a,a
        ld d,a
_has_pixels:
        ld (M23LSC),de
        ld a,c
        ld b,BORDER_COLOUR
        ld hl,BORDCOL
        call merge_bits
        out (BORDER),a
        ret

do_cls:
        accept '#'
        jr z,reset_colours
        call optional_number
        call end_statement
        call pop_byte
        push af
        ld c,BLITZ_CLS
        call record_setting
        pop af
; CLS with the number in A: only 1 means the window.
clear_by_number:
        dec a
        ld a,1
        jr z,_clear
        xor a
_clear: push af
        call find_origin
        pop af
        push bc
        push hl
        call clear_screen
        pop hl
        pop bc
        jp set_position

; CLS #
reset_colours:
        call end_statement
        ld a,TOKEN_OVER
_next:  push af
        ld (colour_token),a
        ld c,0
        cp TOKEN_PEN
        jr nz,_set
        ld c,7
_set:   call set_permanent_colour
        pop af
        dec a
        cp TOKEN_PEN
        jr nc,_next
        xor a
        call set_border
        call reset_palette
        xor a
        jr clear_by_number
