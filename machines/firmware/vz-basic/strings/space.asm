; String space, which fills downwards, and the stack of temporary descriptors.
; A descriptor is a length and an address.

require_string:
        ld a,(acc_type)
        cp STRING
        ret z
        jp type_mismatch_error

; A and DE = the length and address in the descriptor at HL.
read_descriptor:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret

; Reserves A bytes at DE, and describes them in new_string, at HL. Other strings may move.
make_string:
        ld c,a
        ld b,0
        call try_string_space
        jr nc,string_space_found
        push bc
        call collect_garbage
        pop bc
        call try_string_space
        jp c,out_of_space_error
string_space_found:
        ld (string_free),de
        inc de
        ld a,c
describe_string:
        ld hl,new_string
        ld (hl),a
        ld (new_string + 1),de
        ret

try_string_space:
        ld hl,(string_free)
        or a
        sbc hl,bc
        ld de,(string_bottom)
        rst COMPARE_HL_DE
        ex de,hl
        ret

; Copies the string described at HL to DE onwards.
append_string:
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld h,(hl)
        ld l,c
copy_bytes:
        or a
        ret z
        ld c,a
        ld b,0
        ldir
        ret

; The string at HL, up to a quote, which is passed, or the end of the line.
quoted_string:
        inc hl
text_string:
        ld bc,QUOTE * 256 + QUOTE
        call delimited_string
        ld a,(hl)
        cp QUOTE
        ret nz
        rst NEXT_CHAR
        ret

; ACC = the text at HL up to B, C or 00, where HL stops.
delimited_string:
        push hl
        ld e,-1
        dec hl
measure_string:
        inc hl
        inc e
        ld a,(hl)
        or a
        jr z,string_measured
        cp b
        jr z,string_measured
        cp c
        jr nz,measure_string
string_measured:
        ld a,e
        pop de
        push hl
        call describe_string
        call return_new_string
        pop hl
        ret

; ACC = a temporary for new_string.
return_new_string:
        ld de,(next_temporary)
        ld a,e
        cp low new_string
        jp nc,too_complex_error
        ld (acc_value),de
        ld hl,new_string
        ld bc,STRING
        ldir
        ld (next_temporary),de
        ld a,STRING
        ld (acc_type),a
        ret

; Z if the descriptor at HL was the newest temporary, which is then dropped. Keeps HL.
pop_temporary:
        ld de,(next_temporary)
        dec de
        dec de
        dec de
        rst COMPARE_HL_DE
        ret nz
        ld (next_temporary),hl
        ret

; Has done with the string in ACC. HL = its descriptor, good until the next string is made.
free_string:
        call require_string
free_acc_descriptor:
        ld hl,(acc_value)
free_descriptor:
        call pop_temporary
        ret nz
        push hl
        call read_descriptor
        dec de
        ld c,a
        ld b,0
        ld hl,(string_free)
        rst COMPARE_HL_DE
        jr nz,descriptor_freed
        add hl,bc                       ; it was the newest text too
        ld (string_free),hl
descriptor_freed:
        pop hl
        ret

; The same, giving A and DE = its length and address.
take_string:
        call free_string
        jp read_descriptor
