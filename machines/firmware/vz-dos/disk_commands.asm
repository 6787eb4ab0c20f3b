; Commands for the whole disk.

; Checks that the statement has ended, and frees the buffer.
begin_disk_command:
        call expect_end
        jp claim_buffer

drive_command:
        call EVALUATE_BYTE
        call drive_bit
        jp nz,FUNCTION_CODE_ERROR
        push bc
        call begin_disk_command
        pop bc
        ld (iy+DK),c
        ret

; C = the latch's bit for drive A; not zero if there is no such drive.
drive_bit:
        ld c,DISK_DRIVE_1
        dec a
        ret z
        ld c,DISK_DRIVE_2
        dec a
        ret

init_command:
        call begin_disk_command
        ld (iy+FCB1+FCB_STATE),STATE_CLOSED
        ld (iy+FCB2+FCB_STATE),STATE_CLOSED
        call format_disk
        jp check

dir_command:
        call begin_disk_command
        push hl
        call first_entry
list_entry:
        jr c,directory_listed
        call check
        ld a,(hl)
        or a
        jr z,directory_listed
        cp ENTRY_ERASED
        call nz,show_entry
        call next_entry
        jr list_entry
directory_listed:
        pop hl
        ret

; Prints the type, colon and name at HL. SPACE holds the list, and lets it go on. Keeps HL.
show_entry:
        push hl
        ld b,ENTRY_NAME + NAME_LENGTH
show_entry_character:
        ld a,(hl)
        cp ' '
        call nc,SHOW_CHAR
        inc hl
        djnz show_entry_character
        call show_new_line
        pop hl
        call space_held
        ret nz
        call await_space_released
        jp await_space

; Zero if it is.
space_held:
        ld a,(KEYS_M_TO_N)
        bit KEY_SPACE_BIT,a
        ret

await_space:
        call stop_on_break
        call space_held
        jr nz,await_space
await_space_released:
        ld bc,20                ; outlasts the bounce of the contacts
        call delay_ms
        call space_held
        jr z,await_space_released
        ret

stop_on_break:
        call BREAK_HELD
        ret nc
        ld a,ERROR_BREAK
        jp report_error

status_command:
        call begin_disk_command
        push hl
        call read_map
        call check
        call count_free_sectors
        push hl
        call show_number
        ld hl,records_text
        call SHOW_TEXT
        pop hl
        ld a,l
        and 7                   ; eight sectors make 1K
        push af
        rept 3
        srl h
        rr l
        endm
        call show_number
        ld a,'.'
        call SHOW_CHAR
        pop bc
        ld hl,-125
        ld de,125
        inc b
add_eighth:
        add hl,de
        djnz add_eighth
        call show_number
        ld hl,bytes_text
        call SHOW_TEXT
        pop hl
        ret

records_text:
        db " RECORDS FREE", CR, 0
bytes_text:
        db "K BYTES FREE", CR, 0
