; Telling a DOS for BASIC, which this one stands in for, from any other program that boots.
;
; Names and hashes vary, but every such DOS must have what the ROM calls: jumps into its own page at
; DOS_HOOK_ENTRY and after, and the address of its reports. Those lie in the file's second sector.

BOOT_NOTHING    equ 0
BOOT_PROGRAM    equ 1
BOOT_SAMDOS     equ 2
BOOT_OTHER_DOS  equ 4
BOOT_EXTENDED   equ 8           ; longer than a page, as it is with MasterBASIC
DOS_ENTRY_COUNT equ 3
IN_SECOND_SECTOR equ cache - HEAP - SECTOR_DATA
SAMDOS_LENGTH   equ 10000

; Sets boot_file_kind.
examine_boot_file:
        xor a
        ld (boot_file_kind),a
        call read_first_sector
        ret nz
        ld a,BOOT_PROGRAM
        ld (boot_file_kind),a
        ld hl,(cache + SECTOR_DATA)
        ld a,h
        dec a
        cp SECTORS_PER_TRACK
        ret nc
        ld a,l
        and SIDE_2 - 1
        sub BOOT_TRACK
        cp TRACKS_PER_SIDE - BOOT_TRACK
        ret nc
        ld d,l
        ld e,h
        ld hl,(cache + 1)       ; the length in the file's own header
        ld a,(cache + 7)
        push af
        push hl
        ld hl,cache
        call read_sector
        call has_dos_entries
        pop hl
        pop bc
        ret nz
        ld a,b
        or a
        ld a,BOOT_EXTENDED
        jr nz,_known
        ld de,SAMDOS_LENGTH
        sbc hl,de
        ld a,BOOT_SAMDOS
        jr z,_known
        ld a,BOOT_OTHER_DOS
_known:
        ld (boot_file_kind),a
        ret

; Reads track 4, sector 1 to the cache. Z if it can be read, and the ROM would run it.
read_first_sector:
        call forget_cache
        ld hl,(on_failure)
        push hl
        ld (scratch_stack),sp
        ld hl,_unreadable
        ld (on_failure),hl
        ld de,BOOT_TRACK * 256 + 1
        ld hl,cache
        call read_sector
        ld hl,cache + BOOT_SIGNATURE - SECTION_C
        ld de,BOOT_SIGNATURE - IN_C
        ld b,4
_letter:
        ld a,(de)
        xor (hl)
        and ANY_CASE
        jr nz,_done
        inc hl
        inc de
        djnz _letter
        jr _done
_unreadable:
        ld sp,(scratch_stack)
        or a
_done:
        pop hl
        ld (on_failure),hl
        ret
ANY_CASE        equ 5Fh         ; also drops bit 7, which is usually set on the T

has_dos_entries:
        ld a,(DOS_REPORT_TEXTS + 1 + IN_SECOND_SECTOR)
        and 0C0h
        cp high SECTION_C
        ret nz
        ld hl,DOS_HOOK_ENTRY + IN_SECOND_SECTOR
        ld b,DOS_ENTRY_COUNT
_entry:
        ld a,(hl)
        cp OPCODE_JP
        ret nz
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        and 0C0h
        cp high HEAP
        ret nz
        djnz _entry
        ret
OPCODE_JP       equ 0C3h

; Z if the boot file is one whose work this DOS does only in part: B-DOS, or one with MasterBASIC.
boot_file_does_more:
        ld a,(boot_file_kind)
        cp BOOT_EXTENDED
        ret z
        cp BOOT_OTHER_DOS
        ret nz
        call forget_cache
        ld hl,BOOT_TRACK + 256 * 1
        ld (next_to_read),hl
        ld hl,0
        ld (bytes_unread),hl
        ld a,1
        ld (reading_drive),a
        ld b,SEARCHED_PIECES
_piece:
        push bc
        ld hl,cache
        ld de,CACHE_DATA
        call read_bytes
        call _search
        pop bc
        ret z
        ld a,(next_to_read)
        or a
        jr z,_absent
        djnz _piece
_absent:
        or 1
        ret
_search:
        ld hl,cache
        ld bc,CACHE_DATA
_seek:
        ld a,"B"
        cpir
        jp po,_absent
        ld a,(hl)
        cp "-"
        jr nz,_seek
        inc hl
        ld a,(hl)
        dec hl
        cp "D"
        jr nz,_seek
        ret
SEARCHED_PIECES equ 3

; Z if the file whose entry is at HL does. Keeps HL.
starts_at_boot_sector:
        ld l,ENTRY_TRACK
        ld a,(hl)
        inc l
        sub BOOT_TRACK
        jr nz,_done
        ld a,(hl)
        dec a
_done:
        ld l,0
        ret
