; RENUM. The references are changed first, while the lines still have their old numbers.

RENUMBER_DEFAULT equ 10

do_renum:
        call parse_line_range
        ld c,TOKEN_LINE
        call renumber_option
        ld (renumber_start),hl
        ld c,TOKEN_STEP
        call renumber_option
        ld (renumber_step),hl
        call end_statement
        ld hl,(FIRST)
        call find_line
        call peek_line_number
        ret c
        call check_new_numbers
        ld hl,0
        ld (renumber_growth),hl
        ld ix,allow_for_reference
        call visit_references
        ld de,(renumber_growth)
        ld c,0
        call end_after_growth   ; so that memory cannot run out half way
        call program_changed
        ld ix,renumber_reference
        call visit_references
        ld hl,(EPPC)
        call new_line_number
        ld (EPPC),hl
        ld (SDTOP),hl
        ld hl,(PPC)
        call new_line_number
        ld (PPC),hl
        call start_renumbering
_line:
        call is_in_range
        jr nc,_done
        ld (hl),b
        inc hl
        ld a,c
        call write_far
        dec hl
        call pass_renumbered_line
        jr _line
_done:
        ld a,1                  ; as the original, which works in the screen's memory
        jp clear_screen

; HL = the number after keyword C, or the default.
renumber_option:
        rst 18h
        cp c
        ld hl,RENUMBER_DEFAULT
        ret nz
        rst 20h
        call expect_word
        call return_if_checking
        ld a,h
        or l
        ret nz
        jp out_of_range

; HL = the range's first line, and BC its new number.
start_renumbering:
        ld hl,(FIRST)
        call find_line
        ld bc,(renumber_start)
        ret

; Moves both on to the next line. Carry if the number overflows.
pass_renumbered_line:
        call next_line
        push hl
        ld hl,(renumber_step)
        add hl,bc
        ld b,h
        ld c,l
        pop hl
        ret

; Carry if the line at HL, whose number is put in DE, is not past LAST.
is_in_range:
        call peek_line_number
        ccf
        ret nc
        push hl
        ld hl,(LAST)
        or a
        sbc hl,de
        pop hl
        ccf
        ret

; Reports unless the new numbers fit between those of the lines around the range.
check_new_numbers:
        ld de,(FIRST)
        call line_before
        jr nc,_after
        ld hl,(renumber_start)
        sbc hl,bc
        jr c,_no_room
_after:
        call start_renumbering
        call is_in_range
        jr nc,_no_room
_line:
        push bc
        call pass_renumbered_line
        sbc a,a
        push af
        call is_in_range
        jr nc,_last
        pop af
        pop de
        jr z,_line
_no_room:
        fail E_NO_ROOM_FOR_LINE
_last:
        pop af
        pop hl
        ld a,h
        inc a
        jr z,_no_room
        or a
        sbc hl,de
        jr nc,_no_room
        ret

; HL = what line number HL becomes. One that no line has goes with the next line. Carry if it is in the range.
new_line_number:
        ld de,(FIRST)
        or a
        sbc hl,de
        add hl,de
        ccf
        ret nc
        ld de,(LAST)
        ex de,hl
        or a
        sbc hl,de
        ex de,hl
        ccf
        ret nc
        push hl
        call start_renumbering
_line:
        call peek_line_number
        ex (sp),hl
        ld a,e
        sub l
        ld a,d
        sbc a,h
        ex (sp),hl
        jr nc,_found
        call pass_renumbered_line
        jr _line
_found:
        pop hl
        ld h,b
        ld l,c
        scf
        ret
