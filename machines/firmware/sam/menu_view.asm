; Drawing the start screen and the menu, in mode 4 and the usual palette.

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
LAST_ROW        equ 20
STRIPE_LINE     equ 10
LOGO_LINE       equ 56
TEXT_END        equ 0FFh        ; 0 can be the operand of a control code

draw_start_screen:
        call draw_frame
        ld hl,logo_text
        ld e,0
draw_logo_letter:
        push hl
        ld c,(hl)
        call draw_large_letter
        pop hl
        inc hl
        ld a,e
        add a,4
        ld e,a
        cp COLUMNS
        jr c,draw_logo_letter
        ld hl,tagline_text
        jp print_text

logo_text:
        db "wirewrap"

; Draws character C at four times its size from column E, a colour to each row. Keeps E.
draw_large_letter:
        call find_glyph
        ld b,LOGO_LINE
draw_large_line:
        push hl
        ld d,(hl)
        ld a,b
        sub LOGO_LINE
        rrca
        rrca
        and 7
        ld hl,rainbow
        call add_a_to_hl
        ld c,(hl)
        call pixel_address
        rept 8
        sla d
        sbc a,a
        and c
        ld (hl),a
        inc l
        ld (hl),a
        inc l
        endm
        pop hl
        inc b
        ld a,b
        and 3
        jr nz,draw_large_line
        inc hl
        ld a,b
        cp LOGO_LINE + 8 * 4
        jr c,draw_large_line
        ret

rainbow:
        db 0BBh, 0BBh, 0AAh, 0EEh, 0CCh, 0DDh, 099h, 0BBh

; A clear screen that is one window, with the title bar. It leaves the screen paged in.
draw_frame:
        call reset_display
        ld a,LAST_ROW
        ld (UWRHS + WINDOW_BOTTOM),a
        ld hl,title_text
        call print_text
        ld a,(PRAMTP)
        cp LAST_PAGE_512K
        ld hl,text_512k
        jr z,print_memory_size
        ld hl,text_256k
print_memory_size:
        call print_text
        call page_in_screen
        ld hl,SECTION_C + STRIPE_LINE * 128
        ld c,2
draw_stripe_line:
        ld de,rainbow
draw_stripe_colour:
        ld a,(de)
        inc de
        ld b,16
        call fill_line
        ld a,l
        and 7Fh
        jr nz,draw_stripe_colour
        dec c
        jr nz,draw_stripe_line
        ret

draw_menu:
        call draw_frame
        ld hl,heading_text
        call print_text
        ld a,(file_count)
        ld l,a
        ld h,0
        ld c,h
        ld b,2
        call print_number
draw_page:
        ld a,(selection)
        call first_on_page
        ld b,FILES_PER_PAGE
draw_page_row:
        push af
        push bc
        call draw_item
        pop bc
        pop af
        inc a
        djnz draw_page_row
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
        ld a,(file_count)
        scf
        sbc a,c
        jr c,clear_row
        ld a,(selection)
        cp c
        ld a,BLACK
        jr nz,draw_item_text
        ld a,BLUE
draw_item_text:
        call start_row
        ld a,YELLOW
        call print_pen_and_space
        ld a,b
        add a,'A'
        rst 10h
        ld a,WHITE
        call print_pen_and_space
        ld a,c
        call find_item
        call print_name
        ld a,BRIGHT_CYAN
        call print_pen_and_space
        call print_type
        ld a,GREY
        call print_pen_and_space
        call print_length
        ld a,' '
        rst 10h
        ret

clear_row:
        ld a,BLACK
        call start_row
        ld c,d
        ld hl,blank_row_c
        jp with_screen

blank_row_c:
        ld d,c
        jp blank_row

; Moves to the start of row D, with paper A.
start_row:
        push af
        ld a,PRINT_AT
        rst 10h
        ld a,d
        rst 10h
        xor a
        rst 10h
        ld a,PAPER
        rst 10h
        pop af
        rst 10h
        ret

print_pen_and_space:
        push af
        ld a,PEN
        rst 10h
        pop af
        rst 10h
        ld a,' '
        rst 10h
        ret

; These three describe the item at IX.
print_name:
        push ix
        pop hl
        ld b,NAME_LENGTH
print_name_character:
        inc hl
        ld a,(hl)
        sub ' '
        cp FIRST_BLOCK - ' '
        ld a,(hl)
        jr c,print_plain_character
        ld a,'?'
print_plain_character:
        rst 10h
        djnz print_name_character
        ret

TYPE_NAME_LENGTH equ 9
print_type:
        ld a,(ix+0)
        and TYPE_MASK
        ld c,a
        ld hl,type_names - TYPE_NAME_LENGTH
        ld de,TYPE_NAME_LENGTH
find_type_name:
        add hl,de
        ld a,(hl)
        inc hl
        or a
        jr z,print_type_name
        cp c
        jr nz,find_type_name
print_type_name:
        ex de,hl
        ld bc,TYPE_NAME_LENGTH
        jp print_counted

type_names:
        db 5,           " SNAPSHOT"
        db 16,          " BASIC   "
        db 17,          " ARRAY   "
        db 18,          " ARRAY$  "
        db TYPE_CODE,   " CODE    "
        db TYPE_SCREEN, " SCREEN$ "
        db 21,          " FOLDER  "
        db 0,           " DATA    "

print_length:
        ld c,(ix+ITEM_LENGTH)
        ld l,(ix+ITEM_LENGTH+1)
        ld a,(ix+ITEM_LENGTH+2)
        add a,a
        add a,a
        rept 2
        srl c
        rra
        endm
        ld h,a
        ld b,7
; Prints CHL in decimal, to the right of a field of B columns.
print_number:
        call divide_by_ten
        add a,'0'
        push af
        dec b
        jr z,print_digit
        ld a,c
        or h
        or l
        jr z,pad_number
        call print_number
        jr print_digit
pad_number:
        ld a,' '
        rst 10h
        djnz pad_number
print_digit:
        pop af
        rst 10h
        ret

; Divides CHL. A = the remainder.
divide_by_ten:
        xor a
        ld e,24
divide_bit:
        add hl,hl
        rl c
        rla
        cp 10
        jr c,next_quotient_bit
        sub 10
        inc l
next_quotient_bit:
        dec e
        jr nz,divide_bit
        ret

; Replaces the text below the list with the one at HL.
show_message:
        push hl
        ld d,LAST_ROW
clear_message_row:
        push de
        call clear_row
        pop de
        dec d
        ld a,d
        cp MESSAGE_ROW
        jr nc,clear_message_row
        pop hl
print_text:
        ld a,(hl)
        cp TEXT_END
        ret z
        rst 10h
        inc hl
        jr print_text
