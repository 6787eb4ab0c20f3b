; Strings and arrays. Each is a type byte, ten bytes of name, a length in pages and bytes, and that
; much data. An array's data starts with the number of its dimensions, and their sizes.

ARRAY_LENGTH    equ 11          ; offsets from the type byte
ARRAY_DATA      equ 14
LONGEST_STRING  equ 65520

; Looks for the string or array in name_buffer. With carry, HL is its type byte, paged in.
find_array:
        ld de,name_buffer
; The same for the name at DE.
find_named_array:
        call hide_rom1
        ld hl,SAVARSP
        call load_pointer
_entry:
        ld a,(hl)
        cp END_MARK
        ret z
        ld a,(de)
        xor (hl)
        and 0FFh - TYPE_STRING_ARRAY
        jr nz,_next
        push hl
        push de
        ld a,(hl)
        inc hl
        inc de
        and NAME_LENGTH
        call same_letters
        pop de
        pop hl
        scf
        ret z
_next:
        push de
        call pass_array
        pop de
        jr _entry

; Moves HL from a type byte to the next.
pass_array:
        ld bc,ARRAY_LENGTH
        add hl,bc
        in a,(HMPR)
        add a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        out (HMPR),a
        call step_page
        add hl,bc
        jp step_page

; CDE = the length of the data of the variable at HL.
array_length:
        call hide_rom1
        push hl
        ld de,ARRAY_LENGTH
        add hl,de
        call linear_at
        call swap_long
        pop hl
        ret

; Makes that length AHL, for the variable at DE. Returns HL at its data.
set_array_length:
        push hl
        ld hl,ARRAY_LENGTH
        add hl,de
        ex de,hl
        pop hl
        call from_linear
        res 7,h
        call write_pointer
        ex de,hl
        inc hl
        ret

; Deletes the string or array in name_buffer, if there is one.
delete_named_array:
        call find_array
        ret nc
delete_array:
        call hide_rom1
        call array_length
        call add_array_header
        jp reclaim_long

; Adds its size to CDE.
add_array_header:
        push hl
        ld hl,ARRAY_DATA
        add hl,de
        ex de,hl
        pop hl
        ret nc
        inc c
        ret

; Makes a variable with the name and type in name_buffer, and room for CDE bytes. Returns DE at its
; type byte and HL at its data, paged in.
create_array:
        call hide_rom1
        push bc
        push de
        call add_array_header
        ld hl,ELINEP
        call load_pointer
        call step_back
        call make_room_long
        push hl
        ex de,hl
        ld hl,name_buffer
        ld bc,ARRAY_LENGTH
        ldir
        pop de
        pop hl
        pop bc
        push de
        ld a,c
        call set_array_length
        pop de
        ret

; Pops a string into a new variable, whose type byte is returned in HL.
create_string:
        call take_source
        ld hl,-LONGEST_STRING - 1
        add hl,bc
        jp c,string_too_long
        push bc
        ld d,b
        ld e,c
        ld c,0
        call create_array
        pop bc
        push de
        call copy_source
        pop hl
        ret

; Adds A to the end of the string that RECORD writes to.
append_to_record:
        call hide_rom1
        push af
        ld de,STRM16NM
        call find_named_array
        jr nc,_lost
        in a,(HMPR)
        push af
        push hl
        call pass_array
        ld bc,1
        call make_room
        pop de
        pop bc
        pop af
        ld (hl),a
        ld a,b
        out (HMPR),a
        ex de,hl
        call array_length
        inc de
        ld a,d
        or e
        jp z,string_too_long
        call swap_long
        jp set_array_length
_lost:
        ld hl,STRM16NM
        ld de,name_buffer
        call copy_name
not_found:
        fail E_NOT_FOUND
