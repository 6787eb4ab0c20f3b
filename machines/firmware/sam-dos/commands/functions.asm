; The functions: DVAR and PATH$, which the ROM passes on, and those that MasterDOS adds.

FN_DIR_S        equ 33h
FN_FSTAT        equ 34h
FN_DSTAT        equ 35h
FN_FPAGES       equ 36h
FN_RESUME       equ 37h         ; never in a program: see evaluate_function

dvar_function:
        call take_pending_result
        call pop_long
        ld de,DOS_VARIABLES - HEAP
        add hl,de
        adc a,0
        ld c,a
        ex de,hl
        call own_page
        inc a
        ld hl,0
        call join_address
        add hl,de
        adc a,c
        jp push_long

path_function:
        call take_pending_result
        call use_default_drive
        add a,"0"
        ld l,a
        ld h,":"
        ld (scratch),hl
        ld hl,scratch
        ld bc,2
        jp push_string

; The ROM has no entry by which a new function could hand back its result, so the DOS has it evaluate
; one of its own instead, and answers that. A string comes as PATH$. A number comes as DVAR, whose
; argument is a text in the system page that calls here again, to become PI and give CHAD back.
; A is the function's code less EVALUV_BIAS, and CHAD is on it.
evaluate_function:
        call true_function_code
        ld hl,functions
        jp dispatch

functions:
        case FN_RESUME, resume_expression
        case FN_DIR_S, dir_function
        case FN_FSTAT, fstat_function
        case FN_DSTAT, dstat_function
        case FN_FPAGES, fpages_function
        case 0, needs_other_dos

resume_expression:
        call page_in_system
        ld hl,(resume_place)
        ld (CHAD + IN_C),hl
        ld a,FN_PI
        jr become_function

; CHAD is on the function's last character. If the line is running, the routine at HL will push the result.
give_string:
        call note_pending_result
        ld a,FN_PATH_S
        jr become_function
give_number:
        call note_pending_result
        ld hl,(CHAD + IN_C)
        ld (resume_place),hl
        ld hl,stub_resume_text - 1 + TO_STUBS
        ld (CHAD + IN_C),hl
        ld a,FN_DVAR
become_function:
        sub EVALUV_BIAS
        ld (stub_answer + TO_STUBS + IN_C),a
        call page_in_text
        jp keep_page_for_caller

note_pending_result:
        call is_running
        ret z
        ld (pending_result),hl
        ret

; If the hook stands for another function, ends it with that one's result.
take_pending_result:
        ld hl,(pending_result)
        ld a,h
        or a
        ret z
        xor a
        ld (pending_result + 1),a
        pop de
        jp (hl)

; Passes the function's code and its "(".
open_arguments:
        call next_character
        ld c,"("
        jp require_character

close_arguments:
        call current_character
        cp ")"
        ret z
        jp syntax_error

; DIR$ or DIR$(pattern): the names of the files, ten characters each.
dir_function:
        call page_in_system
        ld hl,(CHAD + IN_C)
        push hl
        call next_character
        pop hl
        call page_in_system
        ld (CHAD + IN_C),hl
        cp "("
        ld hl,_all
        jr nz,give_string
        call open_arguments
        call parse_string
        call close_arguments
        ld hl,_some
        jr give_string
_all:
        call use_default_drive
        call match_everything
        jr _collect
_some:
        call pop_pattern
_collect:
        call open_directory
        call collect_names
        ex de,hl
        ld de,list
        or a
        sbc hl,de
        ld b,h
        ld c,l
        ex de,hl
        jp push_string

; FSTAT(name, n): 1 the file's number, 2 its length, 3 its type, 4 that with its status. 0 if there is no
; such file, and -1 if there is no disk.
fstat_function:
        call open_arguments
        call parse_string
        call comma_number
        call close_arguments
        ld hl,_result
        jp give_number
_result:
        ld b,4
        call pop_choice
        push af
        call pop_name
        call disk_present
        pop bc
        jp nc,push_minus_one
        push bc
        call open_directory
        call next_match
        pop bc
        ld a,0
        jp nc,push_byte
        ld a,(hl)
        djnz _length
        ld hl,(slot_number)
        jp push_word
_length:
        djnz _type
        call describe_file
        ld hl,found + HEADER_LENGTH
        call long_at
        jp push_long
_type:
        djnz _status
        and TYPE_MASK
_status:
        jp push_byte

; Drops PI. A = the number under it, which is from 1 to B.
pop_choice:
        push bc
        rom JSTKFETCH
        call pop_byte
        pop bc
        dec a
        cp b
        jp nc,out_of_range
        inc a
        ret

; DSTAT(drive, n): 1 the bytes that a new file can hold, 2 whether the disk is protected, 3 the free
; bytes, 4 the free slots, 5 and 6 the files, 7 the directory's tracks, 8 the drive. -1 if there is no disk.
dstat_function:
        call open_arguments
        call parse_number
        call comma_number
        call close_arguments
        ld hl,_result
        jp give_number
_result:
        ld b,8
        call pop_choice
        push af
        call pop_byte
        call select_drive
        call disk_present
        jr c,_present
        pop af
        jp push_minus_one
_present:
        in a,(c)
        rlca
        rlca
        and 1
        push af
        call survey_disk
        pop bc
        pop af
        ld c,b
        ld b,a
        djnz _second
        call count_free_slots
        jr z,_word
        ld hl,0
        dec c
        jr z,_word
_free_bytes:
        ld bc,(free_sectors)
        ld a,b
        or c
        jr z,_byte
        ld hl,-FILE_HEADER_SIZE
        ld e,h
_sector:
        push bc
        ld bc,SECTOR_DATA
        add hl,bc
        jr nc,_added
        inc e
_added:
        pop bc
        dec bc
        ld a,b
        or c
        jr nz,_sector
        ld a,e
        jp push_long
_second:
        ld a,c
        dec b
        jr z,_byte
        dec b
        jr z,_free_bytes
        call count_free_slots
        dec b
        jr z,_word
        ld hl,(slots_in_use)
        ld a,b
        cp 3
        jr c,_word
        ld a,(directory_tracks)
        jr z,_byte
        ld a,(drive)
_byte:
        jp push_byte
_word:
        jp push_word

; FPAGES: the pages of RAM that nobody owns.
fpages_function:
        ld hl,_result
        jp give_number
_result:
        rom JSTKFETCH
        call page_in_system
        ld hl,ALLOCT + IN_C
        ld bc,256 * (PAGE_MASK + 1)
_page:
        ld a,(hl)
        or a
        jr nz,_next
        inc c
_next:
        inc hl
        djnz _page
        ld a,c
        jp push_byte
