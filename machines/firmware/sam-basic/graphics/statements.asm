; PLOT, DRAW and CIRCLE.

do_plot:
        call parse_colours_and_point
        call end_statement
plot_from_stack:
        call pop_point
        ld c,BLITZ_PLOT
        call record_point
        jp plot_point

do_draw:
        accept TOKEN_TO
        push af
        call parse_colours_and_point
        cp ','
        jr z,_curved
        call end_statement
        pop af
        jr nz,draw_from_stack
        jr draw_to_from_stack
_curved:
        call comma_number
        call end_statement
        pop af
        far draw_arc
        ret

draw_to_from_stack:
        call pop_point
        ld c,BLITZ_DRAW_TO
        call record_point
        jp draw_to_point

draw_from_stack:
        or a
        call pop_y
        push hl
        call _size
        inc h
        dec h
        jp nz,outside_screen
        or a
        call pop_x
        push hl
        call _size
        call check_x
        pop hl
        pop de
        call record_distance
        jp draw_by
_size:  bit 7,h
        ret z
        jp negate_hl

do_circle:
        call parse_colours_and_point
        call comma_number
        call end_statement
circle_from_stack:
        call pop_byte
        push af
        call pop_point
        ld c,BLITZ_CIRCLE
        call record_point
        pop af
        push af
        call record_shape_byte
        ld a,(THFATT)
        call centre_on_x
        pop af
        jp circle

; Parses any colours, which start from the permanent ones, and two numbers.
parse_colours_and_point:
        call is_running
        call nz,use_graphics_colours
_next:  rst 18h
        call colour_item
        jr nc,_point
        call is_running
        call nz,record_colour
        call require_separator
        jr _next
_point: call expect_number
        jp comma_number

; In modes 1 and 2 drawing changes only an attribute's pen, unless the statement names more.
use_graphics_colours:
        call use_upper_window
        ld hl,MASKT
        ld a,(hl)
        or 0FFh - ATTRIBUTE_PEN
        ld (hl),a
        ret

; Passes a comma or a semicolon.
require_separator:
        accept ','
        ret z
        require ';'
        ret
