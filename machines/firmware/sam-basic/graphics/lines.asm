; Straight lines. A line leaves out the pixel that it starts from.

is_wide         equ TEMPB1      ; not 0: the line is wider than it is high
laps_left       equ TEMPB2      ; of 256 steps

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
; The same with the width in HL. At the screen's edge it stops, and reports.
draw_line:
        call with_screen
        push de
        ld e,b
        ld d,0
        ld a,h
        or l
        or e
        jr z,_is_empty
        sbc hl,de
        add hl,de
        ld a,d
        jr c,_has_length
        inc a
        ex de,hl
_has_length:                    ; DE = the longer side, and HL the shorter
        ld (is_wide),a
        ld b,d
        ld c,e
        ex de,hl
        inc hl                  ; HL counts up from minus half the length, and carries at a diagonal step
        srl h
        rr l
        call negate_hl
        push bc
        exx
        pop bc
        dec bc
        ld a,b
        ld (laps_left),a
        ld b,c
        inc b
        pop de
        ld a,e                  ; C = the last x in this direction
        rla
        sbc a,a
        cpl
        ld c,a
        call start_at_position
        ld ix,_stepped
        ld a,(THFATT)
        or a
        jr z,_step
        call _room
        exx
        cp e
        exx
        jr nc,_step
        ld ix,_nears_edge       ; with fat pixels it ends as soon as it touches the edge that it would cross
        inc b
_nears_edge:
        call _room
        or a
        jr nz,_stepped
        jr _off_screen
_room:                          ; A = the distance to the edge, along the shorter side
        ld a,(is_wide)
        or a
        ld a,l
        jr nz,_room_upright
        xor c
        ret
_room_upright:
        ld a,h
        bit 7,d
        ret nz
        ld a,SCREEN_LINES - 1
        sub h
        ret
_is_empty:
        pop de
        ret
_diagonal:
        or a
        sbc hl,bc
        exx
        ld a,l
        cp c
        call z,_cross_edge
        ld a,h
        add a,d
        cp SCREEN_LINES
        jr nc,_off_screen
        ld h,a
        ld a,l
        add a,e
        ld l,a
        jp (iy)
_stepped:
        djnz _step
        ld a,(laps_left)
        sub 1
        ld (laps_left),a
        jr c,_store_position
_step:  exx
        add hl,de
        jr c,_diagonal
        exx
        ld a,(is_wide)
        or a
        jr z,_upright
        ld a,l
        cp c
        call z,_cross_edge
        add a,e
        ld l,a
        jp (iy)
_upright:
        ld a,h
        add a,d
        cp SCREEN_LINES
        jr nc,_off_screen
        ld h,a
        jp (iy)
_cross_edge:                    ; with thin pixels it may be only the middle of the screen
        ld a,(THFATT)
        or a
        jr nz,_off_screen
        ld a,(x_origin + 1)
        add a,e
        cp 2
        jr nc,_off_screen
        ld (x_origin + 1),a
        ld a,l
        ret
_off_screen:
        call _store_position
        jp off_screen
_store_position:
        ld a,h
        ld (YCOORD),a
        ld a,(x_origin + 1)
        ld h,a
        ld (XCOORD),hl
        ret
