; Starting things: a boot sector, a CODE file or a SCREEN$.

BOOT_TRACK      equ 4
NO_EXECUTE      equ 0FFh
ANY_CASE        equ 5Fh         ; also drops bit 7, which DOS files set on the T of BOOT

; Runs the disk's boot sector, if it has one. Returns if it has none, or if that code returns.
try_boot_sector:
        call page_in_boot_page
        ld de,BOOT_TRACK * 256 + 1
        ld hl,SECTION_C
        call read_sector
        ld hl,BOOT_SIGNATURE
        ld de,boot_word
        ld b,4
check_boot_letter:
        ld a,(de)
        xor (hl)
        and ANY_CASE
        ret nz
        inc hl
        inc de
        djnz check_boot_letter
        ld hl,auto_file_slot    ; a file that boots is not run a second time
        ld a,(boot_file_slot)
        cp (hl)
        jr nz,enter_boot_sector
        ld (hl),0
enter_boot_sector:
        call prepare_for_program
        ld a,(DOSFLG)           ; boot code looks for this page among the free ones
        ld l,a
        ld h,high ALLOCT
        ld (hl),0
        call BOOT_ENTRY
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ei
        ret

page_in_boot_page:
        ld a,(DOSFLG)
        jp select_page

boot_word:
        db "BOOT"

prepare_for_program:
        call reset_display
        jp flush_keys

; Does what suits the file whose entry is at HL. If it returns, HL is a message for the menu.
launch_file:
        call open_file
        ld a,(DIFA)
        cp TYPE_SCREEN
        jp z,show_picture
        cp TYPE_CODE
        ld hl,original_rom_message
        ret nz
        call check_code_fits
        ret c
        ld hl,loading_message
        call show_message
        ld a,(DIFA + UIFA_EXECUTE)
        cp NO_EXECUTE
        jr z,load_without_running
        call prepare_for_program
        call load_code
        ld a,(DIFA + UIFA_EXECUTE)
        ld hl,(DIFA + UIFA_EXECUTE + 1)
; Calls offset HL of page A - 1 with the paging that BASIC's CALL would give it.
run_code:
        and PAGE_MASK
        res 6,h
        set 7,h
        dec a
        jr z,run_in_section_b
        cp 2
        jr nz,enter_code
        dec a                   ; addresses below 65536 are where they say
        set 6,h
        jr enter_code
run_in_section_b:
        inc a
        res 7,h
        set 6,h
enter_code:
        call select_page
        ld sp,MAIN_STACK
        call flush_keys
        ld b,h
        ld c,l
        call jump_hl

program_returned:
        di
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,MAIN_STACK
        im 1
        ld a,DEVICE_LOWER
        call select_device
        ld hl,finished_message
        call print_text
        call wait_for_user
        ld hl,help_message
        jp warm_start

load_without_running:
        call load_code
        ld a,(DIFA + UIFA_START)
        and PAGE_MASK
        inc a
        ld (loaded_code),a
        ld hl,(DIFA + UIFA_START + 1)
        ld (loaded_code + 1),hl
        ld hl,loaded_message
        ret

; Runs the code that was loaded last from its first byte, if there is any.
run_loaded_code:
        ld a,(loaded_code)
        or a
        ret z
        call prepare_for_program
        ld a,(loaded_code)
        ld hl,(loaded_code + 1)
        jr run_code

load_code:
        ld a,(DIFA + UIFA_START)
        call select_page
        ld hl,(DIFA + UIFA_START + 1)
        res 6,h
        set 7,h
load_whole_file:
        call skip_header
        ld a,(DIFA + UIFA_LENGTH)
        ld c,a
        ld de,(DIFA + UIFA_LENGTH + 1)
        jp load_bytes

; Carry and HL = a message if the file would run off the RAM, or over the loader's workspace.
check_code_fits:
        ld hl,(DIFA + UIFA_START + 1)
        ld de,(DIFA + UIFA_LENGTH + 1)
        ld a,h
        and high (PAGE_SIZE - 1)
        ld h,a
        ld b,a                  ; B = high byte of the first offset
        res 7,d
        res 6,d
        add hl,de
        ld a,(DIFA + UIFA_START)
        and PAGE_MASK
        ld c,a                  ; C = first page
        ld a,(DIFA + UIFA_LENGTH)
        add a,c
        jr c,code_too_large
        ld de,-PAGE_SIZE
        dec hl
        bit 7,h                 ; a length in whole pages ends on the page before
        jr z,find_last_page
        sbc hl,de
        dec a
find_last_page:
        bit 6,h
        jr z,check_last_page
        add hl,de
        inc a
check_last_page:
        ld e,a                  ; E and HL = page and offset of the last byte
        ld a,(PRAMTP)
        cp e
        jr c,code_too_large
        ld a,c
        or a
        ret nz
        ld a,b
        cp high (WORKSPACE_END - HEAP)
        ret nc
        ld a,e
        or a
        jr nz,code_in_the_way
        ld a,high (WORKSPACE - HEAP) - 1
        cp h
        ret nc
code_in_the_way:
        ld hl,original_rom_message
        scf
        ret
code_too_large:
        ld hl,too_large_message
        ret

; A SCREEN$ is the screen's bytes, then PALTAB, then LINICOLS. Older ones stop after the first.
show_picture:
        ld a,(DIFA + UIFA_LENGTH)
        cp 2
        jr nc,code_too_large
        call reset_display
        ld a,(DIFA + UIFA_MODE)
        call set_mode
        call page_in_screen
        ld hl,SECTION_C
        call load_whole_file
        call page_in_screen
        call use_picture_colours
        call wait_for_user
        ld hl,help_message
        jp warm_start

use_picture_colours:
        ld a,(MODE)
        add a,a
        ld hl,screen_sizes
        call add_a_to_hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld hl,(DIFA + UIFA_LENGTH + 1)
        ld a,(DIFA + UIFA_LENGTH)
        rrca
        rrca
        xor h
        and 0C0h
        xor h
        ld h,a
        sbc hl,de
        ret c
        ld bc,2 * PALETTE_SIZE
        sbc hl,bc
        ret c
        ld a,h                  ; HL = the bytes of LINICOLS
        cp high LINICOLS_SIZE
        jr c,copy_picture_colours
        ld hl,LINICOLS_SIZE - 1
copy_picture_colours:
        ld a,l
        and 0FCh                ; whole changes only
        ld l,a
        add hl,bc
        ld b,h
        ld c,l
        ex de,hl
        set 7,h
        ld de,PALTAB
        di
        ldir
        ld a,NO_LINE
        ld (de),a
        ei
        ret

screen_sizes:
        dw 1B00h, 3800h, 6000h, 6000h

; Waits for a key other than F9, which a host may press to boot the disk.
wait_for_user:
        call flush_keys
await_other_key:
        call wait_key
        cp KEY_F9
        jr z,await_other_key
        ret

needs_original_rom:
        ld hl,original_rom_message
        jp warm_start

; A hook has failed with error A, and the program has no handler.
program_disk_error:
        ld hl,missing_file_message
        cp ERROR_NOT_FOUND
        jp z,warm_start
        ld hl,disk_fault_message
        jp warm_start
