; Where each mode keeps line B, column E of a screen at SECTION_C. All of these keep BC and DE.

MODE_1_ATTRIBUTES equ 1800h
MODE_2_ATTRIBUTES equ 2000h

; HL = the cell's first byte.
pixel_address:
        ld a,(MODE)
        cp 1
        jr c,mode_1_address
        jr z,mode_2_address
        ld a,e
        call cells_to_bytes
        add a,a
        ld h,b
        scf
        rr h
        rra
        ld l,a
        ret

mode_1_address:                 ; the lines are interleaved as on the ZX Spectrum
        ld a,b
        rra
        rra
        rra
        xor b
        and 18h
        xor b
        and 1Fh
        or high SECTION_C
        ld h,a
        ld a,b
        and 38h
        add a,a
        add a,a
        or e
        ld l,a
        ret

mode_2_address:
        ld l,b
row_of_32_address:
        ld h,high (SECTION_C / 32)
        rept 5
        add hl,hl
        endm
        ld a,l
        or e
        ld l,a
        ret

; HL = the cell's attribute, in modes 1 and 2.
attribute_address:
        ld a,(MODE)
        or a
        jr z,mode_1_attribute
        call mode_2_address
        ld a,high MODE_2_ATTRIBUTES
        jr offset_to_attributes
mode_1_attribute:
        ld l,b
        rept 3
        srl l
        endm
        call row_of_32_address
        ld a,high MODE_1_ATTRIBUTES
offset_to_attributes:
        add a,h
        ld h,a
        ret

; A = the bytes that A cells take on one line. Keeps HL.
cells_to_bytes:
        push hl
        ld hl,MODE
        bit 1,(hl)
        jr z,cells_counted
        add a,a
        bit 0,(hl)
        jr z,cells_counted
        add a,a
cells_counted:
        pop hl
        ret
