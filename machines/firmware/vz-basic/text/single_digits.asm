; The digits of a single. It is scaled to a whole number of six digits in its own precision, one
; ten at a time: the rounding on the way decides the last digit, which then is the original's.

TEN_HIGH        equ 8420h               ; exponent and top byte; the rest is 0

make_single_digits:
        ld a,(acc_exponent)
        or a
        jr z,single_digits_made
        ld hl,acc_high
        res 7,(hl)
        ld a,SINGLE_DIGITS
        ld (decimal_point),a
scale_single_up:
        ld de,least_of_six_digits + 3
        call compare_with_limit
        jr nz,scale_single_down
        call multiply_single
        ld hl,decimal_point
        dec (hl)
        jr scale_single_up
scale_single_down:
        ld de,least_of_seven_digits + 3
        call compare_with_limit
        jr z,single_scaled
        call swap_single
        call divide_single
        ld hl,decimal_point
        inc (hl)
        jr scale_single_down

single_scaled:
        call load_single
        set 7,c
        ld a,128 + 24
        sub b
        ld b,a
        ex de,hl
drop_fraction_bit:
        srl c
        rr h
        rr l
        djnz drop_fraction_bit
        ld de,0                         ; the last bit dropped was the half
        adc hl,de
        ld a,c
        adc a,d
        ld c,a
        ld de,digits + SINGLE_DIGITS
next_single_digit:
        xor a
        ld b,24
divide_whole_bit:
        add hl,hl
        rl c
        rla
        cp 10
        jr c,whole_bit_known
        sub 10
        inc l
whole_bit_known:
        djnz divide_whole_bit
        dec de
        ld (de),a
        ld a,e
        cp low digits
        jr nz,next_single_digit
single_digits_made:
        ld a,SINGLE_DIGITS
        ret

; Z if ACC is less than the single whose exponent is at DE. BCDE = 10.
compare_with_limit:
        ld b,SINGLE
        call compare_float
        dec a
        ld bc,TEN_HIGH
        ld de,0
        ret

least_of_six_digits:
        single 91h, 43h, 4FFAh          ; 99999.95
least_of_seven_digits:
        single 94h, 74h, 23F8h          ; 999999.5
