; CSIZE and WINDOW.

SHORTEST_ROW    equ 6
TALLEST_ROW     equ 32

do_csize:
        call two_numbers
        call pop_byte
        push af
        sub SHORTEST_ROW
        cp TALLEST_ROW + 1 - SHORTEST_ROW
        jp nc,out_of_limits
        call pop_byte
        sub NARROW_WIDTH
        ld b,a
        and 0FFh - 2
        jp nz,out_of_limits
        ld a,b
        ld (FL6OR8),a
        pop af
        ld l,a
        ld h,c
; Lays out both windows for characters H pixels wide and L high.
set_character_size:
        ld (CSIZEH),hl
        ld a,l
        add a,a
        ld (ORGOFF),a
        ld a,SCREEN_LINES
        ld d,-1
_divide:
        inc d
        sub l
        jr nc,_divide
        add a,l
        ld (LSOFF),a
        dec d
        ld e,d
        dec e
        ld (LWTOP),de
        dec e
        ld d,256 / 8 - 1
        ld a,(MODE)
        cp MODE_3
        jr nz,_has_columns
        ld d,512 / 8 - 1
        ld a,(FL6OR8)
        or a
        jr nz,_has_columns
        ld d,512 / NARROW_WIDTH - 1
_has_columns:
        ld (WINDMAX),de
        call open_whole_window
        ld (LWRHS),de
        ret

; Makes the upper window as large as it can be. DE = its right and left columns.
open_whole_window:
        ld hl,(WINDMAX)
        ld e,h
        ld h,l
        ld d,0
        ld l,d
set_upper_window:
        ld (UWRHS),de
        ld (UWTOP),hl
        ret

do_window:
        call at_end
        jr nz,_has_limits
        call end_statement
        call open_whole_window
        jp home_upper_cursor
_has_limits:
        ld b,4
        call expect_numbers
        call end_statement
        call pop_byte_pair
        push hl
        call pop_byte_pair
        ld d,l
        ld e,h
        pop hl
        ld bc,(WINDMAX)
        ld a,c
        cp h
        jr c,_invalid
        ld a,h
        cp l
        jr c,_invalid
        ld a,b
        cp e
        jr c,_invalid
        ld a,d
        cp e
        jr nc,_invalid
        call set_upper_window
        jp home_upper_cursor
_invalid:
        fail E_WINDOW
