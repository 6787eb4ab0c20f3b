; The functions that look at the memory and the ports.

SYSTEM_VARIABLES equ 5A00h

op_peek:
        call pop_and_reach
        call read_far
        jp push_byte

op_dpeek:
        call pop_and_reach
        call read_far
        ld e,a
        inc hl
        call read_far
        ld h,a
        ld l,e
        jp push_word

op_in:
        call pop_word
        in a,(c)
        jp push_byte

op_svar:
        call pop_word
        ld de,SYSTEM_VARIABLES
        add hl,de
        jp push_word

fn_free:
        call return_if_checking
        call free_bytes
        jp push_long

fn_ramtop:
        call return_if_checking
        ld hl,RAMTOPP
        call linear_at
        jp push_linear_address

; MEM$ (first TO last)
fn_mem_s:
        require '('
        call expect_number
        require TOKEN_TO
        call expect_number
        call close_bracket
        call return_if_checking
        call pop_basic_address
        push af
        push hl
        call pop_basic_address
        call swap_long
        pop hl
        pop af
        call subtract_long
        jr nc,_length
        xor a
        ld h,a
        ld l,a
        jr _push
_length:
        or a
        inc hl
        jp nz,out_of_range
        ld a,h
        or l
        jp z,out_of_range
_push:
        push hl
        call swap_long
        call far_from_address
        ex de,hl
        pop bc
        jp push_value

; LENGTH (0, name) is a variable's address; 1 and 2 give an array's first dimensions.
fn_length:
        require '('
        call expect_number
        require ','
        call parse_whole_name
        call close_bracket
        call return_if_checking
        jp variable_length
