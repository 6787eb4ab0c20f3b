; GRAB, PUT, FILL, ROLL and SCROLL. Widths are in fat pixels, even where x counts thin ones.

PAGED_SCRATCH   equ SCRATCH - PAGE_SIZE ; with the screen's second page at SECTION_C
MASK_OFFSET     equ 1000h       ; a block with a mask has half of the scratch space

do_grab:
        call parse_string_destination
        require ','
        ld b,4
        call expect_numbers
        call end_statement
        call require_packed_mode
        call pop_area
        dec e                   ; rounds up
        srl e
        inc e
        call grab_block
        ld de,PAGED_SCRATCH
        call scratch_page
        call push_value
        jp assign

; Pops a height to D, a width to E (0 for 256), and a corner to B and C.
pop_area:
        call use_upper_window
        call pop_byte
        dec a
        cp SCREEN_LINES
        jp nc,outside_screen
        push bc
        call pop_word
        dec hl
        inc h
        dec h
        jp nz,outside_screen
        pop de
        ld d,e
        ld e,a
        push de
        call pop_block_corner
        pop de
        ret

; A = the screen's second page.
scratch_page:
        ld a,(CUSCRNP)
        inc a
        and PAGE_MASK
        ret

; Copies BC bytes from HL in page A to DE in the screen's second page, and pages that in.
copy_to_scratch:
        ld (MODCOUNT),bc
        ld b,a
        xor a
        ld (PAGCOUNT),a
        call scratch_page
        ld c,a
        push af
        ld a,b
        call far_ldir
        pop af
        out (HMPR),a
        ret

do_put: call parse_colours_and_point
        call comma_string
        cp ','
        push af
        call z,comma_string
        call end_statement
        call require_packed_mode
        pop af
        jr z,_masked
        ld de,PAGED_SCRATCH
        ld hl,SCRATCH_SIZE
        call _pop_block
        ld a,(GOVERT)
        jr _put
_masked:
        ld de,PAGED_SCRATCH + MASK_OFFSET
        call _pop_half_block
        ld de,PAGED_SCRATCH
        call _pop_half_block
        ld hl,(PAGED_SCRATCH + 1)
        ld de,(PAGED_SCRATCH + MASK_OFFSET + 1)
        xor a
        sbc hl,de
        ld a,PUT_MASKED
        jr z,_put
        fail E_PUT_MASK
_put:   push af
        call pop_block_corner
        pop af
        ld hl,SCRATCH + MASK_OFFSET + BLOCK_HEADER
        push hl
        exx
        pop hl
        exx
        ld hl,SCRATCH + 1
        jp put_block
_pop_half_block:
        ld hl,SCRATCH_SIZE - MASK_OFFSET
_pop_block:                     ; to DE, if it has at most HL bytes
        push de
        push hl
        call pop_value
        pop hl
        or a
        sbc hl,bc
        jr c,_invalid
        ex de,hl
        pop de
        inc c
        dec c
        jr nz,_has_bytes
        inc b
        dec b
        jr z,_invalid
_has_bytes:
        push de
        call copy_to_scratch
        pop hl
        ld a,(hl)
        or a
        ret z
_invalid:
        fail E_PUT_BLOCK

do_fill:
        accept TOKEN_USING
        push af
        jr nz,_has_pattern
        call expect_string
        call require_separator
_has_pattern:
        call parse_colours_and_point
        cp ','
        push af
        call z,comma_number
        call end_statement
        call require_packed_mode
        pop af
        ld a,0
        call z,pop_byte
        pop de
        push af
        push de
        call pop_point
        call to_stored_x
        pop af
        push bc
        push hl
        ld de,0
        call z,_pop_pattern
        pop hl
        pop bc
        push de
        ld a,(MODE)
        sub MODE_3
        call centre_on_x
        ld a,l                  ; the 256 pixels start at a multiple of 8
        and 7
        ld e,a
        add a,c
        ld c,a
        ld a,l
        sub e
        srl h
        rra
        srl a
        ld l,a
        pop de
        pop af
        jp fill
_pop_pattern:                   ; only a block of just the right size has its header left out
        call pop_value
        ld hl,-(BLOCK_HEADER + PATTERN_SIZE)
        add hl,bc
        ld c,a
        ld a,h
        or l
        ld a,c
        ex de,hl
        jr nz,_has_start
        rept BLOCK_HEADER
        inc hl
        endm
_has_start:
        ld de,FILL_PATTERN - PAGE_SIZE
        ld bc,PATTERN_SIZE
        call copy_to_scratch
        ld de,FILL_PATTERN
        ret

do_scroll:
        cp TOKEN_CLEAR
        jr z,_set_prompt
        cp TOKEN_RESTORE
        ld a,0
        jr nz,parse_roll
_set_prompt:
        push af
        rst 20h
        call end_statement
        pop af
        ld (SPROMPT),a
        ret

do_roll:
        ld a,0FFh
parse_roll:
        push af
        call expect_number
        cp ','
        jr nz,_by_one
        call comma_number
        cp ','
        jr nz,_whole_screen
        rst 20h
        ld b,4
        call expect_numbers
        call end_statement
        call pop_area
        jr _has_area
_by_one:
        call end_statement
        ld a,1
        call push_byte
_whole_screen:
        call end_statement
        ld bc,0
        ld de,SCREEN_LINES * 256
_has_area:
        push bc
        push de
        call pop_byte_pair
        ld b,h
        ld c,l
        pop de
        pop hl
        pop af
        jp roll
