; RND and RANDOMIZE. The sequence is the original's: SEED becomes (254 SEED + 253) mod 65537.

RANDOM_ADDEND   equ 253

; RND, or RND(n) for a whole number from 0 to n.
fn_rnd:
        cp '('
        jr nz,_fraction
        ld b,1
        call bracket_numbers
        call return_if_checking
        ld a,1
        call push_byte
        call op_add
        call _fraction
        call op_multiply
        jp op_trunc
_fraction:
        call return_if_checking
        ld de,(SEED)
        ld a,d
        ld h,e
        ld l,RANDOM_ADDEND      ; AHL = 256 SEED + 253
        ld bc,2 * 256
        or a
_take_seed:
        sbc hl,de
        sbc a,c
        djnz _take_seed
        ld c,a
        sbc hl,bc               ; 65536 counts as -1
        jr nc,_reduced
        inc hl
_reduced:
        ld (SEED),hl
        call push_word
        ld a,-16
        jp scale_by_two

do_randomize:
        call optional_number
        call end_statement
        call pop_word
        or h
        jr nz,_seed
        ld hl,(FRAMES)
_seed:
        ld (SEED),hl
        ret
