; The names of procedures and functions, and finding where they are defined. A call is followed by
; five hidden bytes: a mark twice, then 80h plus the page and the address where the definition was
; last found. That is checked before it is trusted, so nothing need be done when the program changes.

PROCEDURE_MARK  equ 0FDh
FUNCTION_CALL_MARK equ 0FEh

; Passes the name at CHAD, which has no spaces, and notes in FLAGS whether a function of that name
; would be a string. C is TOKEN_DEF_FN or TOKEN_DEF_PROC. Returns DE at the name, and B its length.
pass_definition_name:
        rst 18h
        call is_letter
        jp nc,syntax_error
        ld d,h
        ld e,l
        ld b,0
_letter:
        inc b
        inc hl
        ld a,(hl)
        call is_name_character
        jr c,_letter
        cp '$'
        jr nz,_type
        ld a,c
        cp TOKEN_DEF_FN
        jr nz,_type
        inc hl
        inc b
        ld (CHAD),hl
        jp set_type
_type:
        ld (CHAD),hl
        scf
        jp set_type

; Passes the name and hidden bytes of a call. When running, returns HL just past the name in its
; definition, paged in, with scan_line at the line of a procedure's.
find_definition:
        push bc
        call pass_definition_name
        call is_running
        call nz,_note_name
        pop bc
        ld a,c
        cp TOKEN_DEF_FN
        ld a,FUNCTION_CALL_MARK
        jr z,_mark
        dec a
_mark:
        push bc
        call pass_hidden_bytes
        pop bc
        call return_if_checking
        inc hl
        inc hl
        push hl
        call read_pointer
        and PAGE_MASK
        out (HMPR),a
        call is_in_program
        call c,_matches
        jr c,_known
        call _search
        in a,(HMPR)
        ld b,a
        ld a,(CHADP)
        out (HMPR),a
        ld a,b
        or 80h
        pop de
        call write_pointer
        ld a,b
        out (HMPR),a
        jr _matches
_known:
        pop de
        ret

_note_name:
        ld hl,FAR_BUFFER
_copy:
        ld a,(de)
        call lower_case
        ld (hl),a
        inc de
        inc l
        djnz _copy
        ld (hl),b
        ret

; Carry if the definition is at HL, which then moves past its name. A procedure's is known by its
; line, since it must come first there; a function's by its token.
_matches:
        push hl
        ld a,c
        cp TOKEN_DEF_FN
        jr z,_token
        ld de,scan_line
        call store_pointer
        push bc
        call line_keyword
        pop bc
_token:
        ld a,(hl)
        cp c
        jr nz,_differs
        inc hl
        call skip_blanks
        ld de,FAR_BUFFER
_letter:
        ld a,(hl)
        call lower_case
        ld b,a
        ld a,(de)
        or a
        jr z,_ended
        cp b
        jr nz,_differs
        inc hl
        inc de
        jr _letter
_ended:
        ld a,b
        cp '$'
        jr z,_differs
        call is_name_character
        jr c,_differs
        pop de
        scf
        ret
_differs:
        pop hl
        or a
        ret

; HL = what _matches accepts, paged in.
_search:
        ld hl,PROGP
        call load_pointer
        ld a,c
        cp TOKEN_DEF_FN
        jr z,_function
_line:
        ld a,(hl)
        inc a
        jr z,missing_procedure
        push hl
        call _matches
        pop hl
        ret c
        call pass_line
        jr _line
_function:
        call step_back
_statement:
        call scan_statement
        jr c,_no_function
        cp c
        jr nz,_statement
        push hl
        call _matches
        pop hl
        ret c
        jr _statement
_no_function:
        fail E_NO_DEF_FN

missing_procedure:
        fail E_MISSING_DEF_PROC

; Carry if HL, which is paged in, lies in the program. Keeps BC and HL.
is_in_program:
        ld a,h
        and a
        ret p
        inc a
        ret z
        push bc
        push hl
        ld hl,NVARSP
        call linear_at
        call swap_long
        pop hl
        push hl
        call linear_here
        call subtract_long
        pop hl
        pop bc
        ret
