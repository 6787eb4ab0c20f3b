; Joining and comparing strings.

; ACC = ARG, operator C, ACC.
apply_to_strings:
        call require_string
        ld a,c
        cp OP_COMPARE
        jr nc,compare_strings
        or a
        jp nz,type_mismatch_error
        ld hl,(acc_value)
        ld a,(hl)
        ld hl,(arg_value)
        add a,(hl)
        jp c,string_too_long_error
        call make_string
        ld hl,(arg_value)
        call append_string
        ld hl,(acc_value)
        call append_string
        call free_string
        ld hl,(arg_value)
        call free_descriptor
        jp return_new_string

compare_strings:
        push bc
        call take_string
        push de
        push af
        ld hl,(arg_value)
        call free_descriptor
        call read_descriptor
        ld c,a                          ; left: C at DE; right: B at HL
        pop af
        ld b,a
        pop hl
        call compare_text
        pop bc
        jp return_relation

compare_next_letter:
        dec b
        dec c
        ld a,(de)
        cp (hl)
        jr nz,text_differs
        inc de
        inc hl
compare_text:
        ld a,b
        or a
        jr z,compare_lengths
        ld a,c
        or a
        jr nz,compare_next_letter
compare_lengths:
        ld a,c
        sub b
        ret z
text_differs:
        sbc a,a
        or 1
        ret
