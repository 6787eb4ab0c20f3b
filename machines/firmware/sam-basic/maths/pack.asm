; Numbers between their five stored bytes and the registers.
;
; A whole number up to 65535 in size may be stored as 0, a sign (0 or FFh), a word in two's complement
; and a byte that means nothing. Any other is an exponent, then a mantissa from 0.5 to 1, high byte
; first, whose top bit gives way to the sign.

EXPONENT_BIAS   equ 80h
WORD_EXPONENT   equ EXPONENT_BIAS + 16  ; makes the mantissa's high word the whole part
LONG_EXPONENT   equ EXPONENT_BIAS + 32

; Drops the second of two operands. HL = the first, DE = the second; Z if both are in integer form.
two_operands:
        call op_drop
        ld d,h
        ld e,l
        add hl,bc
        ld a,(de)
        or (hl)
        ret

; Unpacks the value at HL to the main registers, and the one at DE to the alternates.
unpack_both:
        push de
        exx
        pop hl
        call unpack_number
        exx
        jr unpack_number

unpack_top:
        call top_value
; B = the exponent, bit 7 of C the sign and HLDE the mantissa of the value at HL. Z, and all 0, for zero.
unpack_number:
        ld b,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld e,(hl)
        ld l,a
        ld h,c
        set 7,h
        inc b
        dec b
        ret nz
        ld h,d
        ld d,b
        ld e,b
        bit 7,c
        call nz,negate_word
        ld a,h
        or l
        ret z
        ld b,WORD_EXPONENT
        inc h
        dec h
        jr nz,_shift
        ld h,l
        ld l,d
        ld b,WORD_EXPONENT - 8
_shift:
        bit 7,h
        ret nz
        add hl,hl
        djnz _shift

; HL = -HL. Changes A.
negate_word:
        or a
; The same, less the carry. Carry if that borrowed.
negate_high_word:
        ld a,0
        sbc a,l
        ld l,a
        ld a,0
        sbc a,h
        ld h,a
        ret

; Shifts HLDE right by A bits. Carry is the last bit lost. Changes B.
shift_mantissa:
        cp 9
        jr c,_bits
        ld e,d
        ld d,l
        ld l,h
        ld h,0
        sub 8
        jr shift_mantissa
_bits:
        or a
        ret z
        ld b,a
_bit:
        srl h
        rr l
        rr d
        rr e
        djnz _bit
        ret

; BC = B + A, where A is signed.
widen_exponent:
        ld c,b
        ld b,0
        or a
        jp p,_add
        dec b
_add:
        add a,c
        ld c,a
        ret nc
        inc b
        ret

op_restack:
        xor a
; Multiplies the top value by 2 to the power of A, which is signed. The result is in floating form.
scale_by_two:
        push af
        call unpack_top
        ld a,c
        ex af,af'
        pop af
        call widen_exponent
; The rest replace the top value by mantissa HLDE, with the signed exponent BC and the sign in A',
; and leave HL at it.
; This takes any mantissa.
pack_any:
        ld a,h
        or l
        or d
        or e
        jr z,pack_zero
        xor a
; This takes one that is not 0, with further bits in A.
pack_normalising:
        bit 7,h
        jr nz,_normal
        add a,a
        rl e
        rl d
        adc hl,hl
        dec bc
        jr pack_normalising
_normal:
        rla
; This takes a normal one, and rounds its size up if carry is set.
pack_rounding:
        jr nc,_store
        inc e
        jr nz,_store
        inc d
        jr nz,_store
        inc l
        jr nz,_store
        inc h
        jr nz,_store
        inc bc                  ; the top bit is implied
_store:
        ld a,b
        or a
        jp m,pack_zero
        jr nz,number_too_large
        or c
        jr z,pack_zero
        ex af,af'
        xor h
        and 80h
        xor h
        ld b,a
        ld a,l
pack_bytes:
        ld hl,(STKEND)
        dec hl
        ld (hl),e
        dec hl
        ld (hl),d
        dec hl
        ld (hl),a
        dec hl
        ld (hl),b
        dec hl
        ld (hl),c
        ret

number_too_large:
        fail E_TOO_LARGE

pack_zero:
        xor a
; Replaces the top value by A.
pack_byte:
        ld l,a
        xor a
        ld h,a
; Replaces it by the integer of size HL, whose sign is bit 7 of A.
pack_size:
        rla
        call c,negate_word      ; carry stays, unless it is 0
        sbc a,a
; Replaces it by the integer with sign byte A and word HL.
pack_integer:
        ld b,a
        ld a,l
        ld d,h
        ld c,0
        ld e,c
        jr pack_bytes
