; A six-voice player for the SAA1099. Each note starts loud and fades.

VOICE_COUNT     equ 6
FRAMES_PER_STEP equ 6

; Registers
AMPLITUDES      equ 0           ; left in the low four bits, right in the high
TONES           equ 8
OCTAVES         equ 16          ; two voices to a register
TONE_ENABLE     equ 20
NOISE_ENABLE    equ 21
SOUND_CONTROL   equ 28

; A voice, at IX
VOICE_START     equ 0
VOICE_NEXT      equ 2
VOICE_WAIT      equ 4           ; frames until its next note
VOICE_ATTACK    equ 5
VOICE_DECAY     equ 6
VOICE_LEFT      equ 7           ; how many times that side is halved
VOICE_RIGHT     equ 8
VOICE_LEVEL     equ 9
VOICE_AMPLITUDE equ 10
VOICE_OCTAVE    equ 11
VOICE_SIZE      equ 12

voice   macro notes, steps_late, attack, decay, left, right
        dw notes, notes
        db 1 + steps_late * FRAMES_PER_STEP, attack, decay, left, right, 0, 0, 0
        endm

; The echoes answer from the other side.
voices:
        voice melody,    0, 255,  5, 0, 2
        voice melody,    3, 170,  4, 4, 0
        voice arpeggios, 0, 160, 18, 4, 0
        voice arpeggios, 2, 130, 16, 0, 4
        voice bass,      0, 230, 10, 0, 0
        voice cymbal,    0, 140, 30, 1, 0

start_music:
        call stop_music
        ld de,TONE_ENABLE * 256 + %011111
        call write_sound
        ld de,NOISE_ENABLE * 256 + %100000
        call write_sound
        ld de,SOUND_CONTROL * 256 + 1
        jr write_sound

stop_music:
        ld de,SOUND_CONTROL * 256
clear_sound_register:
        call write_sound
        dec d
        jp p,clear_sound_register
        ret

; Writes E to register D. Keeps BC.
write_sound:
        push bc
        ld bc,SOUND_ADDRESS
        out (c),d
        dec b
        out (c),e
        pop bc
        ret

; Once a frame. C counts the voices.
play_music:
        ld ix,voices
        ld c,0
play_voice:
        call fade_voice
        dec (ix+VOICE_WAIT)
        call z,start_note
        call write_amplitude
        bit 0,c
        call nz,write_octaves
        ld de,VOICE_SIZE
        add ix,de
        inc c
        ld a,c
        cp VOICE_COUNT
        jr c,play_voice
        ret

fade_voice:
        ld a,(ix+VOICE_LEVEL)
        sub (ix+VOICE_DECAY)
        jr nc,voice_faded
        xor a
voice_faded:
        ld (ix+VOICE_LEVEL),a
        ret

start_note:
        ld l,(ix+VOICE_NEXT)
        ld h,(ix+VOICE_NEXT+1)
        ld a,(hl)
        cp FROM_THE_TOP
        jr nz,read_note
        ld l,(ix+VOICE_START)
        ld h,(ix+VOICE_START+1)
read_note:
        ld e,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld (ix+VOICE_NEXT),l
        ld (ix+VOICE_NEXT+1),h
        xor a
count_note_frames:
        add a,FRAMES_PER_STEP
        djnz count_note_frames
        ld (ix+VOICE_WAIT),a
        ld a,(ix+VOICE_ATTACK)
        ld (ix+VOICE_LEVEL),a
        ld a,e
        and 70h
        ld (ix+VOICE_OCTAVE),a
        xor e
        ld hl,semitones
        call add_a_to_hl
        ld e,(hl)
        ld a,TONES
        jr write_voice_register

; The chip's octave runs from B: the pitch is 15625 x 2^octave / (511 - n) Hz.
semitones:
        db 5, 33, 60, 85, 109, 132, 153, 173, 192, 210, 227, 243

write_amplitude:
        ld b,(ix+VOICE_LEFT)
        call halve_level
        rrca
        rrca
        rrca
        rrca
        ld e,a
        ld b,(ix+VOICE_RIGHT)
        call halve_level
        or e
        ld e,a
        ld (ix+VOICE_AMPLITUDE),a
        ld a,AMPLITUDES
write_voice_register:
        add a,c
        ld d,a
        jp write_sound

; A = the level halved B times, in the top four bits.
halve_level:
        ld a,(ix+VOICE_LEVEL)
        inc b
        jr next_halving
halve_once:
        srl a
next_halving:
        djnz halve_once
        and 0F0h
        ret

; For this odd voice and the one before it.
write_octaves:
        ld a,(ix-(VOICE_SIZE-VOICE_OCTAVE))
        rrca
        rrca
        rrca
        rrca
        or (ix+VOICE_OCTAVE)
        ld e,a
        ld a,c
        rra
        add a,OCTAVES
        ld d,a
        jp write_sound
