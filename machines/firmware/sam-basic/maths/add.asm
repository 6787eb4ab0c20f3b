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
        call two_operands
        jr z,_integers
        call unpack_both
        exx
        ld a,c
        cpl
        ld c,a
        exx
        jr add_unpacked
_integers:
        call load_integers
        sbc hl,de
        sbc a,b
        jr pack_sum

; AHL and BDE = the signs and words of the integers at HL and DE. Keeps the flags.
load_integers:
        inc hl
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld h,(hl)
        ld l,c
        ex de,hl
        inc hl
        ld b,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld h,(hl)
        ld l,c
        ex de,hl
        ret

op_add:
        call two_operands
        jr nz,add_floating
        call load_integers
        add hl,de
        adc a,b
; Replaces the top value by AHL, which is signed. Z tells that A is 0.
pack_sum:
        jp z,pack_integer
        ld c,a
        inc a
        jr nz,_too_wide
        or h
        or l
        ld a,c
        jp nz,pack_integer
_too_wide:
        bit 7,c                 ; its size is 65536 and a word
        call nz,negate_word
        ld a,c
        ex af,af'
        ex de,hl
        ld hl,1
        ld bc,LONG_EXPONENT
        jp pack_any

add_floating:
        call unpack_both
; The smaller operand is rounded to the larger one's last place first, as on the original.
add_unpacked:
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
