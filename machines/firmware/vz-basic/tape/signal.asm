; Bytes on tape. A 1 is three short cycles and a 0 a short and a long one; the high bit is first.

SHORT_HALF      equ 72                  ; turns of a 13 T loop
LONG_HALF       equ 149
LONG_THRESHOLD  equ 25                  ; turns of wait_for_edge, between a short half cycle and a long one
LEADER_BYTE     equ 80h
SYNC_BYTE       equ 0FEh
SYNC_LENGTH     equ 5

; Keeps every register.
write_tape_byte:
        push af
        push bc
        push de
        ld e,a
        ld d,8
write_tape_bit:
        ld c,SHORT_HALF
        call write_cycle
        rlc e
        jr c,write_one
        ld c,LONG_HALF
        jr write_last_cycle
write_one:
        call write_cycle
write_last_cycle:
        call write_cycle
        dec d
        jr nz,write_tape_bit
        pop de
        pop bc
        pop af
        ret

write_cycle:
        ld a,(latch_copy)
        or CASSETTE_OUT
        ld (LATCH),a
        ld b,c
        inc b
        inc b
        inc b
hold_high:
        djnz hold_high
        and not CASSETTE_OUT
        ld (LATCH),a
        ld b,c
hold_low:
        djnz hold_low
        ret

; B = how long the input took to change from the level in C.
wait_for_edge:
        ld b,0
sample_tape:
        inc b
        ld a,(KEYBOARD)
        bit MODIFIER_BIT,a
        jr z,maybe_break
tape_sampled:
        xor c
        and CASSETTE_IN
        jr z,sample_tape
        xor c
        ld c,a
        ret
maybe_break:
        call stop_on_break
        ld a,(KEYBOARD)
        jr tape_sampled

; Carry if the next half cycle is short.
time_half_cycle:
        call wait_for_edge
        ld a,b
        cp LONG_THRESHOLD
        ret

; Carry = the next bit. It ends in the bit's last half cycle, which may be stretched by a pause,
; and counts edges, so that polarity does not matter.
read_tape_bit:
        call wait_for_edge
        call wait_for_edge
        call wait_for_edge
        call time_half_cycle
        ret nc
        call wait_for_edge
        call wait_for_edge
        scf
        ret

; Keeps BC, DE and HL.
read_tape_byte:
        push bc
        push de
        ld a,(tape_level)
        ld c,a
        ld e,1
read_next_bit:
        call read_tape_bit
        rl e
        jr nc,read_next_bit
        ld a,c
        ld (tape_level),a
        ld a,e
        pop de
        pop bc
        ret

; Waits for a leader, and reads to the end of its sync bytes.
find_leader:
        call wait_for_edge
        call wait_for_edge              ; the first may only have learnt the level
find_short_half:
        call time_half_cycle
        jr nc,find_short_half
find_long_half:
        call time_half_cycle            ; short then long: the middle of a 0
        jr c,find_long_half
        ld d,8
find_leader_one:
        call read_tape_bit
        jr c,leader_bit_found
        dec d
        jr nz,find_leader_one
        jr find_leader
leader_bit_found:
        ld d,7
skip_leader_zero:
        call read_tape_bit
        jr c,find_leader
        dec d
        jr nz,skip_leader_zero
        ld a,c
        ld (tape_level),a
skip_leader:
        call read_tape_byte
        cp LEADER_BYTE
        jr z,skip_leader
        ld d,SYNC_LENGTH
check_sync:
        cp SYNC_BYTE
        jr nz,find_leader
        dec d
        ret z
        call read_tape_byte
        jr check_sync
