; PR# and IN#. A record is text: items with commas between them, and a CR at the end.

ITEM_STACK_RESERVE equ 60

; Takes the name and its comma. IX = the file's block and A = FCB_WRITING.
begin_record:
        call expect_program
        call expect_name
        call expect_comma
        call find_open_file
        ld a,ERROR_NOT_OPEN
        jp nz,report_error
        ld a,(ix+FCB_WRITING)
        or a
        ret

; PR# "name",item,...  A comma at the end leaves the record unfinished.
print_command:
        call begin_record
        ld a,ERROR_ILLEGAL_WRITE
        jp z,report_error
print_item:
        push ix
        call power_off          ; in case BASIC finds an error
        ei
        call EVALUATE
        ex (sp),hl
        push hl
        call value_as_text
        pop ix
        call write_text
        ld a,(VALUE_TYPE)
        cp TYPE_STRING
        ld a,' '
        call nz,write_data_byte
        pop hl
        call current_char
        ld a,CR
        jp z,write_data_byte
        call expect_comma
        ld a,','
        call write_data_byte
        call current_char
        jr nz,print_item
        ret

; HL and B = the text of the value just evaluated.
value_as_text:
        ld a,(VALUE_TYPE)
        cp TYPE_STRING
        jr nz,number_as_text
        call RELEASE_STRING
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret
number_as_text:
        call VALUE_TO_TEXT
        push hl
        ld b,-1
measure_number:
        inc b
        ld a,(hl)
        inc hl
        or a
        jr nz,measure_number
        pop hl
        ret

write_text:
        inc b
        jr next_text_byte
write_text_byte:
        ld a,(hl)
        inc hl
        call write_data_byte
next_text_byte:
        djnz write_text_byte
        ret

; IN# "name",variable,...  reads one record, as INPUT reads a line.
input_command:
        call begin_record
        ld a,ERROR_ILLEGAL_READ
        jp nz,report_error
input_item:
        push ix
        call FIND_VARIABLE
        pop ix
        push hl
        push de
        call read_item
        call power_off
        ei
        pop de
        push bc
        push ix
        call assign_item
        pop ix
        pop bc
        pop hl
        call current_char
        ld a,c
        jr z,finish_record
        cp ','
        ld e,OUT_OF_DATA
        jp nz,raise_basic_error
        call expect_comma
        jr input_item

; A ended the last item that was wanted.
finish_record:
        call at_end_of_record
        ret z
skip_extra_items:
        call read_data_byte
        call at_end_of_record
        jr nz,skip_extra_items
        push hl
        ld hl,extra_text
        call SHOW_TEXT
        pop hl
        ret

extra_text:
        db "?EXTRA IGNORED", CR, 0

at_end_of_item:
        cp ','
        ret z
        cp ':'
        ret z
at_end_of_record:
        cp CR
        ret z
        or a
        ret

; Reads an item into BASIC's free memory, with a 0 after it. B = its length, C = what ended it.
read_item:
        ld hl,(FREE_MEMORY)
        ld b,0
skip_leading_space:
        call read_data_byte
        cp ' '
        jr z,skip_leading_space
        cp QUOTE
        jr z,read_quoted_character
read_plain_character:
        call at_end_of_item
        jr z,item_read
        call keep_item_character
        call read_data_byte
        jr read_plain_character
read_quoted_character:
        call read_data_byte
        call at_end_of_record
        jr z,item_read
        cp QUOTE
        jr z,skip_after_quote
        call keep_item_character
        jr read_quoted_character
skip_after_quote:
        call read_data_byte
        call at_end_of_item
        jr nz,skip_after_quote
item_read:
        ld c,a
        ld (hl),0
        ret

keep_item_character:
        ld (hl),a
        inc hl
        ld e,STRING_TOO_LONG
        inc b
        jp z,raise_basic_error
        ex de,hl
        ld hl,-ITEM_STACK_RESERVE
        add hl,sp
        or a
        sbc hl,de
        ex de,hl
        ret nc
        ld a,ERROR_MEMORY
        jp report_error

; Gives the item, of length B, to the variable at DE.
assign_item:
        push de
        ld a,(VALUE_TYPE)
        cp TYPE_STRING
        jr z,assign_string
        push af
        ld hl,(FREE_MEMORY)
        ld a,(hl)
        call TEXT_TO_VALUE
        call current_char
        ld e,BAD_FILE_DATA
        jp nz,raise_basic_error
        pop af
        push af
        call convert_value
        pop af
        ld hl,VALUE
        cp TYPE_DOUBLE
        jr nz,store_value
        ld hl,DOUBLE_VALUE
store_value:
        pop de
        ld c,a
        ld b,0
        ldir
        ret

convert_value:
        cp TYPE_SINGLE
        jp c,TO_INTEGER
        jp z,TO_SINGLE
        jp TO_DOUBLE

assign_string:
        ld a,b
        call ALLOCATE_STRING
        ld a,(NEW_STRING)
        ld c,a
        ld b,0
        ld hl,(FREE_MEMORY)
        ld de,(NEW_STRING + 1)
        call copy_bytes
        ld hl,NEW_STRING
        ld a,TYPE_STRING
        jr store_value
