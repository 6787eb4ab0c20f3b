; The drive: motor, write protection and stepper. There is no sensor for track 0.

BETWEEN_PHASES_MS equ 2
ON_PHASE_MS     equ 14
DELAY_LOOPS     equ 274         ; of 13 T: with the rest, 3,613 T for each millisecond

; PWRON: starts drive DK. Keeps BC, DE and HL.
power_on:
        ld a,(iy+DK)
        cp (iy+HEAD_DRIVE)
        call nz,change_head
        ld a,(iy+PHASE)
; Holds the stepper on the phases in A.
energise:
        and DISK_PHASES
        or (iy+DK)
        or DISK_NOT_WRITING or DISK_WRITE_DATA
set_latch:
        ld (iy+LTHCPY),a
        out (DISK_LATCH),a
        ret

; PWOFF: keeps BC, DE and HL.
power_off:
        ld a,DISK_NOT_WRITING or DISK_WRITE_DATA
        jr set_latch

; Each drive's head stays where it was left.
change_head:
        ld (iy+HEAD_DRIVE),a
        ld a,(iy+OTHER_TRACK)
        push af
        ld a,(iy+DTRCK)
        ld (iy+OTHER_TRACK),a
        pop af
; Notes that the head is on track A. A track is two of the four phases.
assume_track:
        ld (iy+DTRCK),a
        ld (iy+PHASE),FIRST_PHASE
        rra
        ret nc
        ld (iy+PHASE),FIRST_PHASE shl 2
        ret

check_protection:
        call power_on
        in a,(DISK_PROTECT)
        and 80h
        ret z
        fail ERROR_PROTECTED

break_error:
        call BREAK_HELD
        sbc a,a
        and ERROR_BREAK
        ret

; Drives the head against its stop, ending on the phase of track 0.
recalibrate:
        xor a
        call assume_track
        call power_on
        ld b,TRACKS + 2
        jr step_out

seek_track:
        sub (iy+DTRCK)
        ret z
        ld b,a
        jr nc,step_in
        neg
        ld b,a
; STPOUT: B tracks towards track 0.
step_out:
        ld a,(iy+DTRCK)
        sub b
        jr nc,note_track_out
        xor a
note_track_out:
        ld (iy+DTRCK),a
        sla b
        ret z
half_step_out:
        ld a,(iy+PHASE)
        rrca
        call move_to_phase
        djnz half_step_out
        ret

; STPIN
step_in:
        ld a,(iy+DTRCK)
        add a,b
        ld (iy+DTRCK),a
        sla b
        ret z
half_step_in:
        ld a,(iy+PHASE)
        rlca
        call move_to_phase
        djnz half_step_in
        ret

; The old phase and the new one, A, overlap so that the rotor is never let go. Keeps B.
move_to_phase:
        push bc
        ld c,(iy+PHASE)
        ld (iy+PHASE),a
        or c
        call energise
        ld bc,BETWEEN_PHASES_MS
        call delay_ms
        ld a,(iy+PHASE)
        call energise
        ld bc,ON_PHASE_MS
        call delay_ms
        pop bc
        ret

; DLY: waits BC milliseconds. Keeps DE and HL.
delay_ms:
        push bc
        ld b,DELAY_LOOPS / 2
        djnz $
        ld b,DELAY_LOOPS / 2
        djnz $
        pop bc
        dec bc
        ld a,b
        or c
        jr nz,delay_ms
        ret
