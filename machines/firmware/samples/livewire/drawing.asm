; Mode 1 has 64 lines of 32 bytes. The status bar takes the first seven, and a cell is one byte
; by three lines, which is nearly square on a television.

STATUS_LINES    equ 7
TILE_LINES      equ 3
BOARD_TOP       equ VIDEO_RAM + STATUS_LINES * COLUMNS
LOGO_PLACE      equ BOARD_TOP + 21 * COLUMNS + 7
ALL_BLUE        equ 0AAh
SCORE_COLUMN    equ 7
LIVES_COLUMN    equ 19
BEST_COLUMN     equ 27

; H and L = the row and column of the cell at HL.
split_cell:
        ld a,h
        sub high grid
        ld h,a
        ld a,l
        add hl,hl
        add hl,hl
        add hl,hl
        and COLUMNS - 1
        ld l,a
        ret

; Puts tile A in the cell at HL. This and draw_tile keep BC and HL.
set_cell:
        ld (hl),a
draw_tile:
        push bc
        push hl
        ld c,a
        add a,a
        add a,c
        ld c,a
        ld b,0
        ld de,-grid
        add hl,de
        ld a,l
        and 100h - COLUMNS
        ld e,a
        ld d,h                  ; DE = the row's first cell: three times that is its first byte
        add hl,de
        add hl,de
        ld de,BOARD_TOP
        add hl,de
        push hl
        ld hl,tiles
        add hl,bc
        ex de,hl
        pop hl
        ld c,COLUMNS
        rept TILE_LINES
        ld a,(de)
        inc de
        ld (hl),a
        add hl,bc
        endm
        pop hl
        pop bc
        ret

; A row in each field.
draw_board:
        ld hl,grid
        ld c,ROWS
draw_board_row:
        call await_field
        ld b,COLUMNS
draw_board_cell:
        ld a,(hl)
        call draw_tile
        inc hl
        djnz draw_board_cell
        dec c
        jr nz,draw_board_row
        ret

; A = four pixels from the top four bits of C: yellow for 1 and blue for 0. Changes B.
four_pixels:
        ld b,4
        xor a
widen_pixel:
        sla c
        ccf
        rla
        add a,a
        bit 1,a
        jr nz,pixel_widened
        inc a
pixel_widened:
        djnz widen_pixel
        ret

draw_logo:
        ld de,logo
        ld hl,LOGO_PLACE
        ld b,LOGO_LINES
draw_logo_line:
        call await_field
        push bc
        ld b,LOGO_BYTES
draw_logo_byte:
        push bc
        ld a,(de)
        inc de
        ld c,a
        rept 2
        call four_pixels
        ld (hl),a
        inc hl
        endm
        pop bc
        djnz draw_logo_byte
        ld c,COLUMNS - 2 * LOGO_BYTES
        add hl,bc
        pop bc
        djnz draw_logo_line
        ret

; Fills the status bar with the 32 characters at HL, eight in each field.
draw_status_text:
        ld e,0
draw_status_character:
        ld a,e
        and 7
        call z,await_field
        ld a,(hl)
        inc hl
        call draw_character
        ld a,e
        cp COLUMNS
        jr c,draw_status_character
        jp await_field

draw_scores:
        ld hl,(score)
        ld e,SCORE_COLUMN
        call draw_four_digits
        ld a,(lives)
        or a
        ld e,LIVES_COLUMN
        call nz,draw_digit
        call await_field
        ld hl,(best_score)
        ld e,BEST_COLUMN
draw_four_digits:
        ld a,h
        call draw_two_digits
        ld a,l
draw_two_digits:
        push af
        rept 4
        rrca
        endm
        call draw_digit
        pop af
draw_digit:
        and 0Fh
        add a,'0'
; Draws A in column E of the status bar, and moves E on. Keeps HL.
draw_character:
        push hl
        ld hl,font - FONT_ENTRY_SIZE
        ld bc,FONT_ENTRY_SIZE
find_character:
        add hl,bc
        cp (hl)
        jr nz,find_character
        push hl
        pop ix
        ld h,high VIDEO_RAM
        ld l,e
        ld (hl),ALL_BLUE
        ld d,FONT_ENTRY_SIZE - 1
draw_character_line:
        ld c,COLUMNS
        add hl,bc
        inc ix
        ld a,(ix+0)
        rrca
        rrca
        rrca
        ld c,a
        call four_pixels
        ld (hl),a
        dec d
        jr nz,draw_character_line
        ld c,COLUMNS
        add hl,bc
        ld (hl),ALL_BLUE
        inc e
        pop hl
        ret
