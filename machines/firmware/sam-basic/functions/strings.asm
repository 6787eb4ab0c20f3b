; The operators and functions of strings.

LONGEST_REPEAT  equ 511         ; what STRING$ may make

op_concat:
        call pop_value
        push af
        push de
        push bc
        call take_source
        pop hl
        push hl
        add hl,bc
        jr c,string_too_long
        push hl
        push bc
        ld b,h
        ld c,l
        call work_room
        ex de,hl
        pop bc
        call copy_source
        ld d,b
        ld e,c
        pop bc
        push de
        push hl
        call push_here
        pop hl
        call step_page
        pop de
        call advance_by_de
        pop bc
        pop de
        pop af
        ld (XPTRP),a
        ld (XPTR),de
        jp copy_source

string_too_long:
        fail E_STRING_TOO_LONG

op_string_and:
        call pop_condition
        ret nz
        call pop_value
        ld bc,0
        jp push_value

op_len:
        call pop_value
        ld h,b
        ld l,c
        jp push_word

op_code:
        call pop_string
        jr z,_push
        ld a,(de)
_push:
        jp push_byte

op_chr_s:
        call pop_byte
        jp push_character

op_trunc_s:
        call pop_string
        in a,(HMPR)
        push af
        push de
        ex de,hl
        ld d,b
        ld e,c
        push bc
        call advance_by_de
        pop bc
_character:
        ld a,b
        or c
        jr z,_done
        call step_back
        dec bc
        ld a,(hl)
        cp ' '
        jr z,_character
        inc bc
_done:
        pop de
        pop af
        jp push_value

; STRING$ (count, text)
fn_string_s:
        require '('
        call expect_number
        call comma_string
        call close_bracket
        call return_if_checking
        ld hl,FAR_BUFFER
        call pop_string_to
        push bc
        call pop_word
        pop de
        push de
        push hl
        xor a
        call multiply_long
        ld b,h
        ld c,l
        ld de,-LONGEST_REPEAT - 1
        add hl,de
        adc a,a
        jp nz,string_too_long
        pop hl
        or h
        jp nz,out_of_range
        ld a,l
        push af
        call work_room
        push de
        ex de,hl
        call push_here
        pop hl
        pop af
        pop bc
        ld b,a
        or a
        ret z
        inc c
        dec c
        ret z
_repeat:
        push bc
        ld de,FAR_BUFFER
_character:
        ld a,(de)
        call write_far
        inc de
        inc hl
        dec c
        jr nz,_character
        pop bc
        djnz _repeat
        ret

; INSTR ([start,] text, sought). After its first character, the sought may have wild cards.
fn_instr:
        require '('
        call expect_expression
        jr z,_from_first
        call comma_string
        xor a
        jr _sought
_from_first:
        ld a,1
_sought:
        push af
        call comma_string
        call close_bracket
        pop af
        call return_if_checking
        push af
        ld hl,FAR_BUFFER
        call pop_string_to
        pop de
        push bc
        push de
        call take_source
        pop af
        push bc
        ld hl,1
        or a
        call z,pop_word
        ex de,hl
        ld a,d
        or e
        jp z,wrong_subscript
        pop hl
        pop bc
        inc c
        dec c
        jr z,_absent
        sbc hl,bc
        jr c,_absent
        inc hl
        push hl                 ; the last position at which it could start
        push de
        push bc
        dec de
        ld hl,XPTRP
        call load_pointer
        call advance_by_de
        pop bc
        ld a,c
        pop de
        ex (sp),hl
        or a
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        jr c,_absent
        inc bc
        call search_text
        ex de,hl
        jp z,push_word
_absent:
        xor a
        jp push_byte
