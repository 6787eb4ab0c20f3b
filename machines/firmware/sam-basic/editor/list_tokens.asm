; Keywords as text, with the spaces around them.

; Prints the keyword whose code is A. After a FUNCTION_MARK, the channel's next byte is a function's.
print_token:
        ld hl,PRTOKV
        call call_vector
        cp FUNCTION_MARK
        jr nz,print_keyword_spaced
        ld de,function_output
        call exchange_output
        ld (OPSTORE),de
        ret

; Exchanges DE with the current channel's output routine. Keeps A.
exchange_output:
        ld hl,(CURCHL)
        ld c,(hl)
        ld (hl),e
        inc hl
        ld b,(hl)
        ld (hl),d
        ld d,b
        ld e,c
        ret

print_function:
        ld de,(OPSTORE)
        call exchange_output
        cp FN_UNEQUAL
        jr nc,print_keyword
        cp FN_MOD
        jr nc,print_keyword_spaced
        cp FN_SIN
        jr nc,print_keyword_then_space
        cp FN_FN
        jr z,print_keyword_then_space
        cp FN_BIN
        jr z,print_keyword_then_space
; A code that is not in use prints as a dash. Returns Z for one.
print_keyword:
        cp FN_PI
        jr c,_unused
        cp TOKEN_ZOOM + 1
        jr c,_known
_unused:
        ld a,FN_RAMTOP + 1
_known:
        call keyword_text
_letter:
        ld a,(hl)
        and 7Fh
        call list_character
        bit 7,(hl)
        inc hl
        jr z,_letter
        cp '-'
        ret

print_keyword_spaced:
        ld c,a
        ld a,(OPCHAR)
        cp ' '
        call nz,list_space
        ld a,c
print_keyword_then_space:
        call print_keyword
        ret z
        jp list_space
