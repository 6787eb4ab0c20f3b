; The MGT file system, for reading: the directory and the chain of a file's sectors.

DIRECTORY_SLOTS equ 80
SLOTS_PER_TRACK equ 20
NAME_LENGTH     equ 10
TYPE_MASK       equ 1Fh
TYPE_HIDDEN_BIT equ 7
TYPE_CODE       equ 19
TYPE_SCREEN     equ 20

; A directory entry
ENTRY_NAME      equ 1
ENTRY_TRACK     equ 13
ENTRY_SECTOR    equ 14
ENTRY_DETAILS   equ 220         ; the rest is laid out as in a UIFA, from UIFA_DETAILS

; A UIFA or DIFA. An address is a page and an offset from SECTION_C; a length is pages and bytes.
UIFA_DETAILS    equ 15
UIFA_MODE       equ 16
UIFA_START      equ 31
UIFA_LENGTH     equ 34
UIFA_EXECUTE    equ 37          ; its page counts from ROM 0, so is one too high; FFh for none
UIFA_SIZE       equ 48
ENTRY_LENGTH    equ ENTRY_DETAILS + UIFA_LENGTH - UIFA_DETAILS

rewind_directory:
        xor a
        ld (directory_slot),a
        ret

; Carry and HL = the next file's entry; directory_slot is then its slot plus 1.
next_file:
        ld a,(directory_slot)
        cp DIRECTORY_SLOTS
        ret nc
        ld hl,sector_buffer + 256
        bit 0,a                 ; an odd slot came with the one before
        call z,read_slot
        ld a,(directory_slot)
        inc a
        ld (directory_slot),a
        ld a,(hl)
        or a
        scf
        ret nz
        inc hl
        or (hl)                 ; an erased file keeps its name; a slot never used ends the list
        jr nz,next_file
        ret

; HL = the entry in slot A.
read_slot:
        push af
        ld d,-1
find_slot_track:
        inc d
        sub SLOTS_PER_TRACK
        jr nc,find_slot_track
        add a,SLOTS_PER_TRACK + 2
        srl a
        ld e,a
        call read_to_buffer
        pop af
        rra
        ret nc
        inc h
        ret

; Zero if the entry at HL has the name at DE, in either case. ? stands for any character and
; * for the rest. Keeps DE and HL.
name_matches:
        push de
        push hl
        ld b,NAME_LENGTH
compare_name_character:
        inc hl
        ld a,(de)
        inc de
        cp '*'
        jr z,name_compared
        cp '?'
        jr z,name_character_matches
        call to_upper_case
        ld c,a
        ld a,(hl)
        call to_upper_case
        cp c
        jr nz,name_compared
name_character_matches:
        djnz compare_name_character
name_compared:
        pop hl
        pop de
        ret

; HL = the entry of the first file that matches the name at DE.
find_file:
        call rewind_directory
try_next_file:
        push de
        call next_file
        pop de
        ld a,ERROR_NOT_FOUND
        jp nc,disk_error
        call name_matches
        jr nz,try_next_file
        ret

; Describes the file whose entry is at HL in DIFA, and prepares to read it from its header on.
open_file:
        push hl
        ld de,DIFA
        ld bc,1 + NAME_LENGTH
        ldir
        ld b,UIFA_DETAILS - 1 - NAME_LENGTH
        ld a,' '
pad_name:
        ld (de),a
        inc de
        djnz pad_name
        ld l,ENTRY_DETAILS
        ld c,UIFA_SIZE - UIFA_DETAILS
        ldir
        pop hl
        ld a,(hl)
        and TYPE_MASK
        ld (DIFA),a
        ld l,ENTRY_TRACK
        ld de,sector_link
        ldi
        ldi
        ld hl,SECTOR_DATA
        ld (buffer_position),hl
        ret

skip_header:
        ld b,FILE_HEADER_SIZE
skip_header_byte:
        call read_byte
        djnz skip_header_byte
        ret

; A = the open file's next byte. Keeps BC, DE and HL.
read_byte:
        push bc
        push de
        push hl
        call bytes_buffered
        call z,refill_buffer
        ld hl,(buffer_position)
        inc hl
        ld (buffer_position),hl
        ld de,sector_buffer - 1
        add hl,de
        ld a,(hl)
        pop hl
        pop de
        pop bc
        ret

; BC = the bytes left in the buffer; zero if there are none. Keeps DE and HL.
bytes_buffered:
        push hl
        ld hl,SECTOR_DATA
        ld bc,(buffer_position)
        or a
        sbc hl,bc
        ld b,h
        ld c,l
        pop hl
        ret

refill_buffer:
        ld hl,0
        ld (buffer_position),hl
        ld hl,sector_buffer
; Reads the open file's next sector to HL.
read_linked_sector:
        ld de,(sector_link)
        ld a,e
        ld e,d
        ld d,a
        or e
        jp nz,read_sector
        ld a,ERROR_END_OF_FILE
        jp disk_error

; Loads C pages and DE bytes of the open file to HL, moving HMPR on as each page fills.
load_bytes:
        ld a,d
        and high (PAGE_SIZE - 1)
        ld d,a
load_next_part:
        ld a,d
        cp high (2 * SECTOR_SIZE)
        jr nc,load_part
        inc c                   ; DE is running low: top it up from the pages
        dec c
        jr z,load_part
        dec c
        add a,high PAGE_SIZE
        ld d,a
load_part:
        ld a,d
        or e
        ret z
        call keep_in_section_c
        push bc
        call load_from_one_sector
        ex de,hl
        or a
        sbc hl,bc
        ex de,hl
        pop bc
        jr load_next_part

; Loads up to DE bytes to HL and moves HL past them. BC = how many. Keeps DE.
load_from_one_sector:
        call bytes_buffered
        jr nz,copy_from_buffer
        ld a,d
        cp high SECTOR_SIZE
        jr nc,load_whole_sector
        push de
        push hl
        call refill_buffer
        pop hl
        pop de
        ld bc,SECTOR_DATA
copy_from_buffer:
        ld a,e
        sub c
        ld a,d
        sbc a,b
        jr nc,copy_counted_bytes
        ld b,d
        ld c,e
copy_counted_bytes:
        push de
        push bc
        ex de,hl
        ld hl,(buffer_position)
        push hl
        add hl,bc
        ld (buffer_position),hl
        pop hl
        ld a,h
        add a,high sector_buffer
        ld h,a
        ldir
        ex de,hl
        pop bc
        pop de
        ret

; Straight to its place, since copying would let the next sector pass. Later data covers the link.
load_whole_sector:
        push de
        call read_linked_sector
        ld bc,SECTOR_DATA
        add hl,bc
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec hl
        ld (sector_link),de
        pop de
        ret

; If HL has reached section D, pages so that the same byte is in section C.
keep_in_section_c:
        ld a,h
        cp high (SECTION_C + PAGE_SIZE)
        ret c
        res 6,h
        in a,(HMPR)
        inc a
; Pages A into section C. Keeps BC, DE and HL.
select_page:
        and PAGE_MASK
        out (HMPR),a
        ret
