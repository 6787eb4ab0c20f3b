; The addresses that MGT's technical manual promises to programs, and three more that they use.

        di
        jp power_on
        pop hl                  ; 0004h: gives the caller its own address
jump_hl:
        jp (hl)
        jp (iy)

        jp error_restart        ; RST 8
        pad_to 000Dh, TRAP
        ld (hl),a
just_return:
        ret
        db 31                   ; the version of the ROM whose layout this follows
        jp print_char           ; RST 10h
        jp print_counted        ; 0013h
jump_bc:
        push bc
        ret

        ld hl,(CHAD)            ; RST 18h
        ld a,(CHADP)
        jr fetch_character
next_character:
        ld hl,(CHAD)            ; RST 20h
        inc hl
        jr move_to_character
        pad_to 0028h, TRAP
        jp calculator           ; RST 28h
        djnz $                  ; a delay that contention does not stretch
        jp (ix)
        pad_to 0030h, TRAP
        jp far_call             ; RST 30h
        push de                 ; 0033h: JP (DE)
        ret
        djnz $
        ret

; A routine in ANYIV finds LMPR in B, STATUS in C, and HL, BC and AF on the stack.
        push af
        push bc
        in a,(STATUS)           ; first, because an interrupt lasts only 128 T
        ld c,a
        in a,(LMPR)
        ld b,a
        push hl
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld hl,(ANYIV)
        jp (hl)
default_interrupt:
        jp serve_interrupt

; Keeps every register. far_call counts on this lying below 0100h.
toggle_rom1:
        push af
        in a,(LMPR)
        xor LMPR_ROM1
        out (LMPR),a
        pop af
        ret

; The end of a routine that began by pushing HMPR.
restore_page:
        pop af
        out (HMPR),a
        ret

        pad_to 005Ch, TRAP
        out (HMPR),a
        jp (hl)
delay_bc:                       ; 005Fh: 26 T for each count
        ld a,b
        or c
        dec bc
        jr nz,delay_bc
        ret

        pad_to 0066h, TRAP
        jp break_button

; Moves CHAD to the first character from HL on that counts, and returns it in A.
move_to_character:
        ld (CHAD),hl
        ld a,(CHADP)
fetch_character:
        out (HMPR),a
        bit 6,h
        jr nz,_slowly
        ld a,(hl)
        cp ' ' + 1
        ret nc
        cp CR
        ret z
_slowly:
        call skip_blanks
        ld (CHAD),hl
        ret

; Block instructions run faster from ROM.
        pad_to 008Fh, TRAP
        ldir
        ret
        lddr
        ret
        cpir
        ret
        cpdr
        ret
        otir
        ret
        otdr
        ret

; These two reach the RAM that ROM 1 covers. Only read_far changes the flags.
write_far:
        call hide_rom1
        ld (hl),a
        ret
read_far:
        bit 6,h
        call nz,hide_rom1
        pad_to 00ACh, 0
        ld a,(hl)
        ret

        include "system/banks.asm"

        pad_to 0100h, TRAP
        include "system/jump_table.asm"

        pad_to 01EAh, TRAP
; Calls BC with ROM 1 on.
call_in_rom1:
        call show_rom1
        push bc
        ret
