; What starts every file on tape: leader, sync, type and name.

BASIC_FILE      equ 0F0h
BINARY_FILE     equ 0F1h
DATA_FILE       equ 0F2h
NAME_LENGTH     equ 16

; Reads an optional name in quotes into file_name.
parse_file_name:
        ld de,file_name
        dec hl
        rst NEXT_CHAR
        jr z,file_name_read
        cp QUOTE
        jp nz,syntax_error
        ld b,NAME_LENGTH + 1
next_name_letter:
        inc hl
        ld a,(hl)
        or a
        jr z,file_name_read
        cp QUOTE
        jr z,name_closed
        dec b
        jr z,name_is_full
        ld (de),a
        inc de
        jr next_name_letter
name_is_full:
        inc b
        jr next_name_letter
name_closed:
        rst NEXT_CHAR
file_name_read:
        xor a
        ld (de),a
        ret

; Starts a file of type C, with interrupts off. Keeps HL.
write_header:
        call wait_for_screen
        di
        ld b,255
        ld a,LEADER_BYTE
        call write_repeated
        ld b,SYNC_LENGTH
        ld a,SYNC_BYTE
        call write_repeated
        ld a,c
        call write_tape_byte
        ld de,file_name
write_file_name:
        ld a,(de)
        inc de
        call write_tape_byte
        or a
        jr nz,write_file_name
        pace 14000                      ; the loader shows the name meanwhile
        ret

write_repeated:
        call write_tape_byte
        push af
        call stop_on_break
        pop af
        djnz write_repeated
        ret

; A loader times the last bit by the edges after it.
end_recording:
        ld b,20
        xor a
        call write_repeated
        ei
        ret

prepare_status_row:
        ld a,(tape_quiet)
        or a
        ret nz
        ld a,(latch_copy)
        and GRAPHICS_MODE
        call nz,leave_graphics
        call blank_code
        ld (under_cursor),a
        ld hl,SCREEN + TEXT_SIZE - 1
        jp set_cursor

show_waiting:
        call wait_for_screen
        di
        call prepare_status_row
        ld hl,waiting_text
; As show_status, on a cleared row.
replace_status:
        ld a,(tape_quiet)
        or a
        ret nz
        push hl
        ld hl,LAST_ROW
        call blank_row
        pop hl
; Shows the text at HL on the last row, in inverse.
show_status:
        ld a,(tape_quiet)
        or a
        ret nz
        ld de,LAST_ROW
show_status_letter:
        ld a,(hl)
        or a
        ret z
        and 3Fh
        call match_background
        ld (de),a
        inc hl
        inc de
        jr show_status_letter

; Reads headers until one has a name that starts with file_name.
find_file:
        call find_leader
        call read_tape_byte
        ld (tape_type),a
        ld hl,found_name
        ld b,QUEUE_SIZE                 ; converters write longer names than CSAVE does
read_found_name:
        call read_tape_byte
        ld (hl),a
        inc hl
        or a
        jr z,found_name_read
        djnz read_found_name
        jr find_file
found_name_read:
        call show_found
        ld hl,found_name
        ld de,file_name
compare_file_name:
        ld a,(de)
        or a
        ret z
        cp (hl)
        jr nz,find_file
        inc hl
        inc de
        jr compare_file_name
