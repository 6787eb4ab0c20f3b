; Multiplication, rounded to the nearest. The product of two integers is one if it fits.

op_multiply:
        call two_operands
        jr nz,multiply_floating
        push hl
        push de
        call integer_size
        ex de,hl
        ld c,b
        call integer_size
        ld a,b
        xor c
        ld c,a                  ; the sign
        ld a,h
        or a
        jr z,_by_byte
        ex de,hl
        ld a,h
        or a
        jr nz,_too_wide
_by_byte:
        ld a,l
        ld l,h
        ld b,8
_bit:
        add hl,hl
        rla
        jr nc,_next
        add hl,de
        adc a,0
_next:
        djnz _bit
        or a                    ; AHL is the product
        jr nz,_too_wide
        pop de
        pop de
        ld a,c
        jp pack_size
_too_wide:
        pop de
        pop hl

multiply_floating:
        call unpack_both
        jp z,pack_zero
        ld a,d                  ; a multiplier that ends in 16 zeros saves half the work
        or e
        jr z,_chosen
        exx
        inc b
        dec b
        jp z,pack_zero
_chosen:
        ld a,b
        call combine_signs
        jp z,pack_zero
        sub EXPONENT_BIAS
        call widen_exponent
        push de
        ex de,hl
        ld hl,0
        exx                     ; main: the multiplier
        ex (sp),hl
        ld c,d
        ld a,e
        ex de,hl                ; DE'DE is the multiplicand
        ld hl,0
        ld b,a
        or c
        ld a,b
        call nz,multiply_by_word
        pop bc
        ld a,c
        ld c,b
        call multiply_by_word
        ld a,c
        push hl
        exx
        pop de
        jp pack_normalising

; B = the sign byte and HL the size of the integer at HL.
integer_size:
        inc hl
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        bit 7,b
        ret z
        jp negate_word

; Adds DE'DE times CA to HL'HL, and shifts the sum right by 16 bits, into CA.
multiply_by_word:
        ld b,16
        rr c
        rra
_bit:
        jr nc,_shift
        add hl,de
        exx
        adc hl,de
        exx
_shift:
        exx
        rr h
        rr l
        exx
        rr h
        rr l
        rr c
        rra
        djnz _bit
        ret

; After unpack_both: puts the product of the signs in A', and turns to the second operand; Z if that
; is zero. Keeps A.
combine_signs:
        ex af,af'
        ld a,c
        exx
        xor c
        ex af,af'
        inc b
        dec b
        ret
