; Far pointers, which are a page and an address from 8000h, and their linear form: 24 bits in AHL or
; CDE, counted from the start of page 0.

; If HL has left 8000h-BFFFh, moves the window on by a page. Keeps the flags.
step_page:
        push af
        ld a,h
        cp high ROM1
        jr c,_done
        res 6,h
        in a,(HMPR)
        inc a
        and PAGE_MASK
        out (HMPR),a
_done:
        pop af
        ret

; Pages in the pointer that is stored at HL. Returns its address in HL and its page in A.
load_pointer:
        call read_pointer
        out (HMPR),a
        ret

read_pointer:
        ld a,(hl)
        inc hl
        push de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        pop de
        ret

; Stores HL and the page that is in as the pointer at DE.
store_pointer:
        in a,(HMPR)
write_pointer:
        ex de,hl
        ld (hl),a
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        ret

; Copies the pointer at HL to DE.
copy_pointer:
        ld bc,3
        ldir
        ret

; AHL = the pointer that is stored at HL.
linear_at:
        call read_pointer
        jr to_linear
; AHL = HL, in the page that is in.
linear_here:
        in a,(HMPR)
; AHL = HL, in page A. Keeps BC and DE.
to_linear:
        push bc
        and PAGE_MASK
        rrca
        rrca
        ld c,a
        and 0C0h
        res 7,h
        add a,h
        ld h,a
        ld a,c
        adc a,0
        and 3Fh
        pop bc
        ret

page_in_linear:
        call from_linear
        out (HMPR),a
        ret

; Page A and address HL from AHL.
from_linear:
        rl h
        rla
        rl h
        rla
        and PAGE_MASK
        rr h
        scf
        rr h
        ret

; Moves HL, which is paged in, on by CDE bytes, or by DE.
advance_by_de:
        ld c,0
advance:
        call linear_here
        call add_long
        jr page_in_linear

; Moves it back by one.
step_back:
        dec hl
        bit 7,h
        ret nz
        ld h,high ROM1 - 1
        in a,(HMPR)
        dec a
        out (HMPR),a
        ret

; AHL + CDE, and AHL - CDE.
add_long:
        add hl,de
        adc a,c
        ret
subtract_long:
        or a
        sbc hl,de
        sbc a,c
        ret

; Exchanges AHL with CDE.
swap_long:
        ex de,hl
        push bc
        ld c,a
        ex (sp),hl
        ld a,l
        pop hl
        ret

; AHL = AHL * DE, with carry if that does not fit. Changes BC, DE and IX.
multiply_long:
        push de
        pop ix
        call swap_long
        xor a
        ld h,a
        ld l,a
        ld b,16
_bit:
        add hl,hl
        adc a,a
        ret c
        add ix,ix
        call c,add_long
        ret c
        djnz _bit
        ret
