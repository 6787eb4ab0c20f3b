; Signs, comparison and whole parts, for numbers of any type.

; A = -1, 0 or 1, with the flags to match.
sign_of_number:
        ld a,(acc_type)
        cp STRING
        jp z,type_mismatch_error
        jr nc,sign_of_float
        ld hl,(acc_value)
        ld a,h
        or l
        ret z
        ld a,h
        jp sign_from_top_bit
sign_of_float:
        ld a,(acc_exponent)
        or a
        ret z
        ld a,(acc_high)
        jp sign_from_top_bit

sgn_function:
        call sign_of_number
        jp return_signed_byte

abs_function:
        call sign_of_number
        ret p
negate_number:
        rst TEST_TYPE
        jp z,type_mismatch_error
        jp p,negate_float
        ld hl,(acc_value)               ; -32768
        ld a,h
        xor 80h
        or l
        jp z,unsigned_to_single
        call negate_hl
        jp return_integer
negate_float:
        ld hl,acc_high
        ld a,(hl)
        xor 80h
        ld (hl),a
        ret

; A = the sign of the B-byte number whose exponent is at DE, less ACC.
compare_float:
        ld a,(de)
        or a
        jr nz,left_is_not_zero
        call sign_of_float
        neg
        ret
left_is_not_zero:
        dec de
        ld a,(de)
        inc de
        ld c,a
        ld hl,acc_exponent
        ld a,(hl)
        or a
        jr z,left_sign_decides
        ld a,(acc_high)
        xor c
        jp m,left_sign_decides
compare_float_byte:
        ld a,(de)
        sub (hl)
        jr nz,magnitudes_differ
        dec de
        dec hl
        djnz compare_float_byte
        ret
magnitudes_differ:
        rra
        xor c
        ld c,a
left_sign_decides:
        ld a,c
        jp sign_from_top_bit

int_function:
        rst TEST_TYPE
        ret m
        jp z,type_mismatch_error
        jr nc,floor_float
        ld a,(acc_exponent)
        cp 128 + 16
        jp c,to_integer
floor_float:
        ld a,(acc_high)
        push af
        call truncate_float
        pop bc
        ret z
        bit 7,b
        ret z
        ld hl,1
        ld c,OP_SUBTRACT
        jp apply_to_integer

fix_function:
        rst TEST_TYPE
        ret m
        jp z,type_mismatch_error
; Clears the bits after the point; Z if they were all 0.
truncate_float:
        ld hl,acc_exponent
        ld a,(hl)
        or a
        ret z
        sub 129
        jr nc,has_whole_part
        ld (hl),0
        ret
has_whole_part:
        ld c,a                          ; C bits stay
        inc c
        ld a,(acc_type)
        ld b,a
        dec b
        ld e,0
truncate_byte:
        dec hl
        ld d,0FFh
keep_bit:
        ld a,c
        or a
        jr z,drop_bits
        dec c
        srl d
        jr nz,keep_bit
drop_bits:
        ld a,(hl)
        and d
        ld d,a
        xor (hl)
        ld (hl),a
        ld a,d
        or e
        ld e,a
        djnz truncate_byte
        ret
