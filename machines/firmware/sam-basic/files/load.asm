; Finding a file and loading or verifying it. UIFA has what was asked for, and DIFA what was found.

find_and_load:
        call is_serial_device
        ld ix,UIFA
        jr z,_listen
        rst 08h
        db HOOK_HGTHD
        jr _found
_listen:
        call load_header
        call announce_file
        call is_file_wanted
        jr nz,_listen
_found:
        ld a,(UIFA)
        jr load_of_type

; The DOS has chosen the file.
load_found_file:
        ld a,(DIFA)
load_of_type:
        cp FILE_CODE
        jp z,load_code
        ld c,a
        ld a,(CURCMD)
        cp TOKEN_VERIFY
        jr z,verify_file
        ld b,a
        ld a,c
        cp FILE_SCREEN
        jp z,load_screen
        cp FILE_BASIC
        jr nz,load_array
        ld a,b
        cp TOKEN_MERGE
        jp nz,load_program
        jp merge_program

verify_file:
        ld hl,UIFA + HEADER_LENGTH
        call linear_at
        call less_file_length
        or h
        or l
        jr nz,loading_error
        ld hl,UIFA + HEADER_START
load_at_place:
        call page_in_place
; Loads or verifies the file's data at HL.
load_file_data:
        push hl
        ld hl,DIFA + HEADER_LENGTH
        call pages_and_bytes
        pop hl
        ld a,(CURCMD)
        cp TOKEN_VERIFY         ; LOAD and MERGE are below it, and give carry
        jp load_data

loading_error:
        fail E_LOADING

; Takes the file's length from AHL, and leaves it in CDE.
less_file_length:
        push af
        push hl
        call file_length
        pop hl
        pop af
        jp subtract_long

; CDE = the length of the file that was found.
file_length:
        ld hl,DIFA + HEADER_LENGTH
        call linear_at
        jp swap_long

; The file has the variable's own header, under whose name it was saved.
load_array:
        call delete_named_array
        call file_length
        call swap_long
        ld de,ARRAY_DATA
        ld c,d
        call subtract_long
        jr c,loading_error
        call swap_long
        call create_array
        ex de,hl
        ld de,DESTP
        call store_pointer
        call load_file_data
        ld hl,DESTP
        call load_pointer
        call read_far
        and TYPE_STRING_ARRAY
        ld de,name_buffer
        ex de,hl
        or (hl)
        ld (hl),a
        ld b,ARRAY_LENGTH
_name:
        ld a,(hl)
        ex de,hl
        call write_far
        inc hl
        ex de,hl
        inc hl
        djnz _name
        ret

load_program:
        call describe_program
        ld hl,UIFA + HEADER_LENGTH
        call linear_at
        call swap_long
        call free_bytes
        call add_long
        call less_file_length
        jp c,out_of_memory
        ld hl,PROGP
        call load_pointer
        ld de,ELINEP
        ld a,1
        call reclaim_up_to
        push hl
        call file_length
        pop hl
        call make_room_long
        ld de,(ERRSP)
        push de
        ld de,program_not_loaded
        push de
        ld (ERRSP),sp
        call load_file_data
        pop hl
        pop hl
        ld (ERRSP),hl
        ld ix,program_parts
        ld hl,DIFA + HEADER_DETAILS
        ld b,3
_part:
        push hl
        call linear_at
        call swap_long
        ld hl,PROGP
        call linear_at
        call add_long
        call from_linear
        ld e,(ix+0)
        ld d,high PROGP
        inc ix
        call write_pointer
        pop hl
        inc hl
        inc hl
        inc hl
        djnz _part
        call forget_old_program
        ld hl,UIFA + HEADER_EXECUTE
        ld a,(hl)
        inc a
        jr nz,start_at_line
        ld l,low (DIFA + HEADER_EXECUTE)
        ld a,(PPC + 1)
        inc a
        jr z,start_at_line
        ld a,(hl)               ; the program that asked for this one has gone
        inc a
        jp z,finish
; The one that a header has at HL, if any.
start_at_line:
        call read_pointer
        inc a
        ret z
        jp go_to_line

forget_old_program:
        call program_changed
        call clear_basic_stack
        ld hl,0
        jp restore_data

