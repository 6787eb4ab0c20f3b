; COPY [OVER] pattern TO pattern. It goes through the DOS's own page, so the program is not disturbed.

copy_command:
        call accept_over
        call parse_two_patterns
        ld hl,copy_text
        ld iy,copy_file
        jp for_each_match

copy_text:
        db "COPY", TEXT_END

copy_file:
        ld a,(hl)
        and TYPE_MASK
        cp FILE_FOLDER
        ret z
        call name_from_pattern
        ld a,(new_drive)
        ld c,a
        ld a,(drive)
        cp c
        call z,name_is_equal
        ld a,E_NAME_USED
        jp z,fail
        ld a,(hl)
        ld (request),a
        push hl
        ld l,ENTRY_LABEL
        ld de,copied_details
        ld bc,COPIED_DETAILS
        ldir
        pop hl
        ld l,ENTRY_SECTORS
        ld d,(hl)
        inc l
        ld e,(hl)
        push de
        call start_reading
        xor a
        ld (outcome),a
        ld a,(new_drive)
        ld (drive),a
        ld a,(command_options)
        and OPTION_OVER
        xor OPTION_OVER
        pop hl
        push hl
        call create_file
        pop bc
        ret c
        push bc
        ld hl,copied_details
        ld de,new_entry + ENTRY_LABEL
        ld bc,COPIED_DETAILS
        ldir
        call forget_cache
        pop de
_piece:
        ld bc,CACHE_SECTORS
        call least_of_bc_and_de
        ld a,c
        or a
        jp z,close_file
        call reduce_de_by_bc
        push de
        ld b,a
        ld hl,0
        ld de,SECTOR_DATA
_size:
        add hl,de
        djnz _size
        push hl
        ex de,hl
        ld hl,cache
        call read_bytes
        pop de
        ld hl,cache
        call write_bytes
        pop de
        jr _piece
COPIED_DETAILS  equ 250 - ENTRY_LABEL   ; as far as MasterDOS's date
