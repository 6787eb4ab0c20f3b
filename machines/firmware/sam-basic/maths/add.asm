; Signs, addition and subtraction.

op_abs:
        call sign_of_top
        ret p
op_negate:
        call top_value
        ld a,(hl)
        inc hl
        or a
        ld a,(hl)
        jr z,_integer
        xor 80h
        ld (hl),a
        ret
_integer:
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld hl,0
        sbc hl,de
        ret z
        cpl
        jp pack_integer

op_subtract:
        call op_negate
op_add:
        call two_operands
        jr nz,add_floating
        push hl
        push de
        inc hl
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        ex de,hl
        inc hl
        add a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        add hl,bc
        adc a,0                 ; AHL is the sum
        pop de
        jr z,_fits
        inc a
        jr nz,_too_wide
        or h
        or l
        jr z,_too_wide          ; -65536
        ld a,0FFh
_fits:
        pop de
        jp pack_integer
_too_wide:
        pop hl

; The smaller operand is rounded to the larger one's last place first, as on the original.
add_floating:
        call unpack_both
        ld a,c
        exx
        xor c
        ex af,af'               ; minus if the signs differ
        ld a,b
        exx
        sub b
        jr nc,_align
        exx
        neg
_align:
        call shift_mantissa
        push hl
        push de
        exx
        ex de,hl
        ld a,b
        ex af,af'
        ld a,c
        pop bc
        jp m,_subtract
        ex af,af'               ; A' = the sign; A = the exponent; carry rounds
        adc hl,bc
        ex de,hl
        pop bc
        adc hl,bc
        ld b,0
        ld c,a
        jp nc,pack_any
        rr h
        rr l
        rr d
        rr e
        inc bc
        jp pack_rounding
_subtract:
        ex af,af'
        sbc hl,bc
        ex de,hl
        pop bc
        sbc hl,bc
        ld b,0
        ld c,a
        jp nc,pack_any
        ex af,af'
        cpl
        ex af,af'
        ex de,hl
        call negate_word
        ex de,hl
        call negate_high_word
        jp pack_any
