; Single precision: moving, adding and rounding. A second operand is in BCDE: the exponent, then
; the mantissa from its top. While being worked on, a mantissa is in CDE with a guard byte in B.

; BCDE = ACC. Keeps A.
load_single:
        ld de,(acc_value)
        ld bc,(acc_high)
        ret

; ACC = the single at HL, which steps past it.
fetch_single:
        call load_single_at
store_single:
        ld (acc_value),de
        ld (acc_high),bc
        ld d,b
        ld e,c
        ret

; Copies ACC to HL, which steps past it.
save_single:
        ex de,hl
        ld hl,acc_value
        ld bc,SINGLE
        ldir
        ex de,hl
        ret

swap_single:
        ld hl,(acc_value)
        ld (acc_value),de
        ex de,hl
        ld hl,(acc_high)
        ld (acc_high),bc
        ld b,h
        ld c,l
        ret

; ACC = BCDE - ACC.
subtract_single:
        call negate_float
add_single:
        ld a,b
        or a
        ret z
        ld a,(acc_exponent)
        or a
        jr z,store_single
        cp b
        call c,swap_single
        ld a,(acc_exponent)
        sub b
        cp 26
        ret nc
        ld b,a
        inc b
        ld a,(acc_high)
        ld (result_sign),a
        xor c
        push af
        set 7,c
        xor a
        jr count_alignment
align_mantissa:
        srl c
        rr d
        rr e
        rra
count_alignment:
        djnz align_mantissa
        ld b,a
        ld hl,(acc_value)
        pop af
        ld a,(acc_high)
        set 7,a
        jp m,subtract_mantissas
        add hl,de
        adc a,c
        ex de,hl
        ld c,a
        jr nc,round_single
        rr c
        rr d
        rr e
        rr b
        ld hl,acc_exponent
        inc (hl)
        jr nz,round_single
        jp overflow_error

subtract_mantissas:
        push af
        xor a
        sub b
        ld b,a
        sbc hl,de
        ex de,hl
        pop hl
        ld a,h
        sbc a,c
        ld c,a
        jr nc,normalise_single
        ld hl,result_sign
        ld a,(hl)
        cpl
        ld (hl),a
        ld hl,0                         ; the difference was negative: take it from 0
        xor a
        sub b
        ld b,a
        sbc hl,de
        ex de,hl
        sbc a,a
        sub c
        ld c,a

normalise_single:
        ld hl,acc_exponent
        ld a,c
        or d
        or e
        or b
        jr z,zero_float
normalise_byte:
        ld a,c
        or a
        jr nz,normalise_bit
        ld c,d
        ld d,e
        ld e,b
        ld b,a
        ld a,(hl)
        sub 8
        ld (hl),a
        ret z
        jr nc,normalise_byte
zero_float:
        xor a
        ld (acc_exponent),a
        ret
shift_mantissa_up:
        dec (hl)
        ret z
        sla b
        rl e
        rl d
        rl c
normalise_bit:
        jp p,shift_mantissa_up

round_single:
        bit 7,b
        jr z,pack_single
        inc e
        jr nz,pack_single
        inc d
        jr nz,pack_single
        inc c
        jr nz,pack_single
        ld c,80h
        ld hl,acc_exponent
        inc (hl)
        jp z,overflow_error
pack_single:
        ld (acc_value),de
        ld a,(result_sign)
        or 7Fh
        and c
        ld (acc_high),a
        ret
