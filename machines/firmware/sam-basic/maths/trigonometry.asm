; PI, and the circular functions.

fn_pi:
        call return_if_checking
        rst 28h
        db C_STKHALFPI, C_DUP, C_ADDN, C_EXIT2

; Turns an angle into the right angles, from -1 to 1, that have the same sine.
op_redarg:
        rst 28h
        db C_FIVELIT, 7Eh, 22h, 0F9h, 83h, 6Eh         ; 1 / (2 pi)
        db C_MULT, C_DUP, C_STKHALF, C_ADDN, C_INT, C_SUBN, C_EXIT
        ld a,2
        call scale_by_two
        call is_below_one
        ret c
        rst 28h
        db C_DUP, C_SGN, C_DUP, C_SWOP13, C_SUBN, C_ADDN, C_EXIT2

; Carry if the top value, in floating form, is less than 1 in size.
is_below_one:
        call top_value
        ld a,(hl)
        cp EXPONENT_BIAS + 1
        ret

op_cos:
        rst 28h
        db C_STKHALFPI, C_ADDN, C_EXIT
op_sin:
        call op_redarg
        ld hl,sine_series
        jr odd_series

op_tan:
        rst 28h
        db C_DUP, C_SIN, C_SWOP, C_COS, C_DIVN, C_EXIT2

op_acs:
        rst 28h
        db C_ASN, C_NEGATE, C_STKHALFPI, C_ADDN, C_EXIT2

; By the half angle, whose tangent is x / (1 + SQR(1 - x x)).
op_asn:
        rst 28h
        db C_DUP, C_DUP, C_MULT, C_NEGATE, C_STKONE, C_ADDN, C_SQR, C_STKONE, C_ADDN, C_DIVN
        db C_ATN, C_DUP, C_ADDN, C_EXIT2

op_atn:
        call op_restack
        call is_below_one
        jr c,_series
        rst 28h
        db C_DUP, C_SGN, C_STKHALFPI, C_MULT, C_STKONE, C_SWOP23, C_SWOP, C_DIVN, C_EXIT
        call _series
        jp op_subtract
_series:
        ld hl,arctangent_series
        jp odd_series

; SIN(x pi / 2), for x up to 1
sine_series:
        db 6
        db 6Eh, 0E6h, 4Dh, 0AFh, 0A6h   ; -3.431789003e-06
        db 74h, 28h, 0Ah, 03h, 96h      ; 0.0001602545903
        db 79h, 99h, 68h, 97h, 5Fh      ; -0.004681657707
        db 7Dh, 23h, 35h, 0E0h, 35h     ; 0.07969260369
        db 80h, 0A5h, 5Dh, 0E7h, 29h    ; -0.6459640956
        db 81h, 49h, 0Fh, 0DAh, 0A2h    ; 1.570796327

; ATN x, for x up to 1
arctangent_series:
        db 12
        db 76h, 0ADh, 0E7h, 0B8h, 32h   ; -0.0006633955169
        db 79h, 1Bh, 12h, 0F5h, 2Ch     ; 0.004732484543
        db 7Bh, 81h, 0AAh, 66h, 8Bh     ; -0.01582832363
        db 7Ch, 0Ah, 8Dh, 5Ch, 0D9h     ; 0.03382622022
        db 7Ch, 0DDh, 01h, 0AEh, 74h    ; -0.05395668169
        db 7Dh, 14h, 08h, 0FFh, 0Eh     ; 0.07228278408
        db 7Dh, 0B7h, 0CAh, 81h, 0BDh   ; -0.08974171981
        db 7Dh, 63h, 29h, 9Fh, 00h      ; 0.1109192297
        db 7Eh, 92h, 44h, 28h, 0D0h     ; -0.1428381326
        db 7Eh, 4Ch, 0CCh, 8Ah, 6Eh     ; 0.199999011
        db 7Fh, 0AAh, 0AAh, 0A9h, 0FBh  ; -0.3333333129
        db 81h, 00h, 00h, 00h, 00h      ; 1
