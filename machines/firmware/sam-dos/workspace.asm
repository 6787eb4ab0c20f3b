; The DOS's variables. The first few have values in the file; the rest follow it in the page.

stack_top:      dw DOS_STACK    ; below what the DOS has on it, while it waits for the ROM
drive:          db 1
reading_drive:  db 1
next_to_read:   dw 0            ; a link: track, then sector
bytes_unread:   dw 0            ; at the end of read_buffer
writing_drive:  db 0            ; 0 if no file is open
in_command:     db 0
pending_result: dw 0
boot_file_kind: db BOOT_NOTHING
running_flag:   db 0            ; what the menu took out of FLAGS
is_chosen:      db 0            ; the file is from the menu, not the auto file
is_drawn:       db 0            ; the screen has the title or the menu
loaded_code:    db 0, 0, 0      ; where CODE with no address to start at has gone
DOS_END:

variable macro name, size
name    equ next_variable
next_variable defl next_variable + (size)
        endm

next_variable defl DOS_END
        variable entry_stack, 2
        variable rom_stack, 2
        variable caller_paging, 2
caller_hmpr     equ caller_paging
caller_lmpr     equ caller_paging + 1
        variable on_failure, 2
        variable scratch, 2
        variable scratch_stack, 2
        variable sector_command, 1
        variable link, 2

        variable cached_part, 1         ; the half-track of the directory that is in the cache
        variable slot_number, 2
        variable slot_count, 2
        variable reads_every_slot, 1
        variable directory_tracks, 1
        variable disk_label, FILE_NAME_SIZE
        variable name_text, LONG_NAME_SIZE
        variable wanted_name, FILE_NAME_SIZE
        variable request, HEADER_DISK_SIZE
        variable found, HEADER_DISK_SIZE
        variable bytes_left, 3

        variable free_sectors, 2
        variable replacing, 1
        variable search_byte, 2
        variable search_bit, 1
        variable search_sector, 2
        variable writing_slot, 2
        variable next_to_write, 2
        variable bytes_unwritten, 2

        variable rejected_place, 2      ; CHAD, when the ROM gave up
        variable resume_place, 2
        variable command_options, 1
        variable dir_arguments, 2
        variable question, 2
        variable outcome, 1
        variable status_mask, 1
        variable old_pattern, FILE_NAME_SIZE
        variable new_pattern, FILE_NAME_SIZE
        variable new_drive, 1
        variable new_directory_tracks, 1

        variable list_count, 1
        variable selection, 1
        variable code_start, 3
        variable code_end, 3

        variable copied_details, COPIED_DETAILS
        variable read_buffer, SECTOR_DATA

survey          equ next_variable
        variable slots_in_use, 2
        variable free_slot, 2
        variable replaced_slot, 2
; A list of files takes the place of a file that is being written, and abandons that.
list            equ next_variable
LIST_SIZE       equ 1280
        variable sectors_in_use, MAP_SIZE
SURVEY_SIZE     equ next_variable - survey
        variable new_entry, ENTRY_SIZE
        variable write_buffer, SECTOR_DATA + 1
next_variable defl list + LIST_SIZE

DOS_STACK       equ DOS_STACK_TOP - 32  ; the ROM starts its own above, and interrupts use that too
cache           equ DOS_STACK_TOP - 512 - CACHE_SECTORS * SECTOR_SIZE
        if next_variable > cache
        .error The DOS does not fit in its page
        endif
