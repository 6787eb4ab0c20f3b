; DEF KEYCODE. A definition is a code, a length and the text; END_MARK follows the last.

DEFINITION_HEADER equ 3

; Looks for the definition of code A. With Z, HL is its text and BC its length. Otherwise HL is at the
; END_MARK. Keeps A and DE.
find_key_definition:
        ld hl,(DKDEF)
_definition:
        inc (hl)
        jr z,_end
        dec (hl)
        cp (hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ret z
        add hl,bc
        jr _definition
_end:
        dec (hl)
        ret

do_def_keycode:
        call expect_number
        accept ','
        jr nz,_rest_of_line
        call expect_string
        call end_statement
        call pop_string
        ex de,hl
        jr define_key
_rest_of_line:
        call end_statement
        rst 18h
        cp CR
        jr z,_measure
        inc hl
_measure:
        push hl
        ld bc,-1
_count:
        call read_past_numbers
        inc bc
        cp CR
        jr nz,_count
        dec hl
        ld (CHAD),hl
        pop hl
        ld ix,read_past_numbers
        jr define_key_through_ix

; Defines the code on the calculator's stack as BC bytes at HL, which is paged in.
define_key:
        ld ix,read_and_step
; The routine at IX fetches each byte.
define_key_through_ix:
        push hl
        push bc
        call pop_byte
        cp KEY_F0
        jp c,out_of_range
        cp END_MARK
        jp z,out_of_range
        push af
        call find_key_definition
        call z,remove_definition
        pop af
        call find_key_definition
        pop bc
        ld e,a
        ld a,b
        or c
        jr z,_done
        push hl
        inc hl
        inc hl
        inc hl
        add hl,bc
        jr c,_no_room
        ld a,e
        ld de,(DKLIM)
        sbc hl,de
        jr c,_store
_no_room:
        fail E_TOO_MANY_DEFINITIONS
_store:
        pop hl
        ld (hl),a
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ex de,hl
        pop hl
_byte:
        call go_ix
        ld (de),a
        inc de
        dec bc
        ld a,b
        or c
        jr nz,_byte
        dec a
        ld (de),a
        ret
_done:
        pop hl
        ret

; Closes up the definition whose text is BC bytes at HL.
remove_definition:
        push hl
        add hl,bc
        push hl
        ld a,END_MARK
        call find_key_definition
        pop de
        or a
        sbc hl,de
        ld b,h
        ld c,l
        inc bc
        pop hl
        rept DEFINITION_HEADER
        dec hl
        endm
        ex de,hl
        ldir
        ret

; A = the byte at HL, which is then passed; or the next that is not part of a number's hidden form.
read_past_numbers:
        call read_and_step
        cp NUMBER_MARK
        ret nz
        rept VALUE_SIZE
        inc hl
        endm
        jr read_past_numbers

read_and_step:
        call read_far
        inc hl
        ret
