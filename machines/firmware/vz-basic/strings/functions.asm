; The string functions.

len_function:
        call take_string
        jp return_byte

asc_function:
        call first_character
        jp return_byte

first_character:
        call take_string
        or a
        jp z,function_code_error
        ld a,(de)
        ret

chr_function:
        call to_byte
        ld e,a
; ACC = a string of the one character E.
return_character:
        ld a,1
return_repeated:
        push de
        call make_string
        pop bc
        ld b,a
        or a
        ld a,c
        ex de,hl
        call nz,fill_bytes
        jp return_new_string

string_function:
        rst NEXT_CHAR
        expect '('
        call evaluate_byte
        push af
        expect ','
        call evaluate
        expect ')'
        ex (sp),hl
        push hl
        rst TEST_TYPE
        push af
        call z,first_character
        ld e,a
        pop af
        jr z,repeated_known
        call to_byte
        ld e,a
repeated_known:
        pop af
        call return_repeated
        pop hl
        ret

str_function:
        pace 1200
        call format_number
        push hl
        xor a
        ld b,a
        ld c,a
        cpir
        ld a,c
        cpl
        call make_string
        pop hl
        call copy_bytes
        jp return_new_string

; The text is copied to the stack, where it can be given the 00 that ends a number.
val_function:
        pace 6000
        call take_string
        ld c,a
        ld b,0
        ld hl,(free_start)
        add hl,bc
        call check_memory_to
        ld hl,0
        add hl,sp
        ld (saved_text),hl
        scf
        sbc hl,bc
        ld sp,hl
        push hl
        ex de,hl
        ld a,c
        call copy_bytes
        xor a
        ld (de),a
        pop hl
        dec hl
        rst NEXT_CHAR
        call parse_number
        ld sp,(saved_text)
        ret

left_function:
        call string_and_number
        ld c,e
        ld b,0
        jr return_substring

right_function:
        call string_and_number
        ld c,e
        ex (sp),hl
        ld a,(hl)
        ex (sp),hl
        sub e
        ld b,a
        jr nc,return_substring
        ld b,0
        jr return_substring

mid_function:
        call string_and_number
        ld a,e
        or a
        jp z,function_code_error
        dec a
        push af
        ld e,255
        ld a,(hl)
        cp ','
        jr nz,mid_length_known
        inc hl
        call evaluate_byte
mid_length_known:
        pop bc
        ld c,e

; ACC = at most C characters, after the first B, of the string whose descriptor is on the stack.
return_substring:
        expect ')'
        ex (sp),hl
        ld a,(hl)
        sub b
        jr nc,substring_starts
        xor a
substring_starts:
        cp c
        jr c,substring_measured
        ld a,c
substring_measured:
        push hl
        push bc
        call make_string
        pop bc
        pop hl
        push hl
        push de
        call read_descriptor
        ld l,b
        ld h,0
        add hl,de
        pop de
        ld a,(new_string)
        call copy_bytes
        pop hl
        call free_descriptor
        call return_new_string
        pop hl
        ret

; Reads "(string,number", leaving the string's descriptor on the stack and the number in E.
string_and_number:
        rst NEXT_CHAR
        expect '('
        call evaluate
        call require_string
        pop bc
        ld de,(acc_value)
        push de
        push bc
        expect ','
        jp evaluate_byte
