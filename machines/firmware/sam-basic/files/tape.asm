; The tape's signal. A 0 is two pulses of 13 T for each unit of speed, a 1 two of twice that, and a
; leader's pulses are two and a half times as long. These keep C, DE and HL.

STANDARD_TAPE_SPEED equ 112
FASTEST_TAPE_SPEED equ 35       ; below this, fetching a byte takes longer than a pulse
HEADER_LEADER   equ 6000        ; pulses
DATA_LEADER     equ 3000
SHORTEST_LEADER equ 200         ; pairs of pulses
LEADER_STRIPES  equ 02h         ; the border's colours, which alternate with their complements
DATA_STRIPES    equ 01h
STRIPES         equ 07h
EAR             equ 40h

; A is the block's flag.
write_leader:
        exx
        ld hl,HEADER_LEADER
        add a,a
        jr nc,_counted
        ld hl,DATA_LEADER
_counted:
        ld a,(SLNUMT)
        cp FASTEST_TAPE_SPEED
        jr nc,_slow_enough
        ld a,FASTEST_TAPE_SPEED
_slow_enough:
        srl a
        sub 2                   ; for the loop's own time
        ld d,a
        ld c,LEADER_STRIPES
_pulse:
        ld a,5
        call write_pulse
        dec hl
        ld a,h
        or l
        jr nz,_pulse
        inc a
        call write_pulse
        ld a,2
        call write_pulse
        ld c,DATA_STRIPES
        exx
        ret

write_tape_byte:
        exx
        scf
        adc a,a
_bit:
        ld l,a
        ld h,2
        jr nc,_pulses
        ld h,4
_pulses:
        ld a,h
        call write_pulse
        ld a,l
        add a,a
        jr z,_last
        ld a,h
        call write_pulse
        ld a,l
        add a,a
        jr _bit
_last:                          ; fetching the next byte takes up part of this pulse
        call write_edge
        xor a
_total:
        add a,d
        jr c,_long
        dec h
        jr nz,_total
        sub BYTE_OVERHEAD
        jr c,_done
        ld b,a
        inc b
        djnz $
_done:
        exx
        ret
_long:
        sub d
        ld b,a
        djnz $
        xor a
        jr _total
BYTE_OVERHEAD   equ 32          ; loops of 13 T

write_last_edge:
        exx
        ld a,2
        call write_pulse
        exx
        ret

; An edge, then A halves of a 0's pulse. C is the border port, and D half the speed.
write_pulse:
        ld e,a
        call write_edge
_half:
        ld b,d
        djnz $
        dec e
        jr nz,_half
        ret

write_edge:
        ld a,c
        xor BORDER_MIC + STRIPES
        ld c,a
        out (BORDER),a
        ret

; JEDGE2: times two edges in units of 48 T, in A and C. B has EAR's level and the border's colour, and
; D' a pause after each edge. Carry if they came; if not, Z for silence or NZ for ESC.
tape_edges:
        ld c,0
        call tape_edge
        ret nc
tape_edge:
        exx
        ld a,d
        exx
_pause:
        dec a
        jr nz,_pause
time_edge:
        or a
_sample:
        inc c
        ret z
        in a,(KEYBOARD)
        xor b
        and EAR
        jr z,_sample
        ld a,b
        xor EAR + STRIPES
        ld b,a
        and 0FFh - EAR
        out (BORDER),a
        call escape_is_down
        add a,-1
        ld a,c
        ret

; The same with no pause, since the edges that reach EAR here are clean.
time_edges:
        ld c,0
        call time_edge
        ret nc
        jr time_edge

; Waits for a steady tone and the short pulses that end it. E' is then the time between a 0's and a 1's.
find_leader:
        exx
        ld b,BORDER_MIC + LEADER_STRIPES
_start:
        call escape_is_down
        jp z,break_block
        call time_edges
        jr nc,_start
        ld l,SHORTEST_LEADER
        ld e,a
_tone:
        call time_edges
        jr nc,_start
        ld d,a
        sub e
        jr nc,_difference
        neg
_difference:
        add a,a
        jr c,_start
        add a,a
        jr c,_start
        cp e
        jr nc,_start
        ld a,d
        add a,e
        rra
        ld e,a
        dec l
        jr nz,_tone
        ld a,e                  ; five eighths of a pair, and a third of one for the sync pulse
        rra
        and 7Fh
        ld e,a
        srl a
        srl a
        ld d,a
        add a,e
        sub 3
        ld h,a
        ld a,e
        sub d
        ld d,a
        ld e,h
_sync:
        ld c,0
        call time_edge
        jr nc,_start
        cp d
        jr nc,_sync
        call time_edge
        ld a,b
        xor LEADER_STRIPES + DATA_STRIPES
        ld b,a
        exx
        ret

; Carry and A, unless the signal has stopped.
read_tape_byte:
        exx
        ld l,1
_bit:
        call time_edges
        jr nc,_done
        ld a,e
        cp c
        rl l
        jr nc,_bit
        ld a,l
_done:
        exx
        ret
