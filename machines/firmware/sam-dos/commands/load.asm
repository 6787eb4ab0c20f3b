; Files that the DOS chooses and the ROM then loads: the auto file, and LOAD with a number.

load_command:
        call is_running
        call z,remove_hidden_numbers
        call accept_over
        call parse_expression
        jp z,not_a_disk_command
        call end_of_syntax
        rom JGETINT
        push hl
        call use_default_drive
        call open_directory
        pop hl
        dec hl
        ld de,(slot_count)
        or a
        sbc hl,de
        jp nc,no_such_file
        add hl,de
        call entry_in_slot
        ld a,(hl)
        or a
        jp z,no_such_file
        call request_file
        jp end_command_with_e

; The ROM has put them in as far as it read, and would do so again.
remove_hidden_numbers:
        call current_character
_byte:
        ld a,(hl)
        cp CR
        ret z
        cp NUMBER_MARK
        jr z,_remove
        inc hl
        jr _byte
_remove:
        push hl
        ld bc,1 + 5
        rom JRECLAIM
        call page_in_text
        pop hl
        jr _byte

; BOOT, when a DOS is already there.
boot_again:
        ld a,(is_borrowed)
        or a
        call nz,give_way_to_boot_sector
        call run_auto_file
        ld a,E_NO_AUTO_FILE
        jp fail

; Returns if there is none.
run_auto_file:
        call use_default_drive
        call find_auto_file
        ret nc
        call request_file
        jp leave_with_e

; Carry and HL = the entry of the first file named auto*.
find_auto_file:
        ld hl,auto_pattern
        ld de,wanted_name
        call copy_name
        call open_directory
        jp next_match

auto_pattern:
        db "auto*     "

; Opens the file whose entry is at HL, and fills in both headers as if LOAD had asked for it.
; E = THEN_LOAD.
request_file:
        call open_file
request_found:
        ld a,(found)
        cp FILE_BASIC
        jr z,_loadable
        call type_class
        cp FILE_CODE
        ld a,E_FILE_TYPE
        jp nz,fail
_loadable:
        call give_difa
        ld hl,UIFA + IN_C
        call give_header
        ld hl,UIFA + IN_C + HEADER_START
        ld bc,HEADER_COMMENT - HEADER_START
        ld a,NOT_GIVEN
        call fill
        ld a,(found)
        cp FILE_BASIC
        call z,describe_program
        ld a,TOKEN_LOAD
        ld (CURCMD + IN_C),a
        ld a,(drive)
        ld h,a
        ld l,"D"
        ld (SLDEVT + IN_C),hl
        ld e,THEN_LOAD
        ret

; UIFA must say what a program replaces: all from PROG to the byte before ELINE.
describe_program:
        ld hl,PROGP + IN_C
        ld de,UIFA + HEADER_START + IN_C
        ld bc,3
        ldir
        ld hl,PROGP + IN_C
        call long_at
        push af
        push hl
        ld hl,ELINEP + IN_C
        call long_at
        pop de
        pop bc
        scf
        sbc hl,de
        sbc a,b
        call split_address
        and PAGE_MASK
        ld (UIFA + HEADER_LENGTH + IN_C),a
        ld (UIFA + HEADER_LENGTH + 1 + IN_C),hl
        ret

; A DOS that the host has put in does not stand in the way of the first disk that is booted. If that has
; a boot sector, it takes the place of this one's, and runs as the ROM would have run it.
give_way_to_boot_sector:
        ld a,1
        call select_drive
        call disk_present
        ret nc
        call read_first_sector
        ret nz
        call remove_keywords
        ld hl,cache
        ld de,HEAP
        ld bc,SECTOR_SIZE
        ldir
        call own_page
        ld l,a
        ld h,high (ALLOCT + IN_C)
        ld (hl),c
        ld (caller_hmpr),a
        xor a
        ld (DOSFLG + IN_C),a
        ld hl,_boot
        ld de,STUBS + IN_C
        ld c,_boot_end - _boot
        ldir
        ld hl,(rom_stack)       ; the hook returns to that code, and that to the hook's caller
        ld de,IN_C - 2
        add hl,de
        ld (hl),low STUBS
        inc hl
        ld (hl),high STUBS
        ld hl,(entry_stack)
        ld de,CALLER_SP_IN_FRAME
        add hl,de
        ld de,(rom_stack)
        dec de
        dec de
        ld (hl),e
        inc hl
        ld (hl),d
        jp leave
_boot:
        call BOOT_ENTRY
        rst 08h
        db HOOK_INIT
        ret
_boot_end:
CALLER_SP_IN_FRAME equ 12       ; see enter_dos
