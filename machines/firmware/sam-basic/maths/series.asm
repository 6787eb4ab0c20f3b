; Polynomials. A table has the number of coefficients, then each of them, from the highest power down.
; Ours interpolate their functions at Chebyshev's nodes.

; Replaces the top value x by x P(x x), for the table at HL.
odd_series:
        push hl
        call op_dup
        call op_dup
        call op_multiply
        pop hl
        call polynomial
        jp op_multiply

; Replaces it by P(x).
polynomial:
        ld a,(hl)
        inc hl
        call push_from
_term:
        dec a
        jr z,drop_second
        push af
        push hl
        call copy_second
        call op_multiply
        pop hl
        call push_from
        push hl
        call op_add
        pop hl
        pop af
        jr _term

drop_second:
        call op_swop
        jp op_drop
