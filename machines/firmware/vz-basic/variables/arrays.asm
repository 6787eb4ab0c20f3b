; Arrays. After its type and name, each has the size of the rest, the number of dimensions,
; their lengths from last to first, and the elements, the first subscript running fastest.

DEFAULT_LENGTH  equ 11
DIMENSIONING    equ 7                   ; a bit of the count of subscripts

do_dim:
        call parse_name
        cp '('
        jr z,dimension_array
        call find_simple_variable
        jr dimensioned
dimension_array:
        ld e,1 shl DIMENSIONING
        call read_subscripts
dimensioned:
        ld a,(hl)
        cp ','
        ret nz
        rst NEXT_CHAR
        jr do_dim

; DE = the element of array BC whose subscripts are at HL.
find_element:
        ld e,0
read_subscripts:
        ld a,(acc_type)
        ld d,a
read_subscript:
        push de
        push bc
        inc hl
        call evaluate_natural
        pop bc
        ex de,hl                        ; each subscript stays on the stack
        ex (sp),hl
        ex de,hl
        inc e
        ld a,(hl)
        cp ','
        jr z,read_subscript
        expect ')'
        ld (saved_text),hl
        ld a,d
        ld (acc_type),a
        push de
        call search_arrays
        pop de
        jr c,create_array
        bit DIMENSIONING,e
        jp nz,redimension_error
index_array:
        ld a,e
        and 7Fh
        cp (hl)
        jp nz,bad_subscript_error
        inc hl                          ; the element's number so far
        ld de,0
next_dimension:
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ex (sp),hl
        or a
        sbc hl,bc
        jp nc,bad_subscript_error
        add hl,bc
        push af
        push hl
        call multiply_unsigned
        pop de
        add hl,de
        ex de,hl
        pop af
        pop hl
        dec a
        jr nz,next_dimension
        ld a,(acc_type)
scale_element:
        add hl,de
        dec a
        jr nz,scale_element
        ex de,hl
        ld hl,(saved_text)
        ret

create_array:
        ld hl,(free_start)
        ld a,e
        and 7Fh
        add a,a
        add a,6
        push hl
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        call check_memory_to
        pop hl
        call write_name
        inc hl
        inc hl
        ld (hl),e
        res DIMENSIONING,(hl)
        push de
        push hl
        ld b,(hl)
        inc hl
        ld c,e
        ex de,hl
        ld hl,4
        add hl,sp
        call write_lengths
        pop hl
        push hl
        call measure_array
        push hl
        add hl,de
        jp c,out_of_memory_error
        call check_memory_to
        ld (free_start),hl
        ld b,d
        ld c,e
        ex (sp),hl
        xor a
        call fill_block
        pop hl
        pop de
        push de
        or a
        sbc hl,de
        ex de,hl
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        pop hl
        pop de
        jr index_array

; Writes at DE a length for each of the B subscripts at HL; C is their count with DIMENSIONING.
write_lengths:
        push bc
        bit DIMENSIONING,c
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        inc bc
        jr nz,length_chosen
        ld bc,DEFAULT_LENGTH
length_chosen:
        ex de,hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ex de,hl
        pop bc
        djnz write_lengths
        ret

; From the number of dimensions at HL: HL = the first element, and DE = the size of them all.
measure_array:
        ld a,(acc_type)
        ld e,a
        ld d,0
        ld a,(hl)
        inc hl
measure_dimension:
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        push hl
        push af
        call multiply_unsigned
        jp c,bad_subscript_error
        ex de,hl
        pop af
        pop hl
        dec a
        jr nz,measure_dimension
        ret

; HL = the number of dimensions of array BC; carry if there is no such array.
search_arrays:
        ld hl,(arrays_start)
try_array:
        ld de,(free_start)
        rst COMPARE_HL_DE
        ccf
        ret c
        ld a,(acc_type)
        xor (hl)
        ld e,a
        inc hl
        ld a,b
        xor (hl)
        or e
        ld e,a
        inc hl
        ld a,c
        xor (hl)
        or e
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ret z
        add hl,de
        jr try_array
