; RND. The seed is multiplied by 40E64D and has 05B065 added, modulo 2^24, which gives programs
; the same numbers as they get on the original.

rnd_function:
        call to_integer
        bit 7,h
        jp nz,function_code_error
        ld a,h
        or l
        jr z,random_fraction
        call to_single
        call load_single
        push bc
        push de
        call random_fraction
        pop de
        pop bc
        call multiply_single
        call to_integer
        inc hl
        jp integer_to_single

random_fraction:
        pace 2700
        ld hl,0
        ld c,h
        ld de,random_multiplier
        ld b,3
multiply_seed_byte:
        push bc
        ld a,(de)
        inc de
        push de
        ld de,(random_seed)
        ld b,8
multiply_seed_bit:
        add hl,hl
        rl c
        add a,a
        jr nc,seed_bit_done
        add hl,de
        push af
        ld a,(random_seed + 2)
        adc a,c
        ld c,a
        pop af
seed_bit_done:
        djnz multiply_seed_bit
        pop de
        ld a,c
        pop bc
        ld c,a
        djnz multiply_seed_byte
        ld de,0B065h
        add hl,de
        adc a,05h
        ld (random_seed),hl
        ld (random_seed + 2),a
        ld c,a
        ex de,hl
        call mark_single
        ld a,128
        ld (acc_exponent),a
        xor a
        ld (result_sign),a
        jp normalise_single

do_random:
        ld a,r
        ld (random_seed + 1),a
        ret
