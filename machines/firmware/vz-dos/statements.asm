; Disk commands have no tokens. They are found as text where a statement starts.

TOKEN_RUN       equ 8Eh
TOKEN_COPY      equ 96h

; RST 10h. Keeps BC and DE.
next_char_or_command:
        ex (sp),hl
        ld a,l
        cp low STATEMENT_FETCHED
        jr nz,caller_known
        ld a,h
        cp high STATEMENT_FETCHED
caller_known:
        ex (sp),hl
        jp nz,NEXT_CHAR
        call NEXT_CHAR
        ret z
        push af
        push bc
        push de
        call find_command
        jr c,run_command
        pop de
        pop bc
        pop af
        ret

; Carry if the text at HL is a command: then DE is its routine, and HL its last byte.
find_command:
        ld c,a
        ex de,hl
        ld hl,commands
        ld b,COMMAND_COUNT
try_command:
        ld a,(hl)
        cp c
        call z,match_command
        ld a,l
        add a,COMMAND_SIZE
        ld l,a
        djnz try_command
        ex de,hl
        or a
        ret

; Returns to find_command's caller if the text at DE spells the command at HL.
match_command:
        push de
        push hl
match_letter:
        inc hl
        ld a,(hl)
        or a
        jr z,command_spelt
        inc de
        ld a,(de)
        cp (hl)
        jr z,match_letter
command_differs:
        pop hl
        pop de
        ret
command_spelt:
        ld a,c
        cp TOKEN_RUN            ; RUN is ours only if a name follows
        jr nz,command_matches
        ld h,d
        ld l,e
        call NEXT_CHAR
        cp QUOTE
        jr nz,command_differs
command_matches:
        pop hl
        ld a,COMMAND_SIZE - 2
        call add_a_to_hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ex de,hl
        pop bc
        pop bc
        scf
        ret

; A command gets HL at what follows its name, and returns it at the end of the statement.
run_command:
        rept 4                  ; what was saved above, and the return to BASIC
        pop bc
        endm
        call NEXT_CHAR
        ld bc,end_command
        push bc
        push de
        jr await_screen

end_command:
        call power_off
        ei
        call expect_end
        jp NEXT_STATEMENT

; BASIC draws text during interrupts, so let it catch up before the disk holds them off.
await_screen:
        ld b,3
await_screen_field:
        ld a,(CHARACTERS_QUEUED)
        or a
        ret z
        ei
        halt
        djnz await_screen_field
        ret

COMMAND_SIZE    equ 9
COMMAND_COUNT   equ 17

; Ends a row of the table, after the name.
routine macro address
        ds COMMAND_SIZE - 2 - ($ - commands) mod COMMAND_SIZE, 0
        dw address
        endm

; In one page, which makes the search cost a program about what the original's does.
        pad_to 4400h, UNUSED
commands:
        db "BLOAD"
        routine bload_command
        db "B", TOKEN_RUN
        routine brun_command
        db "BSAVE"
        routine bsave_command
        db "CLOSE"
        routine close_command
        db "D", TOKEN_COPY
        routine dcopy_command
        db "DIR"
        routine dir_command
        db "DRIVE"
        routine drive_command
        db "ERA"
        routine erase_command
        db "IN#"
        routine input_command
        db "INIT"
        routine init_command
        db "LOAD"
        routine load_command
        db "OPEN"
        routine open_command
        db "PR#"
        routine print_command
        db "REN"
        routine rename_command
        db TOKEN_RUN
        routine run_file_command
        db "SAVE"
        routine save_command
        db "STATUS"
        routine status_command
