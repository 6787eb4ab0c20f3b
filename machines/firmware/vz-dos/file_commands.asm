; Commands for one whole file: loading, saving, erasing and renaming.

TYPE_BASIC      equ 'T'
TYPE_BINARY     equ 'B'
TYPE_DATA       equ 'D'

; Takes the statement's one name, for a file of type A, and frees the buffer.
begin_file_command:
        ld (iy+WANTED_TYPE),a
        call expect_last_name
claim_buffer:
        push hl
        call release_buffer
        pop hl
        jp check

load_command:
        call load_basic_file
        call PREPARE_TO_RUN
        jp READY

run_file_command:
        call load_basic_file
        call PREPARE_TO_RUN
        jp NEXT_STATEMENT

load_basic_file:
        ld a,TYPE_BASIC
        call begin_file_command
        call load_as_program
        call check
        ei
        ld hl,(PROGRAM_START)
        dec hl
        ld (hl),0               ; the interpreter starts on the end of a line
        jp RELINK_PROGRAM

bload_command:
        ld a,TYPE_BINARY
        call begin_file_command
        push hl
        call load_file
        pop hl
        jp check

; The code starts with interrupts off, and may return to the prompt.
brun_command:
        ld a,TYPE_BINARY
        call begin_file_command
        call load_as_program
        call check
        ld hl,return_from_binary
        ex (sp),hl
        ld hl,(PROGRAM_START)
        jp (hl)
return_from_binary:
        ei
        jp READY

save_command:
        ld a,TYPE_BASIC
        call begin_file_command
        push hl
        call save_program
        pop hl
        jp check

; BSAVE "name",first,last
bsave_command:
        ld (iy+WANTED_TYPE),TYPE_BINARY
        call expect_name
        call expect_address
        push de
        call expect_address
        call expect_end
        ex (sp),hl
        ld a,e
        sub l
        ld a,d
        sbc a,h
        jp c,SYNTAX_ERROR
        inc de
        push de
        call claim_buffer
        pop de
        call save_range
        pop hl
        jp check

erase_command:
        call begin_file_command
        push hl
        call erase_file
        pop hl
        jp check

; REN "old","new"
rename_command:
        call claim_buffer
        call expect_name
        call expect_comma
        push hl
        call check_protection
        call z,find_file
        call check
        ex (sp),hl              ; the old entry, and below it its sector
        ld c,(iy+SCTR)
        push bc
        call expect_last_name
        pop bc
        ex (sp),hl
        push hl
        push bc
        call search_directory
        call check
        pop bc
        ld (iy+SCTR),c
        call read_sector
        call check
        pop de
        call name_entry
        call write_sector
        pop hl
        jp check
