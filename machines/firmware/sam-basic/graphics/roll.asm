; Moving part of the picture, in modes 3 and 4.

ROLL_DIRECTIONS equ 4           ; 1 left, 2 up, 3 right, 4 down

ROLLED_OUT      equ SCRATCH + LINE_BYTES ; with a line's room on each side
BLANK_LINE      equ ROLLED_OUT + 2 * LINE_BYTES

wraps           equ TEMPB1      ; not 0: what leaves one edge comes in at the other
roll_distance   equ TEMPW1      ; in bytes

; JROLL: moves D lines of E fat pixels (0 for 256), from x = L on line H, by B pixels in direction C.
; They wrap round unless A is 0.
roll:   ld (wraps),a
        call require_packed_mode
        call with_screen
        push ix
        push hl
        push de
        push bc
        call use_upper_window
        pop bc
        pop de
        pop hl
        call _move
        pop ix
        ret
_move:  ld a,e
        sub 1
        rra
        jr c,_has_width         ; an odd width rounds down, so 1 leaves nothing
        and 7Fh
        jr z,_invalid
        dec a
_has_width:
        and 7Fh
        inc a
        ld e,a
        push hl
        ld l,a
        ld h,0
        ld (span_size),hl
        pop hl
        ld a,l
        srl a
        ld (span_start),a
        add a,e
        cp LINE_BYTES + 1
        jr nc,_invalid
        ld a,SCREEN_LINES
        sub h
        cp d
        jr c,_invalid
        ld a,b
        or a
        jr z,_invalid
        ld a,c
        dec a
        cp ROLL_DIRECTIONS
        jr nc,_invalid
        rra
        jr nc,roll_sideways
        ld a,d
        cp b
        jr nc,roll_upright
_invalid:
        jp outside_screen

; This and the next take JROLL's registers, but with E in bytes.
roll_upright:
        ld a,d
        sub b
        add a,h                 ; the first of the last B lines
        ld ix,packed_address
        bit 1,c                 ; set for up, and not for down
        ld c,h                  ; C = the first line that leaves, and A where it comes back
        jr nz,_has_edges
        ld c,a
        ld a,h
        push af
        add a,d                 ; down is up, with the lines counted from the bottom
        neg
        ld h,a
        pop af
        ld ix,_from_bottom
_has_edges:
        push hl
        ld h,a
        ex (sp),hl
        push hl
        push de
        push bc
        ld d,b
        ld b,c
        ld c,l
        ld a,(wraps)
        or a
        call nz,grab_block
        pop bc
        pop de
        ld e,b
        pop bc
        call shift_packed_lines
        pop bc
        ld a,(wraps)
        or a
        ret z
        ld hl,SCRATCH + 1
        ld a,PUT_PLAIN
        jp put_block
_from_bottom:
        push bc
        ld a,b
        cpl
        ld b,a
        call packed_address
        pop bc
        ret

; Any distance but 1 rounds down to whole bytes.
roll_sideways:
        ld a,b
        srl a
        cp e
        jp nc,outside_screen
        push hl
        ld l,a
        ld h,0
        ld (roll_distance),hl
        ld hl,BLANK_LINE - LINE_BYTES
        ld a,(M23PAPT)
_blank: ld (hl),a
        inc l
        jr nz,_blank
        pop hl
        scf
        rr h
        rr l
        ld ix,nibbles_right
        ld a,c
        dec b
        jr z,_by_nibbles
        ld ix,_bytes_left
        dec a
        jr z,_line
        ld ix,_bytes_right
        jr _from_right
_by_nibbles:
        dec a
        jr nz,_line
        ld ix,nibbles_left
_from_right:
        ld a,l
        add a,e
        dec a
        ld l,a
_line:  push de
        push hl
        call go_ix
        pop hl
        ld de,LINE_BYTES
        add hl,de
        pop de
        dec d
        jr nz,_line
        ret

; Each of these moves one line of E bytes, from its end at HL.
_bytes_left:
        ld iy,copy_up
        jr _bytes
_bytes_right:
        ld iy,copy_down
_bytes: ld bc,(roll_distance)
        ld a,e
        sub c
        push af
        push hl
        ld de,ROLLED_OUT
        call _copy
        pop de
        pop af
        ld c,a
        call _copy
        ld hl,ROLLED_OUT
        ld a,(wraps)
        or a
        jr nz,_has_source
        ld hl,BLANK_LINE
_has_source:
        ld bc,(roll_distance)
_copy:  jp (iy)
copy_down:
        unrolled_copy ldd

; Turns E bytes by a nibble with `turn`, going along them with `step`.
nibble_line macro turn, step
        ld b,e
        srl b
        jr nc,_odd
        turn
        step l
_odd:   srl b
        jr nc,_fours
        rept 2
        turn
        step l
        endm
_fours: inc b
        dec b
        ret z
_again:
        rept 4
        turn
        step l
        endm
        djnz _again
        ret
        endm

nibbles_left:
        ld a,l
        sub e
        inc a
        call incoming_byte
        rept 4
        rrca
        endm
        nibble_line rld, dec
nibbles_right:
        ld a,l
        add a,e
        dec a
        call incoming_byte
        nibble_line rrd, inc
incoming_byte:                  ; the byte at the line's other end, A, or else paper
        ld c,a
        ld b,h
        ld a,(wraps)
        or a
        ld a,(bc)
        ret nz
        ld a,(M23PAPT)
        ret
