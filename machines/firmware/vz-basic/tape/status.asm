; Names the file that the tape has reached. This must fit in the 3 ms pause after the name.

TYPE_COLUMN     equ 9

show_found:
        ld a,(tape_quiet)
        or a
        ret nz
        ld hl,found_text
        call show_status
        call blank_code
        and BRIGHT_CELL
        ld c,a
        ld hl,LAST_ROW + 5
        ld b,COLUMNS - 5
        or ' '
        call fill_bytes
        ld a,(tape_type)
        and 3
        ld hl,type_letters
        call add_to_hl
        ld de,LAST_ROW + TYPE_COLUMN
        ld a,(hl)
        call show_found_letter
        ld a,':'
        call show_found_letter
        inc de
        ld hl,found_name
show_found_name:
        ld a,(hl)
        or a
        ret z
        call show_found_letter
        inc hl
        jr show_found_name

show_found_letter:
        and 3Fh
        or c
        ld (de),a
        inc de
        ret

type_letters:
        db "TBD?"
