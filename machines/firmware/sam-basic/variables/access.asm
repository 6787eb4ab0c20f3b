; Reading variables in an expression, and assigning to them.

variable_operand:
        call read_name
        ld hl,FLAGS
        bit FLAGS_RUNNING_BIT,(hl)
        jr z,_check
        ld a,(DEFADD + 1)
        or a
        call nz,find_argument
        jr c,_value
        ld a,(name_buffer)
        rla
        jr nc,_array
        call find_number
        jp nc,not_found
_value:
        jp push_from
_check:
        call is_number_name
        ret nz
        jp check_subscripts
_array:
        call locate_array
        call is_numeric
        jr nz,_value
        jp push_here

; Reads the variable at CHAD that `assign` is to set. Returns the next character, with Z for a string.
parse_destination:
        call hide_rom1
read_destination:
        call read_name
        ld hl,FLAGS
        bit FLAGS_RUNNING_BIT,(hl)
        jr z,_check
        ld a,(name_buffer)
        rla
        jr nc,_array
        call find_number
        jr nc,_by_name
_number:
        ld a,TARGET_NUMBER
_in_place:
        ld (target_state),a
        call step_page
        ld (DEST),hl
        in a,(HMPR)
        ld (DESTP),a
        jr _done
_check:
        call is_number_name
        call z,check_subscripts
        jr _done
_array:
        rst 18h
        cp '('
        jr z,_element
        call find_array
        jr nc,_by_name
        bit 6,(hl)
        jr z,_by_name
_element:
        call locate_array
        call is_numeric
        jr nz,_number
        ld (target_size),bc
        ld a,TARGET_CHARACTERS
        jr _in_place
_by_name:
        ld a,TARGET_NEW
        rla
        ld (target_state),a
        call remember_name
_done:
        rst 18h
        jp is_numeric

; Pops a value into the destination.
assign:
        call hide_rom1
store_destination:
        ld a,(DESTP)
        out (HMPR),a
        ld hl,(DEST)
        ld a,(target_state)
        cp TARGET_NUMBER
        jp z,pop_to
        jr nc,_characters
        call recall_name
        call is_number_name
        jp nz,store_number
        call create_string      ; a string moves to the end each time that it is assigned
        ld a,(target_state)
        or a
        ret z
        jp delete_named_array
_characters:
        push hl
        call take_source
        ld hl,(target_size)
        or a
        sbc hl,bc
        jr nc,_copy
        add hl,bc
        ld b,h
        ld c,l
        ld hl,0
_copy:
        ex (sp),hl
        call copy_source
        ld d,b
        ld e,c
        call advance_by_de
        pop de
        ld a,' '
        jp fill_far

; LET and DEFAULT
do_let:
do_default:
        call read_destination
        push af
        cp '='
        jp nz,syntax_error
        inc hl
        ld (CHAD),hl
        pop af
        call expect_string_if_z
        push af
        ld a,(FLAGS)
        rla
        call c,_assign
        pop af
        cp ','
        ret nz
        rst 20h
        jr do_let
_assign:
        pace 900
        ld a,(CURCMD)
        cp TOKEN_DEFAULT
        jr nz,store_destination
        ld a,(target_state)
        or a
        jr z,store_destination
        jp pop_value
