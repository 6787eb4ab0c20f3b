; DRAW with an angle. The arc is a chain of equal chords, each turned a little from the last.

chord_x         equ 0           ; the calculator's memories
chord_y         equ 1
turn_cosine     equ 2
turn_sine       equ 3
arc_x           equ 4           ; where the arc has come to, with y upwards
arc_y           equ 5

MOST_CHORDS     equ 252

; Pops x, y and the angle. Z: x and y are a point, and not a distance from the position.
draw_arc:
        push af
        rst 28h
        db C_STOD + turn_sine, C_EXIT ; the angle, for now
        pop af
        jr nz,_has_distance
        call pop_point
        call distance_to_point
        push de
        call push_signed
        pop hl
        call push_signed
_has_distance:
        rst 28h
        db C_STO + chord_y, C_SWOP, C_STO + chord_x, C_SWOP
        db C_RCL + turn_sine, C_STKHALF, C_MULT, C_SIN, C_STO + turn_cosine, C_EXIT
        call pop_sign
        jp z,draw_from_stack
; The count of chords goes with the angle and the root of the diameter, taken from the sum of the sides.
        rst 28h
        db C_RCL + chord_x, C_ABS, C_RCL + chord_y, C_ABS, C_ADDN, C_RCL + turn_cosine, C_DIVN, C_ABS
        db C_SQR, C_RCL + turn_sine, C_ABS, C_MULT, C_STKHALF, C_MULT
        db C_DUP, C_ONELIT, MOST_CHORDS - 4, C_NGRTR, C_EXIT
        call pop_sign
        jr z,_is_few
        rst 28h
        db C_DROP, C_ONELIT, MOST_CHORDS - 4, C_EXIT
_is_few:
        call pop_byte
        or 3
        push af
        inc a
        call push_byte
        rst 28h                 ; x, y, chords
        db C_RCL + turn_sine, C_SWOP, C_DIVN, C_STO + arc_x ; the turn
        db C_STKHALF, C_MULT, C_SIN, C_RCL + turn_cosine, C_DIVN ; a chord's share of the distance
        db C_DUP, C_RCL + chord_x, C_MULT, C_STOD + chord_x, C_RCL + chord_y, C_MULT, C_STOD + chord_y
        db C_RCL + arc_x, C_DUP, C_RCL + turn_sine, C_SUBN, C_STKHALF, C_MULT, C_EXIT
        call _set_turn
        call _turn_chord
        call _set_turn
        rst 28h
        db C_RCL + chord_x, C_ABS, C_RCL + chord_y, C_ABS, C_ADDN, C_STKONE, C_NLESS, C_EXIT
        call pop_sign
        pop bc
        jr z,_is_curved
        call op_negate          ; too small to bend; the original then takes y downwards
        jp draw_from_stack
_is_curved:
        push bc
        call _push_position
        rst 28h                 ; x and y become the end
        db C_STO + arc_y, C_SWOP, C_STOD + arc_x, C_ADDN, C_SWOP, C_RCL + arc_x, C_ADDN, C_SWOP, C_EXIT
_chord: rst 28h
        db C_RCL + arc_x, C_RCL + chord_x, C_ADDN, C_STO + arc_x
        db C_RCL + arc_y, C_RCL + chord_y, C_ADDN, C_STO + arc_y, C_EXIT
        call _draw_to
        call _turn_chord
        pop bc
        dec b
        push bc
        jr nz,_chord
        pop bc
_draw_to:
        call _push_position     ; x, y, and the position's x and y
        rst 28h
        db C_SWOP23, C_SUBN, C_SWOP13, C_SWOP, C_SUBN, C_SWOP, C_EXIT
        jp draw_from_stack
_push_position:
        ld hl,(XCOORD)
        call push_word
        ld a,(YCOORD)
        cpl
        jp push_byte
_set_turn:
        rst 28h
        db C_DUP, C_COS, C_STOD + turn_cosine, C_SIN, C_STOD + turn_sine, C_EXIT
        ret
_turn_chord:
        rst 28h
        db C_RCL + chord_x, C_RCL + turn_cosine, C_MULT, C_RCL + chord_y, C_RCL + turn_sine, C_MULT, C_SUBN
        db C_RCL + chord_x, C_RCL + turn_sine, C_MULT, C_RCL + chord_y, C_RCL + turn_cosine, C_MULT, C_ADDN
        db C_STOD + chord_y, C_STOD + chord_x, C_EXIT
        ret
