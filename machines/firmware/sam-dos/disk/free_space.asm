; Which sectors and slots are free. A disk keeps no map of its own: each entry has one of its file.

; Reads the whole directory: sectors_in_use, free_sectors, free_slot (from 1; 0 for none) and
; slots_in_use.
survey_disk:
        xor a
; With A not 0, a file of wanted_name counts as free space, and its slot goes to replaced_slot.
survey_disk_for_file:
        ld (replacing),a
        call open_directory
        ld hl,survey
        ld bc,SURVEY_SIZE
        xor a
        call fill
        call reserve_directory
_slot:
        call next_slot
        jr nc,count_free_sectors
        ld a,(hl)
        or a
        jr z,_free
        ld de,(slots_in_use)
        inc de
        ld (slots_in_use),de
        ld a,(replacing)
        or a
        jr z,_in_use
        call name_is_equal
        jr nz,_in_use
        xor a
        ld (replacing),a
        ld hl,(slot_number)
        ld (replaced_slot),hl
        jr _slot
_in_use:
        ld l,ENTRY_MAP
        ld de,sectors_in_use
        ld b,MAP_SIZE
_merge:
        ld a,(de)
        or (hl)
        ld (de),a
        inc de
        inc l
        djnz _merge
        jr _slot
_free:
        ld hl,(free_slot)
        ld a,h
        or l
        jr nz,_slot
        ld hl,(slot_number)
        ld (free_slot),hl
        jr _slot

count_free_sectors:
        ld de,0
        ld hl,sectors_in_use
        ld b,MAP_SIZE
_byte:
        ld a,(hl)
        cpl
_bit:
        add a,a
        jr nc,_counted
        inc de
_counted:
        jr nz,_bit
        inc hl
        djnz _byte
        ld (free_sectors),de
        ret

; The tracks that MasterDOS has added to the directory, but for the boot sector.
reserve_directory:
        call start_search
        ld a,(directory_tracks)
        cp DIRECTORY_TRACKS
        ret z
_sector:
        call advance_search
        ld a,(directory_tracks)
        cp d
        ret z
        ld a,(hl)
        or c
        ld (hl),a
        jr _sector

; A search is at bit C of HL in sectors_in_use, which stands for track D, sector E.
start_search:
        ld hl,sectors_in_use
        ld c,1
        ld de,DIRECTORY_TRACKS * 256 + 1
save_search:
        ld (search_byte),hl
        ld (search_sector),de
        ld a,c
        ld (search_bit),a
        ret

advance_search:
        rlc c
        jr nc,following_sector
        inc hl
; Moves DE on by a sector, and from the end of the first side to the second.
following_sector:
        inc e
        ld a,e
        cp SECTORS_PER_TRACK + 1
        ret c
        ld e,1
        inc d
        ld a,d
        cp TRACKS_PER_SIDE
        ret nz
        ld d,SIDE_2
        ret

; DE = a free sector, which is added to new_entry. Keeps BC and HL.
take_sector:
        push bc
        push hl
        ld hl,(search_byte)
        ld de,(search_sector)
        ld bc,(search_bit)
_try:
        ld a,d
        cp SIDE_2 + TRACKS_PER_SIDE
        jr z,disk_full
        ld a,(hl)
        and c
        jr z,_found
        call advance_search
        jr _try
_found:
        push de
        push hl
        ld de,new_entry + ENTRY_MAP - sectors_in_use
        add hl,de
        ld a,(hl)
        or c
        ld (hl),a
        ld hl,new_entry + ENTRY_SECTORS + 1
        inc (hl)
        jr nz,_counted
        dec hl
        inc (hl)
_counted:
        pop hl
        pop de
        push de
        call advance_search
        call save_search
        pop de
        pop hl
        pop bc
        ret

disk_full:
        ld a,E_DISK_FULL
        jp fail
