; The VZ's memory map and ports.

KEYBOARD        equ 6800h               ; read: each low bit of A0-A7 selects a row of keys
FIRST_KEY_ROW   equ 68FEh
CTRL_ROW        equ 68FDh
SHIFT_ROW       equ 68FBh
BREAK_ROW       equ 68DFh
SPACE_ROW       equ 68EFh
MODIFIER_BIT    equ 2                   ; of CTRL, SHIFT and BREAK, each in its row
SPACE_BIT       equ 4
KEY_COLUMNS     equ 3Fh
CASSETTE_IN     equ 40h

LATCH           equ 6800h               ; write only
SPEAKER         equ 21h                 ; its two terminals
SPEAKER_REST    equ 20h
CASSETTE_OUT    equ 06h
GRAPHICS_MODE   equ 08h
COLOUR_SET      equ 10h

SCREEN          equ 7000h
COLUMNS         equ 32
ROWS            equ 16
TEXT_SIZE       equ COLUMNS * ROWS
LAST_ROW        equ SCREEN + TEXT_SIZE - COLUMNS
VIDEO_RAM_SIZE  equ 800h
BRIGHT_CELL     equ 40h                 ; in a text cell: dark on bright

PRINTER_STATUS  equ 00h                 ; bit 0: busy
PRINTER_STROBE  equ 0Dh
PRINTER_DATA    equ 0Eh

; Codes shared by the keyboard and the screen
BREAK_KEY       equ 01h
CURSOR_LEFT     equ 08h
CURSOR_RIGHT    equ 09h
LINE_FEED       equ 0Ah
FORM_FEED       equ 0Ch
CR              equ 0Dh
INSERT          equ 15h
CURSOR_UP       equ 1Bh
HOME            equ 1Ch
ROW_START       equ 1Dh
CLEAR           equ 1Fh
QUOTE           equ 22h
APOSTROPHE      equ 27h
RUB_OUT         equ 7Fh
FIRST_BLOCK     equ 80h
FIRST_INVERSE   equ 0C0h
