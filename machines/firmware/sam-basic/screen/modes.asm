; MODE, BLOCKS and FATPIX.

NARROW_WIDTH    equ 6
VMPR_MODE       equ 60h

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
