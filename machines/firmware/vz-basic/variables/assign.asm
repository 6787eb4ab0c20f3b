; LET, and the default types of names.

do_let:
        call find_variable
; Reads "= expression" into the variable at DE, whose type is in acc_type.
assign_expression:
        expect TOKEN_EQUALS
        ld a,(acc_type)
        push de
        push af
        call evaluate
        pace 560
        pop af
        pop de
; Stores ACC at DE as type A. Keeps HL.
assign:
        push hl
        push de
        push af
        call convert_to_type
        pop af
        cp STRING
        jr z,assign_string
        call locate_acc
copy_value:
        pop de
        ldir
        pop hl
        ret

; Text in the program is shared and a temporary is taken over. Anything else may change or
; move, so it is copied.
assign_string:
        ld hl,(acc_value)
        call read_descriptor
        ld hl,(program_start)
        rst COMPARE_HL_DE
        jr nc,copy_assigned_string
        ld hl,(variables_start)
        rst COMPARE_HL_DE
        jr nc,keep_assigned_string
        ld hl,(string_bottom)
        rst COMPARE_HL_DE
        jr nc,copy_assigned_string
        ld a,(acc_value + 1)
        cp high temporaries
        jr z,keep_assigned_string
copy_assigned_string:
        ld hl,(acc_value)
        push hl
        ld a,(hl)
        call make_string
        pop hl
        push hl
        call append_string
        pop hl
        call pop_temporary
        ld hl,new_string
        jr copy_descriptor
keep_assigned_string:
        ld hl,(acc_value)
        call pop_temporary
copy_descriptor:
        ld bc,STRING
        jr copy_value

do_defstr:
        ld e,STRING
        jr define_letters
do_defint:
        ld e,INTEGER
        jr define_letters
do_defsng:
        ld e,SINGLE
        jr define_letters
do_defdbl:
        ld e,DOUBLE
define_letters:
        call read_letter
        ld b,c
        cp TOKEN_MINUS
        jr nz,letters_read
        rst NEXT_CHAR
        call read_letter
letters_read:
        ld a,c
        sub b
        jp c,syntax_error
        push hl
        ld c,a
        ld a,b
        add a,low (default_types - 'A')
        ld l,a
        ld h,high default_types
        ld b,c
        inc b
        ld a,e
        call fill_bytes
        pop hl
        ld a,(hl)
        cp ','
        ret nz
        rst NEXT_CHAR
        jr define_letters

read_letter:
        ld a,(hl)
        call test_letter
        jp c,syntax_error
        ld c,a
        rst NEXT_CHAR
        ret
