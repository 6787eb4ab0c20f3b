; Screen output waits in a queue for the interrupt, so that drawing makes no snow.

; Shows the character or control code in A. Keeps every register.
show_character:
        push af
        push bc
        push de
        push hl
        ld hl,editor_flags
        bit QUEUE_OUTPUT,(hl)
        jr nz,queue_character
        call draw_character
        jr character_shown
queue_character:
        ld c,a
        di
        ld hl,queue_count               ; a program has overwritten the count
        ld a,(hl)
        cp QUEUE_SIZE
        jr c,queue_has_room
        xor a
queue_has_room:
        ld e,a
        inc a
        ld (hl),a
        ld d,0
        ld hl,queue
        add hl,de
        ld (hl),c
        pace 125
        ld b,a
        ld a,(cursor_column)
        add a,b
        ld (queue_column),a
        ld a,b
        ei
        cp QUEUE_SIZE
        call z,wait_for_screen
        ld a,c
        cp ' '
        call c,wait_for_screen
character_shown:
        pop hl
        pop de
        pop bc
        pop af
        ret

wait_for_screen:
        ld a,(queue_count)
        or a
        ret z
        ei
        jr wait_for_screen

draw_queue:
        ld a,(queue_count)
        or a
        ret z
        ld b,a
        cp QUEUE_SIZE + 1
        jr nc,empty_queue
        ld hl,queue
draw_queued:
        ld a,(hl)
        inc hl
        push bc
        push hl
        call draw_character
        pop hl
        pop bc
        djnz draw_queued
empty_queue:
        xor a
        ld (queue_count),a
        ret

reset_screen:
        ld a,SPEAKER_REST
        call set_latch
        ld a,10h
        ld (colour),a
        ld (blink_timer),a
        call empty_queue
; Keeps BC, DE and HL.
clear_screen:
        ld a,HOME
        call show_character
        ld a,CLEAR
        jp show_character

set_latch:
        ld (latch_copy),a
        ld (LATCH),a
        ret
