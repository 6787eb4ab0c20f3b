; Packs the strings that are still in use at the top of string space, highest first.

collect_garbage:
        ld hl,(memory_top)
pack_next_string:
        ld (string_free),hl
        ld hl,0
        ld (highest_string),hl
        ld bc,(string_bottom)           ; the address to beat
        ld hl,temporaries
        ld de,(next_temporary)
        call consider_descriptors
        call consider_variables
        call consider_arrays
        ld hl,(highest_string)
        ld a,h
        or a
        ret z
        call read_descriptor
        push hl
        ld c,a
        ld b,0
        ex de,hl
        add hl,bc
        dec hl
        ld de,(string_free)
        lddr
        pop hl
        inc de
        ld (hl),d
        dec hl
        ld (hl),e
        dec de
        ex de,hl
        jr pack_next_string

consider_variables:
        ld hl,(variables_start)
consider_variable:
        ld de,(arrays_start)
        rst COMPARE_HL_DE
        ret nc
        ld a,(hl)
        inc hl
        inc hl
        inc hl
        ld e,a
        ld d,0
        cp STRING
        call z,consider_descriptor
        add hl,de
        jr consider_variable

consider_arrays:
        ld de,(free_start)
        rst COMPARE_HL_DE
        ret nc
        ld a,(hl)
        inc hl
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex de,hl                        ; DE = the next array
        add hl,de
        ex de,hl
        cp STRING
        jr nz,array_considered
        ld a,(hl)
        inc hl
skip_length:
        inc hl
        inc hl
        dec a
        jr nz,skip_length
        call consider_descriptors
array_considered:
        ex de,hl
        jr consider_arrays

; Those from HL up to DE.
consider_descriptors:
        rst COMPARE_HL_DE
        ret nc
        call consider_descriptor
        inc hl
        inc hl
        inc hl
        jr consider_descriptors

; Chooses the descriptor at HL if its text is above BC and not yet packed. Keeps DE and HL.
consider_descriptor:
        ld a,(hl)
        or a
        ret z
        push de
        push hl
        call read_descriptor
        ld hl,(string_free)
        or a
        sbc hl,de
        jr c,descriptor_considered
        ld h,b
        ld l,c
        sbc hl,de
        jr nc,descriptor_considered
        ld b,d
        ld c,e
        pop hl
        push hl
        ld (highest_string),hl
descriptor_considered:
        pop hl
        pop de
        ret
