; The memory that BASIC has: OPEN and CLOSE of pages, CLEAR, RUN, and fresh variables.

CLEAR_MARGIN    equ 180         ; the least free memory that CLEAR leaves

; OPEN n and OPEN TO n
open_pages:
        accept TOKEN_TO
        ld a,0FFh
        jr z,_count
        ld a,(LASTPAGE)
_count:
        push af
        call page_count
        pop af
        add a,c
        jr set_last_page

close_pages:
        call page_count
        ld a,(LASTPAGE)
        sub c
set_last_page:
        cp LAST_PAGE_512K
        jr nc,_no_room
        ld hl,RAMTOPP
        cp (hl)
        jr c,_no_room
        ld c,a
        ld l,a
        ld h,high ALLOCT
        ld a,(LASTPAGE)
        ld e,a
_check:
        cp l
        jr nc,_give_back
        inc (hl)
        dec (hl)
        dec hl
        jr z,_check
_no_room:
        fail E_OUT_OF_MEMORY
_give_back:
        ld l,e
_free:
        ld (hl),0
        dec l
        jp p,_free
        ld l,c
_take:
        ld (hl),OWNER_BASIC
        dec l
        jp p,_take
        ld a,c
        ld (LASTPAGE),a
        ret

; C = a number of pages, from 1 to 30.
page_count:
        call byte_argument
        dec a
        cp LAST_PAGE_512K - 1
        ret c
        fail E_RANGE

do_run:
        call optional_number
        call end_statement
        call pop_line_number
        call go_to_line
        ld hl,0
        call restore_data
        jr clear_all

do_clear:
        call optional_number
        call end_statement
        call pop_long
        ld c,a
        or h
        or l
        jr z,clear_all
        ld a,c
        push af
        push hl
        call clear_all
        pop hl
        pop af
        ld de,PAGE_SIZE
        ld c,e
        call subtract_long
        jr c,_invalid
        cp 8
        jr nc,_invalid
        call swap_long
        ld hl,WKENDP
        call linear_at
        push de
        ld de,CLEAR_MARGIN
        add hl,de
        adc a,d
        pop de
        call subtract_long
        jr nc,_invalid
        call swap_long
        call from_linear
        ld c,a
        ld a,(LASTPAGE)
        cp c
        ld a,c
        ld de,RAMTOPP
        jp nc,write_pointer
_invalid:
        fail E_CLEAR_ADDRESS

clear_all:
        call clear_variables
        xor a
        call clear_screen
        jp define_labels

; Leaves only the four variables that scale the graphics, and forgets what was running.
clear_variables:
        ld hl,NVARSP
        call load_pointer
        ld de,ELINEP
        ld a,1
        call reclaim_up_to
        ld bc,FIRST_VARIABLES_SIZE + NUMBER_GAP
        call make_room
        ld b,2 * LETTER_COUNT - 6
        ld a,0FFh
_no_variables:
        call write_far
        inc hl
        djnz _no_variables
        ld de,scale_variables
        ld b,SCALE_VARIABLES_SIZE
_copy:
        ld a,(de)
        call write_far
        inc de
        inc hl
        djnz _copy
        push hl
        ld hl,(THFATP)
        ld a,(MODE)
        xor 2
        or l
        pop hl
        dec hl
        dec hl
        ld a,high 512           ; XRG, for mode 3's thin pixels
        call z,write_far
        inc hl
        inc hl
        call step_page
        ld de,NUMENDP
        call store_pointer
        ld de,NUMBER_GAP
        call advance_by_de
        ld de,SAVARSP
        call store_pointer
        xor a
        ld (ONERRFLG),a
; Forgets every GO SUB, DO and procedure.
clear_basic_stack:
        ld hl,(BASSTK)
        ld (BSTKEND),hl
        ld (hl),0FFh
        ret

; The chains of X, Y and Z, then YOS, YRG, XOS and XRG.
scale_variables:
        dw 25, 3, -1
        db 2, 8, 0, "os", 0, 0, 0, 0, 0
        db 2, -1, -1, "rg", 0, 0, 192, 0, 0
        db 2, 8, 0, "os", 0, 0, 0, 0, 0
        db 2, -1, -1, "rg", 0, 0, 0, 1, 0
SCALE_VARIABLES_SIZE equ $ - scale_variables
LETTER_COUNT    equ 26
FIRST_VARIABLES_SIZE equ 2 * LETTER_COUNT - 6 + SCALE_VARIABLES_SIZE
