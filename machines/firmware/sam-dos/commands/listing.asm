; DIR [#stream;] [drive] [,pattern] [!], laid out as programs that read it expect.

NAME_FIELD      equ FILE_NAME_SIZE + 1
MOST_NAMES      equ LIST_SIZE / FILE_NAME_SIZE

dir_command:
        ld hl,0
        ld (dir_arguments),hl
        accept "#"
        jr nz,_drive
        call parse_number
        ld hl,dir_arguments
        set DIR_STREAM_BIT,(hl)
        call _accept_separator
_drive:
        call at_end
        jr z,_parsed
        cp "!"
        jr z,_short
        ld b,OPTION_FULL_LIST
        call set_option
        call parse_expression
        ld hl,dir_arguments
        jr z,_pattern
        set DIR_DRIVE_BIT,(hl)
        call _accept_separator  ; it may be left out
        call at_end
        jr z,_parsed
        cp "!"
        jr z,_short
        call parse_string
        ld hl,dir_arguments
_pattern:
        set DIR_PATTERN_BIT,(hl)
_short:
        accept "!"
        jr nz,_parsed
        xor a
        ld (command_options),a
_parsed:
        call end_of_syntax
        call use_default_drive
        call match_everything
        ld hl,dir_arguments
        bit DIR_PATTERN_BIT,(hl)
        call nz,pop_pattern
        ld hl,dir_arguments
        bit DIR_DRIVE_BIT,(hl)
        jr z,_stream
        call pop_byte
        call select_drive
_stream:
        ld hl,dir_arguments
        bit DIR_STREAM_BIT,(hl)
        ld a,2
        call nz,pop_byte
        push af
        cp 2
        jr nz,_list
        ld a,OPTION_FULL_LIST
        call has_option
        jr z,_list
        xor a
        rom JCLSBL
_list:
        pop af
        call select_stream
        jr list_directory
_accept_separator:
        accept ","
        ret z
        ld c,";"
        jp accept_character
DIR_STREAM_BIT  equ 0
DIR_DRIVE_BIT   equ 1
DIR_PATTERN_BIT equ 2

; Lists the files that wanted_name matches, on the current stream.
list_directory:
        call survey_disk
        call print_heading
        call open_directory
        ld a,OPTION_FULL_LIST
        call has_option
        jr z,_names
_line:
        call next_listed_file
        jr nc,_lines_done
        call print_entry
        jr _line
_names:
        call list_names
        jr _gap
_lines_done:
        call stands_for_samdos
        jr z,_totals
_gap:
        call print_new_line
_totals:
        call print_inline
        db CR, "Number of Free K-Bytes = ", TEXT_END
        ld hl,(free_sectors)
        srl h
        rr l
        call print_word
        call print_new_line
        call stands_for_samdos
        ret nz
        ld hl,(slots_in_use)
        ld de,files_text
        call _count
        say ", "
        call count_free_slots
        ld de,slots_text
        call _count
        jp print_new_line
_count:
        push hl
        call print_word
        ex de,hl
        call print_text
        pop hl
        dec hl
        ld a,h
        or l
        ret z
        ld a,"s"
        jp print_character

files_text:
        db " File", TEXT_END
slots_text:
        db " Free Slot", TEXT_END

count_free_slots:
        ld hl,(slot_count)
        ld de,(slots_in_use)
        or a
        sbc hl,de
        ret

; NZ if the disk that was booted has SAMDOS, whose lists look different.
stands_for_samdos:
        ld a,(boot_file_kind)
        and BOOT_SAMDOS
        ret

next_listed_file:
        call next_match
        ret nc
        bit HIDDEN_BIT,(hl)
        ret z
        jr next_listed_file

print_heading:
        call print_new_line
        call stands_for_samdos
        jr z,_label
        say "  * SAM DRIVE  "
        call _drive
        say " - DIRECTORY *"
        jr _end
_label:
        ld hl,disk_label
        ld a,(hl)
        cp "*"                  ; MasterDOS's mark of a disk with no label
        jr nz,_not_starred
        ld hl,masterdos_label
_not_starred:
        inc a
        cp 2
        jr nc,_name
        ld hl,samdos_label
_name:
        call print_name
        call print_space
        call _drive
        say ":"
_end:
        call print_new_line
        jp print_new_line
_drive:
        ld a,(drive)
        add a,"0"
        jp print_character

samdos_label:
        db "SAM DOS   "
masterdos_label:
        db "MASTER DOS"

; The names in columns, and in order unless this stands for SAMDOS.
list_names:
        call page_in_system
        ld a,(DEVICE + IN_C)
        ld hl,(WINDRHS + IN_C)
        cp 2
        jr c,_width
        ld hl,(PRRHS + IN_C)
        ld h,0
        jr z,_width
        ld hl,(UWRHS + IN_C)
_width:
        ld a,l
        sub h
        add a,2
        ld bc,0
_columns:
        inc b
        sub NAME_FIELD
        jr nc,_columns
        dec b
        jr nz,_counted
        inc b
_counted:
        ld c,b                  ; B columns, of which C are left in this row
_batch:
        push bc
        call collect_names
        push af
        call stands_for_samdos
        call z,sort_names
        pop af
        pop bc
        push af
        ld hl,list
        ld a,(list_count)
        ld d,a
        inc d
        jr _next
_name:
        inc c
        dec c
        jr nz,_print
        call print_new_line
        ld c,b
_print:
        call print_name
        dec c
        jr nz,_gap
        call page_in_system     ; a space in the last column would leave an empty row
        ld a,(DEVICE + IN_C)
        cp 2
        jr c,_printed
_gap:
        call print_space
_printed:
        push de
        ld de,FILE_NAME_SIZE
        add hl,de
        pop de
_next:
        dec d
        jr nz,_name
        pop af
        jr c,_batch
        ret

; Fills `list` with list_count names. Carry if there may be more.
collect_names:
        ld de,list
        xor a
        ld (writing_drive),a
_name:
        ld (list_count),a
        cp MOST_NAMES
        scf
        ret z
        push de
        call next_listed_file
        pop de
        ret nc
        inc l
        call copy_name
        ld a,(list_count)
        inc a
        jr _name

sort_names:
        ld a,(list_count)
_pass:
        cp 2
        ret c
        dec a
        push af
        ld c,a
        ld de,list
_pair:
        ld hl,FILE_NAME_SIZE
        add hl,de
        push hl
        call order_pair
        pop de
        dec c
        jr nz,_pair
        pop af
        jr _pass

; Exchanges the names at DE and HL if the first is the greater. Keeps C.
order_pair:
        ld b,FILE_NAME_SIZE
_compare:
        ld a,(de)
        cp (hl)
        ret c
        jr nz,_exchange
        inc de
        inc hl
        djnz _compare
        ret
_exchange:
        ld a,(de)
        push af
        ld a,(hl)
        ld (de),a
        pop af
        ld (hl),a
        inc de
        inc hl
        djnz _exchange
        ret

; The line for the entry at HL.
print_entry:
        push hl
        bit PROTECTED_BIT,(hl)
        jr z,_number
        say " *"
        jr _name
_number:
        ld hl,(slot_number)
        ld b,2
        call print_word_in_field
_name:
        call print_space
        pop hl
        inc l
        call print_name
        ld l,0
        ld a,(hl)
        and TYPE_MASK
        ld c,a
        push hl
        ld l,ENTRY_SECTORS
        ld a,(hl)
        inc l
        ld l,(hl)
        ld h,a
        ld a,c
        cp FILE_FOLDER
        ld b,3
        call nz,print_word_in_field
        call print_space
        ld a,c
        ld hl,listed_types
        call print_text_for
        pop hl
        ld a,c
        call print_details
        jp print_new_line

print_details:
        cp FILE_BASIC
        jr z,_line
        cp FILE_ZX_CODE
        jr z,_code
        cp FILE_CODE
        ret nz
_code:
        call describe_file
        ld a,(found + HEADER_START)
        inc a
        and PAGE_MASK
        ld hl,(found + HEADER_START + 1)
        call join_address
        ld b,7
        call print_long_in_field
        say ","
        ld hl,found + HEADER_LENGTH
        call long_at
        ld b,0
        jp print_long_in_field
_line:
        ld l,ENTRY_EXECUTE
        ld a,(hl)
        inc a
        ret z
        inc l
        ld a,(hl)
        inc l
        ld h,(hl)
        ld l,a
        ld b,6
        jp print_word_in_field

listed_types:
        db FILE_CODE, "C", TEXT_END
        db FILE_BASIC, "BASIC", TEXT_END
        db FILE_SCREEN, "SCREEN$", TEXT_END
        db FILE_NUMBERS, "D.ARRAY", TEXT_END
        db FILE_STRINGS, "$.ARRAY", TEXT_END
        db FILE_FOLDER, "   DIR", TEXT_END
        db 1, "ZX BASIC", TEXT_END
        db 2, "ZX D.ARRAY", TEXT_END
        db 3, "ZX $.ARRAY", TEXT_END
        db FILE_ZX_CODE, "ZX", TEXT_END
        db 5, "ZX SNP 48K", TEXT_END
        db 6, "MD.FILE", TEXT_END
        db FILE_ZX_SCREEN, "ZX SCREEN$", TEXT_END
        db 8, "SPECIAL", TEXT_END
        db 9, "ZX SNP 128K", TEXT_END
        db 10, "OPENTYPE", TEXT_END
        db 11, "N/A EXECUTE", TEXT_END
        db 0, "WHAT?", TEXT_END
