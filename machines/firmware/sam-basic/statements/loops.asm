; FOR and NEXT; DO, LOOP, LOOP IF and EXIT IF.

; A FOR variable holds its value, limit and step, then the place to go back to.
do_for:
        call parse_number_name
        call remember_name
        require '='
        call expect_number
        require TOKEN_TO
        call expect_number
        accept TOKEN_STEP
        jr z,_step
        call end_statement
        ld a,1
        call push_byte
        jr _variable
_step:
        call one_number
_variable:
        call recall_name
        call find_number
        jr nc,_create
        ld de,(found_number)
        ld a,(de)
        bit 6,a
        jr nz,_fill
        or TYPE_UNUSED
        ld (de),a
_create:
        ld c,TYPE_FOR
        call create_number
_fill:
        in a,(HMPR)
        push af
        push hl
        call following_place
        push hl
        push bc
        rst 18h
        pop bc
        pop de
        cp CR
        jr nz,_place
        inc d                   ; the edit line has no next
        dec d
        jr z,_place
        ld de,(NXTLINE)
        ld a,(NXTLINEP)
        ld c,a
        ld b,1
_place:
        pop hl
        pop af
        out (HMPR),a
        push hl
        push bc
        push de
        ex de,hl
        ld hl,(STKEND)
        ld bc,-3 * VALUE_SIZE
        add hl,bc
        ld bc,3 * VALUE_SIZE
        ldir
        ex de,hl
        pop de
        pop bc
        call write_place
        pop hl
        call loop_is_over
        ret z
        call start_scan
_seek:
        call scan_statement
        jr nc,_statement
        fail E_FOR_WITHOUT_NEXT
_statement:
        cp TOKEN_NEXT
        jr nz,_seek
        inc hl
        ld de,CHADP
        call store_pointer
        call read_name
        rst 18h
        push hl
        ld hl,name_buffer
        ld de,target_name
        call name_size
        call same_letters
        pop hl
        jr nz,_seek
        jp run_after_scan

do_next:
        call parse_number_name
        ld a,(FLAGS)
        rla
        ret nc
        call find_number
        jr nc,_no_for
        ld de,(found_number)
        ld a,(de)
        and TYPE_FOR
        jr nz,_step
_no_for:
        fail E_NEXT_WITHOUT_FOR
_step:
        push hl
        pop ix
        ld a,(hl)               ; the usual case is of whole numbers, none negative
        or (ix + 1)
        or (ix + VALUE_SIZE)
        or (ix + VALUE_SIZE + 1)
        or (ix + 2 * VALUE_SIZE)
        or (ix + 2 * VALUE_SIZE + 1)
        jr nz,_any_numbers
        ld e,(ix + 2 * VALUE_SIZE + 2)
        ld d,(ix + 2 * VALUE_SIZE + 3)
        or e
        or d
        jr z,_any_numbers
        ld c,(ix + 2)
        ld b,(ix + 3)
        ex de,hl
        add hl,bc
        ex de,hl
        jr c,_any_numbers
        ld (ix + 2),e
        ld (ix + 3),d
        ld bc,3 * VALUE_SIZE
        add hl,bc
        ld a,(ix + VALUE_SIZE + 2)
        sub e
        ld a,(ix + VALUE_SIZE + 3)
        sbc a,d
        ret c
        jr _again
_any_numbers:
        push hl
        call push_from
        ld c,VALUE_SIZE
        add hl,bc
        call push_from
        ld a,C_ADDN
        call calculate_here
        pop hl
        push hl
        call pop_to
        pop hl
        call loop_is_over
        ret nz
_again:
        pace 500
        call read_place
        jp run_from_place

; NZ if the FOR variable at HL has passed its limit. Returns HL at its place. A step of 0 counts down.
loop_is_over:
        call push_from
        call push_from
        ld a,(hl)               ; the step's exponent, or 0 if it is whole
        inc hl
        ld d,(hl)               ; its sign
        inc hl
        or (hl)
        inc hl
        or (hl)
        inc hl
        inc hl
        push hl
        ld a,C_NLESS
        jr z,_compare
        bit 7,d
        jr nz,_compare
        ld a,C_NGRTR
_compare:
        call calculate_here
        call pop_condition
        pop hl
        ret

; Does the calculator's code A, which must be one that keeps the page.
calculate_here:
        call show_rom1
        jp calculate

do_do:
        call loop_condition
        jr z,skip_loop
        ld a,FRAME_DO
        call push_frame
        ld a,(SUBPPC)           ; LOOP comes back to the DO itself
        ld (hl),a
        ret

do_exit_if:
        call condition
        ret z
        call pop_do_frame
skip_loop:
        ld de,TOKEN_DO * 256 + TOKEN_LOOP
        ld c,e
        call scan_for_end
        jp nc,run_after_scan
        fail E_MISSING_LOOP

do_loop_if:
        call condition
        ret z
        jr loop_again_if_nz
do_loop:
        call loop_condition
loop_again_if_nz:
        push af
        call pop_do_frame
        pop af
        ret z
        jp run_from_place

pop_do_frame:
        ld bc,FRAME_DO * 256 + E_LOOP_WITHOUT_DO
        jp pop_frame

; Reads what follows DO or LOOP: NZ if the loop is to go on.
loop_condition:
        accept TOKEN_WHILE
        jr z,condition
        accept TOKEN_UNTIL
        jr z,_until
        call end_statement
        ret
_until:
        call condition
        jr z,_go_on
        xor a
        ret
_go_on:
        inc a
        ret

; Reads a statement's last expression: NZ if it is true.
condition:
        call one_number
        jp pop_condition
