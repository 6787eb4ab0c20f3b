; Drawing the title and the menu, in mode 4.

BLACK           equ 0
BLUE            equ 1
GREY            equ 7
BRIGHT_CYAN     equ 13
YELLOW          equ 14
WHITE           equ 15

COLUMNS         equ 32
HEADING_ROW     equ 2
LIST_ROW        equ 3
MESSAGE_ROW     equ 16
LAST_ROW        equ 18
STRIPE_LINE     equ 10
LOGO_LINE       equ 56
LOGO_SCALE      equ 4
LINE_BYTES      equ 128
GLYPH_SIZE      equ 8

draw_title:
        call draw_frame
        ld hl,tagline_text
        call print_text
        ld hl,logo_text
        ld de,SECTION_C + LOGO_LINE * LINE_BYTES
_letter:
        push hl
        push de
        ld a,(hl)
        call draw_large_letter
        pop de
        pop hl
        inc hl
        ld a,e
        add a,LOGO_SCALE * 4
        ld e,a
        cp LINE_BYTES
        jr c,_letter
        ret

logo_text:
        db "wirewrap"

; Draws character A at four times its size at DE in the screen, a colour to each row.
draw_large_letter:
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,hl
        ld bc,FONT - " " * GLYPH_SIZE + IN_C
        add hl,bc
        push de
        call page_in_system
        ld de,name_text
        ld bc,GLYPH_SIZE
        ldir
        call page_in_screen
        pop hl
        ld ix,name_text
        ld iy,rainbow
        ld c,GLYPH_SIZE * LOGO_SCALE
_line:
        ld d,(ix+0)
        ld b,8
_pixel:
        sla d
        sbc a,a
        and (iy+0)
        ld (hl),a
        inc hl
        ld (hl),a
        inc hl
        djnz _pixel
        ld de,LINE_BYTES - 16
        add hl,de
        dec c
        ret z
        ld a,c
        and LOGO_SCALE - 1
        jr nz,_line
        inc ix
        inc iy
        jr _line

rainbow:
        db 0BBh, 0BBh, 0AAh, 0EEh, 0CCh, 0DDh, 099h, 0BBh

; A clear screen with the title bar.
draw_frame:
        ld a,1
        ld (is_drawn),a
        ld a,3
        rom JMODE
        call select_upper_window
        ld hl,title_text
        call print_text
        call page_in_system
        ld a,(PRAMTP + IN_C)
        cp PAGE_MASK
        ld hl,text_512k
        jr z,_size
        ld hl,text_256k
_size:
        call print_text
        call page_in_screen
        ld hl,SECTION_C + STRIPE_LINE * LINE_BYTES
        call _stripe
_stripe:
        ld de,rainbow
_colour:
        ld a,(de)
        inc de
        ld bc,LINE_BYTES / 8
        call fill
        ld a,l
        and LINE_BYTES - 1
        jr nz,_colour
        ret

select_upper_window:
        ld a,STREAM_UPPER
        jp select_stream

draw_menu:
        call draw_frame
        ld a,STREAM_LOWER
        call select_stream
        ld hl,footer_text
        call print_text
        call select_upper_window
        ld hl,heading_text
        call print_text
        ld a,(list_count)
        ld l,a
        ld h,0
        ld b,2
        call print_word_in_field
        ld a,(list_count)
        or a
        ret z
        cp FILES_PER_PAGE
        ld b,a
        ld a,0
        jr c,draw_rows
draw_page:
        ld a,(selection)
        call first_on_page
        ld b,FILES_PER_PAGE
draw_rows:
        push af
        push bc
        call draw_item
        pop bc
        pop af
        inc a
        djnz draw_rows
        ret

; Selects file A, redrawing no more than changes.
show_selection:
        ld hl,selection
        ld c,(hl)
        ld (hl),a
        call first_on_page
        ld b,a
        ld a,c
        call first_on_page
        cp b
        jr nz,draw_page
        ld a,c
        call draw_item
        ld a,(selection)
; Draws the row for file A.
draw_item:
        ld c,a
        call first_on_page
        neg
        add a,c
        ld b,a
        add a,LIST_ROW
        ld d,a
        ld a,(list_count)
        scf
        sbc a,c
        jr c,clear_row
        ld a,(selection)
        cp c
        ld a,BLACK
        jr nz,_start
        ld a,BLUE
_start:
        call start_row
        ld a,YELLOW
        call print_pen_and_space
        ld a,b
        add a,"A"
        call print_character
        ld a,WHITE
        call print_pen_and_space
        ld a,c
        call find_item
        inc hl
        call print_name
        ld a,BRIGHT_CYAN
        call print_pen_and_space
        ld a,(ix+0)
        and TYPE_MASK
        ld hl,menu_types
        call print_text_for
        ld a,GREY
        call print_pen_and_space
        ld a,(ix+ITEM_LENGTH)
        ld l,(ix+ITEM_LENGTH+1)
        ld h,(ix+ITEM_LENGTH+2)
        call join_address
        ld b,7
        call print_long_in_field
        jp print_space

; Row D. Keeps DE.
clear_row:
        ld a,BLACK
        call start_row
        ld b,COLUMNS
_space:
        call print_space
        djnz _space
        ret

; Moves to the start of row D, with paper A.
start_row:
        push af
        ld a,PRINT_AT
        call print_character
        ld a,d
        call print_character
        call print_inline
        db 0, PAPER, TEXT_END
        pop af
        jp print_character

print_pen_and_space:
        push af
        ld a,PEN
        call print_character
        pop af
        call print_character
        jp print_space

menu_types:
        db FILE_CODE, " CODE    ", TEXT_END
        db FILE_BASIC, " BASIC   ", TEXT_END
        db FILE_SCREEN, " SCREEN$ ", TEXT_END
        db FILE_NUMBERS, " ARRAY   ", TEXT_END
        db FILE_STRINGS, " ARRAY$  ", TEXT_END
        db FILE_FOLDER, " FOLDER  ", TEXT_END
        db 5, " SNAPSHOT", TEXT_END
        db 0, " DATA    ", TEXT_END

; Replaces the text below the list with the one at HL. Each CR in it starts a row.
show_message:
        ld d,MESSAGE_ROW
_row:
        ld a,BLACK
        call start_row
        ld b,COLUMNS
_character:
        ld a,(hl)
        cp TEXT_END
        jr z,_pad
        inc hl
        cp CR
        jr z,_pad
        call print_character
        dec hl
        ld a,(hl)
        inc hl
        cp " "                  ; the others are PEN and its colours
        jr c,_character
        dec b
        jr _character
_space:
        call print_space
_pad:
        dec b
        jp p,_space
        inc d
        ld a,d
        cp LAST_ROW + 1
        jr c,_row
        ret
