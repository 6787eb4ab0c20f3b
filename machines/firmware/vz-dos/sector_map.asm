; The map of sectors in use: a bit for each on tracks 1 to 39, kept at MAPADR.

; RDMAP
read_map:
        call go_to_map
        call read_sector
        ret nz
        load_word h, l, DBFR
        load_word d, e, MAPADR
        ld bc,MAP_SIZE
        ldir
        ret

; SVMAP
write_map:
        call go_to_map
        call clear_buffer
        load_word h, l, MAPADR
        load_word d, e, DBFR
        ld bc,MAP_SIZE
        ldir
        jp write_sector

go_to_map:
        ld (iy+TRCK),0
        ld (iy+SCTR),MAP_SECTOR
        ret

; Keeps the flags, BC, DE and HL.
go_to_allocated:
        push af
        ld a,(iy+NTRK)
        ld (iy+TRCK),a
        ld a,(iy+NSCT)
        ld (iy+SCTR),a
        pop af
        ret

; MAP: marks the first free sector as used, and leaves it in NTRK and NSCT.
allocate_sector:
        load_word h, l, MAPADR
        ld c,2                  ; counts half tracks, from track 1
find_free_half_track:
        ld a,(hl)
        inc a
        jr nz,take_free_sector
        inc hl
        inc c
        ld a,c
        cp 2 * TRACKS
        jr c,find_free_half_track
disk_full:
        fail ERROR_DISK_FULL
take_free_sector:
        ld b,(hl)
        or b                    ; x OR (x + 1) sets the lowest clear bit
        ld (hl),a
        srl c
        ld (iy+NTRK),c
        sbc a,a
        and 8
        dec a
count_used_sector:
        inc a
        rr b
        jr c,count_used_sector
        ld (iy+NSCT),a
        xor a
        ret

; Marks TRCK and SCTR as free. Zero if that changed nothing.
free_sector:
        ld a,(iy+TRCK)
        dec a
        cp TRACKS - 1
        jr nc,not_a_data_sector
        ld c,a
        ld a,(iy+SCTR)
        cp SECTORS
        jr nc,not_a_data_sector
        ld b,a
        cp 8
        ccf
        rl c
        load_word h, l, MAPADR
        ld a,c
        call add_a_to_hl
        inc b
        ld a,80h
select_map_bit:
        rlca
        djnz select_map_bit
        and (hl)
        ret z
        xor (hl)
        ld (hl),a
        or 1
        ret
not_a_data_sector:
        xor a
        ret

; HL = how many there are.
count_free_sectors:
        load_word d, e, MAPADR
        ld hl,0
        ld b,MAP_SIZE
count_map_byte:
        ld a,(de)
        inc de
        cpl
count_map_bit:
        add a,a
        jr nc,map_bit_counted
        inc hl
map_bit_counted:
        jr nz,count_map_bit
        djnz count_map_byte
        ret
