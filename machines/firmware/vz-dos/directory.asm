; The directory: the first 15 sectors of track 0.

; HL = the first entry, or the one after HL. Carry, with A = 0, if there are no more.
first_entry:
        ld (iy+TRCK),0
        ld (iy+SCTR),0
read_entries:
        call read_sector
        load_word h, l, DBFR
        ret

next_entry:
        ld a,ENTRY_SIZE
        call add_a_to_hl
        ld a,l
        sub (iy+DBFR)
        and SECTOR_SIZE
        xor SECTOR_SIZE
        jr z,next_directory_sector
        xor a
        ret
next_directory_sector:
        ld a,(iy+SCTR)
        sub MAP_SECTOR - 1
        scf
        ret z
        inc (iy+SCTR)
        jr read_entries

; SEARCH: ERROR_EXISTS if FNAM is there, with its entry at HL, its first track at DE and its type
; in FOUND_TYPE. No error if it is not.
search_directory:
        call first_entry
search_entry:
        ret c
        ret nz
        ld a,(hl)
        or a
        ret z
        cp ENTRY_ERASED
        jr z,search_next_entry
        call entry_has_name
        jr z,entry_found
search_next_entry:
        call next_entry
        jr search_entry
entry_found:
        ld a,(hl)
        ld (iy+FOUND_TYPE),a
        ex de,hl
        ld hl,ENTRY_TRACK
        add hl,de
        ex de,hl
        fail ERROR_EXISTS

; Zero if the entry or control block at HL is named FNAM. Keeps HL.
entry_has_name:
        push hl
        push iy
        pop de
        inc hl
        ld b,NAME_LENGTH
compare_name_character:
        inc hl
        inc de
        ld a,(de)
        cp (hl)
        jr nz,name_compared
        djnz compare_name_character
name_compared:
        pop hl
        ret

; HL = the entry of FNAM, which must exist.
find_file:
        call search_directory
        jr z,file_not_found
        xor ERROR_EXISTS
        ret z
        xor ERROR_EXISTS
        ret
file_not_found:
        fail ERROR_NOT_FOUND

; It must also be of WANTED_TYPE.
find_typed_file:
        call find_file
        ret nz
        ld a,(hl)
        sub (iy+WANTED_TYPE)
        ret z
        fail ERROR_TYPE

; FIND: HL = an entry that is free, with its sector in the buffer.
find_free_entry:
        call first_entry
try_free_entry:
        jr c,directory_full
        ret nz
        ld a,(hl)
        and 0FFh - ENTRY_ERASED
        ret z
        call next_entry
        jr try_free_entry
directory_full:
        fail ERROR_DIRECTORY_FULL

; CREATE: an entry for a new file, with its first sector in NTRK and NSCT. The caller reads the
; map before and writes it after.
create_entry:
        call search_directory
        call z,allocate_sector
        ret nz
add_data_entry:
        ld a,FILE_START
        call workspace_address
        ld b,4
        call clear_bytes
add_entry:
        call find_free_entry
        ret nz
        ld a,(iy+WANTED_TYPE)
        ld (hl),a
        ld d,h
        ld e,l
        inc hl
        ld (hl),':'
        call name_entry
        ex de,hl
        call store_allocated
        ex de,hl
        ld a,FILE_START
        call workspace_address
        ld bc,4
        ldir
        jp write_sector

; Copies FNAM into the entry or control block at DE, and leaves DE after it.
name_entry:
        inc de
        inc de
        ld a,FNAM
        call workspace_address
        ld bc,NAME_LENGTH
        ldir
        ret
