; Turning the keywords that are spelt out in a line into their codes.

WORD_BUFFER     equ FAR_BUFFER
LONGEST_WORD    equ 15

; Works from CHAD to the CR, or to a REM.
tokenise:
        rst 18h
_byte:
        call read_far
        cp CR
        ret z
        cp TOKEN_REM
        ret z
        cp '<'
        jr z,_try
        cp '>'
        jr z,_try
        call is_letter
        jr c,_try
        inc hl
        cp QUOTE
        jr z,_string
        inc a                   ; FUNCTION_MARK
        jr nz,_byte
        inc hl
        jr _byte
_string:
        call read_far
        cp CR
        ret z
        inc hl
        cp QUOTE
        jr nz,_string
        jr _byte
_try:
        push hl
        call keyword_at
        pop hl
        jr z,_name
        call replace_keyword
        jr _byte
_name:
        call read_far
        inc hl
        call is_letter_or_underscore
        jr nc,_byte
        call read_far
        call is_letter_or_underscore
        jr c,_name
        jr _byte

; NZ if a keyword is at HL: A is its code, and C the bytes that it takes with a space after it.
keyword_at:
        ld de,WORD_BUFFER
        push de
        ld b,LONGEST_WORD
_copy:
        call read_far
        ld (de),a
        inc hl
        inc de
        djnz _copy
        pop de
        ld hl,keywords - 1
        ld a,KEYWORD_COUNT + 1
        call match_keyword
        jr nz,_found
        ld a,(MTOKV + 1)
        or a
        ret z
        ld hl,MTOKV
        call call_vector
        ret z
_found:
        add a,FN_PI - 1
        cp TOKEN_INK
        jr nz,_length
        ld a,TOKEN_PEN
_length:
        ld b,a
        ld a,(de)
        cp ' '
        ld c,e
        jr nz,_done
        inc c
_done:
        ld a,b
        or a
        ret

; Puts code A in place of C bytes at HL. A command takes a space before it as well.
; Returns HL past a function, or at a command, which may be REM.
replace_keyword:
        ld b,a
        cp TOKEN_USING
        jr nc,_command
        ld a,FUNCTION_MARK
        call write_far
        inc hl
        dec c
        call _replace
        inc hl
        ret
_command:
        dec hl
        inc c
        call read_far
        cp ' '
        jr z,_replace
        inc hl
        dec c
_replace:
        ld a,b
        call write_far
        inc hl
        dec c
        ld b,0
        call nz,reclaim
        dec hl
        ret
