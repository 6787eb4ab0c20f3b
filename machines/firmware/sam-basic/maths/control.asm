; Runs a list of codes, with its jumps and literals. IX is the next code; IYH and IYL are the
; caller's LMPR and HMPR, through which the list is read.

CALCULATOR_B    equ BCREG + 1

; Entered with the caller's LMPR in A. Returns with carry after EXIT2.
run_codes:
        push iy
        ld iyh,a
        in a,(HMPR)
        ld iyl,a
        ld hl,(BCREG)           ; functions are lists of codes too
        push hl
        ld (BCREG),bc
_code:
        call next_code
        call calculate_in_list
        ld a,iyl
        out (HMPR),a
        jr _code

op_use_b:
        ld a,(CALCULATOR_B)
; Codes that leave the calculator, such as VAL and USR, may change IX and IY.
calculate_in_list:
        cp C_USR
        jr nc,_keeping_place
        cp C_SWOP13
        jp nc,calculate
_keeping_place:
        push ix
        push iy
        call calculate
        pop iy
        pop ix
        ret

; EXIT or EXIT2, in A.
op_exit:
        call top_value
        ld bc,(BCREG)
        pop de                  ; leaves run_codes' loop
        pop de
        ld (BCREG),de
        ld de,(STKEND)
        pop iy
        add a,-C_EXIT2
        ret

; A = the list's next byte. Keeps BC and DE.
next_code:
        push ix
        pop hl
        inc ix
; A = the byte at HL, as the caller sees it.
read_for_caller:
        ld a,iyh
        and LMPR_ROM1
        jp z,read_far
        ld a,(hl)
        ret

op_jump_if_false:
        call op_not
op_jump_if_true:
        call pop_sign
        jr jump_unless_zero
op_count_b:
        ld hl,CALCULATOR_B
        dec (hl)
jump_unless_zero:
        jr z,next_code
; The distance is signed, and counts from its own byte.
op_jump:
        call next_code
        ld e,a
        rla
        sbc a,a
        ld d,a
        dec de
        add ix,de
        ret

op_load_b:
        call next_code
        ld (CALCULATOR_B),a
        ret

op_push_b:
        ld a,(CALCULATOR_B)
        jp push_byte

op_byte_literal:
        call next_code
        jp push_byte

op_value_literal:
        ld a,VALUE_SIZE
        jr push_listed_bytes
op_literals:
        call next_code
push_listed_bytes:
        ld b,a
        ld de,(STKEND)
_byte:
        call next_code
        ld (de),a
        inc de
        djnz _byte
        ld (STKEND),de
        ret

op_byte_at:
        call read_listed_address
        jp push_byte

op_word_at:
        call read_listed_address
        ld e,a
        inc hl
        call read_for_caller
        ld h,a
        ld l,e
        jp push_word

; HL = the list's next word, and A = the byte there.
read_listed_address:
        call next_code
        ld e,a
        call next_code
        ld h,a
        ld l,e
        jr read_for_caller
