; Evaluates the expression at HL into ACC, by precedence climbing.

NOT_LEVEL       equ 3
COMPARE_LEVEL   equ 4
NEGATE_LEVEL    equ 7

operator_levels:
        db 5, 5, 6, 6, 8, 2, 1, COMPARE_LEVEL, COMPARE_LEVEL, COMPARE_LEVEL ; + - * / ^ AND OR > = <
OPERATOR_COUNT  equ $ - operator_levels

evaluate:
        ld d,0
; Stops at any operator whose level is D or less.
evaluate_above:
        push de
        call check_stack
        pace 230
        call evaluate_operand
next_operator:
        pop de
        ld a,(hl)
        sub TOKEN_PLUS
        cp OPERATOR_COUNT
        ret nc
        ld e,a
        ld c,a
        ld b,0
        push hl
        ld hl,operator_levels
        add hl,bc
        ld b,(hl)
        pop hl
        ld a,d
        cp b
        ret nc
        push de
        ld d,b
        inc hl
        ld a,e
        cp OP_COMPARE
        call nc,parse_comparison
        ld a,(acc_type)
        ld bc,(acc_value)
        push bc
        cp SINGLE
        jr c,left_pushed
        ld bc,(acc_value + 2)
        push bc
        jr z,left_pushed
        ld bc,(acc_double)
        push bc
        ld bc,(acc_double + 2)
        push bc
left_pushed:
        ld b,a
        ld c,e
        push bc
        call evaluate_above
        pop bc
        ld a,b
        cp SINGLE
        jr c,pop_short_left
        jr z,pop_single_left
        pop de
        ld (arg_double + 2),de
        pop de
        ld (arg_double),de
pop_single_left:
        pop de
        ld (arg_value + 2),de
pop_short_left:
        pop de
        ld (arg_value),de
        push hl
        call apply_operator
        pop hl
        jr next_operator

; E = the operator for the run of >, = and < that starts just before HL.
parse_comparison:
        dec hl
        dec hl
        ld e,OP_COMPARE + 1
next_relation:
        rst NEXT_CHAR
        sub TOKEN_GREATER
        cp 3
        ret nc
        add a,a                         ; 0, 1, 2 become 1, 2, 4
        jr nz,relation_known
        inc a
relation_known:
        or e
        cp e
        jp z,syntax_error
        ld e,a
        jr next_relation

evaluate_bracketed:
        expect '('
        call evaluate
        expect ')'
        ret

evaluate_next_integer:
        inc hl
; DE = the expression, rounded down; Z if it fits a byte.
evaluate_integer:
        call evaluate
        push hl
        call to_integer
        ex de,hl
        pop hl
        ld a,d
        or a
        ret

evaluate_natural:
        call evaluate_integer
        ret p
        jp function_code_error

; A and E = the expression; Z if the statement ends there.
evaluate_byte:
        call evaluate_integer
        jp nz,function_code_error
        dec hl
        rst NEXT_CHAR
        ld a,e
        ret
