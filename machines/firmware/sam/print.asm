; RST 10h: characters and control codes, in the current window.

FIRST_BLOCK     equ 128
FIRST_UDG       equ 144
UDG_COUNT       equ 25
ATTRIBUTE_INK   equ 07h
ATTRIBUTE_PAPER equ 38h
ATTRIBUTE_BRIGHT equ 40h
ATTRIBUTE_FLASH equ 80h

; Prints A. Keeps every register.
print_char:
        push af
        push bc
        push de
        push hl
        ld c,a
        ld a,(DEVICE)
        cp DEVICE_PRINTER
        ld a,c
        ld hl,print_in_window
        push af
        call nz,with_screen
        pop af
        call z,send_to_printer
        pop hl
        pop de
        pop bc
        pop af
        ret

; Prints BC bytes from DE.
print_counted:
        ld a,b
        or c
        ret z
        ld a,(de)
        rst 10h
        inc de
        dec bc
        jr print_counted

; JSETSTRM: stream 3 is the printer, 0, 1 and FDh the lower window, and the rest the upper.
select_stream:
        ld c,DEVICE_PRINTER
        cp 3
        jr z,stream_chosen
        ld c,DEVICE_LOWER
        cp 2
        jr c,stream_chosen
        cp 0FDh
        jr z,stream_chosen
        dec c
stream_chosen:
        ld a,c
        jp select_device

; Below here C is the byte to print, and E and D are the cursor's column and row.
print_in_window:
        call cursor_variable
        ld e,(hl)
        inc hl
        ld d,(hl)
        call interpret_byte
store_cursor:
        call cursor_variable
        ld (hl),e
        inc hl
        ld (hl),d
        ret

cursor_variable:
        ld hl,SPOSNU
        ld a,(DEVICE)
        or a
        ret z
        ld hl,SPOSNL
        ret

interpret_byte:
        ld a,(control_code)
        or a
        jr nz,take_operand
        ld a,c
        cp ' '
        jr nc,put_character
        cp TAB + 1
        ret nc
        cp PEN
        jr c,move_cursor
        ld (control_code),a
        ret

move_cursor:
        ld hl,cursor_codes
        jp dispatch

cursor_codes:
        db 6
        dw next_field
        db KEY_LEFT
        dw cursor_left
        db KEY_RIGHT
        dw cursor_right
        db KEY_DOWN
        dw cursor_down
        db KEY_UP
        dw cursor_up
        db 12
        dw rub_out
        db CR
        dw new_line
        db 0
        dw do_nothing

take_operand:
        cp PRINT_AT
        jr c,obey_control_code
        ld hl,operands_seen
        inc (hl)
        bit 0,(hl)
        jr z,obey_control_code
        ld a,c
        ld (first_operand),a
        ret
obey_control_code:
        ld hl,control_code
        ld (hl),0
        ld hl,operand_codes
        jp dispatch

operand_codes:
        db PEN
        dw set_pen
        db PAPER
        dw set_paper
        db 18
        dw set_flash
        db 19
        dw set_bright
        db 20
        dw set_inverse
        db 21
        dw set_over
        db PRINT_AT
        dw move_to
        db 0
        dw tab_to

put_space:
        ld c,' '
put_character:
        call wrap_if_past_edge
        call find_glyph
        call draw_glyph
        inc e
        ret

cursor_right:
        call wrap_if_past_edge
        inc e
        ret

; A full row wraps only when more follows, so that a CR after it leaves no gap. Keeps C.
wrap_if_past_edge:
        ld a,(ix+WINDOW_RIGHT)
        cp e
        ret nc
new_line:
        ld e,(ix+WINDOW_LEFT)
cursor_down:
        ld a,d
        inc d
        cp (ix+WINDOW_BOTTOM)
        ret c
        ld d,a
        push bc
        push de
        call scroll_window
        pop de
        pop bc
        ret

cursor_left:
        ld a,(ix+WINDOW_LEFT)
        cp e
        jr nc,back_to_previous_row
        dec e
        ret
back_to_previous_row:
        ld e,(ix+WINDOW_RIGHT)
cursor_up:
        ld a,(ix+WINDOW_TOP)
        cp d
        ret nc
        dec d
        ret

rub_out:
        call cursor_left
        call put_space
        dec e
        ret

next_field:
        call put_space
        ld a,e
        and 15
        jr nz,next_field
        ret

; A place outside the window is ignored.
move_to:
        ld a,c
        add a,(ix+WINDOW_LEFT)
        ld l,a
        ld a,(first_operand)
        add a,(ix+WINDOW_TOP)
        ld h,a
        ld a,(ix+WINDOW_RIGHT)
        cp l
        ret c
        ld a,(ix+WINDOW_BOTTOM)
        cp h
        ret c
        ex de,hl
        ret

tab_to:
        ld a,(ix+WINDOW_RIGHT)
        sub (ix+WINDOW_LEFT)
        inc a
        ld b,a
        ld a,(first_operand)
reduce_tab:
        sub b
        jr nc,reduce_tab
        add a,b
        add a,(ix+WINDOW_LEFT)
        ld (first_operand),a
pad_to_tab:
        call wrap_if_past_edge
        ld a,(first_operand)
        cp e
        ret z
        call put_space
        jr pad_to_tab

set_pen:
        ld hl,M23INKT
        call set_pixel_colour
        ld a,c
        ld b,ATTRIBUTE_INK
        jr set_attribute_bits

set_paper:
        ld hl,M23PAPT
        call set_pixel_colour
        ld a,c
        add a,a
        add a,a
        add a,a
        ld b,ATTRIBUTE_PAPER or ATTRIBUTE_BRIGHT
        jr set_attribute_bits

set_flash:
        ld b,ATTRIBUTE_FLASH
        jr switch_attribute_bit
set_bright:
        ld b,ATTRIBUTE_BRIGHT
switch_attribute_bit:
        rr c
        sbc a,a
; Copies the bits of A that B selects into the attribute.
set_attribute_bits:
        ld hl,ATTRT
        xor (hl)
        and b
        xor (hl)
        ld (hl),a
        ret

; Fills the byte at HL with pixels of colour C.
set_pixel_colour:
        ld a,(MODE)
        cp 2
        ld a,c
        jr nz,repeat_nibble
        and 3
        ld b,a
        add a,a
        add a,a
        or b
repeat_nibble:
        and 0Fh
        ld (hl),a
        rld
        ret

set_inverse:
        rr c
        sbc a,a
        ld (INVERT),a
        ret

set_over:
        ld a,c
        and 1
        ld (OVERT),a
        ret

; HL = the eight bytes of character C. Keeps DE.
find_glyph:
        ld a,c
        ld bc,(CHARS)
        cp FIRST_BLOCK
        jr c,index_glyph
        cp FIRST_UDG
        jr c,build_block
        sub FIRST_UDG
        cp UDG_COUNT
        jr c,user_glyph
        ld a,'?'                ; the rest are BASIC's keywords
        jr index_glyph
user_glyph:
        ld bc,(UDG)
index_glyph:
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,bc
        ret

; Bits 0 to 3 of A are the quarters: top right, top left, bottom right, bottom left.
build_block:
        ld c,a
        ld hl,block_glyph
        push hl
        call build_half_block
        call build_half_block
        pop hl
        ret

build_half_block:
        rr c
        sbc a,a
        and 0Fh
        ld b,a
        rr c
        sbc a,a
        and 0F0h
        or b
        ld b,4
        jp fill_line
