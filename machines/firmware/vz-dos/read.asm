; Reading sectors. The controller has no chip to do it: the CPU times every bit.
;
; A cell lasts 115 T. Its clock pulse sets a flip-flop, and a data pulse 28 T later clears it
; again, so the CPU must look every 22 T to see the clock, then wait before it takes the bit.

ID_MARK         equ 0FEh        ; then MARK_2, MARK_3 and DATA_MARK
DATA_MARK       equ 0C3h        ; then the same three in reverse
MARK_2          equ 0E7h
MARK_3          equ 18h
DATA_GAP_BITS   equ 200         ; the data field starts within this many of its ID
SEEK_ATTEMPTS   equ 3

; Waits for a clock pulse at port C, for a cell and a half at most.
await_clock macro silence
        local clock
        rept 8
        in a,(c)
        jp m,clock
        endm
        jp silence
clock:
        endm

; A = the next eight bits. D must be 1, and is again. No more than 37 T may pass before the next.
read_byte macro silence
        local next_bit
next_bit:
        await_clock silence
        ex (sp),hl              ; 38 T, for the data pulse
        ex (sp),hl
        rlc d
        in a,(DISK_SHIFT)
        jp nc,next_bit
        endm

expect_byte macro value, mismatch
        read_byte mismatch
        cp value
        jp nz,mismatch
        endm

; Nothing frames the bytes, so this slides a bit at a time until it has seen `value`. It gives
; up after HL cells.
hunt_for macro value, not_found
        local next_bit, take_bit
next_bit:
        await_clock take_bit
take_bit:
        dec hl
        ld a,h
        or l
        jp z,not_found
        inc hl                  ; 20 T more, for the data pulse
        dec hl
        nop
        nop
        in a,(DISK_SHIFT)
        cp value
        jp nz,next_bit
        endm

; READ: sector SCTR of track TRCK, to the buffer at DBFR.
read_sector:
        call break_error
        ret nz
        ld b,READ_ATTEMPTS
attempt_read:
        push bc
        call read_sector_once
        pop bc
        ret z
        cp ERROR_CHECKSUM
        jr nz,read_failed
        djnz attempt_read
read_failed:
        or a
        ret

read_sector_once:
        call find_sector
        ret nz
        ld a,OWN_BUFFER
        call workspace_address
        push hl
        call read_data_field
        pop hl
        ret nz
        push hl
        call sum_sector
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        or a
        sbc hl,de
        pop hl
        jr nz,bad_checksum
        load_word d, e, DBFR
        ld bc,SECTOR_SIZE
        ldir
        xor a
        ret
bad_checksum:
        fail ERROR_CHECKSUM

; DE = the sum of the sector at HL, which is left after it.
sum_sector:
        ld de,0
        ld b,SECTOR_SIZE
sum_byte:
        ld a,(hl)
        inc hl
        add a,e
        ld e,a
        jr nc,byte_summed
        inc d
byte_summed:
        djnz sum_byte
        ret

; Reads the data and its sum to HL. C and D are as find_sector left them.
read_data_field:
        push hl
        ld hl,DATA_GAP_BITS
        ld e,SECTOR_SIZE + 2
hunt_data_mark:
        hunt_for DATA_MARK, no_data_mark
        expect_byte MARK_3, hunt_data_mark
        expect_byte MARK_2, hunt_data_mark
        read_byte no_data_mark
        pop hl                  ; the sum will show whether that was the end of the mark
read_data:
        read_byte bad_checksum
        ld (hl),a
        inc hl
        dec e
        jp nz,read_data
        xor a
        ret
no_data_mark:
        pop hl
        jp bad_checksum

; IDAM: returns just after the ID of sector SCTR on track TRCK has passed the head.
; An ID from another track shows where the head really is.
find_sector:
        di
        ld a,(iy+TRCK)
        cp TRACKS + 2           ; a drive can step a little further than the DOS formats
        jp nc,sector_not_found
        ld (iy+SEEKS_LEFT),SEEK_ATTEMPTS
seek_and_search:
        call power_on
        ld a,(iy+TRCK)
        call seek_track
        ld b,(iy+TRCK)
        ld e,(iy+SCTR)
        ld c,DISK_PULSE
        ld d,1
        ld hl,0                 ; 65536 cells: three turns
        jp hunt_id

; The track in A is not the one in B. Believe it if the rest of the ID agrees.
other_track:
        ld b,a
        read_byte search_again
        add a,b
        ld e,a
        expect_byte e, search_again
        ld a,b
        call assume_track
search_again:
        dec (iy+SEEKS_LEFT)
        jp nz,seek_and_search
sector_not_found:
        fail ERROR_NO_SECTOR

; The head may be between tracks, or beyond the last.
no_id_found:
        ld a,(iy+SEEKS_LEFT)
        cp SEEK_ATTEMPTS
        jr nz,sector_not_found
        call break_error
        ret nz
        call recalibrate
        jr search_again

hunt_id:
        hunt_for ID_MARK, no_id_found
        expect_byte MARK_2, hunt_id
        expect_byte MARK_3, hunt_id
        expect_byte DATA_MARK, hunt_id
        read_byte hunt_id
        cp b
        jp nz,other_track
        expect_byte e, hunt_id
        read_byte hunt_id
        sub b
        sub e
        ret z
        jp hunt_id
