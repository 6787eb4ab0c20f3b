; Binary operators: brings both sides to one type and picks the routine.

; ACC = ACC, operator C, the integer HL.
apply_to_integer:
        push hl
        call swap_operands
        pop hl
        ld a,(acc_type)
        ld b,a
        call return_integer
; ACC = ARG, of type B, operator C, ACC.
apply_operator:
        ld a,b
        cp STRING
        jp z,apply_to_strings
        ld a,c
        cp OP_DIVIDE
        jr c,use_wider_type
        ld e,SINGLE
        jr z,use_type_from
        cp OP_POWER
        jr z,use_type
        ld e,INTEGER
        cp OP_COMPARE
        jr c,use_type
use_wider_type:
        ld e,INTEGER
use_type_from:
        ld a,(acc_type)
        cp STRING
        jp z,type_mismatch_error
        cp b
        jr nc,wider_found
        ld a,b
wider_found:
        cp e
        jr c,use_type
        ld e,a
use_type:
        push bc
        push de
        ld a,e
        call convert_to_type
        pop de
        pop bc
        ld a,b
        cp e
        call nz,convert_left
        ld a,c
        cp OP_COMPARE
        jr nc,apply_comparison
        ld a,e
        cp SINGLE
        jr c,apply_to_integers
        ld hl,single_operators
        jr z,operator_table_chosen
        ld hl,double_operators
operator_table_chosen:
        pace 480
        ld a,c
        call table_word
        ld de,(arg_value)
        ld bc,(arg_high)
        jp (hl)

apply_to_integers:
        ld hl,integer_operators
        ld a,c
        call table_word
        push hl
        ld de,(arg_value)
        ld hl,(acc_value)
        ret

; An integer operator has overflowed.
redo_as_single:
        ld b,INTEGER
        ld e,SINGLE
        jr use_type

; Converts ARG from type A to type E.
convert_left:
        push bc
        push de
        ld (acc_type),a
        call swap_operands
        pop de
        push de
        ld a,e
        call convert_to_type
        call swap_operands
        pop de
        pop bc
        ret

apply_comparison:
        push bc
        ld b,e
        ld a,e
        cp INTEGER
        jr z,compare_integer_operands
        ld de,arg_exponent
        call compare_float
        jr compared
compare_integer_operands:
        ld de,(arg_value)
        ld hl,(acc_value)
        call compare_integers
compared:
        pop bc
; A = the sign of left less right. ACC = -1 if comparison C allows that, else 0.
return_relation:
        inc a
        ld b,a
        inc b
        ld a,8
relation_bit:
        rrca
        djnz relation_bit
        and c
        add a,0FFh
        sbc a,a
        jp return_signed_byte

integer_operators:
        dw add_integers, subtract_integers, multiply_integers, 0, 0, and_integers, or_integers
single_operators:
        dw add_single, subtract_single, multiply_single, divide_single, raise_to_power
double_operators:
        dw add_double, subtract_double, multiply_double, divide_double

; Keeps C.
swap_operands:
        ld hl,acc_double
        ld de,arg_double
        push bc
        ld b,DOUBLE
swap_byte:
        ld c,(hl)
        ld a,(de)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz swap_byte
        pop bc
        ret
