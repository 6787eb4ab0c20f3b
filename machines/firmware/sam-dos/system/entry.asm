; The ways in from the ROM, and the way back.

        pad_to DOS_HOOK_ENTRY, 0
        jp serve_hook
        jp serve_report
        jp no_service           ; other DOSes have a third entry, for the break button
        pad_to DOS_REPORT_TEXTS, 0
        dw reports + IN_C

; Programs read and set these with DVAR. The values are MasterDOS 2.3's; only the drive has an effect.
        pad_to DOS_VARIABLES - 1, 0
is_borrowed:                    ; not 0: the host put the DOS here, and no disk has been booted
        db 0
        db 7                    ; the border's flash
        db SIDE_2 + TRACKS_PER_SIDE, SIDE_2 + TRACKS_PER_SIDE
        db 0, 0, " ", 1
        db 43                   ; the version
        db 0, 1, CR, ".", 5Ch, "/", 0FFh
dvar_drive:
        db 1
        db DIRECTORY_TRACKS
        pad_to DOS_HOOK_ENTRY + 255, 0

serve_hook:
        ld hl,run_hook
        jr enter_dos

; A report ends whatever the DOS was waiting for in the ROM.
serve_report:
        ld hl,DOS_STACK
        ld (stack_top),hl
        ld hl,examine_report
; Runs the routine at HL with the code in A. The ROM may call again while it does something for the
; DOS, and starts its stack at the same place each time, so the DOS moves to another.
enter_dos:
        di
        pop bc
        pop de
        ld (scratch),hl
        pop hl
        ld sp,(stack_top)
        push hl
        push de
        push bc
        push ix
        push iy
        ld c,a
        ld a,h
        ld hl,(caller_paging)
        push hl
        ld hl,(rom_stack)
        push hl
        ld hl,(entry_stack)
        push hl
        ld (entry_stack),sp
        ld (caller_lmpr),a
        call choose_rom_stack
        in a,(HMPR)
        ld (caller_hmpr),a
        ld hl,leave_with_report
        ld (on_failure),hl
        ld hl,leave
        push hl
        ld hl,(scratch)
        ld a,c
        jp (hl)

; ROM routines run below the caller's stack, DE, if that is BASIC's. A is the caller's LMPR.
choose_rom_stack:
        and ~LMPR_ROM1 & 0FFh
        cp SYSTEM_PAGING
        jr nz,_spare
        ld a,d
        sub high CALC_STACK
        cp high (STACK_TOP - CALC_STACK)
        jr c,_chosen
_spare:
        ld de,SPARE_ROM_STACK
_chosen:
        ld (rom_stack),de
no_service:
        ret
SPARE_ROM_STACK equ STACK_TOP - 40h

fail:
        ld hl,(on_failure)
        jp (hl)

leave_with_report:
        ld hl,in_command
        ld (hl),0
        ld e,THEN_RETURN
        jr leave_with_a_and_e

leave:
        ld e,THEN_RETURN
leave_with_e:
        xor a
leave_with_a_and_e:
        di
        ld sp,(entry_stack)
        ld c,a
        call page_in_caller
        pop hl
        ld (entry_stack),hl
        pop hl
        ld (rom_stack),hl
        pop hl
        ld (caller_paging),hl
        pop iy
        pop ix
        ld a,c
        or a
        ret

; Jumps to the routine for A in the table at HL. The key 0 ends the table, and stands for any other.
dispatch:
        call look_up
        jp (hl)

; HL = the word for A in that table. Keeps the other registers.
look_up:
        inc (hl)
        dec (hl)
        jr z,_found
        cp (hl)
        jr z,_found
        inc hl
        inc hl
        inc hl
        jr look_up
_found:
        inc hl
        push af
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        pop af
        ret

; The picture's colours need interrupts, so they run while the head moves. A program that has a
; table for mode 2 may have it in the page that the DOS covers.
allow_interrupts:
        ld a,i
        ret nz
        ei
        ret
