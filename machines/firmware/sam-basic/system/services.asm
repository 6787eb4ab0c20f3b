; The smaller entry points, and the rarer halves of those in banks.asm.

; Makes the caller of show_rom1 or hide_rom1 return through toggle_rom1. AF is on the stack.
switch_rom1_until_return:
        pop af
        ex (sp),hl
        push hl
        push de
        push af
        ld hl,6
        add hl,sp
        ld e,(hl)
        ld (hl),low toggle_rom1
        inc hl
        ld d,(hl)
        ld (hl),high toggle_rom1
        ex de,hl
        pop af
        pop de
        jp toggle_rom1

; RST 30h from above ROM 0, whose address has its high byte in A.
user_restart:
        cp high ROM1
        jr c,_from_ram
        in a,(LMPR)
        and LMPR_ROM1
        jp nz,far_call_from_rom
_from_ram:
        ld a,(RST30V + 1)
        or a
        jr z,needs_original
        pop af
        pop de
        pop hl
        pop hl
        ld hl,(RST30V)
        ex (sp),hl
        ret

needs_original:
        fail E_NEEDS_ORIGINAL

; JSVIN: calls the address that follows the CALL, with the system variables paged in.
; Changes the alternate registers.
call_with_system_page:
        exx
        ex af,af'
        pop hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push hl
        ld hl,0
        add hl,sp
        in a,(LMPR)
        ld b,a
        di
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,JSVIN_STACK
        ei
        ld (JVSP),hl
        push bc
        call _call_routine
        exx
        ex af,af'
        pop af
        di
        ld sp,(JVSP)
        out (LMPR),a
        ei
        jr _leave
_call_routine:
        push de
_leave:
        ex af,af'
        exx
        ret
JSVIN_STACK     equ STACK_TOP - 40h     ; clear of what the program's launch left there

; JHEAPROOM: takes BC bytes, or returns them if BC is negative. With carry, DE and HL are the
; old and the new end of the heap; without, HL is the shortfall.
reserve_heap:
        ld hl,(HEAPEND)
        add hl,bc
        ld de,(BSTKEND)
        or a
        sbc hl,de
        ret nc
        add hl,de
        ld de,(HEAPEND)
        ld (HEAPEND),hl
        scf
        ret

; Calls the vector at HL, if its high byte is not 0. A, BC and DE pass through.
call_vector:
        inc hl
        inc (hl)
        dec (hl)
        ret z
        push af
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
        pop af
        jp (hl)

; The button on the back. The program's own stack may be paged out, so this brings another.
break_button:
        push af
        push hl
        in a,(LMPR)
        ld h,a
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld (NMISP),sp
        ld a,h
        ld (NMILRP),a
        ld sp,NMI_STACK
        ld hl,(NMIV)
        ld a,h
        or a
        call nz,jump_hl
        ld a,(NMILRP)
        ld sp,(NMISP)
        out (LMPR),a
        pop hl
        pop af
        retn
NMI_STACK       equ FAR_BUFFER + 100h

; What NMIV holds at first.
break_to_basic:
        im 1
        ld a,(start_request)
        or a
        ld a,E_BREAK
        jp z,raise_error
        far break_to_menu

wait_inline:
        ex (sp),hl
        push bc
        ld b,(hl)
_unit:
        push bc
        ld b,5
        djnz $
        pop bc
        djnz _unit
        pop bc
        inc hl
        ex (sp),hl
        ret
