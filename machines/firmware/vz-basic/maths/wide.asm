; Arithmetic on wide mantissas: eight bytes in memory, lowest first. All keep C.

; Each shift takes carry in at one end and leaves it from the other.
shift_acc_left:
        ld hl,acc_wide
shift_wide_left:
        ld b,WIDE_SIZE
shift_byte_left:
        rl (hl)
        inc hl
        djnz shift_byte_left
        ret

shift_acc_right:
        ld hl,acc_high
; HL = the top byte.
shift_wide_right:
        ld b,WIDE_SIZE
shift_byte_right:
        rr (hl)
        dec hl
        djnz shift_byte_right
        ret

add_arg_to_acc:
        ld de,acc_wide
; Adds ARG's mantissa to the one at DE.
add_arg_to:
        ld hl,arg_wide
        ld b,WIDE_SIZE
        or a
add_wide_byte:
        ld a,(de)
        adc a,(hl)
        ld (de),a
        inc de
        inc hl
        djnz add_wide_byte
        ret

subtract_arg_from:
        ld hl,arg_wide
        ld b,WIDE_SIZE
        or a
subtract_wide_byte:
        ld a,(de)
        sbc a,(hl)
        ld (de),a
        inc de
        inc hl
        djnz subtract_wide_byte
        ret

; Adds A to the bottom of ACC's mantissa.
add_to_wide:
        ld hl,acc_wide
        ld b,WIDE_SIZE
carry_upwards:
        add a,(hl)
        ld (hl),a
        ret nc
        ld a,1
        inc hl
        djnz carry_upwards
        ret

; A = what overflows from ACC's mantissa.
wide_times_ten:
        push bc
        ld de,acc_wide
        ld bc,WIDE_SIZE * 256
multiply_wide_byte:
        push bc
        ld a,(de)
        ld l,a
        ld h,0
        ld b,h
        add hl,hl
        add hl,hl
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        add hl,hl
        add hl,bc
        ld a,l
        ld (de),a
        inc de
        pop bc
        ld c,h
        djnz multiply_wide_byte
        ld a,c
        pop bc
        ret

wide_over_ten:
        ld hl,acc_high
        ld e,WIDE_SIZE
        xor a
divide_wide_byte:
        ld d,(hl)
        ld b,8
divide_wide_bit:
        sla d
        rla
        cp 10
        jr c,tenth_bit_known
        sub 10
        inc d
tenth_bit_known:
        djnz divide_wide_bit
        ld (hl),d
        dec hl
        dec e
        jr nz,divide_wide_byte
        ret
