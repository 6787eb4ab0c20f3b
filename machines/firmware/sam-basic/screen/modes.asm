; MODE, CSIZE, WINDOW and the other settings of a screen's shape.

NARROW_WIDTH    equ 6
SHORTEST_ROW    equ 6
TALLEST_ROW     equ 32
VMPR_MODE       equ 60h

; A = C = a number from the calculator's stack, with carry if it is below A.
pop_below:
        push af
        call pop_signed
        pop de
        sbc a,a
        or h
        ret nz
        ld a,l
        cp d
        ret

; Parses the statement's one number, which must be 0 or 1. A = that.
switch_argument:
        call byte_argument
        cp 2
        ret c
out_of_limits:
        fail E_RANGE

; A = a mode's number from the calculator's stack, less 1.
pop_mode:
        ld a,MODE_4 + 2
        call pop_below
        jr nc,wrong_mode
        sub 1
        ret nc
wrong_mode:
        fail E_SCREEN_MODE

do_mode:
        call one_number
        call pop_mode
        ld hl,(THFATT)          ; the original places the origin by the old mode's pixels
        push hl
        call set_mode
        pop hl
        ld a,(THFATT)
        push af
        ld a,l
        ld (THFATT),a
        call find_origin
        pop af
        ld (THFATT),a
        jp set_position

; JMODE: selects mode A + 1 and clears the screen.
set_mode:
        call with_screen
        and 3
        ld b,a
        call is_thin
        push af
        ld a,b
        call change_mode
        call update_display
        pop bc
        jp rescale_x

; As set_mode, but leaves the display and XRG alone.
change_mode:
        ld hl,MODE
        ld b,(hl)
        ld (hl),a
        push af
        cp b
        call nz,exchange_mode_3_colours
        ld a,(MODE)
        rrca
        rrca
        rrca
        ld b,VMPR_MODE
        ld hl,CUSCRNP
        call merge_bits
        pop af
        ld hl,8 * 256 + 8
        or a
        jr z,_sized
        inc l
        cp MODE_3
        jr nz,_sized
        ld a,(FL6OR8)
        or a
        jr nz,_sized
        ld h,NARROW_WIDTH
_sized: call set_character_size
        xor a
        jp clear_screen

; Mode 3 has four colours of its own. A is the new mode, and B the old.
exchange_mode_3_colours:
        cp MODE_3
        jr z,_enter
        ld a,b
        cp MODE_3
        ret nz
        ld hl,(M3PAPP)
        ld (M23PAPP),hl
        ld hl,(M3LSC)
        ld (M23LSC),hl
        jp exchange_mode_3_palette
_enter: call exchange_mode_3_palette
        ld hl,M23PAPP
        ld de,M3PAPP
        call _reduce_pair
        ld l,low M23LSC
_reduce_pair:
        call _reduce
_reduce:
        ld a,(hl)
        ld (de),a
        push hl
        call colour_to_pixels
        pop hl
        ld (hl),a
        inc hl
        inc de
        ret

do_csize:
        call two_numbers
        call pop_byte
        push af
        sub SHORTEST_ROW
        cp TALLEST_ROW + 1 - SHORTEST_ROW
        jp nc,out_of_limits
        call pop_byte
        sub NARROW_WIDTH
        ld b,a
        and 0FFh - 2
        jp nz,out_of_limits
        ld a,b
        ld (FL6OR8),a
        pop af
        ld l,a
        ld h,c
; Lays out both windows for characters H pixels wide and L high.
set_character_size:
        ld (CSIZEH),hl
        ld a,l
        add a,a
        ld (ORGOFF),a
        ld a,SCREEN_LINES
        ld d,-1
_divide:
        inc d
        sub l
        jr nc,_divide
        add a,l
        ld (LSOFF),a
        dec d
        ld e,d
        dec e
        ld (LWTOP),de
        dec e
        ld d,256 / 8 - 1
        ld a,(MODE)
        cp MODE_3
        jr nz,_has_columns
        ld d,512 / 8 - 1
        ld a,(FL6OR8)
        or a
        jr nz,_has_columns
        ld d,512 / NARROW_WIDTH - 1
_has_columns:
        ld (WINDMAX),de
        call open_whole_window
        ld (LWRHS),de
        ret

; Makes the upper window as large as it can be. DE = its right and left columns.
open_whole_window:
        ld hl,(WINDMAX)
        ld e,h
        ld h,l
        ld d,0
        ld l,d
set_upper_window:
        ld (UWRHS),de
        ld (UWTOP),hl
        ret

do_window:
        call at_end
        jr nz,_has_limits
        call end_statement
        call open_whole_window
        jp home_upper_cursor
_has_limits:
        ld b,4
        call expect_numbers
        call end_statement
        call pop_byte_pair
        push hl
        call pop_byte_pair
        ld d,l
        ld e,h
        pop hl
        ld bc,(WINDMAX)
        ld a,c
        cp h
        jr c,_invalid
        ld a,h
        cp l
        jr c,_invalid
        ld a,b
        cp e
        jr c,_invalid
        ld a,d
        cp e
        jr nc,_invalid
        call set_upper_window
        jp home_upper_cursor
_invalid:
        fail E_WINDOW

do_blocks:
        call switch_argument
        dec a
        ld (BGFLG),a
        ret

do_fatpix:
        call switch_argument
        ld b,a
        call is_thin
        push af
        ld a,b
        ld (THFATP),a
        pop bc
; If pixels have changed width, keeps the picture's scale by changing XRG and XCOORD to suit.
; B = what is_thin gave before.
rescale_x:
        call is_thin
        cp b
        ret z
        ld hl,(XCOORD)
        or a
        jr z,_halve
        add hl,hl
        add hl,hl
_halve: srl h
        rr l
        ld (XCOORD),hl
        jp rescale_x_range

; A = 1 with thin pixels, or else 0.
is_thin:
        ld a,(MODE)
        xor MODE_3
        ld hl,THFATP
        or (hl)
        sub 1
        sbc a,a
        and 1
        ret
