; VAL and VAL$, and checking INPUT's answer in the same way.

op_val_s:
        xor a
        jr evaluate_string
op_val:
        or 1
; NZ for a number.
evaluate_string:
        call hide_rom1
        ld hl,(CHAD)
        push hl
        ld hl,(CHADP)
        push hl
        push af
        call take_source
        inc bc
        call work_room
        dec bc
        ex de,hl
        call copy_source
        ld de,CHADP
        call store_pointer
        push af
        push hl
        ld d,b
        ld e,c
        call advance_by_de
        ld (hl),CR
        far tokenise
        call _rewind
        pop hl
        pop bc
        pop af
        push bc
        push hl
        call check_whole_expression
        call _rewind
        pop hl
        pop hl
        call expect_expression
        pop hl
        ld (CHADP),hl
        pop hl
        ld (CHAD),hl
        ret
; Points CHAD at the text, whose page and address lie under the return address.
_rewind:
        pop bc
        pop hl
        pop af
        push af
        push hl
        push bc
        ld de,CHADP
        jp write_pointer

check_answer:
        ld a,(FLAGE)
        and 1 shl FLAGS_NUMERIC_BIT
        call check_whole_expression
        xor a
        jp raise_error

; Checks that the text from CHAD to its CR is a string, if Z, or a number.
check_whole_expression:
        ld hl,FLAGS
        res FLAGS_RUNNING_BIT,(hl)
        call expect_string_if_z
        cp CR
        jp nz,syntax_error
        ld hl,FLAGS
        set FLAGS_RUNNING_BIT,(hl)
        ret
