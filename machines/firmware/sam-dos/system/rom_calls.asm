; Calling the ROM, with the system page in place of the DOS. JSVIN would do that, but its stack is at
; a fixed place, so it cannot serve a hook within a command or deep in an expression.

; Waits for an interrupt, with the system page in.
halt_in_rom:
        ld a,OPCODE_HALT
        ld (gate_first),a
        rom ROM_RETURN
        xor a
        ld (gate_first),a
        ret
OPCODE_HALT     equ 76h
ROM_RETURN      equ 0037h

; Calls the address that follows the call. AF, BC, DE, HL and HMPR pass both ways, and IX and IY are kept.
call_rom:
        di
        exx
        ex af,af'
        pop hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push hl
        ld (gate_call + 1),de
        push ix
        push iy
        ld hl,(on_failure)
        push hl
        ld hl,(stack_top)
        push hl
        ld (stack_top),sp
        in a,(HMPR)
        ld (gate + 1),a
        call page_in_system
        ld hl,(rom_stack)
        ld de,IN_C - GATE_SIZE
        add hl,de
        ex de,hl
        in a,(HMPR)
        ld c,a
        call own_page
        or c
        ld (gate_return + 1),a
        ld hl,gate
        ld bc,GATE_SIZE
        ldir
        ld hl,0 - IN_C - GATE_SIZE
        add hl,de
        out (HMPR),a
        jp _in_section_c + IN_C
_in_section_c:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,hl
        jp (hl)

; Section B changes under it and section C must be the routine's, so this runs from the ROM's stack.
gate:
        ld a,0
        out (HMPR),a
        exx
        ex af,af'
        ei
gate_first:
        nop
gate_call:
        call 0
        di
        exx
        ex af,af'
        in a,(HMPR)
        ld b,a
gate_return:
        ld a,0
        out (HMPR),a
        jp back_from_rom + IN_C
GATE_SIZE       equ $ - gate

back_from_rom:
        dec a
        and PAGE_MASK
        out (LMPR),a
        jp _in_section_b
_in_section_b:
        ld a,b
        out (HMPR),a
        ld sp,(stack_top)
        pop hl
        ld (stack_top),hl
        pop hl
        ld (on_failure),hl
        pop iy
        pop ix
        exx
        ex af,af'
        ret

own_page:
        in a,(LMPR)
        inc a
        and PAGE_MASK
        ret
