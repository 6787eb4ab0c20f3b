; MERGE. The file is loaded into the workspace, and taken from there a line or a variable at a time.
; DEST follows the place in it as the memory moves, and PRPTR its start.

merge_program:
        call file_length
        inc de
        ld a,c
        or a
        jp nz,out_of_memory
        ld b,d
        ld c,e
        call work_room
        ex de,hl
        ld de,PRPTRP
        call store_pointer
        ld de,DESTP
        call store_pointer
        call load_file_data
        ld hl,WKENDP
        call load_pointer
        call step_back
        ld (hl),END_MARK
        call program_changed
        call merge_lines
        ld c,'a'
_letter:
        push bc
        call merge_numbers
        pop bc
        inc c
        ld a,c
        cp 'z' + 1
        jr c,_letter
        ld l,low (DIFA + HEADER_DETAILS + 6)
        ld de,0
        call seek_in_file
merge_arrays:
        call take_merged_byte
        cp END_MARK
        ret z
        ld hl,name_buffer
        ld (hl),a
        ld b,ARRAY_DATA - 1
        call take_merged_bytes
        ld a,(name_buffer)
        or a
        jp m,_copied            ; TYPE_HIDDEN
        call delete_named_array
        call _length
        call create_array
        call linear_here
        push af
        push hl
        ld hl,name_buffer + ARRAY_LENGTH
        call linear_at
        call set_move_count
        pop de
        pop bc
        ld c,b
        ld hl,DESTP
        call linear_at
        call move_memory
_copied:
        call _length
        call pass_merged
        jr merge_arrays
_length:
        ld hl,name_buffer + ARRAY_LENGTH
        call linear_at
        jp swap_long

merge_lines:
        call take_merged_byte
        cp END_MARK
        ret z
        ld hl,name_buffer
        ld (hl),a
        ld b,LINE_HEADER_SIZE - 1
        call take_merged_bytes
        ld hl,(name_buffer)
        ld a,h
        ld h,l
        ld l,a
        call find_line
        jr nz,_insert
        push hl
        inc hl
        inc hl
        call read_far
        ld c,a
        inc hl
        call read_far
        ld b,a
        call _add_header
        pop hl
        call reclaim
_insert:
        ld bc,(name_buffer + 2)
        push bc
        call _add_header
        call make_room
        ld de,name_buffer
        ld b,LINE_HEADER_SIZE
_header:
        ld a,(de)
        call write_far
        inc de
        inc hl
        djnz _header
        push hl
        ld hl,DESTP
        ld de,XPTRP
        call copy_pointer
        pop hl
        pop bc
        call copy_source
        ld d,b
        ld e,c
        call pass_merged_bytes
        jr merge_lines
_add_header:
        rept LINE_HEADER_SIZE
        inc bc
        endm
        ret

; Those whose names start with letter C. A loop's variable comes as a plain one.
merge_numbers:
        ld a,c
        ld (name_buffer + 1),a
        sub 'a'
        add a,a
        ld e,a
        ld d,0
        ld l,low (DIFA + HEADER_DETAILS)
        call seek_in_file
        call take_merged_link
_variable:
        inc d
        ret z
        dec d
        dec de
        call pass_merged_bytes
        call take_merged_byte
        push af
        and NAME_LENGTH
        ld b,a
        or NAME_NUMBER
        ld (name_buffer),a
        call take_merged_link
        pop af
        push de
        push af
        ld hl,DESTP
        ld de,DPPTRP
        push bc
        call copy_pointer
        pop bc
        ld a,b
        add a,VALUE_SIZE
        ld b,a
        ld hl,name_buffer + 1
        call take_merged_bytes
        ld de,1 - VALUE_SIZE
        add hl,de
        pop af
        and TYPE_HIDDEN + TYPE_UNUSED
        jr nz,_stored
        call push_from
        call store_number
_stored:
        ld hl,DPPTRP
        ld de,DESTP
        call copy_pointer
        pop de
        jr _variable

take_merged_link:
        call take_merged_byte
        ld e,a
        call take_merged_byte
        ld d,a
        ret

; Moves DEST to DE bytes past the part of the file whose distance DIFA has at low byte L.
seek_in_file:
        push de
        ld h,high DIFA
        call linear_at
        call swap_long
        ld hl,PRPTRP
        call move_dest
        pop de
pass_merged_bytes:
        ld c,0
; Moves DEST on by CDE bytes.
pass_merged:
        ld hl,DESTP
move_dest:
        call load_pointer
        call advance
        ld de,DESTP
        jp store_pointer

; B of them, to the bytes after HL. Leaves HL on the last.
take_merged_bytes:
        call take_merged_byte
        inc hl
        ld (hl),a
        djnz take_merged_bytes
        ret

; Keeps B, DE and HL.
take_merged_byte:
        push de
        push hl
        ld hl,DESTP
        call load_pointer
        ld a,(hl)
        push af
        ld de,1
        call pass_merged_bytes
        pop af
        pop hl
        pop de
        ret
