; HEX$ and BIN$, which give as many whole bytes as the number needs.

ADDRESS_LIMIT   equ 33 * 40h    ; in 256s: HEX$ takes only what could be an address

op_hex_s:
        call pop_long
        ld c,a
        ex de,hl
        ld h,a
        ld l,d
        push de
        ld de,-ADDRESS_LIMIT
        add hl,de
        pop de
        jr nc,_in_range
        fail E_RANGE
_in_range:
        ld ix,append_hex_byte
        jr push_radix_text

op_bin_s:
        call pop_word
        ex de,hl
        ld c,0
        ld ix,append_binary_byte

; Pushes the text of CDE. The routine at IX appends byte A.
push_radix_text:
        ld hl,PRNBUFF
        ld (text_end),hl
        ld a,c
        or a
        call nz,_append
        ld a,c
        or d
        ld a,d
        call nz,_append
        ld a,e
        call _append
        call measure_text
        jp push_copy
_append:
        jp (ix)

append_hex_byte:
        push af
        rept 4
        rrca
        endm
        call _nibble
        pop af
_nibble:
        and 0Fh
        cp 10
        jp c,append_digit
        add a,'A' - 10
        jp append_text

append_binary_byte:
        ld b,8
_bit:
        rlca
        push af
        ld a,(BIN1DIG)
        jr c,_chosen
        ld a,(BIN0DIG)
_chosen:
        call append_text
        pop af
        djnz _bit
        ret
