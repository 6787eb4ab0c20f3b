; The boot sector. The ROM has read it to 8000h in a free page; it reads the rest of the file.

boot:
        di
        ld hl,SECTION_C + SECTOR_DATA
_next_sector:
        ld d,(hl)               ; each link is covered by the sector that it leads to
        inc hl
        ld e,(hl)
        dec hl
        ld a,d
        or e
        jr z,_loaded
        ld b,BOOT_ATTEMPTS
_attempt:
        push bc
        push hl
        call read_boot_sector + IN_C
        pop hl
        pop bc
        jr z,_read
        djnz _attempt
        ei
        rst 08h
        db E_LOADING
_read:
        ld bc,SECTOR_DATA
        add hl,bc
        jr _next_sector
_loaded:
        in a,(HMPR)
        and PAGE_MASK
        ld (DOSFLG),a
        ld l,a
        ld h,high ALLOCT
        ld (hl),OWNER_DOS
        ld hl,"D" + 256 * 1
        ld (SLDEV),hl
        ei
        rst 08h
        db HOOK_INSTALL
        ret
BOOT_ATTEMPTS   equ 10

; Reads track D, sector E to HL. Z if all went well.
read_boot_sector:
        ld c,DISK_COMMAND
        bit 7,d
        jr z,_seek
        ld c,DISK_COMMAND + DISK_SIDE_2
_seek:
        ld a,d
        and SIDE_2 - 1
        out (DISK_DATA),a
        ld a,DISK_SEEK
        call _command + IN_C
_moving:
        in a,(c)
        rra
        jr c,_moving
        ld a,e
        out (DISK_SECTOR),a
        ld a,DISK_READ_AT_ONCE
        call _command + IN_C
        push de
        ld d,c
        ld e,c
        inc e
        inc e
        inc e
        jr _poll
_byte:
        ld c,e
        ini
        ld c,d
_poll:
        in a,(c)
        bit DISK_DRQ_BIT,a
        jr nz,_byte
        rrca
        jr c,_poll
        pop de
        and DISK_FAULTS / 2
        ret
_command:
        out (c),a
        ld b,STATUS_DELAY
        djnz $
        ret

        pad_to BOOT_SIGNATURE - IN_C, 0
        db "BOO", "T" + 80h
        db "wirewrap DOS"
