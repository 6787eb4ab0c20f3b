; The logo and the captions, in whichever font the ROM has.

MODE_1_ATTRIBUTES equ SCREEN + 1800h
MODE_2_ATTRIBUTES equ SCREEN + 2000h
MODE_1_WHITE    equ 47h         ; colour 15 on colour 8
MODE_2_WHITE    equ 07h         ; colour 7 on colour 0
LOGO_ROWS       equ 5
CAPTION_ROW     equ 7

; The font's page is about to be replaced by the screen.
borrow_font:
        ld hl,(CHARS)
        inc h
        ld de,font
        ld bc,96 * 8
        ldir
        ret

; Mode 1: a cell for each mark, drawn as a tile, in colours that run diagonally.
draw_logo:
        ld hl,logo
        ld de,SCREEN + 32       ; in the top third, E numbers the cells and D their lines
draw_logo_cell:
        ld a,(hl)
        inc hl
        cp ' '
        call nz,draw_logo_tile
        inc e
        ld a,e
        cp 32 * (1 + LOGO_ROWS)
        jr c,draw_logo_cell
        ret

draw_logo_tile:
        push de
        ld b,7
        ld a,%11111110
draw_tile_line:
        ld (de),a
        inc d
        djnz draw_tile_line
        ld d,high MODE_1_ATTRIBUTES
        ld a,e
        rlca
        rlca
        rlca
        and 7
        ld b,a
        ld a,e
        and 31
        add a,b
        rra
reduce_logo_colour:
        sub 7
        jr nc,reduce_logo_colour
        add a,8
        ld (de),a
        pop de
        ret

logo:
        db "#   # # ##  ## #   # ##   #  ## "
        db "#   # # # # #  #   # # # # # # #"
        db "# # # # ##  ## # # # ##  ### ## "
        db "## ## # # # #  ## ## # # # # #  "
        db "#   # # # # ## #   # # # # # #  "

draw_captions:
        ld hl,MODE_1_ATTRIBUTES + CAPTION_ROW * 32
        ld bc,32
        ld a,MODE_1_WHITE
        call fill
        ld hl,MODE_2_ATTRIBUTES + (MODE_2_TOP + 31) * 32
        ld bc,8 * 32
        ld a,MODE_2_WHITE
        call fill
        ld ix,mode_1_caption
        call draw_caption
        ld ix,mode_2_caption
        call draw_caption
        ld ix,mode_3_caption
        call draw_caption
        ld ix,mode_4_caption
; A caption is its address, the distance between its lines, the bits to a pixel, and its text.
draw_caption:
        ld l,(ix+0)
        ld h,(ix+1)
        push ix
        pop de
        rept 5
        inc de
        endm
draw_caption_character:
        ld a,(de)
        inc de
        or a
        ret z
        push de
        call draw_character
        pop de
        jr draw_caption_character

; Draws A at HL, and moves HL to the next column.
draw_character:
        push hl
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        ld de,font - 8 * ' '
        add hl,de
        ex de,hl
        pop hl
        push hl
        ld b,8
draw_character_line:
        push bc
        push hl
        ld a,(de)
        inc de
        call draw_eight_pixels
        pop hl
        ld c,(ix+2)
        ld b,(ix+3)
        add hl,bc
        pop bc
        djnz draw_character_line
        pop hl
        ld a,(ix+4)
        jp add_a_to_hl

; Repeats each bit of A until it fills a pixel, which gives the mode's last colour.
draw_eight_pixels:
        push de
        ld c,a
        ld d,8
        ld e,1                  ; the byte being built, behind a marker bit
widen_pixel:
        ld b,(ix+4)
repeat_bit:
        ld a,c
        rla
        rl e
        jr nc,bit_repeated
        ld (hl),e
        inc hl
        ld e,1
bit_repeated:
        djnz repeat_bit
        sla c
        dec d
        jr nz,widen_pixel
        pop de
        ret

mode_1_caption:
        dw SCREEN + CAPTION_ROW * 32, 256
        db 1, " MODE 1  two colours to a cell", 0
mode_2_caption:
        dw SCREEN + (MODE_2_TOP + 31) * 32, 32
        db 1, " MODE 2  cells one line high", 0
mode_3_caption:
        dw SCREEN + (MODE_3_TOP + 30) * 128, 128
        db 2, "  MODE 3  512 pixels across: the six voices, left and right", 0
mode_4_caption:
        dw SCREEN + (MODE_4_TOP + 39) * 128, 128
        db 4, " MODE 4  16 of the 128 colours", 0
