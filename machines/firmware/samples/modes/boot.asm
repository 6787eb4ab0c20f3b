; The disk's boot sector, so that it starts with no DOS. It loads the second file of the directory
; into page 1 and calls it. The ROM has read this sector, header and all, to SECTION_C.

        include "include/layout.asm"
        include "include/sam.asm"

PROGRAM_PAGE    equ 1
PAGES_0_AND_1   equ 20h         ; LMPR: RAM in place of the ROM
OUT_HMPR_JP_HL  equ 005Ch       ; in the ROM
directory       equ SECTION_C + SECTOR_SIZE
SECOND_FILE_LINK equ directory + 256 + 13
boot_stack      equ directory + 2 * SECTOR_SIZE

        org BOOT_ENTRY
boot:
        di
        ld (caller_sp),sp
        ld sp,boot_stack
        ld a,PAGES_0_AND_1
        out (LMPR),a
        ld de,1
        ld hl,directory
        call read_sector
        ld de,(SECOND_FILE_LINK)
        ld hl,PAGE_SIZE - FILE_HEADER_SIZE
load_sector:
        ld a,e                  ; a link is the track, then the sector
        ld e,d
        ld d,a
        call read_sector
        dec hl                  ; the next sector's data covers this one's link
        ld d,(hl)
        dec hl
        ld e,(hl)
        ld a,d
        or e
        jr nz,load_sector

        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,(caller_sp)
        ei
        ld a,PROGRAM_PAGE
        ld hl,SECTION_C
        jp OUT_HMPR_JP_HL

; Reads track D, sector E to HL, and leaves HL after it. It tries until it succeeds.
read_sector:
        in a,(DISK_TRACK)
        cp d
        jr z,on_track
        ld a,DISK_STEP_IN
        jr c,step
        ld a,DISK_STEP_OUT
step:
        call send_command
await_step:
        in a,(DISK_COMMAND)
        rra
        jr c,await_step
        jr read_sector
on_track:
        push hl
        ld a,e
        out (DISK_SECTOR),a
        ld a,DISK_READ
        call send_command
        ld c,DISK_DATA
        jr poll
take_byte:
        ini
poll:
        in a,(DISK_COMMAND)
        bit DISK_DRQ_BIT,a
        jr nz,take_byte
        bit DISK_BUSY_BIT,a
        jr nz,poll
        pop bc
        and DISK_FAULTS
        ret z
        ld h,b
        ld l,c
        jr on_track

send_command:
        out (DISK_COMMAND),a
        ld b,20                 ; the status is not valid for 250 T
        djnz $
        ret

caller_sp:
        dw 0

        pad_to BOOT_SIGNATURE, 0
        db "BOOT"
