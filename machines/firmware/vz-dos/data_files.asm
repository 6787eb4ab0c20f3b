; OPEN and CLOSE, and the bytes of an open data file. IX is its control block.
; Two files can be open. They share the sector buffer with everything else.

OPCODE_JP       equ 0C3h
OPCODE_RET      equ 0C9h

; OPEN "name",0 to read or 1 to add to the end
open_command:
        call expect_program
        call expect_name
        call expect_comma
        call EVALUATE_BYTE
        cp 2
        jp nc,FUNCTION_CODE_ERROR
        push af
        call expect_end
        call find_open_file
        ld a,ERROR_ALREADY_OPEN
        jp z,report_error
        call claim_buffer
        call find_closed_block
        ld a,ERROR_NO_BUFFER
        jp nz,report_error
        pop af
        ld (ix+FCB_WRITING),a
        push hl
        call open_file
        call check
        push ix
        pop de
        call name_entry
        call remember_sector
        ld (ix+FCB_STATE),STATE_OPEN
        pop hl
        ret

; Leaves TRCK, SCTR and FCB_POSITION where the first byte is to be read or written.
open_file:
        ld (iy+WANTED_TYPE),TYPE_DATA
        ld (ix+FCB_POSITION),0
        bit 0,(ix+FCB_WRITING)
        jr z,open_to_read
        call check_protection
        call z,open_to_read
        jr z,find_end_of_data
        cp ERROR_NOT_FOUND
        ret nz
        call read_map
        call z,find_free_entry
        call z,allocate_blank_sector
        call z,add_data_entry
        jp z,go_to_allocated
        ret

open_to_read:
        call find_typed_file
        ret nz
        call take_file_place
        xor a
        ret

; The text ends at the first 0 in the last sector.
find_end_of_data:
        ld bc,TRACKS * SECTORS  ; more links than this would be a loop
find_last_sector:
        push bc
        call read_sector
        pop bc
        ret nz
        call follow_link
        jr z,find_first_zero
        dec bc
        ld a,b
        or c
        jr nz,find_last_sector
        fail ERROR_IO
find_first_zero:
        call byte_address
        ld a,(hl)
        or a
        ret z
        inc (ix+FCB_POSITION)   ; the link is 0, so this stops there at the latest
        jr find_first_zero

; Reserves an empty sector on the disk, in NTRK and NSCT. The map must have been read.
allocate_blank_sector:
        call allocate_sector
        ret nz
        call go_to_allocated
        call clear_sector
        jp z,write_map
        ret

close_command:
        call expect_last_name
        call find_open_file
        ret nz
        call claim_buffer
        ld (ix+FCB_STATE),STATE_CLOSED
        ret

; Zero and IX = the block of the file in FNAM, if it is open. Keeps HL.
find_open_file:
        call first_block
        call block_has_name
        ret z
        call second_block
block_has_name:
        ld a,(ix+FCB_STATE)
        cp STATE_OPEN
        ret c
        push hl
        push ix
        pop hl
        call entry_has_name
        pop hl
        ret

; Zero and IX = a block that is not in use.
find_closed_block:
        call first_block
        ret z
second_block:
        ld de,FCB2
        jr select_block
; These two return its state in A, and zero if it is closed.
first_block:
        ld de,FCB1
select_block:
        push iy
        pop ix
        add ix,de
        ld a,(ix+FCB_STATE)
        or a
        ret

; Takes the buffer from the file that has it, after writing what that has added. Keeps IX.
release_buffer:
        push ix
        call first_block
        cp STATE_BUFFERED
        call nz,second_block
        cp STATE_BUFFERED
        ld a,0
        call z,release_file_buffer
        pop ix
        or a
        ret

release_file_buffer:
        ld (ix+FCB_STATE),STATE_OPEN
        ld a,(ix+FCB_WRITING)
        or a
        ret z
        call remove_ready_hook
        call recall_sector
        jp write_sector

; While the buffer holds unwritten data, BASIC calls flush_at_ready before its prompt. A program
; that stops without CLOSE then loses nothing, and nothing is left to go to the next disk.
set_ready_hook:
        ld hl,READY_HOOK
        ld a,(hl)
        cp OPCODE_RET
        ret nz
        ld (hl),OPCODE_JP
        ld hl,flush_at_ready
        ld (READY_HOOK + 1),hl
        ret

remove_ready_hook:
        ld hl,(READY_HOOK + 1)
        ld de,flush_at_ready
        or a
        sbc hl,de
        ret nz
        ld a,OPCODE_RET
        ld (READY_HOOK),a
        ret

flush_at_ready:
        push hl
        call remove_ready_hook
        call release_buffer
        call check
        pop hl
        jp stop_drives

remember_sector:
        ld a,(iy+TRCK)
        ld (ix+FCB_TRACK),a
        ld a,(iy+SCTR)
        ld (ix+FCB_SECTOR),a
        ret

recall_sector:
        ld a,(ix+FCB_TRACK)
        ld (iy+TRCK),a
        ld a,(ix+FCB_SECTOR)
        ld (iy+SCTR),a
        ret

; HL = the file's next byte in the buffer, which is first filled if need be.
buffered_byte_address:
        ld a,(ix+FCB_STATE)
        cp STATE_BUFFERED
        jr z,byte_address
        call release_buffer
        call check
        call recall_sector
        call read_sector
        call check
        ld (ix+FCB_STATE),STATE_BUFFERED
        bit 0,(ix+FCB_WRITING)
        call nz,set_ready_hook
byte_address:
        load_word h, l, DBFR
        ld a,(ix+FCB_POSITION)
        jp add_a_to_hl

; A = the next byte, or 0 at the end of the file. Keeps BC, DE and HL.
read_data_byte:
        push bc
        push de
        push hl
        call fetch_data_byte
        pop hl
        pop de
        pop bc
        ret

fetch_data_byte:
        call buffered_byte_address
        ld a,(ix+FCB_POSITION)
        cp SECTOR_DATA
        jr c,take_data_byte
        call follow_link
        ret z
        call enter_next_sector
        jr fetch_data_byte
take_data_byte:
        ld a,(hl)
        or a
        ret z
        inc (ix+FCB_POSITION)
        ret

enter_next_sector:
        call remember_sector
        ld (ix+FCB_POSITION),0
        ld (ix+FCB_STATE),STATE_OPEN
        ret

; Adds A to the file. Keeps BC, DE and HL.
write_data_byte:
        push bc
        push de
        push hl
        push af
        call extend_if_full     ; only after a full disk has stopped the one below
        call buffered_byte_address
        pop af
        ld (hl),a
        inc (ix+FCB_POSITION)
        call extend_if_full     ; at once: the original DOS needs a 0 after the text
        pop hl
        pop de
        pop bc
        ret

; The new sector is on the disk before the link to it is, so the chain is never broken.
extend_if_full:
        ld a,(ix+FCB_POSITION)
        cp SECTOR_DATA
        ret c
        call release_buffer
        call z,read_map
        call z,allocate_blank_sector
        call check
        call buffered_byte_address
        call link_to_allocated
        call release_buffer
        call check
        call go_to_allocated
        jr enter_next_sector
