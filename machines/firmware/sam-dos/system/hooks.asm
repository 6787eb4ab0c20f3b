; The hooks: RST 8 and a code from 128 up. Each starts with its caller's registers.

HOOK_FUNCTION   equ 201         ; for the code that the DOS puts in the system page

run_hook:
        ld hl,hooks
        call look_up
        push hl
        exx
        ex af,af'
        ret

hooks:
        case 159, read_byte_hook
        case 148, write_byte
        case HOOK_FUNCTION, evaluate_function
        case HOOK_INIT, run_auto_file
        case HOOK_HGTHD, get_header
        case HOOK_HLOAD, load_data
        case HOOK_HVERY, verify_data
        case HOOK_HSAVE, save_file
        case 133, no_service            ; parks the head
        case HOOK_HCLOS, no_service
        case HOOK_HAUTO, boot_again
        case 137, seek_hook
        case 138, format_track_hook
        case HOOK_HVAR, dvar_function
        case HOOK_HEOF, no_open_file
        case HOOK_HPTR, no_open_file
        case HOOK_HPATH, path_function
        case 143, load_to_page
        case 144, verify_in_page
        case 146, create_bare_file
        case 147, create_file_hook
        case 149, write_sector_hook
        case 150, write_block
        case 151, write_counted
        case 152, close_file
        case 158, open_file_hook
        case 160, read_sector_hook
        case 161, read_block
        case 162, read_sectors_hook
        case 163, write_sectors_hook
        case 164, restore_hook
        case 165, list_hook
        case 166, erase_hook
        case HOOK_START, serve_start_request
        case HOOK_INSTALL, install_keywords
        case 0, needs_other_dos

needs_other_dos:
        ld a,E_NEEDS_OTHER_DOS
        jp fail

no_open_file:
        ld a,E_STREAM_CLOSED
        jp fail

; Takes the header at IX, and the drive and name in it.
take_request:
        call page_in_system     ; the original ROM leaves the network to a DOS, if there is one
        ld a,(SLDEVT + IN_C)
        cp "N"
        jr nz,_take
        ld a,(caller_lmpr)
        and LMPR_ROM1
        ld a,E_DOS_DEVICE
        jp nz,fail
_take:
        push ix
        pop hl
        call page_in_address
        ld de,request
        ld bc,HEADER_DISK_SIZE
        ldir
        ld hl,request + HEADER_NAME
        jp split_name

; Opens the file that the header at IX names, past its first nine bytes, and describes it in DIFA and
; at IX + 80.
get_header:
        call open_file_hook
        ld a,(request)
        call type_class
        ld c,a
        ld a,(found)
        call type_class
        cp c
        ld a,E_FILE_TYPE
        jp nz,fail
        ld a,(request)
        and TYPE_MASK
        ld hl,found
        cp (hl)
        ld (hl),a
        jr z,_give
        ld a,(request + HEADER_DETAILS)     ; code loads as a screen in the present mode
        ld (found + HEADER_DETAILS),a
_give:
        push ix
        pop hl
        ld de,DIFA - UIFA
        add hl,de
        call page_in_address
        call give_header
give_difa:
        call page_in_system
        ld hl,DIFA + IN_C
give_header:
        push hl
        ld hl,found + HEADER_LENGTH + 2
        res 7,(hl)
        ld a,(found)
        cp FILE_BASIC
        jr z,_mark
        cp FILE_CODE
        jr nz,_marked
_mark:
        set 7,(hl)              ; as the original ROM has it, which compares the bytes
_marked:
        pop hl
        ex de,hl
        ld hl,found
        ld bc,HEADER_DISK_SIZE
        ldir
        ret

; CODE and SCREEN$ load as each other.
type_class:
        and TYPE_MASK
        cp FILE_SCREEN
        ret nz
        dec a
        ret

open_file_hook:
        call take_request
        call find_file
        call open_file
        jp page_in_caller

; The original ROM takes anything but 0 in A for a report, so there the byte is only in B'.
read_byte_hook:
        call read_byte
        exx
        ld b,a
        exx
        ld d,a
        ld e,THEN_RETURN_D
        call on_our_rom
        jp z,leave_with_e
        ret

; Z if it is: only then does a port give the first byte of this file. Keeps DE.
on_our_rom:
        ld bc,DOS_FILE_PORT
        xor a
        out (c),a
        in a,(c)
        cp DOS_FILE_FIRST_BYTE
        ret nz
        in a,(c)
        cp DOS_FILE_SECOND_BYTE
        ret

; These move C pages and DE bytes at HL, in page A or as it is paged.
load_to_page:
        call select_page
        jr load_data
read_block:
        ld c,a
load_data:
        call page_in_low_address
        call read_long
        ld a,(caller_lmpr)      ; the original ROM finds a screen's palette by where the load has ended
        and LMPR_ROM1
        ret z
        call keep_in_section_c
; The hook is to leave HMPR as it is now.
keep_page_for_caller:
        in a,(HMPR)
        ld (caller_hmpr),a
        ret

verify_in_page:
        call select_page
verify_data:
        call page_in_low_address
        jp compare_long

write_counted:
        ex de,hl
        call page_in_low_address
        ld d,b
        ld e,c
        jp write_bytes

write_block:
        ld c,a
        call page_in_low_address
        jp write_long

save_file:
        call take_request
        call sectors_for_request
        call page_in_system
        ld a,(OVERF + IN_C)
        call create_file
        ret c
        call write_file_header
        ld a,(request + HEADER_START)
        call select_page
        ld hl,(request + HEADER_START + 1)
        res 6,h
        set 7,h
        ld a,(request + HEADER_LENGTH)
        ld c,a
        ld de,(request + HEADER_LENGTH + 1)
        call write_long
        jp close_file

create_file_hook:
        call create_bare_file
        jp write_file_header

create_bare_file:
        call take_request
        ld hl,1
        xor a
        jp create_file

erase_hook:
        call take_request
        xor a
        ld (command_options),a
        jp erase_files

; A is 4 for the full list, and 2 for the names alone.
list_hook:
        cp 4
        ld a,0
        jr nz,_list
        ld a,OPTION_FULL_LIST
_list:
        ld (command_options),a
        call use_default_drive
        call match_everything
        jp list_directory

; Track D, sector E of drive A, at HL.
read_sector_hook:
        call select_drive
        call page_in_low_address
        jp read_sector

write_sector_hook:
        call select_drive
        call page_in_low_address
        jp write_sector

; IX sectors from there on, at HL in page C.
read_sectors_hook:
        ld iy,read_sector
        jr sectors_hook
write_sectors_hook:
        ld iy,write_sector
sectors_hook:
        call select_drive
        ld a,c
        call select_page
        push ix
        pop bc
        jp transfer_sectors

restore_hook:
        dec a
        cp 2
        inc a
        call c,select_drive
        jp restore_head

seek_hook:
        push de
        call use_default_drive
        pop de
        jp seek_track

format_track_hook:
        push de
        call use_default_drive
        pop de
        jp format_track
