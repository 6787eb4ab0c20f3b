; Variables. Each is its type, the second and first letters of its name, and its value.

; Carry unless A is a letter.
test_letter:
        cp 'A'
        ret c
        cp 'Z' + 1
        ccf
        ret

; C and B = the first two characters of the name at HL, and acc_type its type. A = what follows.
parse_name:
        ld a,(hl)
        call test_letter
        jp c,syntax_error
        ld c,a
        ld b,0
next_name_character:
        rst NEXT_CHAR
        jr c,name_character
        call test_letter
        jr c,name_read
name_character:
        inc b
        dec b
        jr nz,next_name_character
        ld b,a
        jr next_name_character
name_read:
        ld e,STRING
        cp '$'
        jr z,suffix_read
        dec e
        cp '%'
        jr z,suffix_read
        ld a,c
        add a,low (default_types - 'A')
        ld e,a
        ld d,high default_types
        ld a,(de)
        ld (acc_type),a
        pace 230
        ld a,(hl)
        ret
suffix_read:
        ld a,e
        ld (acc_type),a
        rst NEXT_CHAR
        ret

; DE = the value of the variable or element named at HL, or 0 for a variable not yet made.
look_up_variable:
        call parse_name
        cp '('
        jp z,find_element
search_variables:
        push hl
        ld hl,(variables_start)
        ld d,0
try_variable:
        ld a,(arrays_start)
        sub l
        jr nz,compare_name
        ld a,(arrays_start + 1)
        sub h
        jr nz,compare_name
        ld e,a
        pop hl
        ret
compare_name:
        ld e,(hl)
        inc hl
        ld a,(hl)
        inc hl
        cp b
        jr nz,skip_variable
        ld a,(hl)
        cp c
        jr nz,skip_variable
        ld a,(acc_type)
        cp e
        jr z,variable_found
skip_variable:
        inc hl
        add hl,de
        jp c,out_of_memory_error
        ex (sp),hl                      ; as slowly as the original
        ex (sp),hl
        ex (sp),hl
        ex (sp),hl
        jr try_variable
variable_found:
        inc hl
        ex de,hl
        pop hl
        ret

; The same, but makes the variable if need be.
find_variable:
        call parse_name
        cp '('
        jp z,find_element
find_simple_variable:
        call search_variables
        ld a,d
        or a
        ret nz
        push hl
        push bc
        ld a,(acc_type)
        add a,3
        ld c,a
        ld b,0
        ld de,(arrays_start)
        push bc
        call open_gap
        pop hl
        add hl,de
        ld (arrays_start),hl
        ex de,hl
        pop bc
        call write_name
        push hl
        ld b,a
        xor a
        call fill_bytes
        pop de
        pop hl
        ret

; Writes the type, left in A, and the name BC at HL.
write_name:
        ld a,(acc_type)
        ld (hl),a
        inc hl
        ld (hl),b
        inc hl
        ld (hl),c
        inc hl
        ret

variable_value:
        call look_up_variable
        push hl
        ld a,d
        or a
        jr nz,value_found
        ld de,zero_value
value_found:
        ld (acc_value),de
        ld a,(acc_type)
        cp STRING
        jr z,value_loaded
        call locate_acc
        ex de,hl
        ldir
value_loaded:
        pop hl
        ret

zero_value:
        ds DOUBLE, 0

; HL and BC = the address and size of a number of type A in ACC.
locate_acc:
        ld c,a
        ld b,0
        ld hl,acc_value
        cp DOUBLE
        ret nz
        ld l,low acc_double
        ret
