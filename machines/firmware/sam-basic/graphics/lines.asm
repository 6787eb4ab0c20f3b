; Straight lines. A line leaves out the pixel that it starts from.

is_upright      equ TEMPB1      ; not 0: the line is higher than it is wide
line_size       equ TEMPW1      ; its width and height

; JDRAWTO: draws to x = C (or HL, if thin) on line B.
draw_to:
        call jump_table_x
; The same with x in HL.
draw_to_point:
        call distance_to_point
; Draws HL pixels right and DE up; either may be negative.
draw_by:
        push hl
        ex de,hl
        ld d,-1
        bit 7,h
        jr z,_has_height
        call negate_hl
        ld d,1
_has_height:
        ld b,l
        pop hl
        ld e,1
        bit 7,h
        jr z,draw_line
        call negate_hl
        ld e,-1
        jr draw_line

; HL and DE = how far right and up from the position x = HL on line B is.
distance_to_point:
        ld de,(XCOORD)
        or a
        sbc hl,de
        ld a,(YCOORD)
        sub b
        ld e,a
        sbc a,a
        ld d,a
        ret

; JDRAW: draws C pixels across (or HL, if thin) in steps of E, and B lines in steps of D.
draw:   call jump_table_x
; The same with the width in HL. A line of more than 255 pixels is drawn as two halves.
draw_line:
        inc h
        dec h
        jr z,draw_short_line
        push de
        push hl
        push bc
        srl h
        rr l
        srl b
        push hl
        push bc
        call draw_short_line
        pop bc
        pop de
        pop af
        sub b
        ld b,a
        pop hl
        sbc hl,de
        pop de
        jr draw_line

; At the screen's edge it stops, and reports. While it is drawn, B counts the steps and C is the last x in
; its direction; C' is the longer side and E' the shorter, by which L' counts down to a diagonal step.
draw_short_line:
        ld a,l
        or b
        ret z
        call with_screen
        ld c,l
        call start_at_position
        ld (line_size),bc
        ld a,c
        cp b
        sbc a,a
        ld (is_upright),a
        jr nz,_has_length
        ld a,b
        ld b,c
        ld c,a
_has_length:
        push bc
        exx
        pop bc
        ld e,c
        ld c,b
        ld l,b
        dec l
        srl l
        exx
        ld a,e
        rla
        sbc a,a
        cpl
        ld c,a
        ld ix,_stepped
        ld a,(THFATT)
        or a
        jr z,_step
        push bc
        ld a,l
        xor c
        ld bc,(line_size)
        call _check_room
        ld c,b
        ld a,h
        bit 7,d
        jr nz,_has_room
        ld a,SCREEN_LINES - 1
        sub h
_has_room:
        call _check_room
        pop bc
        jr _step

_check_room:                    ; with fat pixels, a line that is too long ends at the first edge it touches
        cp c
        ret nc
        ld ix,_check_edges
        or a
        ret nz
        jr _off_screen
_check_edges:
        ld a,l
        inc a
        cp 2
        jr c,_off_screen
        ld a,h
        dec a
        cp SCREEN_LINES - 2
        jr c,_stepped
_off_screen:
        call _store_position
        jp off_screen

_stepped:
        dec b
        jr z,_store_position
_step:  exx
        ld a,l
        sub e
        jr c,_diagonal
        ld l,a
        exx
        ld a,(is_upright)
        or a
        jr nz,_upright
        ld a,l
        cp c
        call z,_cross_middle
        add a,e
        ld l,a
        jp (iy)
_diagonal:
        add a,c
        ld l,a
        exx
        ld a,l
        cp c
        call z,_cross_middle
        add a,e
        ex af,af'
        ld a,h
        add a,d
        cp SCREEN_LINES
        jr nc,_off_screen
        ld h,a
        ex af,af'
        ld l,a
        jp (iy)
_upright:
        ld a,h
        add a,d
        cp SCREEN_LINES
        jr nc,_off_screen
        ld h,a
        jp (iy)

_cross_middle:                  ; only a line of thin pixels comes here
        ld a,(x_origin + 1)
        add a,e
        cp 2
        jr nc,_off_screen
        ld (x_origin + 1),a
        ld a,l
        ret

_store_position:
        ld b,h
        ld a,(x_origin + 1)
        ld h,a
        jp set_position
