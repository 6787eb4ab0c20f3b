; Whole numbers and strings, to and from the calculator's stack.

EXPONENT_OF_24_BITS equ 80h + 24

; A = a number below 256.
pop_byte:
        rom JGETINT
        inc h
        dec h
        ret z
out_of_range:
        ld a,E_RANGE
        jp fail

; AHL = a number of up to 24 bits, rounded.
pop_long:
        rom JSTKFETCH
        bit 7,e
        jr nz,out_of_range
        or a
        jr nz,_floating
        ld h,c
        ld l,d
        ret
_floating:
        neg
        add a,EXPONENT_OF_24_BITS
        jr z,out_of_range
        cp EXPONENT_OF_24_BITS
        jr nc,out_of_range
        ld b,a
        ld a,e
        or 80h
        ld h,d
        ld l,c
_shift:
        srl a
        rr h
        rr l
        djnz _shift
        ld d,b
        ld e,b
        adc hl,de
        adc a,b
        ret

push_byte:
        ld l,a
        ld h,0
push_word:
        xor a
; Pushes AHL.
push_long:
        ld b,0
        or a
        jr nz,_floating
        ld e,a
        ld d,l
        ld c,h
        jr push_value
_floating:
        ld c,EXPONENT_OF_24_BITS + 1
_normalise:
        dec c
        or a
        jp m,_normal
        add hl,hl
        adc a,a
        jr _normalise
_normal:
        and 7Fh
        ld e,a
        ld d,h
        ld a,c
        ld c,l
push_value:
        rom JSTKSTORE
        ret

push_minus_one:
        xor a
        ld de,0FFFFh
        ld bc,00FFh
        jr push_value

; Pushes a copy of the BC bytes at HL, which are the DOS's own.
push_string:
        ld a,b
        or c
        ld de,SECTION_C
        jr z,push_value
        push hl
        rom JWKROOM
        pop hl
        push bc
        push de
        ldir
        pop de
        pop bc
        in a,(HMPR)
        and PAGE_MASK
        jr push_value

; Pages in a string: HL is its text, and BC its length.
pop_string:
        rom JSTKFETCH
        ex de,hl
        bit 7,h
        jp nz,select_page
        set 7,h                 ; in the system page
        res 6,h
        jp page_in_system
