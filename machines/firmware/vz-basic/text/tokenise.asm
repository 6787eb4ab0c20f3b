; Turns typed text into tokens, and tokens back into keywords.

; Tokenises the text at HL to direct_line + 1, ending it with three zeros.
; DE = the byte before the keywords.
; HL = direct_line, and BC = the length of the line when stored.
tokenise_with:
        ld (keyword_table),de
        ld de,direct_line + 1
tokenise_next:
        ld a,(hl)
        or a
        jr z,end_tokens
        jp m,syntax_error
        cp QUOTE
        jr z,tokenise_string
        cp APOSTROPHE
        jr z,tokenise_remark
        ld c,TOKEN_PRINT
        cp '?'
        call nz,match_keyword
        inc hl
        ld a,c
        cp TOKEN_ELSE
        call z,store_colon
        call store_token
        cp TOKEN_REM
        jr z,copy_remark
        cp TOKEN_DATA
        jr nz,tokenise_next
copy_data:
        ld a,(hl)
        or a
        jr z,end_tokens
        cp ':'
        jr z,tokenise_next
        call copy_item
        jr copy_data

tokenise_string:
        call copy_item
        jr tokenise_next

tokenise_remark:
        call store_colon
        ld c,TOKEN_REM
        call store_token
        ld c,TOKEN_REMARK
        call store_token
        inc hl
copy_remark:
        ld a,(hl)
        or a
        jr z,end_tokens
        ldi
        jr copy_remark

end_tokens:
        ld a,e
        sub low (direct_line + 1)
        ld c,a
        xor a
; Ends C bytes of tokens at DE with the 00 in A. Extensions that tokenise again finish here.
close_tokens:
        ld hl,LINE_OVERHEAD
        ld b,h
        add hl,bc
        push hl
        ex de,hl
        ld b,3
        call fill_bytes
        dec hl
        ex de,hl
        pop bc
        ld hl,direct_line
        ret

; Copies the character A, or the whole string that it opens.
copy_item:
        ldi
        cp QUOTE
        ret nz
copy_quoted:
        ld a,(hl)
        or a
        ret z
        ldi
        cp QUOTE
        jr nz,copy_quoted
        ret

store_colon:
        ld a,':'
        jr store_tokenised
store_token:
        ld a,c
store_tokenised:
        ld (de),a
        inc de
        ret

; C = the token of the keyword at HL, leaving HL on its last letter; or else the character.
match_keyword:
        ld c,a
        cp '*'
        ret c
        cp '0'
        jr c,search_keywords
        cp '<'
        ret c
search_keywords:
        push de
        or 80h
        ld b,a
        ld c,FIRST_TOKEN - 1
        ld de,(keyword_table)
next_keyword:
        inc de
        ld a,(de)
        or a
        jp p,next_keyword
        inc c
        cp b
        jr z,try_keyword
        cp 80h
        jr nz,next_keyword
        ld c,(hl)
        pop de
        ret
try_keyword:
        push hl
match_letter:
        inc de
        ld a,(de)
        or a
        jp m,keyword_matched
next_typed_letter:
        inc hl
        ld a,(de)
        cp (hl)
        jr z,match_letter
        ld a,c
        cp TOKEN_GOTO
        jr nz,keyword_differs
        ld a,(hl)                       ; GO TO
        cp ' '
        jr z,next_typed_letter
keyword_differs:
        pop hl
        jr next_keyword
keyword_matched:
        pop de
        pop de
        ret

; HL and A = the first letter of token A's keyword.
find_keyword:
        ld hl,keywords - 1
find_keyword_after:
        sub FIRST_TOKEN - 1
        ld b,a
skip_keyword:
        inc hl
        bit 7,(hl)
        jr z,skip_keyword
        djnz skip_keyword
        ld a,(hl)
        and 7Fh
        cp 'a'
        ret c
        sub 'a' - 'A'
        ret

; Steps to its next letter; carry if there is none.
next_keyword_letter:
        inc hl
        ld a,(hl)
        cp 80h
        ccf
        ret
