; BASIC's own stack. A frame is its kind with a page, a line's address, and a statement in that line.

FRAME_KIND      equ 0E0h        ; all of these bits are set at the stack's end
FRAME_GO_SUB    equ 00h
FRAME_PROCEDURE equ 40h
FRAME_DO        equ 80h
FRAME_SIZE      equ 4

; Pushes a frame of kind A for the statement after this one. Returns HL at its last byte.
push_frame:
        push af
        call following_place
        pop af
        or c
        ld c,a
; Pushes the frame in C, HL and B.
restore_frame:
        push bc
        ex de,hl
        ld hl,(BSTKEND)
        ld bc,FRAME_SIZE
        call grow_basic_stack
        ld (BSTKEND),hl
        pop bc
write_place:
        ld (hl),c
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),b
        ret

; Page C, line HL and statement B of what runs after this statement.
following_place:
        ld a,(CLAPG)
        ld c,a
        ld hl,(CLA)
        ld b,MOST_STATEMENTS + 2
        ld a,(ONSTORE)
        or a
        ret nz
        ld a,(SUBPPC)
        inc a
        ld b,a
        ret

; Moves HL down by BC, unless that would meet the heap. Keeps DE.
grow_basic_stack:
        or a
        sbc hl,bc
        push hl
        push bc
        ld bc,(HEAPEND)
        sbc hl,bc
        pop bc
        pop hl
        ret nc
        fail E_STACK_FULL

; Pops a frame of kind B into C, HL and B, or gives report C.
pop_frame:
        ld hl,(BSTKEND)
        ld a,(hl)
        and FRAME_KIND
        cp b
        ld a,c
        jp nz,raise_error
        push hl
        ld de,FRAME_SIZE
        add hl,de
        ld (BSTKEND),hl
        pop hl
read_place:
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld b,(hl)
        ex de,hl
        ret
