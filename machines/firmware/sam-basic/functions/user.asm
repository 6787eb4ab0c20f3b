; DEF FN and FN. While a function is evaluated its arguments stay on the calculator's stack, each
; followed by one byte: its parameter's letter, with bit 7 for a string. DEFADD points just past
; them, and a 0 lies before them.

STRING_ARGUMENT equ 80h

do_def_fn:
        call is_running
        jp nz,pass_statement
        ld c,TOKEN_DEF_FN
        call pass_definition_name
        call is_numeric
        push af
        accept '('
        jr nz,_body
        cp ')'
_parameter:
        call nz,parse_parameter
        accept ','
        jr nz,_closed
        or a
        jr _parameter
_closed:
        call close_bracket
_body:
        require '='
        pop af
        jp expect_string_if_z

; Passes a parameter and its hidden bytes, and returns its byte in A.
parse_parameter:
        rst 18h
        call is_letter
        jp nc,syntax_error
        or 20h
        ld c,a
        inc hl
        ld (CHAD),hl
        ld a,(hl)
        cp '$'
        jr nz,_hidden
        set 7,c
        inc hl
        ld (CHAD),hl
_hidden:
        push bc
        xor a
        call pass_hidden_bytes
        pop bc
        ld a,c
        ret

; CHAD is at FN's code.
user_function:
        rst 20h
        ld c,TOKEN_DEF_FN
        call find_definition
        in a,(HMPR)
        push af
        push hl
        ld a,(FLAGS)
        ld hl,(STKEND)
        push hl
        push af
        xor a
        call _push_tag
        accept '('
        jr nz,_call
        cp ')'
        jr z,_closed
_argument:
        call expect_expression
        ld a,STRING_ARGUMENT + 1
        jr z,_tag
        ld a,1
_tag:
        call _push_tag
        accept ','
        jr z,_argument
_closed:
        call close_bracket
_call:
        pop af
        pop bc
        pop hl
        pop de
        call is_running
        jr nz,_evaluate
        rla
        rla
        jp set_type
_evaluate:
        push bc
        push hl
        ld hl,(CHAD)
        ex (sp),hl
        ld (CHAD),hl
        ld hl,CHADP
        ld a,(hl)
        ld (hl),d
        push af
        ld hl,(DEFADD)
        push hl
        call _name_arguments
        ld (DEFADD),hl
        require '='
        call expect_expression
        pop hl
        ld (DEFADD),hl
        pop af
        ld (CHADP),a
        pop hl
        ld (CHAD),hl
        call pop_value
        pop hl
        ld (STKEND),hl
        jp push_value

_push_tag:
        call return_if_checking
        ld hl,(STKEND)
        ld (hl),a
        inc hl
        ld (STKEND),hl
        ret

; Gives the arguments from BC on the letters of the parameters at CHAD. Returns STKEND in HL.
_name_arguments:
        ld d,b
        ld e,c
        accept '('
        jr nz,_all
        cp ')'
        jr z,_named
_parameter:
        ld hl,VALUE_SIZE + 1
        add hl,de
        push hl
        call parse_parameter
        pop de
        ex de,hl
        xor (hl)
        jp m,parameter_error
        ld (hl),c
        ex de,hl
        accept ','
        jr z,_parameter
_named:
        rst 20h
_all:
        ld hl,(STKEND)
        scf
        sbc hl,de
        ld hl,(STKEND)
        ret z
parameter_error:
        fail E_PARAMETER

; With carry, HL is the argument that name_buffer names.
find_argument:
        ld hl,(name_buffer)
        ld a,l
        ld c,h
        cp NAME_NUMBER
        jr z,_search
        xor 1
        ret nz
        set 7,c
_search:
        ld hl,(DEFADD)
_argument:
        dec hl
        ld a,(hl)
        or a
        ret z
        ld de,-VALUE_SIZE
        add hl,de
        cp c
        jr nz,_argument
        scf
        ret
