; SAVE, LOAD, MERGE, VERIFY and DEVICE: reading the statement, and describing the file in UIFA.

LAST_FLAG_CODE  equ 3           ; a name that starts with such a code has it as its flags
MOST_CODE_NUMBERS equ 3
PALETTES_SIZE   equ 2 * PALETTE_SIZE
SAVE_PROMPT_BIT equ 1           ; of TPROMPTS

do_device:
        call is_letter
        jp nc,syntax_error
        and ANY_CASE
        push af
        rst 20h
        call at_end
        jr z,_default
        call byte_argument
        jr _chosen
_default:
        call end_statement
        pop af
        push af
        ld c,STANDARD_TAPE_SPEED
        cp 'T'
        jr z,_chosen
        ld c,0
        cp 'N'
        jr z,_chosen
        inc c
_chosen:
        pop af
        ld l,a
        ld h,c
        ld (SLDEV),hl
        ld hl,DOSCNT
        set DEVICE_CHOSEN_BIT,(hl)
        ret

do_save:
do_load:
do_merge:
do_verify:
        sub TOKEN_OVER
        ld (OVERF),a
        jr nz,_name
        rst 20h
_name:
        call expect_expression
        jp nz,do_dos_command    ; a file's number
        call parse_file_type
        call end_statement
        push bc
        call clear_header
        pop bc
        ld a,c
        ld (UIFA),a
        call pop_file_numbers
        call pop_file_name
        ld a,(UIFA)
        cp FILE_BASIC
        call z,describe_program
        ld a,(UIFA)
        cp FILE_SCREEN
        call z,describe_screen
        call is_array_file
        call c,describe_array
        ld a,(CURCMD)
        cp TOKEN_SAVE
        jp nz,find_and_load
        call is_serial_device
        ld ix,UIFA
        jr z,_serial
        rst 08h
        db HOOK_HSAVE
        ret
_serial:
        cp 'T'
        jr nz,_send
        ld a,(TPROMPTS)
        bit SAVE_PROMPT_BIT,a
        jr nz,_send
        call clear_lower_window
        call flush_keys
        ld hl,start_tape_text
        call print_text
        call wait_key
        call clear_lower_window
_send:
        ld a,HEADER_FLAG
        ld hl,UIFA
        ld de,HEADER_SIZE
        ld c,d
        call save_block
        ld hl,UIFA + HEADER_LENGTH
        call pages_and_bytes
        ld hl,UIFA + HEADER_START
        call page_in_place
        ld a,DATA_FLAG
        jp save_block

start_tape_text:
        db "Start tape and then press a ke", 'y' + 80h

; Reads what follows the name. C is the type of file, and B the count of numbers that came with it.
parse_file_type:
        accept_function FN_CODE
        jr z,_code
        accept_function FN_SCREEN_S
        ld bc,FILE_SCREEN
        ret z
        rst 18h
        ld hl,CURCMD
        cp TOKEN_DATA
        jr z,_array
        ld bc,FILE_BASIC
        cp TOKEN_LINE
        ret nz
        ld a,(hl)
        cp TOKEN_VERIFY
        ret z
        rst 20h
        call expect_number
        ld bc,256 + FILE_BASIC
        ret
_array:
        ld a,(hl)
        cp TOKEN_MERGE
        jr z,_invalid
        rst 20h
        call parse_whole_name
        ld a,(name_buffer)
        or a
        jp m,syntax_error
        ld bc,FILE_STRINGS
        and NAME_ARRAY
        ret z
        dec c
        ret
_code:
        ld bc,FILE_CODE
        call at_end
        jr z,_counted
_number:
        push bc
        call expect_number
        pop bc
        inc b
        ld a,b
        cp MOST_CODE_NUMBERS
        ret z
        accept ','
        jr z,_number
_counted:
        ld a,(CURCMD)
        cp TOKEN_SAVE
        ret nz
        ld a,b
        cp 2
        ret nc
_invalid:
        jp syntax_error

clear_header:
        ld hl,UIFA + HEADER_EXECUTE + 2
        ld a,NOT_GIVEN
        ld b,HEADER_EXECUTE + 3 - HEADER_BLANK_END
        call _fill
        ld a,' '
        ld b,HEADER_BLANK_END
_fill:
        ld (hl),a
        dec hl
        djnz _fill
        ret
HEADER_BLANK_END equ 26

; Takes the B numbers of a file of type C.
pop_file_numbers:
        inc b
        dec b
        ret z
        cp FILE_CODE
        jr z,_address
        call pop_word
        xor a
        ld de,UIFA + HEADER_EXECUTE
        jp write_pointer
_address:
        push bc
        call pop_basic_address
        call from_linear
        pop bc
        dec b
        ld de,UIFA + HEADER_START
        jr nz,_later
        dec a
        and PAGE_MASK
        jp write_pointer
_later:
        ld e,low (UIFA + HEADER_LENGTH)
        bit 0,b
        jr nz,_store
        ld e,low (UIFA + HEADER_EXECUTE)
_store:
        call write_pointer
        jr _address

