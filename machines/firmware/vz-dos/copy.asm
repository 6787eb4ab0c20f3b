; DCOPY: a file or a whole disk, by way of the memory that holds the BASIC program.

COPY_BUFFER     equ DEFAULT_PROGRAM_START
STACK_RESERVE   equ 100h

dcopy_command:
        call claim_buffer
        call current_char
        push af
        call nz,expect_last_name
        ld hl,source_question
        call ask_for_drive
        ld (iy+SOURCE),c
        ld hl,destination_question
        call ask_for_drive
        ld (iy+DESTIN),c
        ld a,(iy+DK)
        ld (iy+HOME_DRIVE),a
        pop af
        push af
        call z,copy_disk
        pop af
        call nz,copy_file
        call forget_program
        call stop_drives
        call NEW_PROGRAM
        jp READY

; Leaves an empty program, so that nothing runs or lists what has been copied over the old one.
forget_program:
        ld hl,COPY_BUFFER - 1
        ld b,3
        call clear_bytes
        ld (PROGRAM_END),hl
        ld (PROGRAM_END + 2),hl
        ld (FREE_MEMORY),hl
        ld hl,COPY_BUFFER
        ld (PROGRAM_START),hl
        ret

; From its first use of COPY_BUFFER, a copy that fails leaves this way.
check_copy:
        or a
        ret z
        push af
        call forget_program
        pop af
        jp report_error

return_to_home_drive:
        ld a,(iy+HOME_DRIVE)
        or a
        ret z
        ld (iy+DK),a
        ld (iy+HOME_DRIVE),0
        ret

copy_file:
        call use_source
        call check
        call find_file
        call check
        ld a,(hl)
        ld (iy+WANTED_TYPE),a
        cp TYPE_DATA            ; it has no length, only a chain of sectors
        ld a,ERROR_TYPE
        jp z,report_error
        call take_file_place
        call copy_room
        call file_length
        or a
        sbc hl,bc
        ld a,ERROR_MEMORY
        jp c,report_error
        ld hl,COPY_BUFFER
        call read_chain
        call z,use_destination
        ld hl,COPY_BUFFER
        call z,save_from
        jr check_copy

; HL = the bytes that COPY_BUFFER can hold.
copy_room:
        ld hl,-(COPY_BUFFER + STACK_RESERVE)
        add hl,sp
        ret

; In as few batches as the memory allows. DE counts sectors from the start of the disk.
copy_disk:
        call copy_room
        add hl,hl
        ld b,h                  ; sectors to a batch
        jr nc,copy_first_batch
        ld b,0FFh
copy_first_batch:
        ld de,0
copy_batch:
        push de
        push bc
        call use_source
        call check_copy
        pop bc
        pop de
        push de
        ld hl,read_to_memory
        call for_each_in_batch
        push bc
        call use_destination
        call check_copy
        pop bc
        pop de
        ld hl,write_from_memory
        call for_each_in_batch
        call past_last_sector
        jr c,copy_batch
        ret

past_last_sector:
        ld hl,-TRACKS * SECTORS
        add hl,de
        ccf
        ret

; Calls HL for up to B sectors from number DE on, each with its place in UBFR. Keeps B.
for_each_in_batch:
        push bc
        ld (iy+UBFR),low COPY_BUFFER
        ld (iy+UBFR+1),high COPY_BUFFER
next_in_batch:
        push bc
        push de
        push hl
        ld a,e
        and SECTORS - 1
        ld (iy+SCTR),a
        ex de,hl
        rept 4
        add hl,hl
        endm
        ld (iy+TRCK),h
        call jump_de
        call check_copy
        pop hl
        pop de
        inc de
        push hl
        call past_last_sector
        pop hl
        pop bc
        jr nc,batch_done
        djnz next_in_batch
batch_done:
        pop bc
        ret

jump_de:
        push de
        ret

read_to_memory:
        call read_sector
        ret nz
        ld bc,SECTOR_SIZE
        jp copy_from_buffer

write_from_memory:
        ld bc,SECTOR_SIZE
        call copy_to_buffer
        jp write_sector

use_source:
        ld a,(iy+SOURCE)
        ld hl,source_request
        jr use_drive
use_destination:
        ld a,(iy+DESTIN)
        ld hl,destination_request
; Selects drive A. If one drive is both, asks for its disk with the text at HL.
use_drive:
        ld (iy+DK),a
        ld a,(iy+SOURCE)
        cp (iy+DESTIN)
        jr nz,drive_ready
        call power_off
        call SHOW_TEXT
        ld hl,space_request
        call SHOW_TEXT
await_disk_change:
        call break_error
        ret nz
        call space_held
        jr nz,await_disk_change
        call await_space_released
drive_ready:
        xor a
        ret

; Asks the question at HL. C = the latch's bit for the answer.
ask_for_drive:
        call SHOW_TEXT
await_drive_number:
        call stop_on_break
        ld a,(KEYS_1_TO_5)
        ld c,'1'
        bit KEY_1_BIT,a
        jr z,drive_number_typed
        inc c
        bit KEY_2_BIT,a
        jr nz,await_drive_number
drive_number_typed:
        ld a,c
        call SHOW_CHAR
        call show_new_line
        push bc
await_number_released:
        ld bc,20
        call delay_ms
        ld a,(KEYS_1_TO_5)
        cpl
        and 1 shl KEY_1_BIT or 1 shl KEY_2_BIT
        jr nz,await_number_released
        pop bc
        ld a,c
        sub '0'
        jp drive_bit

source_question:
        db "SOURCE DISK(1/2)? ", 0
destination_question:
        db "DESTINATION DISK(1/2)? ", 0
source_request:
        db "INSERT SOURCE DISKETTE", CR, 0
destination_request:
        db "INSERT DESTINATION DISKETTE", CR, 0
space_request:
        db "(PRESS SPACE WHEN READY)", CR, 0
