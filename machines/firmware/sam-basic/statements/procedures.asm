; Defining, calling and ending procedures. Under a procedure's frame lies a record for each of its
; local variables (see locals.asm), and then a 0.

do_def_proc:
        call is_running
        jr z,_check
        call pass_statement
        ld de,TOKEN_END_PROC
        ld c,e
        call scan_for_end
        jp nc,run_after_scan
        fail E_NO_END_PROC
_check:
        ld c,TOKEN_DEF_PROC
        call pass_definition_name
        accept TOKEN_DATA
        ret z
        call is_end
        ret z
_parameter:
        accept TOKEN_REF
        call parse_whole_name
        accept ','
        jr z,_parameter
        ret

call_procedure:
        ld c,TOKEN_DEF_PROC
        call find_definition
        call is_running
        jr nz,_run
        call at_end
        ret z
_argument:
        call expect_expression
        accept ','
        jr z,_argument
        ret
_run:
        ld de,DPPTRP
        call store_pointer
        call scanned_place
        push hl
        push bc
        ld hl,(BSTKEND)
        ld bc,1
        call grow_basic_stack
        ld (hl),b
        call take_arguments
        ld (BSTKEND),hl
        call exchange_locals
        ld a,FRAME_PROCEDURE
        call push_frame
        pop bc
        pop hl
        ld b,2
        jp run_from_place

; Makes a record below HL for each parameter, holding its value under a tag, and returns HL at the
; last. Until all are made, the caller's variables are the ones that can be seen.
take_arguments:
        push hl
        call exchange_texts
        cp TOKEN_DATA
        jr z,_data
_parameter:
        call at_end
        jr z,_done
        accept TOKEN_REF
        push af
        call parse_whole_name
        call remember_name
        accept ','
        call exchange_texts
        pop bc
        call is_end
        jr z,_omitted
        bit 6,c                 ; Z, as it was after REF
        jr nz,_reference
        ld a,(target_name)
        and NAME_NUMBER + NAME_ARRAY
        cp NAME_ARRAY
        jp z,parameter_error
        or a
        call expect_string_if_z
        call recall_name
        call new_hidden_variable
_local:
        xor a
        ld (name_buffer),a
_record:
        pop hl
        call push_local
        push hl
_next:
        accept ','
        call exchange_texts
        jr _parameter
_omitted:
        call is_number_name
        call nz,find_number
        ld de,0
        jr c,_local
        call is_number_name
        jr z,_local
        jr _next
_reference:
        call take_reference
        jr _record
_data:
        ld hl,DPPTRP
        ld de,DATADDP
        call copy_pointer
        call exchange_texts
        pop hl
        ret
_done:
        call exchange_texts
        pop hl
        call is_end
        ret z
        jp parameter_error

; Hides the caller's string or array at CHAD, or a copy of its number, and returns the tag in DE
; with the caller's name in name_buffer.
take_reference:
        call parse_whole_name
        ld a,(target_name)
        ld hl,name_buffer
        xor (hl)
        and NAME_NUMBER + NAME_ARRAY
        jp nz,parameter_error
        call is_number_name
        jp z,hide_variable
        call find_number
        jr c,_value
        ld hl,zero_value
_value:
        call push_from
        call exchange_names
        call new_hidden_variable
exchange_names:
        push de
        ld hl,name_buffer
        ld de,target_name
        ld b,NAME_SIZE
        call exchange_bytes
        pop de
        ret

zero_value:
        ds VALUE_SIZE, 0

; Changes between the call's text and the definition's, and returns the character there.
exchange_texts:
        ld hl,CHADP
        ld de,DPPTRP
        ld b,3
        call exchange_bytes
        rst 18h
        ret

exchange_bytes:
        ld c,(hl)
        ld a,(de)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz exchange_bytes
        ret

do_local:
        call parse_whole_name
        call is_running
        call nz,_make_local
        accept ','
        jr z,do_local
        ret
_make_local:
        call pop_procedure_frame
        push hl
        push bc
        call remember_name
        call hide_variable
        xor a
        ld (name_buffer),a
        ld hl,(BSTKEND)
        call push_local_if_needed
        ld (BSTKEND),hl
        pop bc
        pop hl
        jp restore_frame

do_end_proc:
        call end_statement
        call pop_procedure_frame
        push hl
        push bc
        call leave_procedure
        pop bc
        pop hl
        jp return_to_frame

pop_procedure_frame:
        ld bc,FRAME_PROCEDURE * 256 + E_MISSING_DEF_PROC
        jp pop_frame
