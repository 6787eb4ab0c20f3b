; The operands of an expression: literals, variables, brackets and functions.

STACK_MARGIN    equ 100         ; between the calculator's stack and the machine's

unary_plus:
        rst 20h
evaluate_operand:
        rst 18h
        cp '9' + 1
        jr nc,_word
        cp '0'
        jr nc,number_literal
        cp QUOTE
        jp z,string_literal
        cp '+'
        jr z,unary_plus
        cp '-'
        ld de,ALL_NUMBERS * 256 + C_NEGATE
        ld b,NEGATE_LEVEL
        jr z,apply_prefix
        cp '.'
        jr z,number_literal
        cp '&'
        jr z,number_literal
        require '('
        call expect_expression
        jp close_bracket
_word:
        inc a                   ; FUNCTION_MARK
        jr z,function_operand
        jp variable_operand

number_literal:
        ld hl,FLAGS
        set FLAGS_NUMERIC_BIT,(hl)
        bit FLAGS_RUNNING_BIT,(hl)
        jr z,_convert
        ld hl,(CHAD)
        ld a,NUMBER_MARK
        ld b,1
        cpir
        call push_from
        ld (CHAD),hl
        ret
_convert:
        far parse_number
        call pass_hidden_bytes
        jp pop_to

function_operand:
        rst 18h
        inc hl
        ld a,(hl)
        cp FN_BIN
        jr z,number_literal
        ld (CHAD),hl
        sub EVALUV_BIAS
        ld e,a
        ld d,0
        ld hl,EVALUV
        call call_vector
        add a,EVALUV_BIAS
        cp FN_SIN
        jp c,special_function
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
        push de
        call check_stack
        pop de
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
        call is_running
        jp nz,needs_original
        jp syntax_error
