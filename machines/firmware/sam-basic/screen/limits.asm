; Numbers that must lie within limits.

; A = C = a number from the calculator's stack, with carry if it is below A.
pop_below:
        push af
        call pop_signed
        pop de
        sbc a,a
        or h
        ret nz
        ld a,l
        cp d
        ret

; Parses the statement's one number, which must be 0 or 1. A = that.
switch_argument:
        call byte_argument
        cp 2
        ret c
out_of_limits:
        fail E_RANGE
