; CSAVE, CLOAD, CRUN and VERIFY. After the header come the start, the end + 1, the bytes, and
; the sum of all those.

LOAD_ONLY       equ 0                   ; tape_action
LOAD_AND_RUN    equ 1
VERIFY_ONLY     equ 2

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
        ld a,VERIFY_ONLY
        jr load_program
do_crun:
        ld a,LOAD_AND_RUN
        jr load_program
do_cload:
        ld a,LOAD_ONLY
load_program:
        ld (tape_action),a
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
        ld (tape_start),hl
        ex de,hl
        call read_summed_word
        ex de,hl
        ld a,(tape_action)
        cp VERIFY_ONLY
        jr z,verify_byte
load_byte:
        call read_summed_byte
        ld (hl),a
        inc hl
        rst COMPARE_HL_DE
        jr nz,load_byte
        ld (variables_start),hl
        call test_checksum
        jr z,program_loaded
        ld hl,loading_error_text
        call print_text
        jr await_program

program_loaded:
        ei
        ld hl,(tape_start)
        ld a,(tape_type)
        cp BINARY_FILE
        jr z,start_binary
        ld (program_start),hl
        call relink_program
        call reset_program
        ld a,(tape_action)
        or a
        jp z,ready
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

loading_text:
        db "LOADING", 0
loading_error_text:
        db CR, "LOADING ERROR", CR, 0
verify_ok_text:
        db CR, "VERIFY OK", 0
verify_error_text:
        db CR, "VERIFY ERROR", 0
