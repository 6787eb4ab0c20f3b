; Comparing and searching strings, which may lie anywhere in the RAM.

; Pops two strings: Z if they are equal, and carry if the first is the less.
compare_strings:
        call _pop
        exx
        call _pop
_character:
        call _next
        exx
        jr z,_first_ended
        ld e,a
        call _next
        jr z,_first_greater
        ld ixl,a
        ld a,e
        cp ixl
        exx
        jr z,_character
        ret
_first_ended:
        ld a,b
        or c
        ret z
        scf
        ret
_first_greater:
        inc a
        ret
_pop:
        call pop_value
        ex de,hl
        ld d,a
        ret
; Z at the end of BC bytes at HL in page D; or the next in A.
_next:
        ld a,b
        or c
        ret z
        dec bc
        ld a,d
        out (HMPR),a
        ld a,(hl)
        inc hl
        bit 6,h
        jr z,_read
        res 6,h
        inc d
_read:
        bit 7,h
        ret
