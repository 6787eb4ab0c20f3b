; The DOS covers section B, so it reaches all other memory through section C. These keep BC and DE.

; The system variables are then at their addresses plus IN_C. Keeps every register.
page_in_system:
        push af
        xor a
        call select_page
        pop af
        ret

; Keeps HL too.
select_page:
        push bc
        and PAGE_MASK
        ld c,a
        in a,(HMPR)
        and HMPR_COLOURS
        or c
        out (HMPR),a
        pop bc
        ret

; Keeps HL too.
page_in_caller:
        ld a,(caller_hmpr)
        out (HMPR),a
        ret

; Brings what the hook's caller has at HL into sections C and D.
page_in_address:
        call page_in_caller
; The same, if HMPR is still as it should be for an address from 8000h up.
page_in_low_address:
        bit 7,h
        ret nz
        ld a,(caller_lmpr)
        bit 6,h
        jr z,_select
        inc a
_select:
        res 6,h
        set 7,h
        jr select_page

; If HL has reached section D, pages so that the same byte is in section C.
keep_in_section_c:
        ld a,h
        cp high ROM1
        ret c
        in a,(HMPR)
        or a
        ret m                   ; external memory has a register for each section
        res 6,h
        inc a
        jr select_page

page_in_screen:
        call page_in_system
        ld a,(CUSCRNP + IN_C)
        jr select_page

; A = AHL's count of whole pages, and HL = the rest plus 8000h.
split_address:
        rl h
        rla
        rl h
        rla
        rr h
        scf
        rr h
        res 6,h
        ret

; AHL = A pages and HL bytes. HL's top two bits do not count.
join_address:
        rl h
        rl h
        or a
        rra
        rr h
        or a
        rra
        rr h
        ret
