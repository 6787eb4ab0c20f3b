; The items that PRINT, INPUT and the graphics statements have in common.

; If CHAD is on AT, TAB, # or a colour, parses it, obeys it if running, and returns carry.
; A = the character at CHAD, in either case.
print_item:
        rst 18h
        cp '#'
        ld hl,_stream
        jr z,parse_item
        cp TOKEN_TAB
        ld hl,_tab
        jr z,parse_item
        cp TOKEN_AT
        jr nz,colour_item
        rst 20h
        call expect_number
        call comma_number
        ld hl,_at
        jr obey_item
_stream:
        call pop_stream
        jp select_stream
_tab:   call pop_word
        ld a,TAB
        jr _send
_at:    call pop_byte_pair
        ld a,PRINT_AT
_send:  rst 10h
        ld a,l
        rst 10h
        ld a,h
        rst 10h
        ret

; The same for a colour alone, with the character at CHAD in A.
colour_item:
        cp TOKEN_OVER + 1
        ret nc
        cp TOKEN_PEN
        ccf
        ret nc
        ld (colour_token),a
        ld hl,pop_colour
; Parses a keyword and a number, and calls HL if running.
parse_item:
        push hl
        rst 20h
        call expect_number
        pop hl
obey_item:
        call is_running
        call nz,jump_hl
        rst 18h
        scf
        ret

; Sets the colour that colour_token names to a number from the calculator's stack.
pop_colour:
        call pop_byte
; The same for C.
apply_colour:
        ld a,c
        ld (colour_value),a
        ld a,(colour_token)
        sub TOKEN_PEN - PEN
        jp set_colour

; H and L = the top two numbers of the calculator's stack, in that order.
pop_byte_pair:
        call pop_byte
        push af
        call pop_byte
        pop hl
        ld l,a
        ret
