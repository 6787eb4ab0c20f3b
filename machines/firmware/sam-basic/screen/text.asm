; Channels K, S and P: characters and control codes. Below, E is the cursor's column and D its row.

; After CR the cursor waits in this column, so that the window scrolls only when more is printed.
AFTER_RETURN    equ 0FEh
WIDE_FIELD      equ 16
NARROW_FIELD    equ 8

; The output routine of all three: acts on the byte in A.
text_output:
        ld c,a
        ld hl,operands_due
        ld a,(hl)
        or a
        jr nz,take_operand
        ld a,c
        cp ' '
        jr c,obey_control_code
        cp TOKEN_USING
        jr c,print_through_patout
        ld hl,INQUFG
        bit 0,(hl)
        jr nz,print_through_patout
        far print_token
        ret

print_space:
        ld a,' '
print_through_patout:
        ld hl,(PATOUT)
        jp (hl)

obey_control_code:
        cp TAB + 1
        jr nc,print_unknown
        cp PEN
        jr c,_has_no_operand
        ld (TVDATA),a
        inc (hl)
        cp PRINT_AT
        ret c
        inc (hl)
        ret
_has_no_operand:
        cp CODE_SPACE
        jr z,print_space
        cp CODE_COMMA
        jr z,next_field
        sub KEY_LEFT
        cp CR + 1 - KEY_LEFT
        jr nc,print_unknown
        ld c,a
        call load_cursor
        ld hl,_cursor_codes
        cp DEVICE_PRINTER
        jr nz,_look_up
        ld hl,_printer_codes
_look_up:
        ld b,0
        add hl,bc
        add hl,bc
        jp go_through_hl
_cursor_codes:
        dw print_left, print_right, print_down, print_up, print_delete, print_return
_printer_codes:
        dw store_cursor, print_space, printer_return, print_unknown, print_unknown, printer_return

print_unknown:
        ld a,'?'
        jr print_through_patout

take_operand:
        dec (hl)
        ld hl,TVDATA + 1
        jr z,_is_last
        ld (hl),c
        ret
_is_last:
        ld b,(hl)
        dec hl
        ld a,(hl)
        cp PRINT_AT
        jp c,set_colour
        jr z,move_cursor_to
; TAB: spaces up to column B, on the next row if that has been passed.
        call window_column
        ld a,(DEVICE)
        cp DEVICE_PRINTER
        jr nz,_has_width
        ld a,(PRRHS)
        ld c,a
        ld a,(PRPOSN)
        ld e,a
_has_width:
        ld a,b
        sub e
        jr nc,print_spaces
        scf
        adc a,c
        jr print_spaces

; The comma: spaces up to the next field, or to the end of the row if no field is left.
next_field:
        call window_column
        ld a,(TABVAR)
        or a
        ld a,WIDE_FIELD - 1
        jr z,_has_size
        ld a,NARROW_FIELD - 1
_has_size:
        or e
        inc a
        inc d
        jr z,print_spaces
        cp c
        jr c,_has_target
        ld a,c
        inc a
_has_target:
        sub e
; Prints A spaces.
print_spaces:
        or a
        ret z
        push af
        call print_space
        pop af
        dec a
        jr print_spaces

; E = the cursor's column and C the last column, from the window's left. Past the last, E is 0 and D is
; FFh. Keeps B.
window_column:
        call load_cursor
        ld hl,(WINDRHS)
        ld a,l
        sub h
        ld c,a
        ld a,e
        sub h
        ld e,a
        ld a,c
        cp e
        sbc a,a
        ld d,a
        ret nc
        ld e,0
        ret

; AT: to row B and column C of the window. The lower window grows to hold them.
move_cursor_to:
        ld hl,(WINDRHS)
        ld a,h
        add a,c
        jr c,off_screen
        ld e,a
        ld a,l
        cp e
        jr c,off_screen
_find_row:
        ld hl,(WINDTOP)
        ld a,l
        add a,b
        jr c,off_screen
        ld d,a
        ld a,h
        cp d
        jr nc,store_cursor
        ld a,(DEVICE)
        dec a
        jr nz,off_screen
        call make_row_below
        jr _find_row

off_screen:
        fail E_OFF_SCREEN

; PATOUT's routine: prints the character in A.
print_glyph:
        ld (OPCHAR),a
        ld c,a
        call load_cursor
        cp DEVICE_PRINTER
        jp z,printer_character
        call wrap_cursor
        call draw_character
advance_cursor:
        inc e
store_cursor:
        call cursor_variable
        ld (hl),e
        inc hl
        ld (hl),d
        ret

; A = DEVICE. Keeps BC.
load_cursor:
        call cursor_variable
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret

; HL = SPOSNU, SPOSNL or PRPOSN, and A = DEVICE.
cursor_variable:
        ld a,(DEVICE)
        ld hl,SPOSNU
        or a
        ret z
        ld l,low SPOSNL
        cp DEVICE_PRINTER
        ret c
        ld l,low PRPOSN
        ret

; A space with OVER 1, which shows only in the colours.
print_right:
        call wrap_cursor
        ld a,1
        call draw_space
        jr advance_cursor

print_return:
        ld a,e
        ld e,AFTER_RETURN
        cp e
        jr nz,store_cursor
print_down:
        call cursor_down
        jr store_cursor

print_left:
        ld hl,(WINDRHS)
        ld a,l
        cp e
        jr c,_to_right_edge
        ld a,e
        dec e
        cp h
        jr nz,store_cursor
        ld a,(WINDTOP)
        cp d
        ret z
        dec d
_to_right_edge:
        ld e,l
        jr store_cursor

print_up:
        ld a,(WINDTOP)
        cp d
        ret z
        dec d
        jr store_cursor

print_delete:
        call print_left
        call load_cursor
        xor a
; Draws a space at the cursor, with OVER A and no INVERSE. Keeps DE.
draw_space:
        ld hl,(OVERT)
        push hl
        ld l,a
        ld h,0
        ld (OVERT),hl
        ld c,' '
        call draw_character
        pop hl
        ld (OVERT),hl
        ret

; Starts the next row if the cursor is past the end of this one. This and the next two keep BC.
wrap_cursor:
        ld hl,(WINDRHS)
        ld a,l
        cp e
        ret nc
        ld e,h
cursor_down:
        ld a,(WINDBOT)
        cp d
        jr z,make_row_below
        inc d
        ret

make_row_below:
        push bc
        push de
        call make_room_in_window
        pop de
        pop bc
        ret
