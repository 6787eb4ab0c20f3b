; RST 8 and a code: the DOS hooks with which programs load their other parts.
; No DOS need be on the disk. Any other code is for BASIC, or for a DOS that writes files.

HOOK_HGTHD      equ 129
HOOK_HLOAD      equ 130
HOOK_HLDPG      equ 143
HOOK_HWSAD      equ 149
HOOK_HGFLE      equ 158
HOOK_LBYT       equ 159
HOOK_HRSAD      equ 160
HOOK_HLDBK      equ 161
HOOK_HMRSAD     equ 162
HOOK_HREST      equ 164
DRIVE_2_OFFSET  equ 10h
SECTORS_PER_TRACK equ 10
TRACKS_PER_SIDE equ 80

; Like a DOS, this changes the alternate registers. A hook returns 0 in A.
error_or_hook:
        exx
        ex af,af'
        pop hl
        ld e,(hl)
        inc hl
        push hl
        in a,(LMPR)
        ld b,a
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld (hook_caller_sp),sp
        ld sp,HOOK_STACK
        ld a,e
        or a                    ; BASIC's report "OK": a way to end
        jp z,program_returned
        in a,(HMPR)
        ld c,a
        push bc
        ld hl,hook_failed
        ld (disk_error_handler),hl
        ld hl,leave_hook
        push hl
        ld hl,hooks
        ld a,e
        call find_routine
        push hl
        ex af,af'
        exx
        ret

; A program that has set DOSER deals with the error in A itself.
hook_failed:
        push af
        call select_drive_1
        ld hl,(DOSER)
        ld a,h
        or l
        pop bc
        ld a,b
        jp z,program_disk_error
        ld sp,HOOK_STACK - 2
        jr leave_hook_for_hl

leave_hook:
        exx
        ld hl,restore_main_registers
leave_hook_for_hl:
        ld d,a
        pop bc
        ld sp,(hook_caller_sp)
        ld a,c
        out (HMPR),a
        ld a,b
        out (LMPR),a
        ld a,d
        or a
        jp (hl)
restore_main_registers:
        exx
        ret

hooks:
        db HOOK_HGTHD
        dw get_header
        db HOOK_HLOAD
        dw load_file_hook
        db HOOK_HLDPG
        dw load_to_page
        db HOOK_HWSAD
        dw write_sector_hook
        db HOOK_HGFLE
        dw open_file_hook
        db HOOK_LBYT
        dw read_byte
        db HOOK_HRSAD
        dw read_sector_hook
        db HOOK_HLDBK
        dw load_block
        db HOOK_HMRSAD
        dw read_sectors
        db HOOK_HREST
        dw restore_hook
        db 0
        dw needs_original_rom

; Finds the file named in the UIFA at IX, and describes it in DIFA and at IX + 80.
get_header:
        call open_file_hook
        ld hl,DIFA + UIFA_LENGTH + 2
        set 7,(hl)              ; as SAMDOS gives it
        push ix
        pop hl
        ld de,DIFA - UIFA
        add hl,de
        ex de,hl
        ld hl,DIFA
        ld bc,UIFA_SIZE
        ldir
        xor a
        ret

open_file_hook:
        push ix
        pop de
        inc de
        call find_file
        call open_file
        call skip_header
        xor a
        ret

; After get_header: loads C pages and DE bytes to HL, in page A or as it is paged.
load_to_page:
        call select_page
        jr load_file_hook
; After open_file_hook: loads A pages and DE bytes to HL.
load_block:
        ld c,a
load_file_hook:
        call load_bytes
        xor a
        ret

; Track D, sector E of drive A, at HL.
read_sector_hook:
        call select_drive
        call read_sector
        jr select_drive_1

write_sector_hook:
        call select_drive
        call write_sector
        jr select_drive_1

; IX sectors from there on, to HL in page C.
read_sectors:
        call select_drive
        ld a,c
        call select_page
        push ix
        pop bc
read_next_sector:
        ld a,b
        or c
        jr z,select_drive_1
        push bc
        call keep_in_section_c
        call read_sector
        pop bc
        dec bc
        inc h
        inc h
        inc e
        ld a,e
        cp SECTORS_PER_TRACK + 1
        jr c,read_next_sector
        ld e,1
        inc d
        ld a,d
        cp TRACKS_PER_SIDE
        jr nz,read_next_sector
        ld d,80h
        jr read_next_sector

restore_hook:
        call select_drive
        call restore_head
select_drive_1:
        xor a
; Uses drive 2 if A is 2, or else drive 1. Returns 0.
select_drive:
        cp 2
        ld a,DISK_COMMAND
        jr nz,drive_chosen
        add a,DRIVE_2_OFFSET
drive_chosen:
        ld (drive_port),a
        xor a
        ret
