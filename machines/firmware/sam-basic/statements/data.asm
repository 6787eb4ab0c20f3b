; DATA, READ, RESTORE and ITEM. DATADD is just past the item last read.

do_data:
        call is_running
        jp nz,pass_statement
_item:
        call expect_expression
        accept ','
        jr z,_item
        ret

do_restore:
        call optional_number
        call end_statement
        call pop_line_number
; READ is to go on from line HL.
restore_data:
        call find_line
        call step_back
        ld de,DATADDP
        jp store_pointer

do_read:
        cp TOKEN_AT
        jp z,do_dos_command
        accept TOKEN_LINE
        push af
        call parse_destination
        pop bc
        push af
        jr z,_suits
        bit 6,c                 ; Z, as it was after LINE
        jp nz,syntax_error
_suits:
        pop af
        call _read
        accept ','
        jr z,do_read
        ret
_read:
        push af
        call is_running
        jr nz,_running
        pop af
        ret
_running:
        push bc
        call point_at_item
        call z,find_data
        pop bc
        bit 6,c
        jr z,_value
        pop af
        call item_as_text
        jr _store
_value:
        pop af
        call expect_string_if_z
_store:
        ld hl,CHADP
        ld de,DATADDP
        call copy_pointer
        call restore_text
        jp assign

; Saves CHAD, and moves it to the next item of this DATA statement. Z if there is none.
point_at_item:
        call save_text
        ld hl,DATADDP
        ld de,CHADP
        call copy_pointer
        call at_end
        ret z
        cp ','
        ret nz
        inc hl
        ld (CHAD),hl
        or a
        ret

; Moves CHAD to the first item of the next DATA statement.
find_data:
        call scan_statement
        jr nc,_statement
        fail E_OUT_OF_DATA
_statement:
        cp TOKEN_DATA
        jr nz,find_data
        inc hl
        ld de,CHADP
        jp store_pointer

; Pushes the item at CHAD as it was typed.
item_as_text:
        ld hl,CHADP
        call load_pointer
        ld de,BUFFER
        ld bc,0                 ; B is not 0 inside quotes
_character:
        ld a,(hl)
        cp QUOTE
        jr nz,_unquoted
        xor b
        ld b,a
_unquoted:
        ld a,(hl)
        inc b
        djnz _copy
        cp ','
        jr z,_ended
        call is_end
        jr z,_ended
        cp NUMBER_MARK
        jr nz,_copy
        rept 1 + VALUE_SIZE
        inc hl
        endm
        jr _character
_copy:
        ld (de),a
        inc de
        inc hl
        inc c
        jr nz,_character
        jp string_too_long
_ended:
        ld (CHAD),hl
        ld de,BUFFER
        jp push_copy

; 0 if this DATA statement has no more items; 1 if the next is a string, and 2 if not.
fn_item:
        call return_if_checking
        ld hl,(CHAD)
        ld a,(CHADP)
        push hl
        push af
        ld hl,DATADDP
        ld de,CHADP
        call copy_pointer
        ld c,0
        call at_end
        jr z,_known
        inc c
        accept ','
        cp QUOTE
        jr z,_known
        call is_letter
_name:
        jr nc,_number
        rst 20h
        cp '$'
        jr z,_known
        call is_name_character
        jr _name
_number:
        inc c
_known:
        pop af
        pop hl
        ld (CHADP),a
        ld (CHAD),hl
        ld a,c
        jp push_byte
