; Moving values on the calculator's stack, and its memories and constants.

; HL = the top value. BC = -VALUE_SIZE.
top_value:
        ld hl,(STKEND)
        ld bc,-VALUE_SIZE
        add hl,bc
        ret

; Drops the top value, which stays at HL. BC = -VALUE_SIZE.
op_drop:
        ld hl,(STKEND)
        ld bc,-VALUE_SIZE
        add hl,bc
        ld (STKEND),hl
        ret

; Pushes a copy of the second value.
copy_second:
        call top_value
        add hl,bc
        jp push_from

op_dup:
        call top_value
        jp push_from

op_swop13:
        call top_value
        ld d,h
        ld e,l
        add hl,bc
        jr swop_with_lower
op_swop23:
        call top_value
        add hl,bc
        jr swop_neighbours
op_swop:
        call top_value
swop_neighbours:
        ld d,h
        ld e,l
; Exchanges the value at DE with the one below HL.
swop_with_lower:
        add hl,bc
        ld b,VALUE_SIZE
_byte:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz _byte
        ret

; Performs code A, which is past the table: a memory's or a constant's.
memory_or_constant:
        cp C_STKHALF
        jr nc,push_constant
        cp C_STOD
        jr c,unknown_code
        ld d,a
        and 7
        ld c,a
        add a,a
        add a,a
        add a,c
        ld c,a
        ld b,0
        ld hl,(MEM)
        add hl,bc
        ld a,d
        cp C_RCL
        jp nc,push_from
        ex de,hl
        call top_value
        cp C_STO
        call c,op_drop
        ld bc,VALUE_SIZE
        ldir
        ret

push_constant:
        ld hl,constants
        ld bc,VALUE_SIZE
_search:
        cp (hl)
        inc hl
        jp z,push_from
        add hl,bc
        bit 7,(hl)
        jr nz,_search
unknown_code:
        fail E_CALCULATOR

constants:
        db C_STKONE,    0, 0, 1, 0, 0
        db C_STKTEN,    0, 0, 10, 0, 0
        db C_STKHALF,   80h, 0, 0, 0, 0
        db C_STKHALFPI, 81h, 49h, 0Fh, 0DAh, 0A2h
        db C_STKZERO,   0, 0, 0, 0, 0
        db C_STK16K,    0, 0, 0, 40h, 0
        db C_STKFONE,   81h, 0, 0, 0, 0
        db 0
