; Moves from the end of one line into the next, which TRON shows.

; HL should be on the 00 that ends a line.
start_line:
        xor a
        cp (hl)
        jp nz,syntax_error
        inc hl
        or (hl)
        inc hl
        or (hl)
        jp z,end_of_program
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (current_line),de
        ld a,(tracing)
        or a
        jp z,run_statement
        push hl
        ld a,'<'
        call print_character
        ex de,hl
        call print_unsigned
        ld a,'>'
        call print_character
        pop hl
        jp run_statement
