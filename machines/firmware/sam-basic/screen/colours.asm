; The temporary colours, and the window that goes with them.

COLOUR_VARIABLES equ 8          ; from ATTRP, and from ATTRT
COLOUR_BRIGHT   equ 8
COLOUR_TRANSPARENT equ 16
COLOUR_CONTRAST equ 17

; Starts the temporary colours afresh from the permanent ones, in the upper window.
use_upper_window:
        xor a
        ld (DEVICE),a
        ld hl,ATTRP
        ld de,ATTRT
        ld bc,COLOUR_VARIABLES
        ldir
        ld a,(MODE)
        cp MODE_3
        ld a,1
        jr nz,_has_pixel_width
        ld a,(THFATP)
_has_pixel_width:
        ld (THFATT),a
select_upper_area:
        ld hl,UWRHS
select_area:
        ld de,WINDRHS
        ld bc,4
        ldir
        ret

; The lower window takes its colours from the border.
use_lower_window:
        call use_upper_window
        ld hl,(M23LSC)
        ld (M23PAPT),hl
        ld hl,0
        ld (OVERT),hl
        ld a,(BORDCR)
        ld l,a
        ld (ATTRT),hl
select_lower_area:
        ld a,DEVICE_LOWER
        ld (DEVICE),a
        ld hl,LWRHS
        jr select_area

; Obeys control code A, from PEN to CODE_OVER, with operand C.
set_colour:
        ld b,ATTRIBUTE_FLASH
        cp CODE_FLASH
        jr c,set_pen_or_paper
        jr z,set_attribute_switch
        cp CODE_INVERSE
        jr c,set_bright
        ld a,c
        jr z,_inverse
        cp 4
        jr nc,invalid_colour
        ld (GOVERT),a
        cp 2
        ret nc                  ; OR and AND are for graphics alone
        ld (OVERT),a
        ld b,PFLAG_OVER
        jr set_pflag
_inverse:
        cp 2
        jr nc,invalid_colour
        neg
        ld (INVERT),a
        ld b,PFLAG_INVERSE
set_pflag:
        ld hl,PFLAGT
; Copies the bits of A that B selects to (HL).
merge_bits:
        xor (hl)
        and b
        xor (hl)
        ld (hl),a
        ret

invalid_colour:
        fail E_COLOUR

; In mode 4, BRIGHT chooses the half of the palette for both pen and paper.
set_bright:
        ld b,ATTRIBUTE_BRIGHT
        call set_attribute_switch
        ld a,(MODE)
        cp MODE_3
        ret z
        ld a,c
        cp 2
        ret nc
        neg
        ld c,a
        ld b,COLOUR_BRIGHT * 11h
        ld hl,M23PAPT
        call merge_bits
        inc hl
        ld a,c
        jr merge_bits

; FLASH or BRIGHT, whose bit is in B: 0, 1, or 8 or 16 for transparent.
set_attribute_switch:
        ld a,c
        sub 8
        jr z,set_transparent
        sub COLOUR_TRANSPARENT - 8
        jr z,set_transparent
        ld a,c
        cp 2
        jr nc,invalid_colour
        neg
; Copies the bits of A that B selects to the attribute, and makes them opaque.
set_attribute:
        ld hl,ATTRT
        call merge_bits
        xor a
        jr set_mask
; The same, but makes them transparent.
set_transparent:
        ld hl,ATTRT
        call merge_bits
        ld a,b
set_mask:
        ld hl,MASKT
        jr merge_bits

set_pen_or_paper:
        cp PEN
        ld de,M23INKT
        ld hl,ATTRIBUTE_PEN * 256 + PFLAG_PEN_CONTRAST
        jr z,_chosen
        dec de
        ld hl,ATTRIBUTE_PAPER * 256 + PFLAG_PAPER_CONTRAST
_chosen:
        ld a,COLOUR_CONTRAST
        cp c
        jr c,invalid_colour
        push hl
        ld b,l
        ld a,b
        jr z,_has_contrast
        xor a
_has_contrast:
        call set_pflag
        pop hl
        ld b,h
        ld a,c
        cp COLOUR_TRANSPARENT
        jr nc,_unseen
        call colour_to_pixels
        ld (de),a
        ld a,c
        and COLOUR_BRIGHT
        jr z,_normal
        ld hl,ATTRT
        set 6,(hl)              ; ATTRIBUTE_BRIGHT
_normal:
        ld a,c
        call colour_to_attribute
        jr set_attribute
_unseen:                        ; the attribute is given a colour that shows against the other
        ld a,b
        cpl
        and 24h                 ; the other colour's bit for "light"
        ld hl,ATTRT
        and (hl)
        ld a,0FFh
        jr z,set_transparent
        ld a,c
        call colour_to_attribute
        jr set_transparent

; A = the low three bits of A as both pen and paper. Changes H.
colour_to_attribute:
        and 7
        ld h,a
        add a,a
        add a,a
        add a,a
        or h
        ret

; A = a byte of pixels in the colour of A's low four bits. Changes H.
colour_to_pixels:
        and 0Fh
        ld h,a
        ld a,(MODE)
        cp MODE_3
        ld a,h
        jr nz,_twice
        call swap_mode_3_bits
        ld h,a
        add a,a
        add a,a
        or h
        ld h,a
_twice:
        rept 4
        add a,a
        endm
        or h
        ret

; Mode 3's pixel values 1 and 2 show colours 2 and 1. Turns A's low two bits from either to the other.
swap_mode_3_bits:
        and 3
        ret pe
        xor 3
        ret
