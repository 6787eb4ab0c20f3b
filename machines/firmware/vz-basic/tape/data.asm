; PRINT# and INPUT#. A data file is a header and one record of text, ended by CR.

RECORD_LIMIT    equ file_name - input_buffer

parse_data_name:
        inc hl
        call parse_file_name
        expect ','
        ret

begin_data_file:
        call parse_data_name
        ld c,DATA_FILE
        call write_header
        ld a,-1
        ld (output_device),a
        ret

; Leaves the place in the text on the stack, and HL after the record in input_buffer.
read_data_file:
        call parse_data_name
        ex (sp),hl
        push hl
        call show_waiting
find_data_file:
        call find_file
        ld a,(tape_type)
        cp DATA_FILE
        jr nz,find_data_file
        ld hl,input_buffer
        ld b,RECORD_LIMIT
read_record:
        call read_tape_byte
        ld (hl),a
        inc hl
        cp CR
        jr z,record_read
        djnz read_record
record_read:
        ei
        ld a,(tape_quiet)
        or a
        ret nz
        jp print_new_line
