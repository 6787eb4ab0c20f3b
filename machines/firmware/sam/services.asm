; The smaller entry points, and helpers that the whole firmware shares.

HEAP_LIMIT      equ WORKSPACE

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
        in a,(HMPR)
        ld c,a
        di
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,MAIN_STACK - 40h  ; clear of what the program's launch left there
        ei
        ld (JVSP),hl
        push bc
        ld hl,restore_caller_pages
        push hl
        push de
        ex af,af'
        exx
        ret
restore_caller_pages:
        exx
        ex af,af'
        pop bc
        di
        ld sp,(JVSP)
        ld a,c
        out (HMPR),a
        ld a,b
        out (LMPR),a
        ex af,af'
        exx
        ei
        ret

; JHEAPROOM: takes BC bytes, or returns them if BC is negative. With carry, DE and HL are the
; old and the new end of the heap; without, HL is the shortfall.
reserve_heap:
        ld hl,(HEAPEND)
        add hl,bc
        ld de,HEAP_LIMIT
        or a
        sbc hl,de
        ret nc
        add hl,de
        ld de,(HEAPEND)
        ld (HEAPEND),hl
        scf
        ret

; JPALET: entry E alternates between colours B and C, from line A down; FFh for all the screen.
set_palette:
        cp NO_LINE
        jr nz,add_colour_change
        ld d,0
        ld hl,PALTAB
        add hl,de
        ld (hl),b
        ld e,PALETTE_SIZE
        add hl,de
        ld (hl),c
        ret

; Keeps LINICOLS in the order of its lines. A change of the same entry on the same line is
; replaced, and one too many is dropped.
add_colour_change:
        ld d,a
        ld hl,LINICOLS
find_change_place:
        ld a,d
        cp (hl)
        jr c,insert_colour_change
        inc hl
        jr nz,skip_colour_change
        ld a,e
        cp (hl)
        jr z,store_change_colours
skip_colour_change:
        inc hl
        inc hl
        inc hl
        jr find_change_place
insert_colour_change:
        push bc
        push de
        call open_change_gap
        pop de
        pop bc
        ret nc
        ld (hl),d
        inc hl
        ld (hl),e
store_change_colours:
        inc hl
        ld (hl),b
        inc hl
        ld (hl),c
        ret

; Moves the changes from HL on up by one place. No carry if the table is full. Keeps HL.
open_change_gap:
        push hl
        ld bc,1
        ld de,4
find_last_change:
        ld a,(hl)
        inc a
        jr z,move_changes_up
        add hl,de
        rept 4
        inc bc
        endm
        jr find_last_change
move_changes_up:
        ex de,hl
        add hl,de
        ex de,hl
        ld a,d
        cp high (LINICOLS + LINICOLS_SIZE)
        jr nc,change_gap_done
        lddr
change_gap_done:
        pop hl
        ret

; JBEEP: DE cycles, each half of which lasts about 8 x HL + 130 T.
beep:
        di
        srl h
        rr l
        srl h
        rr l
beep_cycle:
        ld a,(BORDCOL)
        or BORDER_BEEPER
        call beep_half_cycle
        ld a,(BORDCOL)
        call beep_half_cycle
        ld a,d
        or e
        dec de
        jr nz,beep_cycle
        ei
        ret

beep_half_cycle:
        out (BORDER),a
        ld b,h
        ld c,l
beep_delay:                     ; 32 T
        ld a,b
        or c
        dec bc
        nop
        nop
        jp nz,beep_delay
        ret

; JSENDA: sends A to the parallel printer when it is ready.
send_to_printer:
        ld bc,(LPTPRT1)
        ld b,a
await_printer:
        in a,(c)
        rra
        jr c,await_printer
        dec c
        out (c),b
        inc c
        ld a,1
        out (c),a
        dec a
        out (c),a
        ret

; Jumps to the routine for A in the table at HL. Keeps A, BC and DE.
dispatch:
        call find_routine
        jp (hl)

; HL = that routine. A table has a code and an address for each, then 0 and the address for
; every other code.
find_routine:
        push bc
        ld c,a
try_table_row:
        ld a,(hl)
        inc hl
        or a
        jr z,routine_found
        cp c
        jr z,routine_found
        inc hl
        inc hl
        jr try_table_row
routine_found:
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld a,c
        pop bc
        ret

add_a_to_hl:
        add a,l
        ld l,a
        ret nc
        inc h
do_nothing:
        ret
