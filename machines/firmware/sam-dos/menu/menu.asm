; The disk menu's list and keys.

; An item of `list`: type, name, slot and length.
ITEM_SLOT       equ 1 + FILE_NAME_SIZE
ITEM_LENGTH     equ ITEM_SLOT + 2
ITEM_SIZE       equ 16
MOST_ITEMS      equ LIST_SIZE / ITEM_SIZE
FILES_PER_PAGE  equ 12

open_menu_with_help:
        call use_drive_1
        call catch_disk_errors
        call boot_file_does_more
        ld hl,other_dos_message
        jr z,open_menu
        ld hl,help_message
; Lists the disk, with the message at HL.
open_menu:
        push hl
        call stop_running
        call use_drive_1
        call disk_present
        jp nc,show_title
        call catch_disk_errors
        call read_file_list
        call flush_keys         ; those that a host presses to boot are not for the menu
        call draw_menu
        pop hl
        ld a,(list_count)
        or a
        jr nz,menu_with_message
        ld hl,empty_disk_message
menu_with_message:
        call show_message
menu_loop:
        call empty_stack
        call wait_key
        ld hl,list_count        ; with nothing to choose, any key leads to BASIC
        inc (hl)
        dec (hl)
        ld hl,menu_keys
        jr nz,_dispatch
        cp KEY_F9
        jr nz,leave_menu
_dispatch:
        call dispatch
        jr menu_loop

; A = a key. ESC leaves for BASIC.
wait_key:
        call escape_is_down
        jr z,leave_menu
        call poll_key
        jr nc,wait_key
        ret

leave_menu:
        call clear_for_basic
        ld a,START_DONE
        jp answer_rom

empty_stack:
        pop hl
        ld sp,(entry_stack)
        jp (hl)

catch_disk_errors:
        ld hl,_failed
        ld (on_failure),hl
        ret
_failed:
        call empty_stack
        call stop_running
        xor a
        ld (list_count),a
        ld (selection),a
        call flush_keys
        call draw_menu
        ld hl,disk_fault_message
        jr menu_with_message

menu_keys:
        case KEY_UP, select_previous
        case KEY_DOWN, select_next
        case KEY_LEFT, previous_page
        case KEY_RIGHT, next_page
        case CR, open_selection
        case "R", run_loaded_code
        case KEY_F9, start_again
        case 0, open_by_letter

start_again:
        call disk_present
        jp nc,show_title
        jp start_disk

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
        jp p,_not_before
        xor a
_not_before:
        ld hl,list_count
        cp (hl)
        jp c,show_selection
        ld a,(hl)
        sub 1
        jp nc,show_selection
        ret

open_by_letter:
        sub "A"
        cp FILES_PER_PAGE
        ret nc
        ld c,a
        ld a,(selection)
        call first_on_page
        add a,c
        ld hl,list_count
        cp (hl)
        ret nc
        call show_selection
; The entry is read again, because the disk may have been changed since it was listed.
open_selection:
        call disk_present
        jp nc,show_title
        call open_directory
        ld a,(selection)
        call find_item
        push hl
        ld l,(ix+ITEM_SLOT)
        ld h,(ix+ITEM_SLOT+1)
        dec hl
        call entry_in_slot
        pop de
        ld b,ITEM_SLOT
_compare:
        ld a,(de)
        cp (hl)
        jr nz,_changed
        inc de
        inc l
        djnz _compare
        ld l,b
        ld a,1
        ld (is_chosen),a
        call launch_file
        jp menu_with_message
_changed:
        ld hl,disk_changed_message
        jp open_menu

; A = the first file on the page that shows file A. Keeps BC.
first_on_page:
        ld e,a
_page:
        sub FILES_PER_PAGE
        jr nc,_page
        add a,FILES_PER_PAGE
        neg
        add a,e
        ret

; HL and IX = item A of the list. Keeps BC.
find_item:
        ld l,a
        ld h,0
        rept 4
        add hl,hl
        endm
        ld de,list
        add hl,de
        push hl
        pop ix
        ret

; Lists the files that are not hidden.
read_file_list:
        xor a
        ld (writing_drive),a
        ld (list_count),a
        ld (selection),a
        call open_directory
        xor a                   ; the menu must not keep the user waiting
        ld (reads_every_slot),a
        call match_everything
_file:
        call next_listed_file
        ret nc
        push hl
        ld hl,list_count
        ld a,(hl)
        inc (hl)
        call find_item
        ex de,hl
        pop hl
        ld bc,ITEM_SLOT
        ldir
        ld l,c
        push de
        call describe_file
        pop de
        ld hl,slot_number
        ldi
        ldi
        ld hl,found + HEADER_LENGTH
        ld bc,3
        ldir
        ld a,(list_count)
        cp MOST_ITEMS
        jr c,_file
        ret
