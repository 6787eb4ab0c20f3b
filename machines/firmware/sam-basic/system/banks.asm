; Switching ROM 1 in and out around a routine. Every register and flag passes both ways.

; RST 30h: in the ROM it calls the address that follows; elsewhere it jumps to RST30V.
far_call:
        push hl                 ; becomes the way back
        push hl                 ; becomes the routine
        push hl
        push de
        push af
        ld hl,10
        add hl,sp
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,d
        cp high HEAP
        jp nc,user_restart
far_call_from_rom:
        inc de
        inc de
        ld (hl),d
        dec hl
        ld (hl),e
        dec a
        jr nz,_way_back
        ld (hl),low just_return ; from the jump table, it is a jump
        inc hl
        ld (hl),a
        dec hl
_way_back:
        dec hl
        ld (hl),0
        dec hl
        ld (hl),low just_return
        in a,(LMPR)
        bit 6,a
        jr nz,_copy_routine
        ld (hl),low toggle_rom1
        or LMPR_ROM1
        out (LMPR),a
_copy_routine:
        ex de,hl
        dec hl
        dec de
        ld a,(hl)
        ld (de),a
        dec hl
        dec de
        ld a,(hl)
        ld (de),a
        pop af
        pop de
        pop hl
        ret

; These switch ROM 1 until the routine that calls them returns.
show_rom1:
        push af
        in a,(LMPR)
        cpl
        jr switch_rom1_if_set
hide_rom1:
        push af
        in a,(LMPR)
switch_rom1_if_set:
        and LMPR_ROM1
        jp nz,switch_rom1_until_return
        pop af
        ret
