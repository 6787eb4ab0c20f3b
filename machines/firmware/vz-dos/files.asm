; Whole files: chains of sectors, to and from memory. FNAM and WANTED_TYPE say which.

; DKLOAD: loads the file, and tells BASIC that the program is there.
load_as_program:
        call load_file
        ret nz
        load_word h, l, FILE_START
        ld (PROGRAM_START),hl
        load_word h, l, FILE_END
        ld (PROGRAM_END),hl
        ret

load_file:
        call find_typed_file
        ret nz
        call take_file_place
        call check_workspace_is_safe
        load_word h, l, FILE_START
        call z,read_chain
; Keeps the outcome.
finish_transfer:
        push af
        call power_off
        pop af
        ret

; Fails if the workspace starts inside the file, or the file inside the workspace.
check_workspace_is_safe:
        call file_length
        load_word d, e, FILE_START
        push iy
        pop hl
        or a
        sbc hl,de
        push hl
        or a
        sbc hl,bc
        pop hl
        jr c,file_in_the_way
        ld de,WORKSPACE_SIZE - 1
        add hl,de
        ld a,0
        jr c,file_in_the_way
        or a
        ret
file_in_the_way:
        fail ERROR_MEMORY

; Copies the first sector and the addresses from the entry at HL.
take_file_place:
        ld a,ENTRY_TRACK
        call add_a_to_hl
        call take_link
        ex de,hl
        ld a,FILE_START
        call workspace_address
        ex de,hl
        ld bc,4
        ldir
        ret

; BC = the file's length. Keeps HL.
file_length:
        ld a,(iy+FILE_END)
        sub (iy+FILE_START)
        ld c,a
        ld a,(iy+FILE_END+1)
        sbc a,(iy+FILE_START+1)
        ld b,a
        ret

; Splits the length in BC: BC = what the next sector holds, and HL = the rest.
next_sector_share:
        ld h,b
        ld l,c
        ld de,SECTOR_DATA
        or a
        sbc hl,de
        jr c,last_sector_share
        ld b,d
        ld c,e
        ret
last_sector_share:
        ld hl,0
        ret

; Reads the file that starts at TRCK and SCTR to HL. It ends with its length or with its chain.
read_chain:
        store_word UBFR, h, l
        call file_length
read_chain_sector:
        push bc
        call read_sector
        pop bc
        ret nz
        call next_sector_share
        push hl
        call copy_from_buffer
        pop bc
        ld a,b
        or c
        ret z
        call follow_link
        jr nz,read_chain_sector
        ret

; Sets TRCK and SCTR from the buffer's link. Zero, with A = 0 and no change, if there is none.
follow_link:
        call link_address
        ld a,(hl)
        or a
        ret z
take_link:
        ld a,(hl)
        ld (iy+TRCK),a
        inc hl
        ld a,(hl)
        ld (iy+SCTR),a
        inc hl
        ret

link_to_allocated:
        call link_address
store_allocated:
        ld a,(iy+NTRK)
        ld (hl),a
        inc hl
        ld a,(iy+NSCT)
        ld (hl),a
        inc hl
        ret

link_address:
        load_word h, l, DBFR
        ld a,SECTOR_DATA
        jp add_a_to_hl

; These two move BC bytes between the buffer and UBFR, advance UBFR, and return no error.
copy_from_buffer:
        load_word h, l, DBFR
        load_word d, e, UBFR
        call copy_bytes
        store_word UBFR, d, e
        xor a
        ret

copy_to_buffer:
        load_word h, l, UBFR
        load_word d, e, DBFR
        call copy_bytes
        store_word UBFR, h, l
        xor a
        ret

; LDIR that takes 0 for none.
copy_bytes:
        ld a,b
        or c
        ret z
        ldir
        ret

; SAVEOB
save_program:
        ld hl,(PROGRAM_START)
        ld de,(PROGRAM_END)
; Saves from HL up to DE.
save_range:
        store_word FILE_START, h, l
        store_word FILE_END, d, e
; Saves the bytes at HL as the file from FILE_START to FILE_END. The entry is written last, so
; a save that fails leaves no half of a file.
save_from:
        store_word UBFR, h, l
        call check_protection
        call z,search_directory
        call z,find_free_entry
        call z,read_map
        call z,check_room
        call z,write_chain
        call z,write_map
        call z,add_entry
        jp finish_transfer

check_room:
        call count_free_sectors
        call file_length
count_sector_needed:
        ld a,h
        or l
        jp z,disk_full
        dec hl
        push hl
        call next_sector_share
        ld b,h
        ld c,l
        pop hl
        ld a,b
        or c
        jr nz,count_sector_needed
        ret

; Writes the file to free sectors, and leaves the first of them in NTRK and NSCT.
write_chain:
        call allocate_sector
        load_word h, l, NSCT
        push hl
        call file_length
write_chain_sector:
        call go_to_allocated
        call next_sector_share
        push hl
        push bc
        call clear_buffer
        pop bc
        call copy_to_buffer
        pop bc
        push bc
        ld a,b
        or c
        call nz,allocate_and_link
        call break_error
        call z,write_sector
        pop bc
        jr nz,chain_written
        ld a,b
        or c
        jr nz,write_chain_sector
chain_written:
        pop hl
        store_word NSCT, h, l
        ret

allocate_and_link:
        call allocate_sector
        jp link_to_allocated

; The entry goes first: an interruption can then waste sectors, but not share them.
erase_file:
        call check_protection
        call z,read_map
        call z,find_file
        ret nz
        ld (hl),ENTRY_ERASED
        push hl
        call write_sector
        pop hl
        ret nz
        call take_file_place
free_chain_sector:
        call free_sector
        jp z,write_map          ; it was free already, or is no data sector: a damaged chain
        call read_sector
        jp nz,keep_freed_sectors
        call follow_link
        jr nz,free_chain_sector
        jp write_map

keep_freed_sectors:
        push af
        call write_map
        pop af
        ret
