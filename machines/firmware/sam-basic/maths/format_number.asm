; Numbers as text, to eight significant digits.
;
; BCDBUFF holds ten digits, highest first. The whole part enters it by doubling. The fraction's digits
; follow as it moves left.

BCD_BYTES       equ 5
PLAIN_DIGITS    equ 8           ; more before the point make an E form
PLAIN_ZEROS     equ 4           ; so do more zeros after it
EXACT_BITS      equ 27          ; a whole part up to this long is not scaled
LOG10_OF_2      equ 77          ; in 256ths

text_end        equ FRACLIM     ; where PRNBUFF's next character goes

op_str_s:
        call number_to_text
        jp push_copy

; JSTR$: pops a number. Its text is BC bytes at DE, which is PRNBUFF.
number_to_text:
        ld hl,PRNBUFF
        ld (text_end),hl
        call sign_of_top
        ld a,'-'
        call m,append_text
        call sign_of_top
        jr nz,_not_zero
        call append_digit
        jr _finish
_not_zero:
        call scale_for_printing
        call fill_digits
        push bc
        call round_digits
        pop af
        call append_number
_finish:
        call op_drop
; DE = PRNBUFF, and BC = the length of its text.
measure_text:
        ld de,PRNBUFF
        ld a,(text_end)
        sub e
        ld c,a
        ld b,0
        ret

; Brings the top value to between 1 and 2^30. B = the power of ten by which that divided it.
scale_for_printing:
        call op_restack
        ld a,(hl)
        ld b,0
        sub EXPONENT_BIAS + 1
        jr c,_small
        cp EXACT_BITS
        ret c
        inc a
        call _decimal_digits
        sub PLAIN_DIGITS
        push af
        ld b,C_DIVN
        jr _scale
_small:
        cpl
        call _decimal_digits
        add a,PLAIN_DIGITS + 1
        neg
        push af
        neg
        ld b,C_MULT
_scale:
        call scale_by_ten
        pop bc
        ret

; A = A log 2, rounded down.
_decimal_digits:
        ld e,a
        ld d,b
        ld h,b
        ld l,b
        ld b,LOG10_OF_2
_sum:
        add hl,de
        djnz _sum
        ld a,h
        ret

; Puts the top value's first ten digits in BCDBUFF. Adds to B the number of them before the point.
fill_digits:
        ld a,b
        add a,2 * BCD_BYTES
        push af
        ld hl,0
        ld (BCDBUFF),hl
        ld (BCDBUFF + 2),hl
        ld (BCDBUFF + 3),hl
        call unpack_top
_whole_bit:
        sla e
        rl d
        adc hl,hl
        exx
        ld hl,BCDBUFF + BCD_BYTES
        ld b,BCD_BYTES
_double:
        dec hl
        ld a,(hl)
        adc a,a
        daa
        ld (hl),a
        djnz _double
        exx
        dec b
        ld a,b
        cp EXPONENT_BIAS
        jr nz,_whole_bit
        push hl
        ex de,hl
        exx
        pop hl
        exx                     ; HL'HL is the fraction
        pop bc
_leading_zero:
        ld a,(BCDBUFF)
        and 0F0h
        ret nz
        call fraction_digit
        push hl
        call shift_digits
        pop hl
        dec b
        jr _leading_zero

; Multiplies HL'HL by ten. A, which must be 0, takes the whole part.
fraction_digit:
        ld d,h
        ld e,l
        exx
        ld d,h
        ld e,l
        exx
        call _double
        call _double
        add hl,de
        exx
        adc hl,de
        exx
        adc a,0
_double:
        add hl,hl
        exx
        adc hl,hl
        exx
        rla
        ret

; Moves the digit in A into BCDBUFF from the right. A = the one that leaves it.
shift_digits:
        ld hl,BCDBUFF + BCD_BYTES - 1
        rld
        rept BCD_BYTES - 1
        dec hl
        rld
        endm
        ret

; Rounds BCDBUFF to eight digits. If that makes a power of ten, B grows.
round_digits:
        ld hl,BCDBUFF + BCD_BYTES - 1
        ld a,4Fh
        cp (hl)
        ld (hl),0
        ld c,BCD_BYTES - 1
_carry:
        ret nc
        dec hl
        ld a,(hl)
        add a,1
        daa
        ld (hl),a
        dec c
        jr nz,_carry
        ret nc
        ld (hl),10h
        inc b
        ret

; Appends BCDBUFF, with B digits before the point; A is that number before rounding.
append_number:
        sub PLAIN_DIGITS + 1
        jp p,_exponent_form
        ld a,b
        add a,PLAIN_ZEROS
        jp p,append_plain
_exponent_form:
        dec b
        push bc
        ld b,1
        call append_plain
        ld a,'E'
        call append_text
        pop bc
        ld a,'+'
        bit 7,b
        jr z,_signed
        xor a
        sub b
        ld b,a
        ld a,'-'
_signed:
        call append_text
        ld a,b
        ld b,-1
_ten:
        inc b
        sub 10
        jr nc,_ten
        ld c,a
        ld a,b
        or a
        call nz,append_digit
        ld a,c
        add a,10
append_digit:
        add a,'0'
; Adds character A to the text. Changes HL.
append_text:
        ld hl,(text_end)
        ld (hl),a
        inc hl
        ld (text_end),hl
        ret

; B, the number of digits before the point, may be 0 or less.
append_plain:
        xor a
        cp b
        jp m,_whole_digit
        call append_digit
        jr _point
_whole_digit:
        call _next_digit
        djnz _whole_digit
_point:
        call _any_left
        ret z
        ld a,'.'
        call append_text
_zero:
        xor a
        cp b
        jr z,_fraction_digit
        call append_digit
        inc b
        jr _zero
_fraction_digit:
        call _next_digit
        call _any_left
        jr nz,_fraction_digit
        ret
_next_digit:
        xor a
        call shift_digits
        jr append_digit
_any_left:
        ld hl,(BCDBUFF)
        ld a,h
        or l
        ld hl,(BCDBUFF + 2)
        or h
        or l
        ret
