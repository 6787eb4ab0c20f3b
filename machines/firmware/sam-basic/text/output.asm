; Printing texts and numbers on the current stream.

; Moves HL on by A texts, each of which ends with bit 7.
nth_text:
        inc a
_text:
        dec a
        ret z
_letter:
        bit 7,(hl)
        inc hl
        jr z,_letter
        jr _text

; JPOMSG: text A of those at DE.
print_message:
        ex de,hl
        call nth_text
print_text:
        ld a,(hl)
        and 7Fh
        rst 10h
        bit 7,(hl)
        inc hl
        jr z,print_text
        ret

print_byte:
        ld l,a
        ld h,0
print_word:
        call push_word
; Pops a number and prints it.
print_number:
        far number_to_text
; 0013h: BC bytes at DE.
print_counted:
        ex de,hl
_byte:
        ld a,b
        or c
        jr z,_done
        ld a,(hl)
        rst 10h
        inc hl
        dec bc
        jr _byte
_done:
        ex de,hl
        ret

; Pops a string and prints it. Printing into another string moves memory, which XPTR follows.
print_string:
        call take_source
_byte:
        ld a,b
        or c
        ret z
        ld hl,XPTRP
        call load_pointer
        ld a,(hl)
        push af
        inc hl
        call step_page
        ld de,XPTRP
        call store_pointer
        pop af
        rst 10h
        dec bc
        jr _byte

; JGTTOK passes over the first word of its list, as the original's does.
match_from_second:
        inc hl
        bit 7,(hl)
        jr z,match_from_second
; Looks for the word at DE among the A - 1 keywords at HL + 1. Z if it is none of them.
; Otherwise A is its number from 1, HL its start and DE just past it.
match_keyword:
        ld b,a
        ld c,0
_keyword:
        inc c
        dec b
        ret z
        push de
_letter:
        inc hl
        ld a,(hl)
        cp ' '
        ld a,(de)
        jr nz,_compare
        cp ' '
        jr nz,_letter
_compare:
        inc de
        cp 'a'
        jr c,_capital
        cp 'z' + 1
        jr nc,_differs
        sub 'a' - 'A'
_capital:
        xor (hl)
        jr z,_letter
        add a,a
        jr z,_ended
_differs:
        bit 7,(hl)
        jr nz,_next
        inc hl
        jr _differs
_ended:
        ld a,(hl)
        cp 'A' + 80h
        jr c,_found
        ld a,(de)
        cp '$'
        jr z,_next
        call is_letter_or_underscore
        jr nc,_found
_next:
        pop de
        jr _keyword
_found:
        pop hl
        ld a,c
        or a
        ret
