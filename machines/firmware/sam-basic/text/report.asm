; Printing a report: its number, its text, and where it happened.

ROOM_FOR_PLACE  equ 10          ; columns

print_report:
        ld a,(ERRNR)
        call print_byte
        ld a,' '
        rst 10h
        ld a,(ERRNR)
        cp E_NOT_FOUND
        jr z,_name
        cp FIRST_DOS_REPORT
        jr c,_ours
        call dos_report
        jr _place
_name:
        call print_name
        call _text
        jr _comma
_ours:
        call _text
_place:
        ld a,(SPOSNL)
        add a,ROOM_FOR_PLACE
        ld hl,LWRHS
        scf
        sbc a,(hl)
        jr c,_comma
        call scroll_window      ; the lower window has a row to spare, so it need not grow
        ld a,(LWLHS)
        ld (SPOSNL),a
        jr _line
_comma:
        ld a,','
        rst 10h
        ld a,' '
        rst 10h
_line:
        ld hl,(PPC)
        call print_line_number
        ld a,':'
        rst 10h
        ld a,(SUBPPC)
        jp print_byte
_text:
        ld a,(ERRNR)
        cp E_NEEDS_ORIGINAL + 1
        ret nc
        ld hl,(ERRMSGS)
print_report_text:
        call nth_text
_character:
        ld a,(hl)
        and 7Fh
        cp ' '
        jr nc,_plain
        push hl
        ld hl,phrases
        call print_report_text
        pop hl
        jr _next
_plain:
        rst 10h
_next:
        bit 7,(hl)
        inc hl
        jr z,_character
        ret

print_line_number:
        call visible_line_number
        jp print_word

; The edit line, which is FFFFh, shows as 0.
visible_line_number:
        inc h
        jr z,_direct
        dec h
        ret
_direct:
        ld l,h
        ret

print_name:
        ld hl,name_buffer
        ld a,(hl)
        ld c,a
        and NAME_LENGTH
        ld b,a
        bit 7,c
        jr z,_letter
        inc b
_letter:
        inc hl
        ld a,(hl)
        rst 10h
        djnz _letter
        bit 7,c
        ret nz
        ld a,'$'
        bit 5,c
        jr z,_last
        ld a,'('
        rst 10h
        inc a
_last:
        rst 10h
        ret
