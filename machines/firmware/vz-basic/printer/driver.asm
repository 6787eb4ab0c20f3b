; The printer. Blocks and inverse text go as dot columns, in the codes of the Seikosha GP-100.

BEGIN_DOTS      equ 08h
END_DOTS        equ 0Fh
DOT_COLUMN      equ 80h                 ; with the top dot in bit 0

; Prints A through the driver that programs may replace. Keeps every register.
send_to_printer:
        push af
        push bc
        push de
        push hl
        ld c,a
        ld hl,printer_column
        inc (hl)
        cp ' '
        jr nc,column_counted
        dec (hl)
        cp LINE_FEED
        jr c,column_counted
        cp CR + 1
        jr nc,column_counted
        ld (hl),0
column_counted:
        call call_printer_driver
        pop hl
        pop de
        pop bc
        call stop_on_break
        pop af
        ret

call_printer_driver:
        ld hl,(printer_driver)
        jp (hl)

; Prints C and returns it in A, with carry on BREAK. For 0, returns the printer's status.
drive_printer:
        ld a,c
        or a
        jr z,printer_status
        push bc
        call print_code
        pop bc
        call test_break
        ld a,c
        ret

printer_status:
        in a,(PRINTER_STATUS)
        and 1
        ret

print_code:
        cp FIRST_INVERSE
        jr nc,print_inverse
        cp FIRST_BLOCK
        jr nc,print_block
        cp FORM_FEED
        jr z,finish_page
        cp LINE_FEED
        jr z,printer_new_line
        cp CR
        jr z,printer_new_line
; Sends A as it is, unless BREAK ends the wait, which gives carry.
send_printer_byte:
        push af
await_printer:
        call test_break
        jr c,printer_abandoned
        call printer_status
        jr nz,await_printer
        pop af
        out (PRINTER_DATA),a
        out (PRINTER_STROBE),a
        or a
        ret
printer_abandoned:
        pop af
        scf
        ret

printer_new_line:
        ld hl,page_line
        inc (hl)
        ld a,(page_length)
        dec a
        cp (hl)
        jr nz,send_printer_new_line
        ld (hl),0
send_printer_new_line:
        ld a,CR
        call send_printer_byte
        ld a,LINE_FEED
        jr send_printer_byte

finish_page:
        call printer_new_line
        ret c
        ld a,(hl)
        or a
        jr nz,finish_page
        ret

print_block:
        ld a,BEGIN_DOTS
        call send_printer_byte
        ld a,c
        rrca
        call print_half_block
        ld a,c
        call print_half_block
end_dots:
        ld a,END_DOTS
        jr send_printer_byte

; Bit 2 of A is the upper quarter, and bit 0 the lower.
print_half_block:
        ld b,a
        rrca
        sbc a,a
        and 38h
        or DOT_COLUMN
        bit 2,b
        jr z,half_block_known
        or 07h
half_block_known:
        ld b,3
repeat_column:
        call send_printer_byte
        djnz repeat_column
        ret

print_inverse:
        and 3Fh
        ld e,a
        ld d,0
        ld hl,printer_font
        ld b,GLYPH_WIDTH
find_glyph:
        add hl,de
        djnz find_glyph
        ld a,BEGIN_DOTS
        call send_printer_byte
        ld a,0FFh
        call send_printer_byte
        ld b,GLYPH_WIDTH
print_glyph_column:
        ld a,(hl)
        inc hl
        call send_printer_byte
        djnz print_glyph_column
        ld a,0FFh
        call send_printer_byte
        jr end_dots
