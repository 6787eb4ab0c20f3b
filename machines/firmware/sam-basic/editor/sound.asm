; The beeper, and SOUND. A tone's period P makes each half cycle last 8 P + 120 T-states.

SOUND_REGISTERS equ 32
SOUND_DATA      equ 0FFh
LONGEST_NOTE    equ 16          ; seconds, and too long
LOWEST_NOTE     equ 60          ; semitones below middle C
HIGHEST_NOTE    equ 71
BUZZ_PERIOD     equ 1846

do_sound:
        ld b,2
        call expect_numbers
        call is_running
        call nz,_write
        accept ';'
        jr z,do_sound
        ret
_write:
        call pop_byte_pair
        ld a,l
        cp SOUND_REGISTERS
        jp nc,out_of_range
        ld bc,SOUND_ADDRESS
        out (c),a
        dec b
        out (c),h
        ret

do_beep:
        call two_numbers
        call op_dup
        call pop_signed
        ld a,HIGHEST_NOTE
        jr nc,_test_pitch
        ld a,LOWEST_NOTE
_test_pitch:
        cp l
        ld a,0
        sbc a,h
        jr nc,_duration
        fail E_NOTE
_duration:
        call copy_second
        call op_int
        call pop_word
        ld de,-LONGEST_NOTE
        add hl,de
        jr nc,_play
        fail E_NOTE_TOO_LONG
_play:
        rst 28h
        db C_ONELIT, 12, C_DIVN, C_POWR2
        db C_FIVELIT, 89h, 02h, 0D0h, 12h, 86h         ; middle C, 261.62557 Hz
        db C_MULT, C_DUP, C_SWOP13, C_MULT, C_INT, C_SWOP
        db C_FIVELIT, 93h, 37h, 1Bh, 00h, 00h          ; 375000: 6 MHz / 2 / 8
        db C_SWOP, C_DIVN, C_ONELIT, 120 / 8, C_SUBN, C_EXIT
        call pop_word
        push hl
        call pop_word
        ex de,hl
        pop hl
        jp beep

; The buzz leaves interrupts on, so that no key is missed.
error_buzz:
        ld a,(ERRSOUND)
        ld hl,BUZZ_PERIOD
; Plays A cycles of period HL.
play_short_tone:
        ld e,a
        ld d,0
; Plays DE cycles. Keeps IX.
play_tone:
        ld a,d
        or e
        ret z
        push ix
        dec de
        inc d
        inc e
        push de
        pop ix
        ld a,h
        or l
        jr z,_start
        dec hl                  ; the loop's own time is one count too long
_start:
        ld b,h
        ld c,l
        ld de,-4
        ld a,(BORDCOL)
        and not BORDER_BEEPER and 0FFh
_half_cycle:
        xor BORDER_BEEPER
        out (BORDER),a
        ld h,b
        ld l,c
_delay:                         ; 32 T for four counts
        nop
        cp 0
        add hl,de
        jp c,_delay
        bit 0,l
        jr z,_even
        jr _even                ; the port's own 8 T steps round these two up
_even:
        bit 1,l
        jr z,_timed
        nop
        nop
        jr _timed
_timed:
        bit 4,a                 ; BORDER_BEEPER
        jr nz,_half_cycle
        dec ixl
        jr nz,_half_cycle
        dec ixh
        jr nz,_half_cycle
        pop ix
        ret

do_zap:
        call end_statement
        ld b,6
_sweep:
        push bc
        ld hl,262
        ld de,2
        ld bc,30 * 256 + 1
        call sweep_tone
        pop bc
        djnz _sweep
        ret

do_boom:
        call end_statement
        ld hl,270
        ld de,12
        ld bc,78 * 256 + 1
        jr sweep_tone

do_zoom:
        call end_statement
        ld hl,245
        ld de,-1
        ld bc,234 * 256 + 2
; Plays B tones of C cycles each. The period starts at HL, and changes by DE.
sweep_tone:
        di
        push bc
        push de
        push hl
        ld a,c
        call play_short_tone
        pop hl
        pop de
        pop bc
        add hl,de
        djnz sweep_tone
        ei
        ret

; Noise: single cycles whose periods come from the sequence 5 n + 1.
do_pow:
        call end_statement
        ld hl,0
_cycle:
        ld bc,1 * 256 + 1
        ld d,h
        ld e,h
        call sweep_tone
        ld a,l
        add a,a
        add a,a
        add a,l
        inc a
        ld l,a
        jr nz,_cycle
        ret
