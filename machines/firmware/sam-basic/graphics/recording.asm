; Adding to RECORD's string. Shapes are recorded in pixels, with lines from the top, and not at all with
; thin pixels. All of these but record_colour keep BC, DE and HL.

BLITZ_PLOT      equ 1           ; a relative DRAW starts with the sign of its width: 0 or FFh
BLITZ_DRAW_TO   equ 2
BLITZ_CIRCLE    equ 3
BLITZ_OVER      equ 4
BLITZ_PEN       equ 5
BLITZ_CLS       equ 6
BLITZ_PAUSE     equ 7

; Code C, then x = L on line B.
record_point:
        ld a,c
        call record_shape_byte
        ld a,l
        call record_shape_byte
        ld a,b
        jr record_shape_byte

; HL pixels right and DE up.
record_distance:
        call _signed
        ex de,hl
        call _signed
        ex de,hl
        ret
_signed:
        ld a,h
        call record_shape_byte
        ld a,l
record_shape_byte:
        push hl
        ld hl,(THFATT)
        inc l
        dec l
        pop hl
        ret z
record_byte:
        push hl
        ld hl,(GRARF)
        inc l
        dec l
        jr z,_done
        push bc
        push de
        call append_to_record
        pop de
        pop bc
_done:  pop hl
        ret

; The colour that apply_colour has just set, if it is a plain PEN, or OVER.
record_colour:
        ld hl,(colour_token)    ; H = colour_value
        ld a,l
        cp TOKEN_OVER
        ld a,h
        ld c,BLITZ_OVER
        jr z,record_setting
        cp COLOUR_TRANSPARENT
        ret nc
        ld a,l
        cp TOKEN_PEN
        ret nz
        ld a,(M23INKT)
        ld c,BLITZ_PEN
; Code C, then A.
record_setting:
        push af
        ld a,c
        call record_byte
        pop af
        jr record_byte
