; Passing hooks and reports to the DOS, as include/sam_dos.asm describes.

; Bits of DOSCNT, which NEW keeps
OWN_DOS_BIT     equ 7           ; the DOS is the one behind DOS_FILE_PORT
DEVICE_CHOSEN_BIT equ 6         ; DEVICE has been used
DOS_FILE_START  equ HEAP + FILE_HEADER_SIZE

; A is the code after RST 8, the way back is on the stack, and the caller's registers are put aside.
offer_to_dos:
        ld e,a
        or a
        jp m,_hook
        ld hl,start_request     ; a report ends what the menu has started
        ld (hl),START_DONE
        jr z,_raise
        ld a,(DOSFLG)
        or a
        jr nz,_enter
        ld a,e
_raise:
        jp raise_error
_hook:
        ld a,(DOSFLG)
        or a
        jr nz,_enter
        push de
        far offer_own_dos
        pop de
        ld a,(DOSFLG)
        or a
        jr nz,_enter
        ld a,E_NO_DOS
        jr _raise
_enter:
        di
        dec a
        ld c,a
        in a,(LMPR)
        ld d,a
        ld a,(DOSCNT)
        rla                     ; OWN_DOS_BIT
        ld a,c
        out (LMPR),a
        jr nc,_call
; Our own DOS is loaded whenever its page does not hold it: at first, or after a program has used that.
        ld bc,DOS_FILE_PORT
        ld hl,DOS_FILE_START
_check:
        ld a,h
        sub high HEAP
        out (c),a
        in a,(c)
        cp (hl)
        jr nz,_load
        inc h
        ld a,h
        cp DOS_CHECKED_BLOCKS + HEAP / 256
        jr c,_check
        jr _call
_load:
        xor a
        out (c),a
        ld h,high HEAP
_byte:
        in a,(c)
        ld (hl),a
        inc hl
        bit 7,h
        jr z,_byte
_call:
        ld hl,0
        add hl,sp
        ld sp,DOS_STACK_TOP
        push de
        push hl
        ld a,e
        or a
        jp m,_call_hook
        call DOS_REPORT_ENTRY
        scf
        jr _back
_call_hook:
        call DOS_HOOK_ENTRY
        or a
_back:
        di
        pop hl
        pop bc
        ld c,a
        ld a,b
        out (LMPR),a
        ld sp,hl
        ei
        ld a,c
        ld hl,(DOSER)
        inc h
        dec h
        jp nz,jump_hl
        inc c
        dec c
        jr nz,_raise
        dec e                   ; THEN_LOAD
        jr nc,_after_hook
        jp nz,statement_done
        ld hl,load_found_file
        jp run_handler
_after_hook:
        jr z,_then_load
        dec e                   ; THEN_RETURN_D
        ret nz
        ld a,d
        ret
_then_load:
        far load_found_file
        ret

; The DOS takes its commands from the syntax error.
do_dos_command:
        far offer_own_dos
        jp syntax_error

; Calls the code at HL, with the stack where the original leaves it for an auto file.
run_for_menu:
        ld sp,(ERRSP)
        push hl
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld b,h
        ld c,l
        call jump_hl
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld hl,ask_dos
        jp run_handler

; It is entered with ROM 1 on, and may return with it off.
call_boot_sector:
        call BOOT_ENTRY
        ld a,SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        ei
        ret

; Stands at ERRSP while a program is being loaded.
program_not_loaded:
        pop hl
        ld (ERRSP),hl
        far abandon_program
