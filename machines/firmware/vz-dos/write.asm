; Writing sectors and tracks, in FM: a cell of 115 T has a flux change at its start, and another
; 28 T later for a 1.

SYNC            equ 80h
DATA_FIELD_SIZE equ OWN_BUFFER - DATA_FIELD + SECTOR_SIZE + 2
MOTOR_START_MS  equ 1000
LEAD_IN_RUNS    equ 3

; Writes the top bit of E in 73 T. D is the latch.
write_bit macro
        rlc e
        sbc a,a
        and DISK_WRITE_DATA
        ld b,a
        ld a,d
        xor DISK_WRITE_DATA
        out (DISK_LATCH),a
        xor b
        ld d,a
        nop
        ret c                   ; never taken: 5 T
        out (DISK_LATCH),a
        endm

; Writes C bytes from HL, with the latch in D. The head stays on.
write_bytes:
        ld e,(hl)
write_byte:
        rept 7
        write_bit
        ex (sp),hl              ; 42 T
        ex (sp),hl
        nop
        endm
        write_bit
        inc hl                  ; 42 T, with the jump
        ld e,(hl)
        ld b,0
        nop
        nop
        dec c
        jp nz,write_byte
        ret

; Turns the head on. D = the latch.
start_writing macro
        ld a,(iy+LTHCPY)
        and 0FFh - DISK_NOT_WRITING
        out (DISK_LATCH),a
        ld d,a
        endm

stop_writing:
        ld a,d
        or DISK_NOT_WRITING
        call set_latch
        xor a
        ret

; CLEAR
clear_sector:
        call clear_buffer
; WRITE: the buffer at DBFR, to sector SCTR of track TRCK.
write_sector:
        di
        call check_protection
        ret nz
        ld a,DATA_FIELD
        call workspace_address
        push hl
        ex de,hl
        ld hl,data_field_start
        ld bc,OWN_BUFFER - DATA_FIELD
        ldir
        push de
        load_word h, l, DBFR
        ld c,SECTOR_SIZE
        ldir
        pop hl
        call sum_sector
        ld (hl),e
        inc hl
        ld (hl),d
        call find_sector
        pop hl
        ret nz
        start_writing           ; the ID has passed: the sooner the better
        ld c,DATA_FIELD_SIZE
        call write_bytes
        jr stop_writing

clear_buffer:
        load_word h, l, DBFR
        ld b,SECTOR_SIZE
        jp clear_bytes

; What comes before a sector's data
sector_start:
        ds 6, SYNC
        db 0, ID_MARK, MARK_2, MARK_3, DATA_MARK
ID_OFFSET equ $ - sector_start
        db 0, 0, 0              ; track, sector and their sum
data_field_start:
        ds 5, SYNC
        db 0, DATA_MARK, MARK_3, MARK_2, ID_MARK
SECTOR_START_SIZE equ $ - sector_start
BLANK_SECTOR_SIZE equ SECTOR_START_SIZE + SECTOR_SIZE + 2

; Two others pass between one sector and the next, which is time enough to deal with it.
sector_order:
        db 0, 11, 6, 1, 12, 7, 2, 13, 8, 3, 14, 9, 4, 15, 10, 5

; INIT: formats the disk, and reads each track back. Sectors of zeros make an empty directory
; and an empty map. Keeps HL.
format_disk:
        di
        push hl
        call check_protection
        call z,format_tracks
        pop hl
        jp finish_transfer

format_tracks:
        call recalibrate
        ld bc,MOTOR_START_MS
        call delay_ms
        ld (iy+TRCK),0
format_next_track:
        ld a,(iy+TRCK)
        call seek_track
        call format_track
        call verify_track
        ret nz
        inc (iy+TRCK)
        ld a,(iy+TRCK)
        sub TRACKS
        jr nz,format_next_track
        ret

; Every other sector, so that one turn is enough: the next but one comes when the last is summed.
verify_track:
        ld hl,sector_order
        ld b,SECTORS / 2
verify_sector:
        ld a,(hl)
        ld (iy+SCTR),a
        push bc
        push hl
        call read_sector
        pop hl
        pop bc
        ret nz
        inc hl
        inc hl
        djnz verify_sector
        ret

; There is no index hole, so it writes more than a turn: the last sectors cover the first zeros.
format_track:
        ld a,OWN_BUFFER
        call workspace_address
        push hl
        ex de,hl
        ld hl,sector_start
        ld bc,SECTOR_START_SIZE
        ldir
        ex de,hl
        ld b,BLANK_SECTOR_SIZE - SECTOR_START_SIZE + 1
        call clear_bytes        ; the extra byte keeps the sum clear of the pause that follows
        start_writing
        ld b,LEAD_IN_RUNS
write_lead_in:
        push bc
        ld a,OWN_BUFFER + SECTOR_START_SIZE
        call workspace_address
        ld c,SECTOR_SIZE
        call write_bytes
        pop bc
        djnz write_lead_in
        ld bc,sector_order
format_sector:
        ld a,(bc)
        ld (iy+OWN_BUFFER+ID_OFFSET+1),a
        ld e,(iy+TRCK)
        ld (iy+OWN_BUFFER+ID_OFFSET),e
        add a,e
        ld (iy+OWN_BUFFER+ID_OFFSET+2),a
        pop hl
        push hl
        push bc
        ld c,BLANK_SECTOR_SIZE + 1
        call write_bytes
        pop bc
        inc bc
        ld a,c
        cp low (sector_order + SECTORS)
        jr nz,format_sector
        pop hl
        jp stop_writing
