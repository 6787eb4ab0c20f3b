; What the system variables hold after power-on, where that is not 0.

JP_OPCODE       equ 0C3h
RET_OPCODE      equ 0C9h

set_system_variables:
        ld hl,default_values
copy_default:
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld b,0
        ldir
        ld a,(hl)
        or a
        jr nz,copy_default
        ld hl,extension_jumps
        ld b,EXTENSION_COUNT
set_extension_jump:
        ld (hl),JP_OPCODE
        inc hl
        ld (hl),low no_extension
        inc hl
        ld (hl),high no_extension
        inc hl
        djnz set_extension_jump
        ld b,HOOK_COUNT
set_hook:
        ld (hl),RET_OPCODE
        inc hl
        inc hl
        inc hl
        djnz set_hook
        ld (hl),':'                     ; direct_line
        ret

values_at macro address, count
        db count
        dw address
        endm

default_values:
        values_at restart_vectors, 20
        jp expect_character
        jp next_char
        jp compare_hl_de
        jp test_type
        db RET_OPCODE, 0, 0, RET_OPCODE, 0, 0
        ei
        ret
        values_at 7815h, 3              ; the keyboard's device block
        db 1
        dw entry_scan_keys
        values_at printer_driver, 3
        dw entry_printer_driver
        db 67
        values_at editor_flags, 1
        db 1 shl NOT_EDITING
        values_at interrupt_hook, 1
        ret
        values_at usr_address, 5
        dw entry_function_code_error    ; random_multiplier, high byte first
        db 40h, 0E6h, 4Dh
        values_at current_line, 7
        dw 0FFFFh, USER_MEMORY
        db 0
        dw input_buffer
        db 0
