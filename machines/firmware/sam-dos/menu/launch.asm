; Opening a file of the menu, or the auto file. The ROM loads it; START_RESUME brings the DOS back.

; Does what suits the file whose entry is at HL. If it returns, HL is a message for the menu.
launch_file:
        push hl
        call describe_file
        ld a,(found)
        cp FILE_BASIC
        jr z,_program
        cp FILE_SCREEN
        jr z,_picture
        cp FILE_CODE
        ld hl,data_message
        jr nz,_refuse
        call check_code_fits
        jr nc,_code
_refuse:
        pop de
        ret
_code:
        ld a,(found + HEADER_EXECUTE)
        cp NOT_GIVEN
        jr z,_only_load
        jr _then_resume
_picture:
        ld a,(found + HEADER_LENGTH)
        cp 2
        ld hl,too_large_message
        jr nc,_refuse
_then_resume:
        call clear_for_program
        pop hl
        call request_file
        jp hand_over_code
_program:
        call clear_for_program
        pop hl
        call request_file
        ld a,(is_chosen)        ; one that is chosen runs even if it was saved without LINE
        or a
        jr z,_load
        ld a,(found + HEADER_EXECUTE)
        inc a
        jr nz,_load
        ld h,a
        ld l,a
        ld (DIFA + HEADER_EXECUTE + IN_C),a
        ld (DIFA + HEADER_EXECUTE + 1 + IN_C),hl
_load:
        call flush_keys
        ld e,THEN_LOAD
        ld a,START_DONE
        jp answer_rom_with_e
_only_load:
        pop hl
        call open_file
        ld hl,found + HEADER_START
        ld de,loaded_code
        ld bc,3
        ldir
        ld a,(found + HEADER_START)
        call select_page
        ld hl,(found + HEADER_START + 1)
        res 6,h
        set 7,h
        ld a,(found + HEADER_LENGTH)
        ld c,a
        ld de,(found + HEADER_LENGTH + 1)
        call read_long
        ld hl,loaded_message
        ret

; Runs the code that was loaded last from its first byte, if there is any: as a file of no length.
run_loaded_code:
        ld hl,(loaded_code + 1)
        ld a,h
        or a
        ret z
        ld (found + HEADER_EXECUTE + 1),hl
        ld a,(loaded_code)
        inc a
        and PAGE_MASK
        ld (found + HEADER_EXECUTE),a
        ld a,FILE_CODE
        ld (found),a
        ld hl,found + HEADER_LENGTH
        ld bc,3
        xor a
        call fill
        ld a,1
        ld (is_chosen),a
        call clear_for_program
        call request_found
hand_over_code:
        call flush_keys
        ld a,1                  ; nobody expects a program from the menu to ask "scroll?"
        call set_scroll_prompt
        ld e,THEN_LOAD
        ld a,START_RESUME
        jp answer_rom_with_e

set_scroll_prompt:
        call page_in_system
        ld (SPROMPT + IN_C),a
        ret

; Carry and HL = a message if the code would run off the RAM, or over the DOS or BASIC's stack.
check_code_fits:
        ld a,(found + HEADER_START)
        and PAGE_MASK
        ld hl,(found + HEADER_START + 1)
        call join_address
        ld (code_start),hl
        ld (code_start + 2),a
        push af
        push hl
        ld hl,found + HEADER_LENGTH
        call long_at
        pop de
        pop bc
        add hl,de
        adc a,b
        ld (code_end),hl
        ld (code_end + 2),a
        call page_in_system
        ld a,(PRAMTP + IN_C)
        inc a
        ld hl,0
        call join_address
        ld de,code_end
        call compare_with_long
        jr c,_too_large
        call own_page
        ld hl,0
        call join_address
        ld bc,PAGE_SIZE
        call overlaps_code
        jr c,_too_large
        xor a
        ld hl,SPARE_ROM_STACK - HEAP
        ld bc,STACK_TOP - SPARE_ROM_STACK
        call overlaps_code
        ld hl,over_stack_message
        ret
_too_large:
        ld hl,too_large_message
        ret

; Carry if the BC bytes at AHL do.
overlaps_code:
        ld de,code_end
        call compare_with_long
        ret nc
        dec bc
        add hl,bc
        adc a,0
        ld de,code_start
        call compare_with_long
        ccf
        ret

; Carry if AHL is less than the number at DE. Keeps A, BC and HL.
compare_with_long:
        push bc
        ld c,a
        ex de,hl
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        inc hl
        ld a,c
        sbc a,(hl)
        ex de,hl
        ld a,c
        pop bc
        ret

; The picture is loaded, or the code has returned. ESC keeps all as it is, for BASIC; another key
; leads to the menu.
resume_after_file:
        xor a
        call set_scroll_prompt
        call stop_running
        ld a,(DIFA + IN_C)
        cp FILE_SCREEN
        jr z,_wait
        call clear_lower_window
        ld a,(is_chosen)
        or a
        jr z,_auto_file
        say "Finished. Press a key."
_wait:
        call flush_keys
        call page_in_screen
_key:
        call wait_key
        cp KEY_F9               ; a host may press it to boot the disk
        jr z,_key
        ld a,START_AFRESH
        jp answer_rom
; It ends as on the original, and typing goes to BASIC. Only SPACE, with which no line starts, is for the menu.
_auto_file:
        call flush_keys
        say "0 OK, 0:1"
_first_key:
        call halt_in_rom
        call escape_is_down
        jp z,leave_menu
        call page_in_system
        ld a,(FLAGS + IN_C)
        bit FLAGS_KEY_BIT,a
        jr z,_first_key
        ld a,(LASTK + IN_C)
        cp " "
        ld a,START_AFRESH
        jp z,answer_rom
        call clear_lower_window
        ld a,START_PROMPT
        jp answer_rom
