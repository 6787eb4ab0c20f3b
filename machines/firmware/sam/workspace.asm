; The firmware's own RAM. It lies where the original ROM keeps its buffers and its calculator's
; stack, which programs leave alone.

WORKSPACE       equ UIFA
INTERRUPT_STACK equ 4C00h
SCREEN_STACK    equ 4D00h       ; drawing and loading page out whatever stack the caller has
HOOK_STACK      equ 4D80h
MAIN_STACK      equ 4F00h
sector_buffer   equ 4F00h
sector_link     equ sector_buffer + SECTOR_DATA
WORKSPACE_END   equ sector_buffer + SECTOR_SIZE

variable macro name, size
name    equ next_variable
next_variable defl next_variable + size
        endm

next_variable defl 4C00h
KEY_QUEUE_SIZE  equ 8
        variable key_queue, KEY_QUEUE_SIZE
        variable keys_queued, 1
        variable next_colour_change, 2  ; in LINICOLS
        variable screen_caller_sp, 2
        variable control_code, 1        ; one that still waits for an operand, or 0
        variable first_operand, 1
        variable operands_seen, 1
        variable block_glyph, 8
        variable drive_port, 1          ; DISK_COMMAND of the drive in use
        variable hook_caller_sp, 2
        variable disk_error_handler, 2
        variable directory_slot, 1      ; the next one to look at
        variable buffer_position, 2     ; bytes of sector_buffer already taken
        variable boot_file_slot, 1      ; the file that holds a boot sector, plus 1
        variable auto_file_slot, 1      ; the first file named auto*, plus 1
        variable has_dos, 1
        variable file_count, 1
        variable selection, 1
        variable loaded_code, 3         ; page plus 1 and address of CODE that has not been run

; The menu's list follows the picture in the screen's own pages.
file_list       equ 0F000h
