; Writing a file. One can be open, and the directory hears of it only when it is closed.

; HL = the sectors that the file of `request` will take.
sectors_for_request:
        ld hl,request + HEADER_LENGTH
        call long_at
        ld de,FILE_HEADER_SIZE - 1
        add hl,de
        adc a,d
        ld de,SECTOR_DATA
        ld bc,0
_sector:
        inc bc
        or a
        sbc hl,de
        sbc a,0
        jr nc,_sector
        ld h,b
        ld l,c
        ret

; Opens a file of wanted_name, described by `request`, for at least HL sectors. Unless A is 0, it asks
; before replacing one, and returns carry if the answer is no.
create_file:
        push hl
        push af
        xor a
        ld (writing_drive),a
        inc a
        call survey_disk_for_file
        pop bc
        ld hl,(replaced_slot)
        ld a,h
        or l
        jr z,_new
        inc b
        dec b
        jr z,_placed
        push hl
        ld hl,overwrite_text
        ld de,wanted_name
        call confirm_for_file
        pop hl
        jr z,_placed
        pop hl
        scf
        ret
_new:
        ld hl,(free_slot)
        ld a,h
        or l
        ld a,E_DIRECTORY_FULL
        jp z,fail
_placed:
        ld (writing_slot),hl
        pop de
        ld hl,(free_sectors)
        or a
        sbc hl,de
        jp c,disk_full
        call describe_new_file
        call start_search
        call take_sector
        ld (next_to_write),de
        ld hl,new_entry + ENTRY_TRACK
        ld (hl),d
        inc hl
        ld (hl),e
        ld hl,0
        ld (bytes_unwritten),hl
        ld a,(drive)
        ld (writing_drive),a
        or a
        ret

overwrite_text:
        db "OVERWRITE", TEXT_END

describe_new_file:
        ld hl,new_entry
        ld bc,ENTRY_SIZE
        xor a
        call fill
        ld hl,request + HEADER_LENGTH + 2
        res 7,(hl)
        ld a,(request)
        ld (new_entry),a
        ld hl,wanted_name
        ld de,new_entry + 1
        call copy_name
        ld hl,request + HEADER_FLAGS
        ld de,new_entry + ENTRY_FLAGS
        ld c,HEADER_COMMENT - HEADER_FLAGS
        ldir
        ret
HEADER_COMMENT  equ 40          ; MasterDOS has a date and folders where SAMDOS would keep it

; The nine bytes that begin a file, which its entry repeats.
write_file_header:
        ld ix,new_entry + ENTRY_LABEL + 1
        ld a,(request)
        ld (ix+0),a
        ld hl,(request + HEADER_LENGTH + 1)
        ld (ix+1),l
        ld (ix+2),h
        ld hl,(request + HEADER_START + 1)
        ld (ix+3),l
        ld (ix+4),h
        ld (ix+5),NOT_GIVEN
        ld (ix+6),NOT_GIVEN
        ld a,(request + HEADER_LENGTH)
        ld (ix+7),a
        ld a,(request + HEADER_START)
        ld (ix+8),a
        ld hl,new_entry + ENTRY_LABEL + 1
        ld de,FILE_HEADER_SIZE
        jr write_bytes

write_byte:
        ld hl,scratch
        ld (hl),a
        ld de,1
; Writes the DE bytes at HL and moves HL past them, and HMPR with it. A sector goes to the disk only
; when it is known whether another follows.
write_bytes:
        call use_writing_drive
_more:
        ld a,d
        or e
        ret z
        call keep_in_section_c
        push hl
        ld hl,SECTOR_DATA
        ld bc,(bytes_unwritten)
        or a
        sbc hl,bc
        jr nz,_to_buffer
        ld (bytes_unwritten),hl
        ld hl,write_buffer
        call write_next_sector
        pop hl
        jr _more
_to_buffer:
        ld a,b
        or c
        jr nz,_copy
        ld bc,SECTOR_DATA + 1
        call least_of_bc_and_de
        ld bc,0
        jr c,_copy
        pop hl
        call write_next_sector
        ld bc,SECTOR_DATA
        add hl,bc
        jr _count
_copy:
        push bc
        ld b,h
        ld c,l
        call least_of_bc_and_de
        pop hl
        push hl
        add hl,bc
        ld (bytes_unwritten),hl
        pop hl
        ex de,hl                ; the count goes to the stack, and the source comes from it
        ex (sp),hl
        push hl
        ld hl,write_buffer
        add hl,de
        ex de,hl
        pop hl
        push bc
        ldir
        pop bc
        pop de
_count:
        call reduce_de_by_bc
        jr _more

; Writes C pages and DE bytes from HL.
write_long:
        call set_bytes_left
_piece:
        ld de,WHOLE_SECTORS
        call take_piece
        ret z
        call write_bytes
        jr _piece

use_writing_drive:
        ld a,(writing_drive)
        ld (drive),a
        or a
        ret nz
        ld a,E_READ_FILE
        jp fail

; Writes the data at HL, linked to a fresh sector. Keeps DE and HL.
write_next_sector:
        push de
        call take_sector
        call write_with_link
        pop de
        ret

write_with_link:
        ld a,d
        ld (link),a
        ld a,e
        ld (link + 1),a
        ld bc,(next_to_write)
        ld (next_to_write),de
        ld d,b
        ld e,c
        jp write_linked

close_file:
        call use_writing_drive
        ld de,(bytes_unwritten)
        ld hl,SECTOR_DATA + 1
        or a
        sbc hl,de
        ld b,h
        ld c,l
        ld hl,write_buffer
        push hl
        add hl,de
        xor a
        ld (writing_drive),a
        call fill
        pop hl
        ld d,a
        ld e,a
        call write_with_link
        call forget_cache
        ld hl,(writing_slot)
        dec hl
        ld a,h
        or l
        push af
        call entry_in_slot
        pop af
        call z,keep_disk_details
        push hl
        ex de,hl
        ld hl,new_entry
        ld bc,ENTRY_SIZE
        ldir
        pop hl
        jp write_entry

; The first entry, at HL, also describes the disk. Keeps HL.
keep_disk_details:
        push hl
        ld l,ENTRY_LABEL
        ld de,new_entry + ENTRY_LABEL
        call copy_name
        ld l,ENTRY_DISK_MARK
        ld de,new_entry + ENTRY_DISK_MARK
        ld c,ENTRY_SIZE - ENTRY_DISK_MARK
        ldir
        xor a
        ld (new_entry + ENTRY_FOLDER),a
        pop hl
        ret
