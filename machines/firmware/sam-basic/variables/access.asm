; Reading variables in an expression, and assigning to them.

variable_operand:
        call parse_name
        ld a,(DEFADD + 1)
        or a
        call nz,find_argument
        jr c,_value
        call is_number_name
        jr z,_array
        call return_if_checking
        call find_number
        jp nc,not_found
_value:
        jp push_from
_array:
        call locate_array
        call return_if_checking
        call is_numeric
        jr nz,_value
        jp push_here

; Reads the variable at CHAD that `assign` is to set. Returns the next character, with Z for a string.
parse_destination:
        call hide_rom1
        call parse_name
        call remember_name
        call is_number_name
        jr z,_array
        call is_running
        call nz,find_number
        jr _by_name
_array:
        call is_running
        jr nz,_find
        call check_subscripts
        jr _done
_find:
        rst 18h
        cp '('
        jr z,_in_place
        call find_array
        jr nc,_by_name
        bit 6,(hl)
        jr z,_by_name
_in_place:
        call locate_array
        ld (target_size),bc
        call step_page
        ld de,DESTP
        call store_pointer
        ld a,1 shl TARGET_EXISTS_BIT or 1 shl TARGET_FIXED_BIT
        jr _state
_by_name:
        ld a,0
        rla
_state:
        ld (target_state),a
_done:
        rst 18h
        jp is_numeric

; Makes name_buffer the destination.
set_destination:
        call remember_name
        xor a
        ld (target_state),a
        ret

; Pops a value into the destination.
assign:
        call hide_rom1
        call recall_name
        ld a,(target_state)
        and 1 shl TARGET_FIXED_BIT
        jr nz,_in_place
        call is_number_name
        jp nz,store_number
        call find_array         ; a string moves to the end each time that it is assigned
        push af
        call create_string
        pop af
        ret nc
        jp delete_named_array
_in_place:
        ld hl,DESTP
        call load_pointer
        ld a,(name_buffer)
        and NAME_ARRAY
        jp nz,pop_to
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
        call parse_destination
        push af
        require '='
        pop af
        call expect_string_if_z
        call is_running
        call nz,_assign
        accept ','
        jr z,do_let
        ret
_assign:
        ld a,(CURCMD)
        cp TOKEN_DEFAULT
        jr nz,assign
        ld a,(target_state)
        rra
        jr nc,assign
        jp pop_value
