; Moving and clearing lines of the screen, in the temporary colours.

; Clears D lines from line B, across the window in use.
blank_area:
        ld e,d
; Moves them up by E lines, and clears the last E. Changes IX.
shift_area:
        call with_screen
        ld hl,(WINDRHS)
        ld a,l
        sub h
        inc a
        ld c,h
        call columns_to_bytes
        adc a,0
        ld l,a
        ld h,0
        ld (span_size),hl
        ld a,c
        call columns_to_bytes
        ld (span_start),a
        ld ix,line_address
        ld a,(MODE)
        cp MODE_3
        jr nc,shift_packed_lines
        push af
        push bc
        push de
        ld c,0
        call shift_lines
        pop de
        pop bc
        ld ix,attribute_row_address
        ld a,(ATTRT)
        ld c,a
        pop af
        or a
        jr nz,shift_lines
        ld a,3
_to_rows:
        srl b
        srl d
        srl e
        dec a
        jr nz,_to_rows
        jr shift_lines

shift_packed_lines:
        ld a,(M23PAPT)
        ld c,a
; Moves the span of D lines from line B up by E, and fills the last E with C. IX gives the addresses.
shift_lines:
        ld a,e
        or a
        ret z
_move:  ld a,e
        cp d
        jr nc,_fill
        push bc
        push de
        call span_address
        push hl
        ld a,b
        add a,e
        ld b,a
        call span_address
        pop de
        ld bc,(span_size)
        call copy_up
        pop de
        pop bc
        inc b
        dec d
        jr _move
_fill:  push bc
        call span_address
        ld a,(span_size)
        ld b,a
        call fill_span
        pop bc
        inc b
        dec d
        jr nz,_fill
        ret

; Fills B bytes of one line, from HL, with C.
fill_span:
        ld a,b
        and 3
        jr z,_fours
        ld (hl),c
        inc l
        djnz fill_span
        ret
_fours: srl b
        srl b
_four:
        rept 4
        ld (hl),c
        inc l
        endm
        djnz _four
        ret

span_address:
        ld hl,(span_start)
        jp (ix)

; Clears the whole picture.
blank_picture:
        call with_screen
        ld hl,SECTION_C
        ld a,(MODE)
        cp MODE_3
        ld a,(M23PAPT)
        ld b,SCREEN_LINES * LINE_BYTES / 256
        jr nc,fill_pages
        xor a
        ld b,SCREEN_LINES * 32 / 256
        call fill_pages
        ld hl,SECTION_C + MODE_1_ATTRIBUTES
        ld b,SCREEN_LINES / 8 * 32 / 256
        ld a,(MODE)
        or a
        ld a,(ATTRT)
        jr z,fill_pages
        ld h,high (SECTION_C + MODE_2_ATTRIBUTES)
        ld b,SCREEN_LINES * 32 / 256
; Fills B times 256 bytes from HL with A, by pushing. An interrupt writes below SP, so the first 256 are
; filled last, and plainly.
fill_pages:
        ld (TEMPW1),sp
        ld d,a
        ld e,a
        ld c,h
        ld a,h
        add a,b
        ld h,a
        ld sp,hl
        ld h,c
        ld c,b
        dec c
_page:  ld b,256 / 16
_push:
        rept 8
        push de
        endm
        djnz _push
        dec c
        jr nz,_page
        ld sp,(TEMPW1)
_first: ld (hl),e
        inc l
        jr nz,_first
        ret
