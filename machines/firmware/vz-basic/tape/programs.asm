; CSAVE, CLOAD, CRUN and VERIFY. After the header come the start, the end + 1, the bytes, and
; the sum of all those.

do_csave:
        call parse_file_name
        push hl
        ld c,BASIC_FILE
        call write_header
        ld hl,0
        ld (tape_checksum),hl
        ld hl,(program_start)
        call write_summed_word
        ex de,hl
        ld hl,(variables_start)
        call write_summed_word
        ex de,hl
save_byte:
        ld a,(hl)
        inc hl
        call write_summed_byte
        call stop_on_break
        rst COMPARE_HL_DE
        jr c,save_byte
        ld hl,(tape_checksum)
        call write_summed_word
        call end_recording
        pop hl
        ret

write_summed_word:
        ld a,l
        call write_summed_byte
        ld a,h
write_summed_byte:
        call write_tape_byte
add_to_checksum:
        push hl
        push af
        ld hl,(tape_checksum)
        call add_to_hl
        ld (tape_checksum),hl
        pop af
        pop hl
        ret

read_summed_byte:
        call read_tape_byte
        jr add_to_checksum

read_summed_word:
        call read_summed_byte
        ld l,a
        call read_summed_byte
        ld h,a
        ret

do_verify:
        ld c,1 shl VERIFYING
        jr load_program
do_crun:
        ld c,1 shl RUN_AFTER_LOAD
        jr load_program
do_cload:
        ld c,0
load_program:
        ld a,(editor_flags)
        and not (1 shl VERIFYING or 1 shl RUN_AFTER_LOAD)
        or c
        ld (editor_flags),a
        call parse_file_name
await_program:
        call show_waiting
find_program:
        call find_file
        ld a,(tape_type)
        cp DATA_FILE
        jr z,find_program
        ld hl,loading_text
        call show_status
        ld hl,0
        ld (tape_checksum),hl
        call read_summed_word
        ex de,hl
        call read_summed_word
        ld a,(editor_flags)
        bit VERIFYING,a
        jr nz,verify_extent
        ld a,(tape_type)
        cp BINARY_FILE
        jr z,load_extent
        ld (program_start),de
; Loads from DE up to HL. An extension's MERGE comes here with addresses of its own.
load_extent:
        ld (tape_start),de
        ex de,hl
load_byte:
        call read_summed_byte
        ld (hl),a
        inc hl
        rst COMPARE_HL_DE
        jr nz,load_byte
        ld (variables_start),hl
        call test_checksum
        jr z,start_loaded_file
loading_error:
        ld hl,loading_error_text
        call print_text
        jr await_program

; Turbo loaders come here too, having set tape_type and tape_start.
start_loaded_file:
        ei
        ld hl,(tape_start)
        ld a,(tape_type)
        cp BINARY_FILE
        jr z,start_binary
        call relink_program
        ld hl,editor_flags
        bit RUN_AFTER_LOAD,(hl)
        res RUN_AFTER_LOAD,(hl)
        jr nz,run_after_load
        call reset_program
        jp ready
run_after_load:
        call reset_program
        push hl
        call finish_line
        ld hl,ready_text
        call print_text
        pop hl
        jp next_statement

start_binary:
        ld de,reset_and_ready
        push de
        jp (hl)

verify_extent:
        ex de,hl
verify_byte:
        call read_summed_byte
        cp (hl)
        jr nz,verify_failed
        inc hl
        rst COMPARE_HL_DE
        jr nz,verify_byte
        call test_checksum
        ld hl,verify_ok_text
        jr z,report_verify
verify_failed:
        ld hl,verify_error_text
report_verify:
        pop bc
        call print_text
        jp ready

; Z if the sum on the tape is right.
test_checksum:
        ld de,(tape_checksum)
        call read_summed_word
        rst COMPARE_HL_DE
        ret

verify_ok_text:
        db CR, "VERIFY OK", 0
verify_error_text:
        db CR, "VERIFY ERROR", 0
