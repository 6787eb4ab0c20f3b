; What LENGTH tells of the variable in name_buffer. Which fact is wanted is on the calculator's stack.

variable_length:
        call hide_rom1
        call pop_byte
        cp 3
        jr nc,_range
        push af
        call is_number_name
        jr z,_array
        call find_number
        jp nc,not_found
        pop af
        or a
        jp z,push_address
_range:
        jp out_of_range
_array:
        call find_array
        jp nc,not_found
        call array_length
        ld a,(hl)
        ld bc,ARRAY_DATA
        add hl,bc
        pop bc
        ld c,1                  ; a plain string has one dimension, and no table of them
        and NAME_ARRAY + TYPE_STRING_ARRAY
        jr z,_choose
        ld c,(hl)
        push hl
        inc hl
        ld a,b
        cp 2
        jr nz,_size
        inc hl
        inc hl
_size:
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
        push bc
        ld b,0
        add hl,bc
        add hl,bc
        inc hl
        pop bc
_choose:
        ld a,b
        or a
        jp z,push_address
        ex de,hl
        dec a
        cp c
        jp c,push_word
        ld a,1
        jp push_byte
