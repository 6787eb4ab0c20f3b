; The constants and private variables of screen/ and graphics/.

MODE_1          equ 0           ; values of MODE
MODE_2          equ 1
MODE_3          equ 2
MODE_4          equ 3

DEVICE_UPPER    equ 0
DEVICE_LOWER    equ 1
DEVICE_PRINTER  equ 2

STREAM_LOWER    equ -3 and 0FFh ; these two cannot be redirected
STREAM_UPPER    equ -2 and 0FFh

CODE_COMMA      equ 6           ; control codes, beside those of sam.asm
CODE_DELETE     equ 12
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
UWBOT           equ UWRHS + 3
LWLHS           equ LWRHS + 1
LWTOP           equ LWRHS + 2
LWBOT           equ LWRHS + 3

GLYPH_LINES     equ 8
LINE_BYTES      equ 128         ; in modes 3 and 4

; The 8K after a picture is scratch space, as it lies with the screen paged in. While ROM 1 hides it,
; it is reached by paging in the screen's second page.
SCRATCH         equ 0E000h
SCRATCH_SIZE    equ 8176

; These take the place of the original's table of coloured nibbles, which is not needed here.
glyph_buffer    equ CEXTAB      ; a character of double height
held_hl         equ CEXTAB + 16 ; with_screen's
held_pc         equ CEXTAB + 18
held_a          equ CEXTAB + 20
operands_due    equ CEXTAB + 21 ; to the control code in TVDATA
span_start      equ CEXTAB + 22 ; the bytes of each line that are cleared or moved
span_size       equ CEXTAB + 23
x_origin        equ CEXTAB + 25 ; added to a thin pixel's x
pixel_terms     equ CEXTAB + 27 ; see choose_plotter
colour_token    equ CEXTAB + 29 ; the last colour keyword that was parsed
colour_value    equ CEXTAB + 30 ; and its number
