; Evaluates the expression at CHAD, by precedence climbing. FLAGS tells the type of what was read.

NOT_LEVEL       equ 4
NEGATE_LEVEL    equ 9
FUNCTION_LEVEL  equ 16

; What an operator or a function takes on its right, and what it gives.
TAKES_NUMBER    equ 1 shl FLAGS_NUMERIC_BIT
GIVES_NUMBER    equ 80h
ALL_NUMBERS     equ TAKES_NUMBER + GIVES_NUMBER

; The calculator's code for each character from "*" to ">", or NO_OPERATOR.
NO_OPERATOR     equ 0FFh
operator_codes:
        db C_MULT, C_ADDN, NO_OPERATOR, C_SUBN, NO_OPERATOR, C_DIVN
        ds '<' - '0', NO_OPERATOR
        db C_NLESS, C_NEQUAL, C_NGRTR
operator_levels:
        db 8, 6, 0, 6, 15, 8, 0, 0      ; * + - ^ /
        db 14, 14, 2, 0, 3, 2, 3        ; MOD DIV BOR BAND OR AND
        db 5, 5, 5, 5, 5, 5             ; the comparisons

; JEXPTEXPR. Z if it is a string.
expect_expression:
        in a,(LMPR)
        and LMPR_ROM1
        call nz,hide_rom1
        call check_stack
        ld b,0
        call evaluate_above
; Z if the last expression or name was a string's.
is_numeric:
        push hl
        ld hl,FLAGS
        bit FLAGS_NUMERIC_BIT,(hl)
        pop hl
        ret

; Stops at any operator whose level is B or less, and returns its first character.
evaluate_above:
        push bc
        call evaluate_operand
        pop bc
_operator:
        rst 18h
        cp '('
        ret c
        jr z,_slice
        ld c,a
        ld d,0
        sub '*'
        cp '>' + 1 - '*'
        jr nc,_other
        ld e,a
        push hl
        ld hl,operator_codes
        add hl,de
        ld e,(hl)
        pop hl
        ld a,c
        bit 7,e
        ret nz
_level:
        push hl
        ld hl,operator_levels
        add hl,de
        ld a,b
        ld d,(hl)
        pop hl
        cp d
        ld a,c
        ret nc
        inc hl
        ld (CHAD),hl
        push bc
        ld b,d
        ld d,ALL_NUMBERS
        ld hl,FLAGS
        bit FLAGS_NUMERIC_BIT,(hl)
        call z,string_operator
        call apply
        pop bc
        jr _operator
_other:
        ld a,c
        ld e,C_POWER
        cp '^'
        jr z,_level
        cp FUNCTION_MARK
        ret nz
        inc hl
        ld a,(hl)
        sub FN_MOD - C_MOD
        ld e,a
        sub C_MOD
        cp C_NLESS - C_MOD
        jr c,_level
        ld a,c
        ret
_slice:
        call is_numeric
        ret nz
        push bc
        call slice_value
        pop bc
        jr _operator

; Reports Out of memory if the machine's stack is near the calculator's.
check_stack:
        ld hl,(STKEND)
        ld de,STACK_MARGIN
        add hl,de
        sbc hl,sp
        ret c
        jp out_of_memory

; Changes operator E, and its types in D, to suit a string on its left.
string_operator:
        ld a,e
        ld de,C_CONCAT
        cp C_ADDN
        ret z
        sub C_NUAND
        jp c,syntax_error
        ld d,TAKES_NUMBER
        jr z,_code
        ld d,GIVES_NUMBER
_code:
        add a,C_SAND
        ld e,a
        ret

; Evaluates what follows, down to level B, and applies code E to it. D holds the types.
apply:
        push de
        call evaluate_above
        pop de
        ld a,(FLAGS)
        xor d
        and TAKES_NUMBER
        jp nz,syntax_error
        ld a,(FLAGS)
        rla
        jr nc,_set_type
        bit FLAGS_NUMERIC_BIT,d
        jr z,_calculate
        pace 1200
_calculate:
        push de
        ld a,SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        ld a,e
        call calculate
        ld a,SYSTEM_PAGING
        out (LMPR),a
        pop de
_set_type:
        rl d
; Notes a number if there is carry, and a string if not.
set_type:
        ld hl,FLAGS
        set FLAGS_NUMERIC_BIT,(hl)
        ret c
        res FLAGS_NUMERIC_BIT,(hl)
        ret
