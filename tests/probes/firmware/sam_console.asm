; A CODE file for 32768. Prints with each control code, then echoes keys. The digits 1 to 4
; select a mode and start again, S scrolls, X calls a routine that only the original
; ROM has, and Q returns.

        include "include/sam.asm"

JGRCOMP equ 0187h

        org SECTION_C
show_page:
        xor a
        call JCLSBL
        ld a,2
        call JSETSTRM
        ld hl,page
        ld b,page_end - page
print_page:
        ld a,(hl)
        rst 10h
        inc hl
        djnz print_page
echo:
        call JWAITKEY
        jr nc,echo
        cp 'q'
        ret z
        cp 'x'
        jr z,call_original
        cp 's'
        jr z,scroll
        cp '1'
        jr c,echo_key
        cp '5'
        jr nc,echo_key
        sub '1'
        call JMODE
        jr show_page
echo_key:
        rst 10h
        jr echo

scroll:
        ld b,18
next_row:
        ld a,CR
        rst 10h
        djnz next_row
        jr echo

call_original:
        call JGRCOMP

page:
        db "first", CR, "second", 6, "field", CR
        db "gonX", 12, "e", TAB, 10, 0, "tab", CR
        db PEN, 1, PAPER, 2, "colour", PEN, 7, PAPER, 0
        db PRINT_AT, 5, 20, "at", PRINT_AT, 6, 0, "keys:"
page_end:
