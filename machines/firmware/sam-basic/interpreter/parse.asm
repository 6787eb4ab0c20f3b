; What statements use to read their arguments. A line is read twice: once when it is typed, to check
; it, and again when it runs. Only then are values pushed. Each routine returns the next character.

; NZ if the line is running.
is_running:
        push hl
        ld hl,FLAGS
        bit FLAGS_RUNNING_BIT,(hl)
        pop hl
        ret

return_if_checking:
        call is_running
        ret nz
        inc sp
        inc sp
        ret

two_numbers:
        call expect_number
        require ','
one_number:
        call expect_number
; When checking, goes on to the next statement.
end_statement:
        call is_running
        ret nz
        jp statement_done

; Z at the end of a statement.
at_end:
        rst 18h
is_end:
        cp ':'
        ret z
        cp CR
        ret

accept_inline:
        rst 18h
        ex (sp),hl
        cp (hl)
        inc hl
        ex (sp),hl
        ret nz
; Returns the next character with Z.
pass_character:
        rst 20h
        cp a
        ret

accept_function_inline:
        rst 18h
        cp FUNCTION_MARK
        jr nz,_compare
        inc hl
        call read_far
        jr _test
_compare:
        xor a
_test:
        ex (sp),hl
        cp (hl)
        inc hl
        ex (sp),hl
        jr nz,_absent
        rst 20h
        jr pass_character
_absent:
        rst 18h
        or a
        ret

require_inline:
        rst 18h
        ex (sp),hl
        cp (hl)
        inc hl
        ex (sp),hl
        jr z,pass_character
syntax_error:
        fail E_SYNTAX

comma_string:
        require ','
expect_string:
        call expect_expression
        ret z
        jr syntax_error

optional_number:
        call at_end
        jr nz,expect_number
; Pushes 0, if running.
default_zero:
        xor a
        call is_running
        call nz,push_byte
        rst 18h
        ret

comma_number:
        require ','
expect_number:
        call expect_expression
        ret nz
        jr syntax_error

; Takes the type from Z.
expect_string_if_z:
        jr z,expect_string
        jr expect_number

; B numbers, with commas between them.
expect_numbers:
        push bc
        call expect_number
        pop bc
        dec b
        ret z
        require ','
        jr expect_numbers

bracket_numbers:
        require '('
        call expect_numbers
close_bracket:
        require ')'
        ret

; Carry if A is a letter.
is_letter:
        cp 'A'
        ccf
        ret nc
        cp 'Z' + 1
        ret c
        cp 'a'
        ccf
        ret nc
        cp 'z' + 1
        ret

; Carry if A can be part of a name.
is_name_character:
        call is_digit
        ret c
is_letter_or_underscore:
        cp '_'
        scf
        ret z
        jr is_letter

is_digit:
        cp '0'
        ccf
        ret nc
        cp '9' + 1
        ret

lower_case:
        call is_letter
        ret nc
        or 20h
        ret

; Passes the NUMBER_MARK and five bytes that follow CHAD's number or name. When checking, it puts
; them in first, each a copy of A. Returns HL at the first of the five, paged in.
pass_hidden_bytes:
        ld hl,CHADP
        push af
        call load_pointer
        pop af
        call is_running
        jr nz,_find
        push af
        ld bc,1 + VALUE_SIZE
        call make_room
        pop af
        push hl
        ld (hl),NUMBER_MARK
        dec c
_fill:
        inc hl
        ld (hl),a
        dec c
        jr nz,_fill
        pop hl
_find:
        ld a,(hl)
        inc hl
        cp CR
        jp z,syntax_error
        cp NUMBER_MARK
        jr nz,_find
        push hl
        ld bc,VALUE_SIZE
        add hl,bc
        ld (CHAD),hl
        pop hl
        ret

; These keep CHAD in PRPTR, which moves with the text, while CHAD reads something else.
save_text:
        ld hl,CHADP
        ld de,PRPTRP
        jp copy_pointer
restore_text:
        ld hl,PRPTRP
        ld de,CHADP
        jp copy_pointer

; Passes spaces and colour codes at HL, and returns the next character in A.
skip_blanks:
        call read_far
        cp ' ' + 1
        ret nc
        cp CR
        ret z
        cp NUMBER_MARK
        ret z
        inc hl
        sub PEN
        cp PRINT_AT - PEN
        jr nc,skip_blanks
        inc hl
        jr skip_blanks
