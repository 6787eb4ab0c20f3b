; The commands that change only the directory: ERASE, PROTECT, HIDE and RENAME. Each takes a pattern,
; and a "?" after it asks about each file.

; ERASE [OVER] pattern. OVER takes protected files too.
erase_command:
        call accept_over
        call parse_pattern
erase_files:
        ld hl,erase_text
        ld iy,_erase
        jr for_each_match
_erase:
        bit PROTECTED_BIT,(hl)
        jr z,_allowed
        ld a,OPTION_OVER
        call has_option
        jr nz,_allowed
        ld a,(outcome)
        or a
        ret z
        ld a,E_FILE_PROTECTED
        ld (outcome),a
        ret
_allowed:
        ld (hl),0
entry_changed:
        xor a
        ld (outcome),a
        jp write_entry

; PROTECT [OFF] pattern, and HIDE [OFF] pattern
protect_command:
        ld hl,protect_text
        ld a,1 << PROTECTED_BIT
        jr change_status
hide_command:
        ld hl,hide_text
        ld a,1 << HIDDEN_BIT
change_status:
        ld (status_mask),a
        push hl
        ld bc,OPTION_OFF * 256 + TOKEN_OFF
        call accept_option
        call parse_pattern
        pop hl
        ld iy,_change
        jr for_each_match
_change:
        ld a,(status_mask)
        ld c,a
        or (hl)
        ld (hl),a
        ld a,OPTION_OFF
        call has_option
        jr z,entry_changed
        ld a,c
        xor (hl)
        ld (hl),a
        jr entry_changed

parse_pattern:
        call parse_string
        call end_with_question
        jp pop_name

end_with_question:
        ld bc,OPTION_ASK * 256 + "?"
        call accept_option
        jp end_of_syntax

; Calls IY with the entry of each file that wanted_name matches; HL is the text of the question. The
; routine may use the directory and the drive, and clears `outcome` if it has done its work.
for_each_match:
        ld (question),hl
        ld hl,wanted_name
        ld de,old_pattern
        call copy_name
        ld a,E_NO_FILE
        ld (outcome),a
        call open_directory
_file:
        call next_match
        jr nc,_done
        ld de,(slot_number)
        push de
        ld a,(drive)
        push af
        push iy
        call _confirmed
        call z,jump_iy
        pop iy
        pop bc
        ld a,(drive)
        cp b
        ld a,b
        ld (drive),a
        call nz,open_directory
        pop de
        ld (slot_number),de
        ld hl,old_pattern
        ld de,wanted_name
        call copy_name
        jr _file
_done:
        ld a,(outcome)
        or a
        ret z
        jp fail
_confirmed:
        ld a,OPTION_ASK
        call has_option
        ret z
        push hl
        xor a
        ld (outcome),a
        ex de,hl
        inc de
        ld hl,(question)
        call confirm_for_file
        pop hl
        ret

; RENAME pattern TO pattern, and RENAME TO label
rename_command:
        call current_character
        cp TOKEN_TO
        jr z,relabel_disk
        call parse_two_patterns
        ld hl,rename_text
        ld iy,_rename
        jr for_each_match
_rename:
        call name_from_pattern
        ld hl,(slot_number)
        push hl
        call open_directory
_other_file:
        call next_file
        jr nc,_unused
        call name_is_equal
        jr nz,_other_file
        pop de
        push de
        ld hl,(slot_number)
        sbc hl,de
        jr z,_other_file
        ld a,E_NAME_USED
        jp fail
_unused:
        pop hl
        dec hl
        call entry_in_slot
        inc l
        call store_wanted_name
        jp entry_changed

relabel_disk:
        call to_string
        call end_of_syntax
        call pop_name
        call open_directory
        ld hl,cache + ENTRY_LABEL
        call store_wanted_name
        jp write_entry

; To HL, which is kept.
store_wanted_name:
        push hl
        ex de,hl
        ld hl,wanted_name
        call copy_name
        pop hl
        ret

; The second goes to new_pattern and new_drive.
parse_two_patterns:
        call parse_string
        call to_string
        call end_with_question
        call pop_pattern
        ld a,(drive)
        ld (new_drive),a
        ld hl,wanted_name
        ld de,new_pattern
        call copy_name
        jp pop_pattern

erase_text:     db "ERASE", TEXT_END
protect_text:   db "PROTECT", TEXT_END
hide_text:      db "HIDE", TEXT_END
rename_text:    db "RENAME", TEXT_END
