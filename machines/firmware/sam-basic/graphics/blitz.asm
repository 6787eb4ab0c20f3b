; RECORD and BLITZ. What is recorded in pixels is played back as BASIC's coordinates, so it can be scaled.

blitz_page      equ TEMPB3
blitz_next      equ TEMPW3

do_record:
        accept TOKEN_STOP
        jr nz,_start
        call end_statement
        xor a
        ld (GRARF),a
        ret
_start: require TOKEN_TO
        call is_running
        call nz,_forget_variable
        call parse_string_destination
        call end_statement
        call push_empty_string
        call assign
        ld a,1
        ld (GRARF),a
        ret
_forget_variable:
        ld hl,(CHAD)
        push hl
        call parse_name
        pop hl
        ld (CHAD),hl
        ld hl,name_buffer
        ld de,STRM16NM
        ld bc,GRARF - STRM16NM
        ldir
        jp delete_named_array

parse_string_destination:
        call parse_destination
        ret z
        fail E_SYNTAX

do_blitz:
        call expect_string
        call end_statement
        call pop_string
; JBLITZ: plays the BC bytes at DE.
blitz:  ld (blitz_next),de
        ld (blitz_left),bc
        in a,(HMPR)
        ld (blitz_page),a
        push af
        ld a,(GRARF)            ; the string might be the one that would grow
        push af
        xor a
        ld (GRARF),a
        call use_upper_window
_next:  ld hl,(blitz_left)
        ld a,h
        or l
        jr z,_done
        call _command
        jr _next
_done:  pop af
        ld (GRARF),a
        pop af
        out (HMPR),a
        ret

_command:
        call _take
        inc a
        cp BLITZ_PAUSE + 2
        jr c,_is_known
        fail E_BLITZ_CODE
_is_known:
        ld c,a
        ld b,0
        ld hl,_commands
        add hl,bc
        add hl,bc
        dec a
        jp go_through_hl
_commands:
        dw _draw, _draw, _plot, _draw_to, _circle, _over, _pen, _cls, _pause

_draw:  call _push_distance
        call _take
        call _push_distance
        jp draw_from_stack
_plot:  call _push_point
        jp plot_from_stack
_draw_to:
        call _push_point
        jp draw_to_from_stack
_circle:
        call _push_point
        call _take
        call push_byte
        jp circle_from_stack
_over:  call _take
        ld (GOVERT),a
        ret
_pen:   call _take
        ld (M23INKT),a
        ld b,ATTRIBUTE_PEN
        ld hl,ATTRT
        jp merge_bits
_cls:   call _take
        jp clear_by_number
_pause: call _take
        ld c,a
        ld b,0
        jp pause_frames

_push_distance:                 ; whose sign is in A
        push af
        call _take
        pop hl
        ld l,a
        jp push_signed
_push_point:
        call _take
        call push_byte
        call _take
        ld b,a
        call origin_line
        sub b
        ld l,a
        sbc a,a
        ld h,a
        jp push_signed

_take:  ld hl,(blitz_left)      ; a command that is cut short is given zeros
        ld a,h
        or l
        ret z
        dec hl
        ld (blitz_left),hl
        ld a,(blitz_page)
        out (HMPR),a
        ld hl,(blitz_next)
        bit 7,h
        call nz,step_page
        in a,(HMPR)
        ld (blitz_page),a
        ld a,(hl)
        inc hl
        ld (blitz_next),hl
        ret
