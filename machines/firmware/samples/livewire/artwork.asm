; Tiles, logo and font.

; A line of a tile: four pixels, each one of these.
_       equ 0                   ; green
Y       equ 1                   ; yellow
U       equ 2                   ; blue
O       equ 3                   ; red

pixels  macro p0, p1, p2, p3
        db 0 + (p0) * 64 + (p1) * 16 + (p2) * 4 + (p3)
        endm

tile    macro name
name    equ ($ - tiles) / TILE_LINES
        endm

; The first 16 are the wire, joined to each set of directions.
tiles:
        db 0, 0, 0
        rept 15, joins, 1
        pixels _, O * (joins and UP), O * (joins and UP), _
        pixels O * (joins and LEFT) / LEFT, O, O, O * (joins and RIGHT) / RIGHT
        pixels _, O * (joins and DOWN) / DOWN, O * (joins and DOWN) / DOWN, _
        endm

        tile TILE_HEAD
        pixels _, O, O, _
        pixels O, Y, Y, O
        pixels _, O, O, _

        tile TILE_PAD
        pixels U, U, U, U
        pixels U, Y, Y, U
        pixels U, U, U, U

        tile TILE_SPARK
        pixels O, Y, O, Y
        pixels Y, O, O, O
        pixels O, Y, Y, O

        tile TILE_SOLID
        pixels U, U, U, U
        pixels U, U, U, U
        pixels U, U, U, U

        tile TILE_LEFT_EDGE
        pixels U, U, U, _
        pixels U, U, U, _
        pixels U, U, U, _

        tile TILE_RIGHT_EDGE
        pixels _, U, U, U
        pixels _, U, U, U
        pixels _, U, U, U

        tile TILE_CONNECTOR
        pixels U, U, U, U
        pixels U, Y, Y, U
        pixels U, Y, Y, U

        tile TILE_TOP_PIN
        pixels _, Y, Y, _
        pixels U, U, U, U
        pixels U, U, U, U

        tile TILE_BOTTOM_PIN
        pixels U, U, U, U
        pixels U, U, U, U
        pixels _, Y, Y, _

        tile TILE_NOTCH
        pixels U, U, U, U
        pixels _, _, U, U
        pixels U, U, U, U

        tile TILE_LEFT_LEAD
        pixels _, _, _, U
        pixels Y, Y, Y, U
        pixels _, _, _, U

        tile TILE_BANDS
        pixels U, O, U, Y
        pixels U, O, U, Y
        pixels U, O, U, Y

        tile TILE_RIGHT_LEAD
        pixels U, _, _, _
        pixels U, Y, Y, Y
        pixels U, _, _, _

LOGO_LINES      equ 9
LOGO_BYTES      equ 9
logo:
        db %11100000,%11111110,%11000110,%11111110,%00000000,%11000110,%11111110,%11111100,%11111110
        db %11100000,%11111110,%11000110,%11111110,%00000000,%11000110,%11111110,%11111110,%11111110
        db %11100000,%00111000,%11000110,%11100000,%00000000,%11000110,%00111000,%11000110,%11100000
        db %11100000,%00111000,%11000110,%11111000,%00000000,%11010110,%00111000,%11000110,%11111000
        db %11100000,%00111000,%11000110,%11111000,%00000000,%11010110,%00111000,%11111100,%11111000
        db %11100000,%00111000,%11101110,%11100000,%00000000,%11111110,%00111000,%11111000,%11100000
        db %11100000,%00111000,%01111100,%11100000,%00000000,%11111110,%00111000,%11011100,%11100000
        db %11111110,%11111110,%00111000,%11111110,%00000000,%11101110,%11111110,%11001110,%11111110
        db %11111110,%11111110,%00010000,%11111110,%00000000,%11000110,%11111110,%11000110,%11111110

; Only the characters that the game prints: each, then its five lines of three pixels.
FONT_ENTRY_SIZE equ 6
font:
        db ' ', %000, %000, %000, %000, %000
        db '0', %111, %101, %101, %101, %111
        db '1', %010, %110, %010, %010, %111
        db '2', %111, %001, %111, %100, %111
        db '3', %111, %001, %011, %001, %111
        db '4', %101, %101, %111, %001, %001
        db '5', %111, %100, %111, %001, %111
        db '6', %111, %100, %111, %101, %111
        db '7', %111, %001, %001, %010, %010
        db '8', %111, %101, %111, %101, %111
        db '9', %111, %101, %111, %001, %111
        db ':', %000, %010, %000, %010, %000
        db 'A', %010, %101, %111, %101, %101
        db 'B', %110, %101, %110, %101, %110
        db 'C', %011, %100, %100, %100, %011
        db 'D', %110, %101, %101, %101, %110
        db 'E', %111, %100, %110, %100, %111
        db 'G', %011, %100, %101, %101, %011
        db 'I', %111, %010, %010, %010, %111
        db 'L', %100, %100, %100, %100, %111
        db 'M', %101, %111, %111, %101, %101
        db 'O', %010, %101, %101, %101, %010
        db 'P', %110, %101, %110, %100, %100
        db 'Q', %010, %101, %101, %111, %011
        db 'R', %110, %101, %110, %101, %101
        db 'S', %011, %100, %010, %001, %110
        db 'T', %111, %010, %010, %010, %010
        db 'U', %101, %101, %101, %101, %111
        db 'V', %101, %101, %101, %101, %010
        db 'W', %101, %101, %111, %111, %101
        db 'Y', %101, %101, %010, %010, %010
