; Free memory, which lies between the arrays and the stack, and starting afresh.

STACK_MARGIN    equ 56                  ; for the interrupt and the deepest routine that does not check

; Opens BC bytes at DE by moving up everything below free_start. HL = the new free_start.
; Keeps DE.
open_gap:
        ld hl,(free_start)
        push hl
        add hl,bc
        jr c,no_memory
        call check_memory_to
        ld (free_start),hl
        ex (sp),hl
        push hl
        or a
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        pop de
        inc bc
        lddr
        inc hl
        ex de,hl
        ld hl,(free_start)
        ret

check_stack:
        push hl
        ld hl,(free_start)
        call check_memory_to
        pop hl
        ret

; There must be room for the stack above HL. Changes only A.
check_memory_to:
        push hl
        ld a,-STACK_MARGIN
        sub l
        ld l,a
        ld a,0FFh
        sbc a,h
        ld h,a
        jr c,no_memory
        add hl,sp
        pop hl
        ret c
no_memory:
        jp out_of_memory_error

do_new:
        ret nz
clear_and_new:
        call clear_screen
new_program:
        xor a
        ld (auto_active),a
        ld (tracing),a
        ld hl,(program_start)
        ld b,2                          ; the end mark
        call fill_bytes
        dec hl
end_program_at:
        inc hl
        ld (variables_start),hl
; Returns with an empty stack and HL just before the program.
reset_program:
        call do_restore
        ex de,hl
; Returns with an empty stack. Keeps HL.
clear_variables:
        ld (kept_pointer),hl
        ld hl,0
        ld (continue_text),hl
        ld (error_trap),hl
        ld (error_trap + 1),hl          ; and trap_running
        ld hl,(memory_top)
        ld (string_free),hl
        ld hl,default_types
        ld b,26
        ld a,SINGLE
        call fill_bytes
        call do_restore
        ld hl,(variables_start)
        ld (free_start),hl
        ld (arrays_start),hl
        xor a
        call close_files_hook
        pop bc
; The same, for the stack alone, going on at BC.
reset_stack_then:
        ld hl,(string_bottom)
move_stack_then:
        ld sp,hl                        ; no FOR or GOSUB lies below this
        ld hl,0
        push hl
        ld (statement_stack),sp
        push bc
        call drop_temporaries
        call select_screen
        ld hl,(kept_pointer)
        ret

drop_temporaries:
        ld hl,temporaries
        ld (next_temporary),hl
        ret

do_clear:
        jr z,clear_variables
        call evaluate_natural
; Makes string space DE bytes.
clear_with_space:
        push hl
        ld hl,(memory_top)
        or a
        sbc hl,de
        jr c,no_memory
        ex de,hl
        ld hl,(variables_start)
        ld bc,STACK_MARGIN
        add hl,bc
        rst COMPARE_HL_DE
        jp nc,out_of_memory_error
        ld (string_bottom),de
        pop hl
        jr clear_variables
