; What happens to the disk in drive 1, and the menu's keys.

; An item of file_list: type, name, slot and length.
ITEM_SLOT       equ 1 + NAME_LENGTH
ITEM_LENGTH     equ ITEM_SLOT + 1
ITEM_SIZE       equ 16
FILES_PER_PAGE  equ 12

; Waits for a disk and starts it: by its boot sector, by its auto* file, or through the menu.
; A DOS is not booted. It would need BASIC, and the hooks stand in for it.
start_disk:
        ld sp,MAIN_STACK
        call draw_start_screen
        call catch_disk_errors
        call disk_present
        jr c,disk_found
        ld hl,no_disk_message
        call show_message
await_disk:
        call disk_present
        jr nc,await_disk
disk_found:
        ld hl,reading_message
        call show_message
        call read_file_list
        call flush_keys         ; those that a host presses to boot are not for the menu
        ld a,(has_dos)
        or a
        call z,try_boot_sector
        call draw_menu
        ld a,(auto_file_slot)
        sub 1
        ld hl,help_message
        jr c,menu_with_message
        call read_slot
launch_from_menu:
        call launch_file
menu_with_message:
        call show_message
menu_loop:
        ld sp,MAIN_STACK
        call page_in_screen
        call wait_key
        call to_upper_case
        ld hl,menu_keys
        call dispatch
        jr menu_loop

; Shows the menu with the message at HL, and starts nothing.
reopen_menu:
        push hl
        call draw_start_screen
        call catch_disk_errors
        call disk_present
        jr nc,start_disk
        call read_file_list
        call draw_menu
        pop hl
        jr menu_with_message

catch_disk_errors:
        ld hl,menu_disk_error
        ld (disk_error_handler),hl
        ret

menu_disk_error:
        ld sp,MAIN_STACK
        ei
        call draw_menu
        ld hl,disk_fault_message
        jr menu_with_message

menu_keys:
        db KEY_UP
        dw select_previous
        db KEY_DOWN
        dw select_next
        db KEY_LEFT
        dw previous_page
        db KEY_RIGHT
        dw next_page
        db CR
        dw open_selection
        db 'R'
        dw run_loaded_code
        db KEY_F9
        dw start_disk
        db 0
        dw open_by_letter

select_previous:
        ld a,-1
        jr move_selection
select_next:
        ld a,1
        jr move_selection
previous_page:
        ld a,-FILES_PER_PAGE
        jr move_selection
next_page:
        ld a,FILES_PER_PAGE
; Moves by A files, stopping at the ends.
move_selection:
        ld hl,selection
        add a,(hl)
        jp p,limit_selection
        xor a
limit_selection:
        ld hl,file_count
        cp (hl)
        jp c,show_selection
        ld a,(hl)
        sub 1
        jp nc,show_selection
        ret

open_by_letter:
        sub 'A'
        cp FILES_PER_PAGE
        ret nc
        ld c,a
        ld a,(selection)
        call first_on_page
        add a,c
        ld hl,file_count
        cp (hl)
        ret nc
        call show_selection
; The entry is read again, because the disk may have been changed since it was listed.
open_selection:
        ld a,(file_count)
        or a
        ret z
        call disk_present
        jp nc,start_disk
        ld a,(selection)
        call find_item
        ld a,(ix+ITEM_SLOT)
        call read_slot
        push ix
        pop de
        ld a,(de)
        cp (hl)
        jr nz,disk_changed
        inc de
        call name_matches
        jp z,launch_from_menu
disk_changed:
        ld hl,disk_changed_message
        jp reopen_menu

; A = the first file on the page that shows file A. Keeps BC.
first_on_page:
        ld e,a
find_place_on_page:
        sub FILES_PER_PAGE
        jr nc,find_place_on_page
        add a,FILES_PER_PAGE
        neg
        add a,e
        ret

; IX = item A of file_list. Keeps BC.
find_item:
        ld l,a
        ld h,0
        rept 4
        add hl,hl
        endm
        ld de,file_list
        add hl,de
        push hl
        pop ix
        ret

; Lists the files that are not hidden, and notes those that start the disk.
read_file_list:
        call page_in_screen
        ld hl,boot_file_slot
        ld bc,loaded_code - boot_file_slot
        call clear_bytes
        call restore_head
        call rewind_directory
list_next_file:
        call next_file
        ret nc
        call note_auto_file
        call note_boot_file
        bit TYPE_HIDDEN_BIT,(hl)
        call z,add_item
        jr list_next_file

; These three take the entry in HL; the first two keep it.
note_auto_file:
        ld a,(auto_file_slot)
        or a
        ret nz
        ld de,auto_pattern
        call name_matches
        ret nz
        ld a,(directory_slot)
        ld (auto_file_slot),a
        ret

auto_pattern:
        db "auto*"

; The file at the boot sector is taken for a DOS if its name has those three letters in it.
note_boot_file:
        push hl
        pop ix
        ld a,(ix+ENTRY_TRACK)
        cp BOOT_TRACK
        ret nz
        ld a,(ix+ENTRY_SECTOR)
        dec a
        ret nz
        ld a,(directory_slot)
        ld (boot_file_slot),a
        push hl
        ld de,dos_pattern
find_dos_in_name:
        call name_matches
        jr z,dos_found
        inc l
        ld a,l
        cp NAME_LENGTH - 2
        jr c,find_dos_in_name
        pop hl
        ret
dos_found:
        ld a,1
        ld (has_dos),a
        pop hl
        ret

dos_pattern:
        db "dos*"

add_item:
        push hl
        ld hl,file_count
        ld a,(hl)
        inc (hl)
        call find_item
        ex de,hl
        pop hl
        ld bc,ITEM_SLOT
        ldir
        ld a,(directory_slot)
        dec a
        ld (de),a
        inc de
        ld l,ENTRY_LENGTH
        ld c,3
        ldir
        ret
