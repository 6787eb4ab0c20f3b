; From BASIC's coordinates to pixels, by way of XOS, YOS, XRG and YRG. Lines count down from the top.

YOS_VALUE       equ 57          ; where these lie from NVARS
XOS_VALUE       equ 77
RANGE_VALUE     equ 10          ; from an offset's value to its range's
FLOAT_256       equ 89h         ; the first byte of that number, when it is not a small integer

; A = the line on which y is 0. Changes HL.
origin_line:
        ld a,SCREEN_LINES - 1
        ld hl,ORGOFF
        sub (hl)
        ret

; B = the line, and HL = x, of the point 0,0.
find_origin:
        rst 28h
        db C_STKZERO, C_STKZERO, C_EXIT
; Pops y and x. B = the line, and HL = x in pixels.
pop_point:
        call pop_line
        push af
        scf
        call pop_x
        call check_x
        pop bc
        ret

; The same, with C = x in fat pixels whatever the mode. Only for modes 3 and 4.
pop_block_corner:
        call pop_point
        ld a,(THFATT)
        or a
        jr nz,_is_fat
        rr h
        rr l
_is_fat:
        ld c,l
        ret

require_packed_mode:
        ld a,(MODE)
        cp MODE_3
        ret nc
        fail E_SCREEN_MODE

; Reports unless HL is less than the screen's width.
check_x:
        call screen_width
        ld a,h
        cp b
        ret c
outside_screen:
        fail E_RANGE

; BC = the screen's width in pixels. Keeps the flags.
screen_width:
        ld bc,256
        push af
        ld a,(THFATT)
        or a
        jr nz,_is_fat
        inc b
_is_fat:
        pop af
        ret

; Pops y. A = its line.
pop_line:
        scf
        call pop_y
        ex de,hl
        call origin_line
        ld l,a
        xor a
        ld h,a
        sbc hl,de
        or h
        jr nz,outside_screen
        ld a,l
        cp SCREEN_LINES
        ret c
        jr outside_screen

; These two pop a position if there is carry, or else a distance. HL = that in pixels, with its sign.
pop_x:  call screen_width
        ld de,XOS_VALUE
        jr pop_scaled
pop_y:  ld bc,SCREEN_LINES
        ld de,YOS_VALUE
pop_scaled:
        call scale_number
        call pop_signed
        bit 7,h
        jr nz,outside_screen
        ret nc
negate_hl:
        xor a
        sub l
        ld l,a
        sbc a,a
        sub h
        ld h,a
        ret

; Adds the offset that lies DE from NVARS, if there is carry, to the number on the calculator's stack.
; Then scales it from its range to BC pixels.
scale_number:
        call hide_rom1
        push bc
        push af
        call graphics_variable
        pop af
        jr nc,_has_origin
        push hl
        ld a,(hl)
        inc hl
        inc hl
        or (hl)
        inc hl
        or (hl)
        pop hl
        jr z,_has_origin
        call push_from_hl
        push hl
        rst 28h
        db C_ADDN, C_EXIT
        pop hl
_has_origin:
        ld de,RANGE_VALUE
        add hl,de
        call load_value
        ex (sp),hl              ; HL = the pixels
        or a
        jr z,_is_integer
        sub FLOAT_256           ; halving XRG leaves it in this form
        or d
        or c
        inc c
_is_integer:
        or e
        jr nz,_scale
        ld b,c
        ld c,d
        sbc hl,bc
        add hl,bc
        jr nz,_scale
        pop hl
        ret
_scale: call push_word
        pop hl
        call push_from_hl
        rst 28h
        db C_DIVN, C_MULT, C_EXIT
        ret

; HL = the value that lies DE from NVARS, paged in.
graphics_variable:
        push de
        ld hl,NVARSP
        call load_pointer
        pop de
        add hl,de
        ret

; Keeps HL.
push_from_hl:
        push hl
        call load_value
        call push_value
        pop hl
        ret

; AEDCB = the value at HL, which is kept.
load_value:
        push hl
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        pop hl
        ret

; Doubles XRG if A is not 0, or else halves it.
rescale_x_range:
        call hide_rom1
        push af
        ld de,XOS_VALUE + RANGE_VALUE
        call graphics_variable
        pop af
        push hl
        push af
        call push_from_hl
        pop af
        or a
        jr z,_halve
        rst 28h
        db C_DUP, C_ADDN, C_EXIT
        jr _store
_halve: rst 28h
        db C_STKHALF, C_MULT, C_EXIT
_store: call pop_value
        ld hl,(STKEND)
        pop de
        ld bc,5
        ldir
        ret
