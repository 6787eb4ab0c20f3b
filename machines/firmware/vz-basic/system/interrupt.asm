; The field interrupt. The order of the pushes is part of the contract with interrupt hooks.

; /INT stays low for 12,996 T and nothing clears it, so a quick handler would run again at once.
; Programs are also paced by how much of each field the handler takes: about 27,400 T.
interrupt:
        push af
        push bc
        push de
        push hl
        call interrupt_hook
        call apply_inverse
        call draw_queue
        ld c,NO_POSITION
        call read_matrix
        call run_editor
        jr c,interrupt_done             ; the key's beep has taken the time
        pace 26000
        pace 560
interrupt_done:
        jp leave_interrupt

; Flips the text screen when a program has changed inverse_wanted.
apply_inverse:
        ld hl,inverse_wanted
        ld a,(hl)
        inc hl
        cp (hl)
        ret z
        ld (hl),a
        ld hl,under_cursor
        call flip_cell
        ld hl,SCREEN
flip_screen:
        call flip_cell
        inc hl
        ld a,h
        cp high (SCREEN + TEXT_SIZE)
        jr nz,flip_screen
        ret

flip_cell:
        ld a,(hl)                       ; block graphics have no inverse
        xor BRIGHT_CELL
        ret m
        ld (hl),a
        ret
