; INSTR's search.

; Looks for the A bytes in FAR_BUFFER at each of BC positions from HL, which is paged in and is
; position DE. Z if they are found, with DE their position.
search_text:
        call hide_rom1
        ld (slice_first),a
_position:
        ld a,(FAR_BUFFER)
        cp (hl)
        call z,_rest
        ret z
        inc de
        inc hl
        bit 6,h
        call nz,step_page
        dec bc
        ld a,b
        or c
        jr nz,_position
        inc a
        ret
_rest:
        push hl
        exx
        pop hl
        ld de,FAR_BUFFER
        ld a,(slice_first)
        ld b,a
        ld a,(INSTHASH)
        ld c,a
_character:
        ld a,(de)
        cp c
        jr z,_matches
        cp (hl)
        jr nz,_done
_matches:
        inc hl
        inc de
        djnz _character
_done:
        exx
        ret
