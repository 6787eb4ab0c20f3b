; Evaluates the expression at CHAD, by precedence climbing. FLAGS tells the type of what was read.

NOT_LEVEL       equ 4
NEGATE_LEVEL    equ 9
FUNCTION_LEVEL  equ 16

; What an operator or a function takes on its right, and what it gives.
TAKES_NUMBER    equ 1 shl FLAGS_NUMERIC_BIT
GIVES_NUMBER    equ 80h
ALL_NUMBERS     equ TAKES_NUMBER + GIVES_NUMBER

; The operators that are one character, in the order of their calculator codes.
operator_characters:
        db "*+", 0, "-^/"
operator_levels:
        db 8, 6, 0, 6, 15, 8, 0, 0      ; * + - ^ /
        db 14, 14, 2, 0, 3, 2, 3        ; MOD DIV BOR BAND OR AND
        db 5, 5, 5, 5, 5, 5             ; the comparisons

; JEXPTEXPR. Z if it is a string.
expect_expression:
        call hide_rom1
        ld b,0
        call evaluate_above
        rst 18h
; Z if the last expression or name was a string's.
is_numeric:
        push hl
        ld hl,FLAGS
        bit FLAGS_NUMERIC_BIT,(hl)
        pop hl
        ret

; Stops at any operator whose level is B or less.
evaluate_above:
        push bc
        call evaluate_operand
_operator:
        call operator_at_chad
        pop bc
        ret nc
        ld d,0
        push hl
        ld hl,operator_levels
        add hl,de
        ld a,b
        cp (hl)
        ld a,(hl)
        pop hl
        ret nc
        push bc
        ld b,a
        ld d,ALL_NUMBERS
        call is_numeric
        call z,string_operator
        inc hl
        ld (CHAD),hl
        call apply
        jr _operator

; With carry, E is the calculator's code for the operator at CHAD, and HL its last byte.
operator_at_chad:
        rst 18h
        cp FUNCTION_MARK
        jr nz,_character
        inc hl
        ld a,(hl)
        sub FN_MOD - C_MOD
        ld e,a
        sub C_MOD
        cp C_NLESS - C_MOD
        ret
_character:
        sub '<' - C_NLESS
        ld e,a
        sub C_NLESS
        cp 3
        ret c
        ld a,(hl)
        push hl
        ld hl,operator_characters + C_DIVN
        ld bc,C_DIVN + 1
        cpdr
        pop hl
        ld e,c
        scf
        ret z
        ccf
        ret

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
        call is_running
        jr z,_set_type
        push de
        ld a,e
        far calculate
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
