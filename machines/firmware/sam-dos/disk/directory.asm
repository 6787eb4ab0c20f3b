; Walking the directory. Sectors are read five at a time, since the next would pass while one is
; being looked at. An entry is at HL, on a boundary of 256 bytes.

CACHE_SECTORS   equ 5
CACHE_SLOTS     equ 2 * CACHE_SECTORS
BOOT_SLOT       equ BOOT_TRACK * SLOTS_PER_TRACK    ; a longer directory steps over the boot sector

; Starts at the first slot of the disk that is in the drive now.
open_directory:
        call restore_head
        call stands_for_samdos  ; which reads on past a slot never used
        ld (reads_every_slot),a
        call forget_cache
        ld hl,0
        ld (slot_number),hl
        call entry_in_slot
        ld l,ENTRY_LABEL
        ld de,disk_label
        ld bc,FILE_NAME_SIZE
        ldir
        ld l,ENTRY_BDOS_MARK
        ld a,(hl)
        cp "B"                  ; B-DOS keeps more of the label where MasterDOS counts its tracks
        ld l,ENTRY_EXTRA_TRACKS
        ld a,(hl)
        jr z,_usual
        cp MOST_DIRECTORY_TRACKS - DIRECTORY_TRACKS + 1
        jr c,_tracks
_usual:
        xor a
_tracks:
        add a,DIRECTORY_TRACKS
        ld (directory_tracks),a
        ld b,a
        ld de,SLOTS_PER_TRACK
        ld hl,-2
        cp DIRECTORY_TRACKS
        jr nz,_count
        ld hl,0
_count:
        add hl,de
        djnz _count
        ld (slot_count),hl
        ret
ENTRY_BDOS_MARK equ 232

forget_cache:
        ld a,-1
        ld (cached_part),a
        ret

; Carry and HL = the next slot's entry, whose number from 1 is then in slot_number.
next_slot:
        ld hl,(slot_number)
        ld de,(slot_count)
        or a
        sbc hl,de
        ret nc
        add hl,de
        inc hl
        ld (slot_number),hl
        dec hl
        call entry_in_slot
        scf
        ret

; The same for the next file.
next_file:
        call next_slot
        ret nc
        ld a,(hl)
        or a
        scf
        ret nz
        inc l
        or (hl)                 ; an erased file keeps its name; a slot never used ends the list
        ld a,(reads_every_slot)
        jr nz,next_file
        or a
        jr nz,next_file
        ret

; The same for the next file that wanted_name matches.
next_match:
        call next_file
        ret nc
        call name_matches
        jr nz,next_match
        scf
        ret

; HL = the entry of the first such file.
find_file:
        call open_directory
        call next_match
        ret c
no_such_file:
        ld a,E_NO_FILE
        jp fail

; HL = the entry in slot HL, counted from 0.
entry_in_slot:
        ld de,BOOT_SLOT
        or a
        sbc hl,de
        jr c,_placed
        inc hl
        inc hl
_placed:
        add hl,de
        ld d,0
        call divide_by_ten      ; CACHE_SLOTS
        add a,high cache
        push af
        ld a,(cached_part)
        cp l
        call nz,_read_part
        pop hl
        ld l,0
        ret
_read_part:
        call forget_cache
        push hl
        ld a,l
        call first_sector_of_part
        ld hl,cache
        ld b,CACHE_SECTORS
_sector:
        call read_sector
        inc h
        inc h
        inc e
        djnz _sector
        pop hl
        ld a,l
        ld (cached_part),a
        ret

; DE = the first sector of half-track A.
first_sector_of_part:
        srl a
        ld d,a
        ld e,1
        ret nc
        ld e,1 + CACHE_SECTORS
        ret

; Writes back the entry that HL points into. Keeps HL.
write_entry:
        push hl
        ld a,(cached_part)
        call first_sector_of_part
        ld a,h
        sub high cache
        srl a
        push af
        add a,e
        ld e,a
        pop af
        add a,a
        add a,high cache
        ld h,a
        ld l,0
        call write_sector
        pop hl
        ret

; AHL = the length in bytes of the file whose entry is at HL.
entry_length:
        ld l,ENTRY_LENGTH
; AHL = the pages and bytes at HL.
long_at:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld h,(hl)
        ld l,e
        jp join_address
