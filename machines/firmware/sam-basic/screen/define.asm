; The constants and private variables of screen/ and graphics/.

MODE_2          equ 1           ; values of MODE
MODE_3          equ 2
MODE_4          equ 3

DEVICE_LOWER    equ 1           ; the upper window is 0
DEVICE_PRINTER  equ 2

STREAM_LOWER    equ -3 and 0FFh ; these two cannot be redirected
STREAM_UPPER    equ -2 and 0FFh

CODE_COMMA      equ 6           ; control codes, beside those of sam.asm
CODE_SPACE      equ 14
CODE_FLASH      equ 18
CODE_BRIGHT     equ 19
CODE_INVERSE    equ 20
CODE_OVER       equ 21

ATTRIBUTE_PEN   equ 07h
ATTRIBUTE_PAPER equ 38h
ATTRIBUTE_BRIGHT equ 40h
ATTRIBUTE_FLASH equ 80h
PFLAG_OVER      equ 01h
PFLAG_INVERSE   equ 04h
PFLAG_PEN_CONTRAST equ 10h
PFLAG_PAPER_CONTRAST equ 40h

UWLHS           equ UWRHS + 1
UWTOP           equ UWRHS + 2
LWLHS           equ LWRHS + 1
LWTOP           equ LWRHS + 2
LWBOT           equ LWRHS + 3

GLYPH_LINES     equ 8
LINE_BYTES      equ 128         ; in modes 3 and 4

; The 8K after a picture is scratch space, as it lies with the screen paged in. While ROM 1 hides it,
; it is reached by paging in the screen's second page.
SCRATCH         equ 0E000h
SCRATCH_SIZE    equ 8176

; These take the place of the original's table of masks, which is in the ROM here.
glyph_buffer    equ EXTAB       ; a character of double height
x_origin        equ EXTAB       ; added to a thin pixel's x
pixel_terms     equ EXTAB + 2   ; see choose_plotter
held_hl         equ EXTAB + 16  ; with_screen's
held_pc         equ EXTAB + 18
held_a          equ CURP
operands_due    equ EXTAB + 20  ; to the control code in TVDATA
span_start      equ EXTAB + 21  ; the bytes of each line that are cleared or moved
span_size       equ EXTAB + 22
colour_token    equ EXTAB + 24  ; the last colour keyword that was parsed
colour_value    equ EXTAB + 25  ; and its number
table_colours   equ EXTAB + 26  ; what CEXTAB was made for
table_mode      equ EXTAB + 28
blitz_left      equ EXTAB + 29  ; bytes of a string
