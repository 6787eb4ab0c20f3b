; The operands of an expression: literals, variables, brackets and functions.

STACK_MARGIN    equ 100         ; between the calculator's stack and the machine's

evaluate_operand:
        ld hl,(STKEND)
        ld de,STACK_MARGIN
        add hl,de
        sbc hl,sp
        jp nc,out_of_memory
        call plain_operand
_slice:
        call is_numeric
        ret nz
        rst 18h
        cp '('
        ret nz
        call slice_value
        jr _slice

unary_plus:
        rst 20h
plain_operand:
        rst 18h
        ld hl,EVALUV
        call call_vector
        call is_letter
        jp c,variable_operand
        cp FUNCTION_MARK
        jr z,function_operand
        cp QUOTE
        jr z,string_literal
        cp '+'
        jr z,unary_plus
        cp '-'
        ld de,ALL_NUMBERS * 256 + C_NEGATE
        ld b,NEGATE_LEVEL
        jr z,apply_prefix
        cp '('
        jr nz,number_operand
        rst 20h
        call expect_expression
        jp close_bracket

number_operand:
        call is_digit
        jr c,number_literal
        cp '.'
        jr z,number_literal
        cp '&'
        jp nz,syntax_error
number_literal:
        call is_running
        jr z,_convert
        call pass_hidden_bytes
        call push_from
        jr _numeric
_convert:
        far parse_number
        call pass_hidden_bytes
        call pop_to
_numeric:
        scf
        jp set_type

function_operand:
        rst 18h
        inc hl
        ld a,(hl)
        cp FN_BIN
        jr z,number_literal
        ld (CHAD),hl
        cp FN_SIN
        jr c,special_function
        cp FN_NOT + 1
        jp nc,syntax_error
        sub FN_SIN - C_SIN
        ld e,a
        ld b,NOT_LEVEL
        ld d,ALL_NUMBERS
        cp C_NOT
        jr z,apply_prefix
        ld b,FUNCTION_LEVEL
        cp C_UDG
        jr c,apply_prefix
        ld d,TAKES_NUMBER
        cp C_CHR_S
        jr nc,apply_prefix
        ld d,0
        cp C_VAL_S
        jr z,apply_prefix
        cp C_TRUNC_S
        jr z,apply_prefix
        ld d,GIVES_NUMBER
apply_prefix:
        rst 20h
        jp apply

; A string is used where it lies in the line, unless it has doubled quotes to be undone.
string_literal:
        rst 18h
        push hl
        ld bc,-1
        ld e,0                  ; not 0 once a quote has been doubled
_character:
        inc hl
        inc bc
        ld a,(hl)
        cp CR
        jp z,syntax_error
        cp QUOTE
        jr nz,_character
        inc hl
        cp (hl)
        jr nz,_closed
        ld e,a
        jr _character
_closed:
        ld (CHAD),hl
        or a
        call set_type
        pop hl
        call return_if_checking
        inc hl
        inc e
        dec e
        jp z,push_here
        push bc
        ex de,hl
        ld hl,(CHAD)
        scf
        sbc hl,de
        ld b,h
        ld c,l
        call push_copy
        call pop_string
        pop bc
        push bc
        push de
        ld h,d
        ld l,e
_undouble:
        ld a,(hl)
        cp QUOTE
        jr nz,_copy
        inc hl
_copy:
        ldi
        jp pe,_undouble
        pop hl
        pop bc
        jp push_here

; The functions below SIN, which read their own arguments.
special_function:
        cp FN_FN
        jp z,user_function
        sub FN_PI
        jr c,_of_the_dos
        push af
        far call_special_function
        pop af
        cp FN_INKEY_S - FN_PI
        jp set_type
_of_the_dos:
        jp dos_function
