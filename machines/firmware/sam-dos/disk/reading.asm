; Reading a file, by the chain of its sectors. One can be open.

WHOLE_SECTORS   equ 128 * SECTOR_DATA   ; the most that a count of 16 bits holds
CACHE_DATA      equ CACHE_SECTORS * SECTOR_DATA

; Describes the file whose entry is at HL in `found`, and prepares to read it from its tenth byte.
open_file:
        call describe_file
        call start_reading
        ld b,FILE_HEADER_SIZE
_header:
        call read_byte
        djnz _header
        ret

; Keeps HL.
describe_file:
        push hl
        ld de,found
        ld bc,1 + FILE_NAME_SIZE
        ldir
        ex de,hl
        ld c,LONG_NAME_SIZE - FILE_NAME_SIZE
        ld a," "
        call fill
        ex de,hl
        ld l,ENTRY_FLAGS
        ld c,HEADER_DISK_SIZE - HEADER_FLAGS
        ldir
        pop hl
        ld a,(hl)
        and TYPE_MASK
        ld (found),a
        cp FILE_ZX_CODE
        jr z,_spectrum
        cp FILE_ZX_SCREEN
        ret nz
_spectrum:
        push hl
        ld hl,found
        ld (hl),FILE_CODE
        ld hl,found + HEADER_FLAGS
        ld bc,HEADER_DISK_SIZE - HEADER_FLAGS
        ld a,NOT_GIVEN
        call fill
        xor a
        ld (found + HEADER_FLAGS),a
        ld (found + HEADER_DETAILS),a
        pop hl
        push hl
        ld l,ENTRY_ZX_START
        call _word_as_pages
        dec a
        and PAGE_MASK
        ld (found + HEADER_START),a
        ld (found + HEADER_START + 1),hl
        pop hl
        push hl
        ld l,ENTRY_ZX_LENGTH
        call _word_as_pages
        ld (found + HEADER_LENGTH),a
        ld (found + HEADER_LENGTH + 1),hl
        pop hl
        ret
_word_as_pages:
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        xor a
        jp split_address

; Prepares to read the file whose entry is at HL from its first byte.
start_reading:
        ld l,ENTRY_TRACK
        ld e,(hl)
        inc l
        ld d,(hl)
        ld (next_to_read),de
        ld a,(drive)
        ld (reading_drive),a
        ld hl,0
        ld (bytes_unread),hl
        ret

; A = the next byte. Keeps BC, DE and HL.
read_byte:
        push bc
        push de
        push hl
        ld hl,scratch
        ld de,1
        call read_bytes
        ld a,(scratch)
        pop hl
        pop de
        pop bc
        ret

; Reads C pages and DE bytes to HL.
read_long:
        call set_bytes_left
_piece:
        ld de,WHOLE_SECTORS
        call take_piece
        ret z
        call read_bytes
        jr _piece

; Compares as much of the file with the memory at HL.
compare_long:
        call set_bytes_left
        call forget_cache
_piece:
        ld de,CACHE_DATA
        call take_piece
        ret z
        push de
        push hl
        ld hl,cache
        call read_bytes
        pop hl
        pop bc
        call keep_in_section_c
        ld de,cache
_byte:
        ld a,(de)
        inc de
        cpi
        ld a,E_VERIFY
        jp nz,fail
        jp pe,_byte
        jr _piece

; Starts a count of C pages and DE bytes. Keeps HL.
set_bytes_left:
        push hl
        ld a,c
        ld hl,0
        call join_address
        res 7,d
        add hl,de
        adc a,0
        ld (bytes_left),hl
        ld (bytes_left + 2),a
        pop hl
        ret

; Takes DE from that count, or makes DE what is left. Z if that is nothing. Keeps HL.
take_piece:
        push hl
        ld hl,(bytes_left)
        ld a,(bytes_left + 2)
        or a
        sbc hl,de
        sbc a,0
        jr nc,_taken
        add hl,de
        ex de,hl
        xor a
        ld h,a
        ld l,a
_taken:
        ld (bytes_left),hl
        ld (bytes_left + 2),a
        pop hl
        ld a,d
        or e
        ret

; Reads DE bytes to HL and moves HL past them, and HMPR with it.
read_bytes:
        ld a,d
        or e
        ret z
        call keep_in_section_c
        ld bc,(bytes_unread)
        ld a,b
        or c
        jr nz,_from_buffer
        ld bc,SECTOR_DATA
        call least_of_bc_and_de
        jr c,_refill
        call read_next_sector   ; straight to its place, since copying would let the next one pass
        add hl,bc
        jr _count
_refill:
        push hl
        ld hl,read_buffer
        call read_next_sector
        pop hl
        ld bc,SECTOR_DATA
        ld (bytes_unread),bc
_from_buffer:
        push de
        push hl
        ld hl,read_buffer + SECTOR_DATA
        or a
        sbc hl,bc
        push hl
        ld h,b
        ld l,c
        call least_of_bc_and_de
        or a
        sbc hl,bc
        ld (bytes_unread),hl
        pop hl
        pop de
        push bc
        ldir
        ex de,hl
        pop bc
        pop de
_count:
        call reduce_de_by_bc
        jr read_bytes

; Carry, and BC = DE, if DE is less.
least_of_bc_and_de:
        ld a,e
        sub c
        ld a,d
        sbc a,b
        ret nc
        ld b,d
        ld c,e
        ret

reduce_de_by_bc:
        ex de,hl
        or a
        sbc hl,bc
        ex de,hl
        ret

; To HL. Keeps BC, DE and HL.
read_next_sector:
        push de
        ld de,(next_to_read)
        ld a,e
        ld e,d
        ld d,a
        or e
        ld a,E_FILE_ENDED
        jp z,fail
        ld a,(reading_drive)
        ld (drive),a
        call read_linked
        ld de,(link)
        ld (next_to_read),de
        pop de
        ret
