; The boards: an edge, and the parts that are in the wire's way.

COLUMNS         equ 32
ROWS            equ 19
BOARD_COUNT     equ 4

; A part is a block of tiles: its kind, its cell, its width and its height.
part    macro kind, column, row, width, height
        dw kind, grid + row * COLUMNS + column
        db width, height
        endm

; A kind has nine tiles: left, middle and right, for the top, the middle and the bottom.
edge:
        db TILE_SOLID, TILE_SOLID, TILE_SOLID
        db TILE_LEFT_EDGE, 0, TILE_RIGHT_EDGE
        db TILE_SOLID, TILE_CONNECTOR, TILE_SOLID
chip:
        db TILE_TOP_PIN, TILE_TOP_PIN, TILE_TOP_PIN
        db TILE_NOTCH, TILE_SOLID, TILE_SOLID
        db TILE_BOTTOM_PIN, TILE_BOTTOM_PIN, TILE_BOTTOM_PIN
resistor:                       ; one row high
        db TILE_LEFT_LEAD, TILE_BANDS, TILE_RIGHT_LEAD

bare_board:
        part edge, 0, 0, COLUMNS, ROWS
        dw 0
title_board:
        part chip, 5, 5, 22, 7
        part resistor, 4, 2, 5, 1
        part resistor, 23, 14, 5, 1
        dw 0
boards:
        dw first_board, second_board, third_board, fourth_board
first_board:
        part chip, 12, 7, 8, 3
        part resistor, 4, 3, 4, 1
        part resistor, 24, 13, 4, 1
        dw 0
second_board:
        part chip, 5, 4, 7, 3
        part chip, 20, 10, 7, 3
        part resistor, 21, 5, 5, 1
        part resistor, 6, 11, 5, 1
        dw 0
third_board:
        part chip, 6, 6, 20, 5
        part resistor, 13, 3, 6, 1
        part resistor, 13, 13, 6, 1
        dw 0
fourth_board:
        part chip, 4, 3, 7, 3
        part chip, 21, 3, 7, 3
        part chip, 4, 10, 7, 3
        part chip, 21, 10, 7, 3
        part resistor, 13, 8, 6, 1
        dw 0

; HL = the parts of the board that is being played.
find_board:
        ld a,(board_number)
        and BOARD_COUNT - 1
        add a,a
        ld e,a
        ld d,0
        ld hl,boards
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        ret

; Fills the grid with the parts at HL, and shows it.
lay_out_board:
        push hl
        ld hl,bare_board
        call place_parts
        pop hl
        call place_parts
        jp draw_board

place_parts:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,d
        or a
        ret z
        push de
        pop ix
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        push hl
        ex de,hl
        call place_part
        pop hl
        jr place_parts

; IX = its kind, HL = its cell, C = its width and B = its height.
place_part:
        call place_part_row
        dec b
        ret z
        ld de,3
        add ix,de
        dec b
place_middle_row:
        call place_part_row
        djnz place_middle_row
        ld de,3
        add ix,de
place_part_row:
        push bc
        push hl
        ld a,(ix+0)
        ld b,c
        dec b
place_part_tile:
        ld (hl),a
        inc hl
        ld a,(ix+1)
        djnz place_part_tile
        ld a,(ix+2)
        ld (hl),a
        pop hl
        ld de,COLUMNS
        add hl,de
        pop bc
        ret
