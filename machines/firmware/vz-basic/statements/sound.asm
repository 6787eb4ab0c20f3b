; SOUND note,length, with more pairs after semicolons.

do_sound:
        call evaluate_byte
        cp 32
        jp nc,function_code_error
        push af
        expect ','
        call evaluate_byte
        dec a
        cp 9
        jp nc,function_code_error
        pop bc
        push hl
        ld hl,note_lengths - 1
        ld d,0
        add hl,de
        ld a,b
        ld b,(hl)
        or a
        jr z,play_rest
        ld e,a
        ld hl,note_cycles - 1
        add hl,de
        ld c,(hl)
        dec a
        ld hl,note_pitches
        call table_word
        call wait_for_screen
        ld a,(latch_copy)
        ld d,a
        di
play_beat:
        ld e,c
play_cycle:
        call tone_cycle
        call test_break
        jr c,note_played
        ex (sp),hl                      ; tunes the note
        ex (sp),hl
        dec e
        jr nz,play_cycle
        djnz play_beat
note_played:
        ei
sound_played:
        call stop_on_break
        pop hl
        ld a,(hl)
        cp ';'
        ret nz
        inc hl
        jr do_sound

play_rest:
        ld a,e
        ld hl,rest_lengths - 2
        call table_word
continue_rest:
        pace 960
        dec hl
        ld a,h
        or l
        jr nz,continue_rest
        jr sound_played

; In thousands of T. On the original, too, the three longest rests come out short.
rest_lengths:
        dw 856, 1278, 1702, 2126, 2974, 3830, 1212, 2924, 1996

note_lengths:
        db 2, 3, 4, 5, 7, 9, 13, 17, 25 ; in beats
