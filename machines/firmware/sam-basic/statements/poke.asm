; POKE, DPOKE and OUT.

MOST_POKES      equ 32

do_poke:
        call expect_number
        require ','
        call expect_expression
        jr z,_string
        ld b,1
_more:
        accept ','
        jr nz,_bytes
        push bc
        call expect_number
        pop bc
        inc b
        ld a,b
        cp MOST_POKES
        jr c,_more
_bytes:
        call end_statement
        ld c,b
_pop:                           ; the bytes wait on the machine's stack, the first on top
        push bc
        call pop_signed
        jr nc,_positive
        neg
_positive:
        inc b
        djnz _too_large
        pop bc
        push af
        djnz _pop
        push bc
        call pop_and_reach
        pop bc
        ld b,c
_write:
        pop af
        call write_far
        inc hl
        djnz _write
        ret
_too_large:
        jp out_of_range
_string:
        call end_statement
        call take_source
        push bc
        call pop_address
        out (HMPR),a
        pop bc
        jp copy_source

do_dpoke:
        call two_numbers
        call pop_word
        push hl
        call pop_and_reach
        pop de
        ld a,e
        call write_far
        inc hl
        ld a,d
        jp write_far

do_out:
        call two_numbers
        call pop_byte
        push af
        call pop_word
        pop af
        out (c),a
        ret
