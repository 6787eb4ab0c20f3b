; What our own ROM asks of the DOS at power-on and for BOOT: the title, and starting a disk.

serve_start_request:
        call install_keywords
        call page_in_system
        ld a,(start_request + IN_C)
        ld hl,start_requests
        jp dispatch

start_requests:
        case START_TITLE, show_title
        case START_BOOT, boot_command
        case START_FILES, start_files
        case START_RESUME, resume_after_file
        case START_STOPPED, stopped_by_button
        case 0, open_menu_with_help

; Ends the hook, with A for the ROM to do next.
answer_rom:
        ld e,THEN_RETURN
answer_rom_with_e:
        call page_in_system
        ld (start_request + IN_C),a
        ld hl,FLAGS + IN_C
        ld a,(running_flag)
        or (hl)
        ld (hl),a
        jp leave_with_e

; Keys are typed at a human pace only while BASIC is not running, so the menu says that it is not.
stop_running:
        call page_in_system
        ld hl,FLAGS + IN_C
        res FLAGS_RUNNING_BIT,(hl)
        ld a,1 << FLAGS_RUNNING_BIT
        ld (running_flag),a
        ret

show_title:
        call stop_running
        call draw_title
        ld hl,no_disk_message
        call show_message
        call use_drive_1
        call wake_drive
_wait:
        push bc
        call take_key
        jr nc,_no_key
        cp KEY_F9               ; a host presses it to boot
        jr nz,_to_basic
_no_key:
        call escape_is_down
        jr z,_to_basic
        pop bc
        call allow_interrupts
        ld hl,INDEX_POLLS / 20
        call poll_index
        jr nc,_wait
        ld hl,reading_message
        call show_message
        call catch_disk_errors
        jr start_disk
_to_basic:
        call clear_for_basic
        call remove_keywords
        ld a,START_WITHOUT_DOS
        jp answer_rom

use_drive_1:
        ld a,1
        jp select_drive

; BOOT, typed or in a program.
boot_command:
        call use_drive_1
        call catch_disk_errors
start_disk:
        call restore_head
        call examine_boot_file
        ld a,(boot_file_kind)
        cp BOOT_PROGRAM
        jr nz,_files
        call clear_for_program
        call remove_keywords
        ld a,START_SECTOR
        jp answer_rom
_files:
        call only_dos_is_wanted
        ld a,START_DONE
        jp nz,answer_rom
        call find_auto_file
        jr start_auto_file

; The boot sector has run and returned. A file that boots is not run a second time.
start_files:
        call only_dos_is_wanted
        ld a,START_DONE
        jp nz,answer_rom
        call use_drive_1
        call catch_disk_errors
        call find_auto_file
        jr nc,start_auto_file
        call starts_at_boot_sector
        scf
        jr nz,start_auto_file
        ccf
; With carry, HL is its entry.
start_auto_file:
        jr nc,_none
        xor a
        ld (is_chosen),a
        call launch_file
        jp open_menu
_none:
        call page_in_system
        ld a,(PPC + 1 + IN_C)
        inc a
        ld a,START_DONE
        jp nz,answer_rom        ; a program does not stop for the menu
        jp open_menu_with_help

; NZ after BOOT with a number other than 0.
only_dos_is_wanted:
        call page_in_system
        ld a,(boot_number + IN_C)
        or a
        ret

stopped_by_button:
        ld hl,stopped_message
        jp open_menu

; Waits for ESC to be let go, lest it break in.
clear_for_basic:
        call halt_in_rom
        call escape_is_down
        jr z,clear_for_basic
clear_for_program:
        ld hl,is_drawn
        ld a,(hl)
        ld (hl),0
        or a
        ret z
clear_screen:
        xor a
        rom JCLSBL
        ret
