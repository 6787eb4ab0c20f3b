; Character cells in the four modes: drawing, clearing and scrolling.
; Below with_screen, the screen is at SECTION_C, IX is the window, B a line and E a column.

WINDOW_RIGHT    equ 0
WINDOW_LEFT     equ 1
WINDOW_TOP      equ 2
WINDOW_BOTTOM   equ 3
DEVICE_LOWER    equ 1
DEVICE_PRINTER  equ 2
COLOUR_VARIABLES equ 8          ; from ATTRP, and from ATTRT

; Calls HL with C as its argument and the screen paged in. Keeps IX.
with_screen:
        ld (screen_caller_sp),sp
        ld sp,SCREEN_STACK
        push ix
        in a,(HMPR)
        push af
        call page_in_screen
        ld ix,UWRHS
        ld a,(DEVICE)
        dec a
        jr nz,call_in_window
        ld ix,LWRHS
call_in_window:
        call jump_hl
        pop af
        out (HMPR),a
        pop ix
        ld sp,(screen_caller_sp)
        ret

page_in_screen:
        in a,(HMPR)
        and 60h                 ; mode 3 takes part of its colours from these bits
        ld b,a
        ld a,(CUSCRNP)
        and PAGE_MASK
        or b
        out (HMPR),a
        ret

; JCLSBL: clears the whole screen if A is 0, or else the upper window.
clear_screen:
        or a
        jr nz,clear_upper_window
        ld hl,blank_every_line
        call use_permanent_colours
        call with_screen
        ld hl,(LWRHS + WINDOW_LEFT)
        ld (SPOSNL),hl
        ld hl,(UWRHS + WINDOW_LEFT)
        ld (SPOSNU),hl
        xor a
        ld (DEVICE),a
        ret

clear_upper_window:
        xor a
        jr clear_device_window

; JCLSLOWER: also sends printing there.
clear_lower_window:
        ld a,DEVICE_LOWER
clear_device_window:
        call select_device
        ld hl,blank_window
        jp with_screen

select_device:
        ld (DEVICE),a
; Keeps HL.
use_permanent_colours:
        push hl
        ld hl,ATTRP
        ld de,ATTRT
        ld bc,COLOUR_VARIABLES
        ldir
        pop hl
        ret

blank_every_line:
        ld c,32
        ld a,(MODE)
        cp 2
        jr nz,blank_from_top
        ld c,64
blank_from_top:
        ld b,0
        ld e,b
        ld d,SCREEN_LINES
        jr blank_lines

blank_window:
        ld d,(ix+WINDOW_BOTTOM)
blank_window_row:
        call blank_row
        ld a,d
        dec d
        cp (ix+WINDOW_TOP)
        jr nz,blank_window_row
        inc d
        ld e,(ix+WINDOW_LEFT)
        jp store_cursor

; Clears row D of the window. Keeps D.
blank_row:
        push de
        call row_span
        ld a,(CSIZEH)
        ld d,a
        call blank_lines
        pop de
        ret

; Clears C cells on each of D lines.
blank_lines:
        call blank_cells
        inc b
        dec d
        jr nz,blank_lines
        ret

; B, E and C = the first line, first column and width of row D of the window.
row_span:
        ld e,(ix+WINDOW_LEFT)
        ld a,(ix+WINDOW_RIGHT)
        sub e
        inc a
        ld c,a
; B = the first line of row D.
row_line:
        push de
        ld a,(DEVICE)
        dec a
        ld a,(LSOFF)
        jr z,add_row_heights
        xor a
add_row_heights:
        ld hl,CSIZEH
        ld b,(hl)
add_row_height:
        add a,d
        djnz add_row_height
        ld b,a
        pop de
        ret

; Clears C cells of one line to the paper colour. Keeps BC and DE.
blank_cells:
        push bc
        ld a,(MODE)
        cp 2
        ld a,(M23PAPT)
        jr nc,blank_pixels
        call attribute_address
        ld a,(ATTRT)
        push bc
        ld b,c
        call fill_line
        pop bc
        xor a
blank_pixels:
        push af
        call pixel_address
        ld a,c
        call cells_to_bytes
        ld b,a
        pop af
        call fill_line
        pop bc
        ret

fill_line:
        ld (hl),a
        inc l
        djnz fill_line
        ret

; Moves the window up a row.
scroll_window:
        ld d,(ix+WINDOW_TOP)
scroll_row:
        ld a,d
        cp (ix+WINDOW_BOTTOM)
        jr nc,blank_row
        call row_span
        push de
        ld a,(CSIZEH)
        ld d,a
scroll_line:
        ld hl,pixel_address
        call copy_from_next_row
        ld a,(MODE)
        cp 2
        ld hl,attribute_address
        call c,copy_from_next_row
        inc b
        dec d
        jr nz,scroll_line
        pop de
        inc d
        jr scroll_row

; Copies C cells up to line B. HL is the routine that gives their address. Keeps BC and DE.
copy_from_next_row:
        push bc
        push de
        push hl
        call jump_hl
        ex (sp),hl
        ld a,(CSIZEH)
        add a,b
        ld b,a
        call jump_hl
        pop de
        ld a,c
        call cells_to_bytes
        ld c,a
        ld b,0
        ldir
        pop de
        pop bc
        ret

; Draws the eight bytes at HL in column E of row D. Keeps DE.
draw_glyph:
        push de
        push hl
        call row_line
        pop hl
        ld d,0
draw_glyph_line:
        ld a,d
        cp 8
        sbc a,a                 ; lines below the eighth are blank
        and (hl)
        inc hl
        push hl
        ld hl,INVERT
        xor (hl)
        call draw_cell_line
        pop hl
        inc b
        inc d
        ld a,(CSIZEH)
        cp d
        jr nz,draw_glyph_line
        pop de
        ret

; Draws the eight pixels in A. Keeps BC and DE.
draw_cell_line:
        push bc
        push de
        ld d,a
        ld c,1
        ld a,(OVERT)
        or a
        call z,blank_cells
        ld a,d
        or a
        call nz,invert_pixels
        pop de
        pop bc
        ret

; Turns paper to ink, and ink to paper, for each bit of D.
invert_pixels:
        call pixel_address
        ld bc,(M23PAPT)
        ld a,b
        xor c
        ld e,a
        ld a,(MODE)
        cp 2
        jr z,invert_mode_3_pixels
        jr nc,invert_mode_4_pixels
        ld a,d
        xor (hl)
        ld (hl),a
        ret

; Adds the next bit of D to the mask in C.
widen_pixel macro bits
        sla d
        sbc a,a
        and bits
        or c
        ld c,a
        endm

invert_masked macro
        and e
        xor (hl)
        ld (hl),a
        inc l
        endm

invert_mode_3_pixels:
        ld b,2
invert_four_pixels:
        ld c,0
        widen_pixel 0C0h
        widen_pixel 30h
        widen_pixel 0Ch
        widen_pixel 03h
        invert_masked
        djnz invert_four_pixels
        ret

invert_mode_4_pixels:
        ld b,4
invert_two_pixels:
        ld c,0
        widen_pixel 0F0h
        widen_pixel 0Fh
        invert_masked
        djnz invert_two_pixels
        ret
