; Reading a variable's name.

LONGEST_NAME    equ 32
LONGEST_ARRAY_NAME equ 10

; Reads the name at CHAD into name_buffer and notes its type in FLAGS. Returns the next character,
; with Z for a string. Spaces in a name do not count.
parse_name:
        rst 18h
        call is_letter
        jp nc,syntax_error
        ld de,name_buffer
        ld b,0
_letter:
        inc b
        inc de
        call lower_case
        ld (de),a
        rst 20h
        call is_name_character
        jr nc,_type
        bit 5,b                 ; LONGEST_NAME
        jr z,_letter
_too_long:
        fail E_VARIABLE_NAME
_type:
        ld c,NAME_ARRAY
        cp '('
        jr z,_array
        cp '$'
        ld a,NAME_NUMBER - 1
        jr nz,_store
        ld c,0
        rst 20h
_array:
        ld a,b
        cp LONGEST_ARRAY_NAME + 1
        jr nc,_too_long
        ld a,c
_store:
        add a,b
        ld (name_buffer),a
        cp NAME_ARRAY
        ccf
        call set_type
        rst 18h
        jp is_numeric

; The same for a name that must be a plain number's.
parse_number_name:
        call parse_name
        ld hl,name_buffer
        bit 7,(hl)
        ret nz
        jp syntax_error

; The same, where an array is written with empty brackets.
parse_whole_name:
        call parse_name
        accept '('
        call z,close_bracket
        rst 18h
        ret

; These copy a name between name_buffer and target_name, and keep HL.
remember_name:
        push hl
        ld hl,name_buffer
        ld de,target_name
        jr copy_name_and_pop
recall_name:
        push hl
        ld hl,target_name
        ld de,name_buffer
copy_name_and_pop:
        call copy_name
        pop hl
        ret

; Copies the name at HL to DE, and moves both past it.
copy_name:
        call name_size
        ldir
        ret

; BC = the bytes that hold the name at HL.
name_size:
        ld a,(hl)
        and NAME_LENGTH
        add a,2
        ld c,a
        ld b,0
        ret

; NZ if name_buffer holds a plain number's name.
is_number_name:
        ld a,(name_buffer)
        and NAME_NUMBER
        ret
