; Moving bytes between any two places in the RAM, through a buffer in the system page.

; JFARLDIR and JFARLDDR: PAGCOUNT pages and MODCOUNT bytes, from HL in page A to DE in page C.
far_ldir:
        ld b,0
        jr far_move
far_lddr:
        ld b,0FFh
far_move:
        push af
        push hl
        ld hl,PAGCOUNT
        call linear_at
        call set_move_count
        ld a,b
        ld (move_backwards),a
        pop hl
        pop af
        jr move_chunks

set_move_count:
        ld (move_count),hl
        ld (move_count + 2),a
        ret

; Moves move_count bytes from linear AHL to linear CDE. The two may overlap.
move_memory:
        ld b,a
        push hl
        call subtract_long
        pop hl
        sbc a,a
        ld (move_backwards),a
        ld a,b
        call first_byte_to_move
        call first_byte_to_move
move_chunks:
        call hide_rom1
        ld b,a
        in a,(HMPR)
        push af
        ld a,(move_count)
        or a
_chunk:
        call nz,move_one_chunk
        push hl
        ld hl,(move_count + 1)
        ld a,h
        or l
        dec hl
        ld (move_count + 1),hl
        pop hl
        jp z,restore_page
        ld a,0
        jr _chunk

; Turns the start of a block in AHL into the far pointer at which the move begins, and exchanges
; that with CDE.
first_byte_to_move:
        push bc
        push de
        ld bc,(move_backwards)
        inc c
        jr nz,_convert
        ld de,(move_count)
        ld bc,(move_count + 2)
        call add_long
        ld de,-1
        ld c,e
        call add_long
_convert:
        call from_linear
        pop de
        pop bc
        jp swap_long

; Moves A bytes, or 256, from HL in page B to DE in page C.
move_one_chunk:
        dec a
        ld (move_chunk),a
        push de
        ld a,b
        call _reach
        ld b,a
        call _copy
        ex (sp),hl
        ld a,c
        call _reach
        ld c,a
        ex de,hl
        call _copy
        pop hl
        ret
; Pages in HL of page A with a chunk's room on both sides, and points DE at the buffer.
_reach:
        ld d,a
        ld a,h
        cp 0F0h
        jr c,_not_high
        res 6,h
        inc d
_not_high:
        cp high SECTION_C
        jr nz,_page_in
        set 6,h
        dec d
_page_in:
        ld a,(move_backwards)
        ld e,a
        ld a,d
        ld d,high FAR_BUFFER
        and PAGE_MASK
        out (HMPR),a
        ret
_copy:
        push bc
        ld bc,(move_backwards)
        inc c
        ld c,b
        ld b,0
        inc bc
        jr z,_down
        ldir
        pop bc
        ret
_down:
        lddr
        pop bc
        ret

; Pops a string into XPTR, which follows it if memory moves. BC is its length.
take_source:
        call pop_value
        ex de,hl
        ld de,XPTRP
        jp write_pointer

; Copies BC bytes of that string to HL, which is paged in. Keeps BC and HL.
copy_source:
        push bc
        push hl
        ld (move_count),bc
        call linear_here
        call swap_long
        xor a
        ld (move_count + 2),a
        ld hl,XPTRP
        call linear_at
        call move_memory
        pop hl
        pop bc
        ret

; Fills CDE bytes at HL, which is paged in, with A.
fill_far:
        call hide_rom1
        inc e
        dec e
        jr z,_blocks
        ld b,e
_byte:
        ld (hl),a
        inc hl
        djnz _byte
        call step_page
_blocks:
        ld b,0
        inc d
        dec d
        jr nz,_block
        dec c
        ret m
_block:
        dec d
        jr _byte
