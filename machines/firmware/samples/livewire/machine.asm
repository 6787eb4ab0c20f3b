; The hardware: field timing, keys, joysticks and the speaker.

KEYS_Q_TO_T     equ 68FEh       ; Q is bit 4 and W bit 1
KEYS_A_TO_G     equ 68FDh       ; A is bit 4, D bit 3 and S bit 1
JOYSTICK_FIRE   equ 10h

; Returns as the picture ends. The next one starts 27,460 T later.
await_field:
        ld a,(INPUTS)
        rla
        jr nc,await_field
await_picture_end:
        ld a,(INPUTS)
        rla
        jr c,await_picture_end
        ret

; Waits B fields.
pause:
        call await_field
        djnz pause
        ret

quit_if_asked:
        ld a,(KEYS_Q_TO_T)
        bit 4,a
        ret nz
await_q_released:
        ld a,(KEYS_Q_TO_T)
        bit 4,a
        jr z,await_q_released
        call CLEAR_SCREEN
        ei
        jp ABORT_TO_READY

; Not zero for SPACE or a fire button.
start_pressed:
        in a,(JOYSTICKS)
        ld hl,KEYS_M_TO_N
        and (hl)
        cpl
        and JOYSTICK_FIRE       ; the same bit as SPACE
        ret

; Each control is a key row, its bit and a direction: W, A, S and D, then the cursor keys.
control macro row, key_bit, towards
        dw row
        db 1 shl key_bit, towards
        endm

CONTROL_COUNT   equ 8
controls:
        control KEYS_Q_TO_T, 1, UP
        control KEYS_A_TO_G, 4, LEFT
        control KEYS_A_TO_G, 1, DOWN
        control KEYS_A_TO_G, 3, RIGHT
        control KEYS_M_TO_N, 1, UP
        control KEYS_M_TO_N, 5, LEFT
        control KEYS_M_TO_N, 4, DOWN
        control KEYS_M_TO_N, 3, RIGHT

; C = the directions that are held. A joystick's bits are already in that order.
read_controls:
        in a,(JOYSTICKS)
        cpl
        and ALL_DIRECTIONS
        ld c,a
        ld hl,controls
        ld b,CONTROL_COUNT
read_control:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(de)
        and (hl)
        inc hl
        jr nz,next_control
        ld a,(hl)
        or c
        ld c,a
next_control:
        inc hl
        djnz read_control
        ret

; Plays the notes at HL: a half period in units of 13 T and a count of half cycles, until a 0.
play_sound:
        ld a,(hl)
        or a
        ret z
        ld e,a
        inc hl
        ld c,(hl)
        inc hl
        ld a,LATCH_GRAPHICS or LATCH_SPEAKER_B
play_half_cycle:
        xor LATCH_SPEAKER_A or LATCH_SPEAKER_B
        ld (LATCH),a
        ld b,e
        djnz $
        dec c
        jr nz,play_half_cycle
        jr play_sound

pad_sound:
        db 128, 40, 85, 60, 0
finished_sound:
        db 255, 100, 202, 126, 170, 150, 127, 200, 101, 250, 101, 250, 0
spark_sound:
        db 40, 30, 250, 10, 30, 40, 230, 14, 60, 30, 255, 20, 90, 20, 255, 60, 0
