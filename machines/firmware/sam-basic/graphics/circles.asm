; Circles. They are cut off at the sides, but lines are counted modulo 256, so a large one comes back.

centre          equ TEMPW2

; C = pixel HL's place in the 256 pixels around it, and HL = the first of those. CIRCLE and FILL reach no
; further. A is 0 if the screen has 512. Keeps B.
centre_on_x:
        ld c,l
        or a
        jr nz,_at_left
        ld de,-128
        add hl,de
        jr nc,_at_left
        ld a,h
        or a
        ld a,c
        ld c,128
        ret z
        ld c,a
        ld l,0
        ret
_at_left:
        ld hl,0
        ret

; JCIRCLE: draws a circle of radius A around x = C (plus HL, if thin) on line B.
circle: ld (x_origin),hl
        ld (centre),bc
        ld e,a
        call with_screen
        call choose_plotter
        ld ix,plotted
        ld d,0                  ; E across and D down trace an eighth of it
        ld a,e
        dec a
        jr z,_smallest
        ld l,e                  ; HL = how far outside the circle that is, less 1
        ld h,d
        inc hl
        inc hl
        inc hl
        call negate_hl
_next:  push hl
        call _plot_four
        ld a,e
        cp d
        jr z,_is_diagonal
        push de
        ld e,d
        ld d,a
        call _plot_four
        pop de
_is_diagonal:
        pop hl
        inc d
        ld b,0
        ld c,d
        add hl,bc
        add hl,bc
        bit 7,h
        jr nz,_is_inside
        ld c,e
        or a
        sbc hl,bc
        or a
        sbc hl,bc
        dec e
_is_inside:
        ld a,e
        cp d
        jr nc,_next
        ret
_smallest:                      ; the original's circle of radius 1, with six pixels set twice
        call _plot_four
        ld de,100h
        call _plot_four
        inc e
        call _plot_twice
        ld de,2
_plot_twice:
        call _plot_four
_plot_four:
        ld bc,(centre)
        ld a,b
        add a,d
        call _plot_two
        ld a,d
        or a
        ret z
        ld a,b
        sub d
_plot_two:
        cp SCREEN_LINES
        ret nc
        ld h,a
        ld a,c
        add a,e
        ld l,a
        call nc,_plot
        ld a,c
        sub e
        ret c
        cp c
        ret z
        ld l,a
_plot:  jp (iy)
