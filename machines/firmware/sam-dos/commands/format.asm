; FORMAT [label [,directory tracks]] [TO drive]. TO then copies that drive's disk onto it.

format_command:
        ld a,DIRECTORY_TRACKS
        ld (new_directory_tracks),a
        xor a
        ld (new_drive),a
        call at_end
        jr z,_no_name
        call parse_string
        accept ","
        jr z,_tracks
        cp TOKEN_TO
        jr z,_copy
        call end_of_syntax
        jr _name
_tracks:
        call parse_number
        call end_of_syntax
        call pop_byte
        ld (new_directory_tracks),a
        sub DIRECTORY_TRACKS
        cp MOST_DIRECTORY_TRACKS - DIRECTORY_TRACKS + 1
        jp nc,out_of_range
        jr _name
_copy:
        call to_string
        call end_of_syntax
        call pop_name_or_drive
        ld a,(drive)
        ld (new_drive),a
        call require_disk
_name:
        call pop_name_or_drive
        jr _ask
_no_name:
        call end_of_syntax
        call use_default_drive
        ld a," "
        ld (wanted_name),a
_ask:
        ld a,(new_drive)
        ld hl,drive
        cp (hl)
        jp z,no_such_drive
        call require_disk
        call clear_lower_window
        say "FORMAT the disk in drive "
        ld a,(drive)
        add a,"0"
        call print_character
        call confirm
        ret nz
        call restore_head
        ld d,0
_track:
        push de
        call format_cylinder
        pop de
        inc d
        ld a,d
        cp TRACKS_PER_SIDE
        jr c,_track
        call clear_lower_window
        ld a,(new_drive)
        or a
        jp nz,copy_disk
; A disk with a label or a longer directory is described in its first entry.
        ld a,(new_directory_tracks)
        sub DIRECTORY_TRACKS
        ld c,a
        ld hl,wanted_name
        ld a,(hl)
        cp " "
        jr nz,_describe
        inc c
        dec c
        ret z
        ld (hl),"*"
_describe:
        push bc
        call open_directory
        pop bc
        ld hl,cache + ENTRY_EXTRA_TRACKS
        ld (hl),c
        ld l,ENTRY_LABEL
        call store_wanted_name
        jp write_entry

format_cylinder:
        push de
        call clear_lower_window
        say "Formatting track "
        pop de
        ld l,d
        ld h,0
        call print_word
        ld e,1
        call seek_track
        call format_track
        set 7,d
; Lays out the track under the head as track D, with sector E first. Keeps DE.
format_track:
        call forget_cache
        push de
        call describe_track
        pop de
        call drive_port
        bit 7,d
        jr z,_on_side
        set 2,c
_on_side:
        push de
        ld a,DISK_FORMAT
        ld (sector_command),a
        di
        call send_command
        ld hl,cache
_run:
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
_poll:
        in a,(c)
        bit DISK_DRQ_BIT,a
        jr nz,_byte
        rra
        jr c,_poll
        rla
        pop de
        call check_protection
        and DISK_FAULTS
        ret z
        jp bad_sector
_byte:
        ld a,c
        or 3
        ld d,c
        ld c,a
        out (c),e
        ld c,d
        djnz _poll
        jr _run

; Puts the track in the cache as runs: a count and a byte.
describe_track:
        ld hl,cache
        ld (hl),60
        inc hl
        ld (hl),GAP_BYTE
        inc hl
        ld a,SECTORS_PER_TRACK
_sector:
        push af
        push hl
        pop ix
        push de
        ex de,hl
        ld hl,sector_runs
        ld bc,SECTOR_RUNS_SIZE
        ldir
        ex de,hl
        pop de
        ld a,d
        and SIDE_2 - 1
        ld (ix + RUNS_TRACK),a
        xor d
        rlca
        ld (ix + RUNS_TRACK + 2),a
        ld (ix + RUNS_TRACK + 4),e
        ld a,e
        inc e
        cp SECTORS_PER_TRACK
        jr c,_numbered
        ld e,1
_numbered:
        pop af
        dec a
        jr nz,_sector
        ld bc,2 * LAST_GAP_RUNS ; of GAP_BYTE gap bytes each, until the index comes round
        ld a,GAP_BYTE
        jp fill

GAP_BYTE        equ 4Eh
LAST_GAP_RUNS   equ 16
SYNC_CODE       equ 0F5h        ; writes A1h with a clock missing
CRC_CODE        equ 0F7h
sector_runs:
        db 12, 0, 3, SYNC_CODE, 1, 0FEh, 1
RUNS_TRACK      equ $ - sector_runs
        db 0, 1, 0, 1, 0, 1, 2, 1, CRC_CODE, 22, GAP_BYTE
        db 12, 0, 3, SYNC_CODE, 1, 0FBh, 0, 0, 0, 0, 1, CRC_CODE, 36, GAP_BYTE
SECTOR_RUNS_SIZE equ $ - sector_runs

; From drive A to the one in use.
copy_disk:
        ld de,1
        ld c,a
        ld a,(drive)
        ld b,a
_part:
        push bc
        push de
        ld a,c
        ld iy,read_sector
        call _transfer
        pop de
        pop bc
        push bc
        ld a,b
        ld iy,write_sector
        call _transfer
        pop bc
        ld a,d
        cp SIDE_2 + TRACKS_PER_SIDE
        jr nz,_part
        ret
_transfer:
        ld (drive),a
        ld hl,cache
        ld bc,CACHE_SECTORS
        jp transfer_sectors