; Also chooses the device. With none chosen and no DOS, a disk in the drive is preferred to the tape.
pop_file_name:
        call pop_string
        jr z,_no_name
        ex de,hl
        call read_far
        cp LAST_FLAG_CODE + 1
        jr nc,_named
        ld (UIFA + HEADER_FLAGS),a
        inc hl
        dec bc
        ld a,b
        or c
        jr z,_no_name
_named:
        ld a,b
        or a
        jr nz,_invalid
        ld a,c
        cp LONG_NAME_SIZE + 1
        jr nc,_invalid
        push af
        ld b,a
        ld de,UIFA + HEADER_NAME
_letter:
        call read_far
        ld (de),a
        inc hl
        inc de
        djnz _letter
        ld hl,DOSCNT
        bit DEVICE_CHOSEN_BIT,(hl)
        call z,offer_own_dos
        call use_device
        pop bc
        cp 'T'
        ret nz
        ld a,b
        cp FILE_NAME_SIZE + 1
        ret c
_invalid:
        fail E_FILE_NAME
_no_name:
        ld a,(CURCMD)
        cp TOKEN_SAVE
        jr z,_invalid
        ld a,NOT_GIVEN
        ld (UIFA + HEADER_NAME),a
        call use_device
        ret z
        ld hl,TAPE_DEVICE       ; a disk has no next file
        ld (SLDEVT),hl
        ret

use_device:
        ld hl,(SLDEV)
        ld (SLDEVT),hl
; Z for the tape or the network. A is the letter.
is_serial_device:
        ld a,(SLDEVT)
        cp 'T'
        ret z
        cp 'N'
        ret

; Carry if UIFA is for one.
is_array_file:
        ld a,(UIFA)
        sub FILE_NUMBERS
        cp 2
        ret

; A program's file is all from PROG to the byte before ELINE.
describe_program:
        ld hl,PROGP
        ld de,UIFA + HEADER_START
        call copy_pointer
        ld ix,program_parts
        ld e,low (UIFA + HEADER_DETAILS)
        call _distance
        call _distance
        call _distance
        ld e,low (UIFA + HEADER_LENGTH)
        scf
        jr _less_carry
_distance:
        or a
_less_carry:
        push de
        push af
        ld hl,PROGP
        call linear_at
        call swap_long
        ld l,(ix+0)
        ld h,high PROGP
        inc ix
        call linear_at
        ld b,a
        pop af
        ld a,b
        sbc hl,de
        sbc a,c
        pop de
; Stores length AHL at DE as pages and bytes, and moves DE past it.
store_length:
        call from_linear
        call write_pointer
        inc de
        ret

program_parts:
        db low NVARSP, low NUMENDP, low SAVARSP, low ELINEP

describe_array:
        call find_array
        jr c,_found
        ld a,(CURCMD)
        cp TOKEN_LOAD
        ret z
        jp not_found
_found:
        ld de,UIFA + HEADER_START
        call store_pointer
        push hl
        ld de,UIFA + HEADER_DETAILS
        ld b,ARRAY_LENGTH
_name:
        call read_far
        ld (de),a
        inc hl
        inc de
        djnz _name
        pop hl
        call array_length
        call add_array_header
        call swap_long
        jr store_plain_length

; A screen's file is its picture, the palettes and the line changes, which are first put after it.
describe_screen:
        ld a,(MODE)
        ld (UIFA + HEADER_DETAILS),a
        call page_in_picture
        ld de,UIFA + HEADER_START
        call store_pointer
        call pass_picture
        ex de,hl
        ld hl,PALTAB
        ld bc,PALETTES_SIZE
        ldir
        ld bc,LINICOLS_SIZE
_change:
        ld a,(hl)
        ldi
        inc a
        jr z,_ended
        ldi
        ldi
        ldi
        jp pe,_change
_ended:
        ex de,hl
        call linear_here
        call swap_long
        ld hl,UIFA + HEADER_START
        call linear_at
        call swap_long
        call subtract_long
; AHL. Only a program's and code's have bit 15 set.
store_plain_length:
        ld de,UIFA + HEADER_LENGTH
        call store_length
        ld hl,UIFA + HEADER_LENGTH + 2
        res 7,(hl)
        ret

; HL = its first byte.
page_in_picture:
        ld a,(CUSCRNP)
        and PAGE_MASK
        out (HMPR),a
        ld hl,SECTION_C
        ret

; Moves HL from there to the byte after it. DE = its size.
pass_picture:
        ld a,(MODE)
        ld de,MODE_1_SIZE
        or a
        jr z,_sized
        ld d,high MODE_2_SIZE
        dec a
        jr z,_sized
        ld d,high MODE_4_SIZE
_sized:
        jp advance_by_de
MODE_1_SIZE     equ 1B00h
MODE_2_SIZE     equ 3800h
MODE_4_SIZE     equ 6000h

; C and DE = the pages and bytes of the length at HL.
pages_and_bytes:
        call read_pointer
        ld c,a
        ex de,hl
        res 7,d
        ret

; Pages in the address that a header has at HL, as HL.
page_in_place:
        call linear_at
        jp page_in_linear
