; Reading a variable's name.

LONGEST_NAME    equ 32
LONGEST_ARRAY_NAME equ 10

; Reads the name at CHAD into name_buffer and notes its type in FLAGS. Returns the next character,
; with Z for a string. Spaces in a name do not count.
parse_name:
        call hide_rom1
read_name:
        rst 18h
        or 20h
        ld de,name_buffer + 1
        ld (de),a
        sub 'a'
        cp 'z' + 1 - 'a'
        jp nc,syntax_error
_character:
        inc hl
        ld a,(hl)
_classify:
        cp '0'
        jr c,_below_digits
        cp '9' + 1
        jr c,_store
        cp '_'
        jr z,_store
        or 20h
        cp 'a'
        jr c,_ended
        cp 'z' + 1
        jr nc,_ended
_store:
        inc de
        ld (de),a
        ld a,e
        cp low (name_buffer + LONGEST_NAME + 1)
        jr c,_character
_too_long:
        ld (CHAD),hl
        fail E_VARIABLE_NAME
_below_digits:
        cp CR
        jr z,_ended
        cp ' ' + 1
        jr nc,_ended
        call skip_blanks
        cp NUMBER_MARK
        jr nz,_classify
_ended:
        ld (CHAD),hl
        ld a,e
        sub low name_buffer
        ld b,a
        ld a,(hl)
        ld c,NAME_ARRAY
        cp '('
        jr z,_array
        cp '$'
        jr z,_string
        ld c,a
        ld a,NAME_NUMBER - 1
        add a,b
        ld (name_buffer),a
        ld a,c
        ld hl,FLAGS
        set FLAGS_NUMERIC_BIT,(hl)
        ret
_string:
        ld c,0
        rst 20h
_array:
        ld a,b
        cp LONGEST_ARRAY_NAME + 1
        jr nc,_too_long
        add a,c
        ld (name_buffer),a
        ld a,NAME_ARRAY - 1
        cp c
        call set_type
        rst 18h
        jp is_numeric

; The same for a name that must be a plain number's.
parse_number_name:
        call read_name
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