; What has been loaded of a program is of no use.
abandon_program:
        ld hl,PROGP
        call load_pointer
        ld (hl),END_MARK
        ld de,1
        call advance_by_de
        ld de,NVARSP
        call store_pointer
        call clear_variables
        call forget_old_program
        ld a,(ERRNR)
        jp raise_error

load_code:
        ld hl,DIFA + HEADER_FLAGS
        ld a,(DIFA + HEADER_EXECUTE)
        inc a
        jr z,_as_asked
        bit FLAG_UNSTOPPABLE_BIT,(hl)
        jr z,_as_asked
        call clear_header
        ld a,(CURCMD)
        cp TOKEN_MERGE
        jr nz,_as_asked
        ld a,TOKEN_LOAD
        ld (CURCMD),a
_as_asked:
        ld hl,UIFA + HEADER_LENGTH
        ld a,(hl)
        inc a
        jr z,_fits
        call linear_at
        call less_file_length
        jp c,loading_error
_fits:
        ld l,HEADER_START
        call asked_or_found
        call load_at_place
        ld a,(CURCMD)
        cp TOKEN_LOAD
        ret nz
        ld l,HEADER_EXECUTE
        call asked_or_found
        ret z
        ld a,(start_request)
        or a
        call read_pointer       ; keeps the flags
        jr nz,_for_menu
        dec a
        jp call_code
_for_menu:
        call to_linear
        call reach_address
        jp run_for_menu

; HL = UIFA's field at offset L, or DIFA's if that was not given. Z if neither was.
asked_or_found:
        ld h,high UIFA
        ld a,(hl)
        inc a
        ret nz
        ld a,l
        add a,DIFA - UIFA
        ld l,a
        ld a,(hl)
        inc a
        ret

; A file that holds only a picture leaves the colours as they are.
load_screen:
        ld a,(DIFA)
        cp FILE_SCREEN
        jr nz,_load
        ld a,(DIFA + HEADER_DETAILS)
        ld hl,MODE
        cp (hl)
        call nz,set_mode
_load:
        call page_in_picture
        call load_file_data
        call page_in_picture
        call pass_picture
        push hl
        ld hl,PALETTES_SIZE
        add hl,de
        push hl
        call file_length
        pop hl
        ex de,hl
        sbc hl,de               ; the bytes of line changes
        pop de
        ret c
        ld a,h
        cp high LINICOLS_SIZE
        jr c,_copy
        ld hl,LINICOLS_SIZE - 1
_copy:
        ld a,l
        and 0FCh                ; whole changes only
        ld l,a
        ld bc,PALETTES_SIZE
        add hl,bc
        ld b,h
        ld c,l
        ex de,hl
        ld de,PALTAB
        di
        ldir
        ld a,NO_LINE
        ld (de),a
        ei
        ret

; Prints the type and name of the file that the tape has come to.
announce_file:
        ld a,(TPROMPTS)
        ld hl,DIFA + HEADER_FLAGS
        or (hl)
        rra                     ; bit 0 of either hides it
        ret c
        ld a,STREAM_UPPER
        call select_stream
        call reset_scroll_count
        ld a,(DIFA)
        sub FILE_BASIC
        ld de,file_type_texts
        call print_message
        ld a,':'
        rst 10h
        ld hl,DIFA
        ld b,1 + FILE_NAME_SIZE
        ld a,' '
_letter:
        cp ' '
        jr nc,_plain
        ld a,'?'
_plain:
        rst 10h
        inc hl
        ld a,(hl)
        djnz _letter
        ld a,CR
        rst 10h
        ret

file_type_texts:
        db "Basi",'c'+80h, "Numeric arra",'y'+80h, "String arra",'y'+80h, "Cod",'e'+80h, "Scree",'n'+80h

; Z if DIFA has the type and name that UIFA asks for. CODE and SCREEN$ load as each other.
is_file_wanted:
        ld hl,UIFA
        ld de,DIFA
        ld a,(de)
        cp (hl)
        jr z,_name
        add a,(hl)
        cp FILE_CODE + FILE_SCREEN
        ret nz
_name:
        ld a,(UIFA + HEADER_NAME)
        inc a
        ret z
        ld b,FILE_NAME_SIZE
_letter:
        inc hl
        inc de
        ld a,(de)
        call lower_case
        ld c,a
        ld a,(hl)
        call lower_case
        cp c
        ret nz
        djnz _letter
        ret
