; Changes of type in ACC.

return_signed_byte:
        ld l,a
        rla
        sbc a,a
        ld h,a
        jr return_integer
return_byte:
        ld l,a
        ld h,0
return_integer:
        ld (acc_value),hl
mark_integer:
        ld a,INTEGER
        ld (acc_type),a
        ret

to_byte:
        call to_integer
        ld a,h
        or a
        ld a,l
        ret z
        jp function_code_error

convert_to_type:
        cp STRING
        jr c,to_integer
        jp z,require_string
        cp SINGLE
        jr z,to_single
to_double:
        ld a,(acc_type)
        cp DOUBLE
        ret z
        call to_single
        ld hl,0
        ld (acc_double),hl
        ld (acc_double + 2),hl
        ld a,DOUBLE
        ld (acc_type),a
        ret

to_single:
        ld a,(acc_type)
        cp SINGLE
        ret z
        jr nc,double_to_single
        cp STRING
        jp z,type_mismatch_error
        ld hl,(acc_value)
integer_to_single:
        ld a,h
        or a
        push af
        call m,negate_hl
        pop af
        jr magnitude_to_single
unsigned_to_single:
        xor a
magnitude_to_single:
        ld (result_sign),a
        call mark_single
        ld a,128 + 16
        ld (acc_exponent),a
        ld c,h
        ld d,l
        ld e,0
        ld b,e
        jp normalise_single

double_to_single:
        call mark_single
        call load_single
        ld a,b
        or a
        ret z
        ld a,c
        ld (result_sign),a
        set 7,c
        ld a,(acc_value - 1)
        ld b,a
        jp round_single

mark_single:
        ld a,SINGLE
        ld (acc_type),a
        ret

; Rounds down; the integer is also in HL.
to_integer:
        ld hl,(acc_value)
        ld a,(acc_type)
        cp STRING
        ret c
        jp z,type_mismatch_error
        call load_single
        cp DOUBLE
        ld a,e
        jr nz,fraction_gathered
        ld hl,(acc_double)
        or h
        or l
        ld hl,(acc_double + 2)
        or h
        or l
fraction_gathered:
        pace 250
        ld e,a                          ; E is not 0 if any bit is dropped
        ld a,b
        or a
        jp z,return_byte
        ld a,128 + 16
        sub b
        jp c,overflow_error
        ld b,a
        inc b
        ld h,c
        set 7,h
        ld l,d
        jr count_shift
shift_fraction_out:
        srl h
        rr l
        jr nc,count_shift
        ld e,b
count_shift:
        djnz shift_fraction_out
        bit 7,c
        jr z,check_integer_sign
        ld a,e
        or a
        jr z,negate_magnitude
        inc hl
negate_magnitude:
        call negate_hl
check_integer_sign:
        ld a,h
        xor c
        jp m,overflow_error
        jp return_integer
