; Comparisons and logic. Numbers are compared by subtraction, as on the original, so those that
; differ by half of the last place are equal.

IF_LESS         equ 1
IF_EQUAL        equ 2
IF_GREATER      equ 4

; A = -1, 0 or 1 by the sign of the top value, with the flags S and Z. Keeps DE.
sign_of_top:
        call top_value
        ld a,(hl)
        inc hl
        ld b,(hl)
        or a
        jr nz,_not_zero
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        ret z
_not_zero:
        ld a,b
        rla
        sbc a,a
        or 1
        ret

; The same, and drops it.
pop_sign:
        call sign_of_top
        call op_drop
        or a
        ret

op_sgn:
        call sign_of_top
        ld hl,1
        jp nz,pack_size
        ret

; a OR b is 1 unless b is 0, when it is a.
op_or:
        call pop_sign
        ret z
        ld a,1
        jp pack_byte

; a AND b is a unless b is 0, when it is 0.
op_and:
        call pop_sign
        ret nz
        jp pack_zero

op_not:
        ld e,IF_EQUAL
        jr test_sign

; These three take the code in A.
op_compare_strings:
        sub C_SNOTE
        push af
        call compare_strings
        ld hl,0
        jr z,_ordered
        sbc hl,hl
        set 0,l
_ordered:
        call push_signed
        jr test_saved_relation

op_compare_with_zero:
        sub C_LESS0 - (zero_relations - relations)
        jr test_relation

op_compare:
        sub C_NNOTE
        push af
        call op_subtract
test_saved_relation:
        pop af
test_relation:
        ld e,a
        ld d,0
        ld hl,relations
        add hl,de
        ld e,(hl)
; Replaces the top value by 1 if E has the bit for its sign, or else by 0.
test_sign:
        call sign_of_top
        ld a,e
        jp m,_in_bit_0
        rra
        jr z,_in_bit_0
        rra
_in_bit_0:
        and 1
        jp pack_byte

relations:
        db IF_LESS + IF_GREATER, IF_LESS + IF_EQUAL, IF_GREATER + IF_EQUAL, IF_LESS, IF_EQUAL, IF_GREATER
zero_relations:
        db IF_LESS, IF_LESS + IF_EQUAL, IF_GREATER, IF_GREATER + IF_EQUAL
