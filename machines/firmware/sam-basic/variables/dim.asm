; DIM

dimension_count equ slice_first

do_dim:
        call parse_name
        call remember_name
        require '('
        ld b,0
_dimension:
        push bc
        call expect_number
        pop bc
        inc b
        accept ','
        jr z,_dimension
        call close_bracket
        call is_running
        call nz,dimension
        accept ','
        jr z,do_dim
        ret

; Makes the array in target_name, with the B sizes that are on the calculator's stack.
dimension:
        ld a,b
        ld (dimension_count),a
        call recall_name
        call element_size
        ld c,0
        ld a,(dimension_count)
        ld b,a
        ex de,hl
_size:
        push bc
        push de
        call pop_word
        pop de
        ex (sp),hl              ; the sizes wait on the machine's stack, the first on top
        push hl
        ld a,l
        ld h,b
        ld l,c
        ex de,hl
        call multiply_long
        jp c,out_of_range
        pop bc
        call swap_long
        djnz _size
        push bc
        push de
        call delete_named_array
        pop de
        pop bc
        ld hl,name_buffer
        bit 5,(hl)
        jr nz,_create
        set 6,(hl)
_create:
        push bc
        push de
        ld a,(dimension_count)
        ld l,a
        xor a
        ld h,a
        add hl,hl
        inc hl
        call add_long
        jp c,out_of_memory
        call swap_long
        call create_array
        ld a,(dimension_count)
        ld b,a
        exx
        pop de
        pop bc
        exx
        ld (hl),a
_store:
        inc hl
        pop de
        ld (hl),e
        inc hl
        ld (hl),d
        djnz _store
        inc hl
        push hl
        exx
        pop hl
        ld a,(name_buffer)
        and NAME_ARRAY
        xor ' '
        jp fill_far

; HL = the bytes in an element of the array in name_buffer.
element_size:
        ld hl,1
        ld a,(name_buffer)
        and NAME_ARRAY
        ret z
        ld l,VALUE_SIZE
        ret
