; Finding an element of an array, or a slice of a string.

TO_THE_END      equ 0FFFFh      ; in slice_last

; Reads the brackets at CHAD, if there are any. Returns B plain subscripts, and C not 0 if a range
; follows them. When running, the subscripts are on the calculator's stack, and the range is in
; slice_first and slice_last.
parse_subscripts:
        ld bc,0
        accept '('
        ret nz
        cp ')'
        jr z,_open_range
_subscript:
        cp TOKEN_TO
        jr z,_open_range
        push bc
        call expect_number
        pop bc
        cp TOKEN_TO
        jr z,_range
        inc b
        accept ','
        jr z,_subscript
        jp close_bracket
_open_range:
        push bc
        call is_running
        ld a,1
        call nz,push_byte
        pop bc
_range:
        inc c
        push bc
        accept TOKEN_TO
        cp ')'
        ld hl,TO_THE_END
        jr z,_last
        call expect_number
        call is_running
        call nz,pop_word
_last:
        ld (slice_last),hl
        call is_running
        call nz,pop_word
        ld (slice_first),hl
        pop bc
        jp close_bracket

; Takes the last plain subscript as a range of one character, unless there is a range already.
last_subscript_as_range:
        inc c
        dec c
        ret nz
        push bc
        call pop_word
        ld (slice_first),hl
        ld (slice_last),hl
        pop bc
        dec b
        inc c
        ret

; Slices the string on the calculator's stack by the brackets at CHAD.
slice_value:
        call parse_subscripts
        ld a,b
        add a,c
        dec a
        jp nz,syntax_error
        call set_type           ; the addition left no carry: a string
        call return_if_checking
        call last_subscript_as_range
        call pop_string
        ex de,hl
        call slice
        jp push_here

; Narrows BC bytes at HL, which is paged in, to the range.
slice:
        push hl
        ld hl,(slice_last)
        ld a,h
        and l
        inc a
        jr nz,_ends
        ld h,b
        ld l,c
_ends:
        ld de,(slice_first)
        push hl
        or a
        sbc hl,de
        ex (sp),hl
        jr c,_empty
        scf
        sbc hl,bc
        jr nc,wrong_subscript
        ld a,d
        or e
        jr z,wrong_subscript
        pop bc
        pop hl
        inc bc
        dec de
        push bc
        call advance_by_de
        pop bc
        ret
_empty:
        pop hl
        pop hl
        ld bc,0
        ret

wrong_subscript:
        fail E_SUBSCRIPT

; Reads the subscripts that follow the name of a string or an array, and leaves FLAGS with its type.
; Returns the BC bytes that are meant at HL, paged in.
locate_array:
        call find_array
        jp nc,not_found
; The same for the variable whose type byte is at HL.
locate_in_array:
        in a,(HMPR)
        push af
        push hl
        call parse_subscripts
        pop hl
        pop af
        out (HMPR),a
        ld a,(hl)
        and NAME_ARRAY + TYPE_STRING_ARRAY
        cp NAME_ARRAY
        jr z,_numbers
        jr c,_string
        ld de,ARRAY_DATA
        add hl,de
        ld a,(hl)
        push hl
        cp b
        call z,last_subscript_as_range
        pop hl
        push bc
        push hl
        ld e,(hl)
        ld d,0
        add hl,de
        add hl,de
        ld a,e
        ld d,(hl)
        dec hl
        ld e,(hl)               ; the last dimension is the length of each string
        pop hl
        push de
        dec a
        call element
        pop de
        pop bc
        jr _slice
_string:
        push hl
        ld a,b
        dec a
        call z,last_subscript_as_range
        pop hl
        inc b
        djnz wrong_subscript
        push bc
        call array_length
        ld bc,ARRAY_DATA
        add hl,bc
        pop bc
_slice:
        push hl
        or a
        call set_type
        pop hl
        ld a,c
        ld b,d
        ld c,e
        or a
        ret z
        jp slice
_numbers:
        pace 15500
        ld de,ARRAY_DATA
        add hl,de
        ld a,(hl)
        ld de,VALUE_SIZE
        call element
        push hl
        scf
        call set_type
        pop hl
        ld bc,VALUE_SIZE
        ret

; An array of numbers takes no range. Only a procedure's argument may be a whole array.
check_subscripts:
        call is_numeric
        push af
        call parse_subscripts
        pop af
        jr z,_type
        ld a,(CURCMD)
        and 80h
        jr z,_numeric
        dec c
        jp z,syntax_error
_numeric:
        scf
        jp set_type
_type:
        or a
        jp set_type

; HL is an array's count of dimensions, of which the first A are to be taken from the calculator's
; stack, where there are B. Each of those picks among blocks of DE bytes. Returns HL at the block.
element:
        cp b
        jp nz,wrong_subscript
        push hl
        push de
        ld e,b
        ld d,0
        add hl,de
        add hl,de               ; the high byte of the last size that is used
        pop de
        ld (block_size),de
        ld de,0
        ld (element_offset),de
        xor a
        ld (block_size + 2),a
        ld (element_offset + 2),a
        inc b
        jr _test
_subscript:
        push bc
        ld d,(hl)
        dec hl
        ld e,(hl)
        dec hl
        push hl
        push de
        call pop_word
        pop de
        dec hl
        push de
        push hl
        or a
        sbc hl,de
        jp nc,wrong_subscript
        pop de
        call _times_block
        ld de,(element_offset)
        ld bc,(element_offset + 2)
        call add_long
        ld (element_offset),hl
        ld (element_offset + 2),a
        pop de
        call _times_block
        ld (block_size),hl
        ld (block_size + 2),a
        pop hl
        pop bc
_test:
        djnz _subscript
        pop hl
        ld e,(hl)
        ld d,0
        add hl,de
        add hl,de
        inc hl
        ld de,(element_offset)
        ld bc,(element_offset + 2)
        jp advance
_times_block:
        ld hl,(block_size)
        ld a,(block_size + 2)
        jp multiply_long

block_size      equ shift_place
element_offset  equ shift_size
