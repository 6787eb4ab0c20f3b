; MODE, COLOR, SET, RESET and POINT.

do_mode:
        expect '('
        call evaluate_byte
        cp 2
        jp nc,function_code_error
        push af
        expect ')'
        call wait_for_screen
        pop af
        push hl
        rrca
        ld a,(latch_copy)
        ld c,' '
        res 3,a
        jr nc,mode_chosen
        ld c,0
        or GRAPHICS_MODE
mode_chosen:
        call set_latch
        ld a,c
        ld hl,SCREEN
        ld bc,VIDEO_RAM_SIZE
        call fill_block
        pace 44000
        pop hl
        ret

do_color:
        cp ','
        jr z,set_colour_set
        call evaluate_byte
        dec a
        cp 8
        jp nc,function_code_error
        add a,a
        add a,a
        add a,a
        add a,a
        ld (colour),a
        ld a,(hl)
        cp ','
        ret nz
set_colour_set:
        inc hl
        call evaluate_byte
        cp 2
        jp nc,function_code_error
        rrca
        ld a,(latch_copy)
        res 4,a
        jp nc,set_latch
        or COLOUR_SET
        jp set_latch

do_reset:
        call parse_pixel
        xor a
        jr paint_pixel
do_set:
        call parse_pixel
        ld a,(colour)                   ; in all four pixels
        and 30h
        ld b,a
        rrca
        rrca
        or b
        ld b,a
        rrca
        rrca
        rrca
        rrca
        or b
paint_pixel:
        ex de,hl
        xor (hl)
        and c
        xor (hl)
        ld (hl),a
        ex de,hl
        ret

point_function:
        rst NEXT_CHAR
        call parse_pixel
        push hl
        call read_pixel
        inc a
        call return_byte
        pop hl
        ret

; Reads (x,y), then as pixel_address.
parse_pixel:
        expect '('
        call evaluate_byte
        or a
        jp m,function_code_error
        push af
        expect ','
        call evaluate_byte
        cp 64
        jp nc,function_code_error
        expect ')'
        pop af
        ld d,e
; DE = the byte that holds pixel A of row D, and C = its mask. Changes B.
pixel_address:
        ld b,a
        add a,a
        srl d
        rra
        srl d
        rra
        srl d
        rra
        ld e,a
        ld a,d
        or high SCREEN
        ld d,a
        ld a,b
        and 3
        ld b,a
        inc b
        ld c,3
shift_pixel_mask:
        rrc c
        rrc c
        djnz shift_pixel_mask
        ret

; A = the pixel at DE under the mask C.
read_pixel:
        ld a,(de)
        and c
align_pixel:
        cp 4
        ret c
        rrca
        rrca
        jr align_pixel
