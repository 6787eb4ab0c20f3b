; Setting and reading single pixels. A plotter sets the one at x = L on line H, changes only AF, and ends
; with JP (IX), as the manual has it for SETIYV.

; IY = the plotter for the mode and the temporary colours. Keeps BC and DE.
; Each plotter inverts those bits of its pixel that are set in (screen AND low term) XOR high term.
choose_plotter:
        call _choose
        exx
        ld d,a                  ; a colour for SETIYV's plotter
        exx
        ret
_choose:
        ld a,(MODE)
        ld hl,SETIYV
        call call_vector
        push bc
        ld bc,(M23PAPT)
        ld a,(INVERT)
        ld h,a
        or a
        jr z,_has_colour
        ld b,c
_has_colour:
        ld l,0FFh
        ld iy,plot_with_attribute
        ld a,(MODE)
        cp MODE_3
        jr c,_one_bit
        ld iy,plot_thin
        ld a,(THFATT)
        or a
        jr z,_thin
        ld iy,plot_fat_plainly
        ld a,(GOVERT)
        or a
        jr z,_chosen
        ld iy,plot_fat
        dec a
        jr z,_exclusive
        ld l,b
        dec a
        jr z,_chosen            ; OR
        ld a,b                  ; AND
        cpl
        ld l,a
        ld b,0
        jr _chosen
_one_bit:
        ld a,h
        cpl
        ld b,a
_thin:  ld a,(OVERT)
        or a
        jr z,_chosen
        ld b,l
_exclusive:                     ; with INVERSE too, nothing changes
        inc l
        ld a,h
        cpl
        and b
        ld b,a
_chosen:
        ld h,b
        ld (pixel_terms),hl
        pop bc
        ret

plot_fat_plainly:
        scf
        rr h
        rr l
        ld a,(pixel_terms + 1)
        jr c,_right
        xor (hl)
        and 0F0h
        xor (hl)
        ld (hl),a
        add hl,hl
        jp (ix)
_right: xor (hl)
        and 0Fh
        xor (hl)
        ld (hl),a
        add hl,hl
        inc l
        jp (ix)

plot_fat:
        push de
        ld de,(pixel_terms)
        scf
        rr h
        rr l
        ld a,(hl)
        jr c,_right
        and e
        xor d
        and 0F0h
        xor (hl)
        ld (hl),a
        add hl,hl
        pop de
        jp (ix)
_right: and e
        xor d
        and 0Fh
        xor (hl)
        ld (hl),a
        add hl,hl
        inc l
        pop de
        jp (ix)

plot_with_attribute:
        push bc
        push hl
        ld b,h
        call one_bit_address
        call change_pixel
        call attribute_of
        call paint_attribute
        jr leave_plotter

plot_thin:
        push bc
        push hl
        ld a,h
        ld h,0
        ld bc,(x_origin)
        add hl,bc
        ld b,a
        call pixel_address
        call change_pixel
leave_plotter:
        pop hl
        pop bc
        jp (ix)

; Applies pixel_terms to bits C of (HL).
change_pixel:
        ld a,(pixel_terms)
        and (hl)
        ld b,a
        ld a,(pixel_terms + 1)
        xor b
        and c
        xor (hl)
        ld (hl),a
        ret

; HL = the address, and C the bits, of pixel HL of line B. Mode 3's pixels count as thin. Keeps B and DE.
pixel_address:
        ld a,(MODE)
        cp MODE_3
        jr c,one_bit_address
        ld c,0FFh
        jr nz,_in_nibble
        ld c,0CCh
        srl h
        rr l
        jr nc,_in_nibble
        ld c,33h
_in_nibble:
        ld h,b
        scf
        rr h
        rr l
        sbc a,a
        xor 0F0h
        and c
        ld c,a
        ret

; The same in modes 1 and 2. Each bit of x halves the mask.
one_bit_address:
        srl l
        sbc a,a
        xor 0AAh
        ld c,a
        srl l
        sbc a,a
        xor 0CCh
        and c
        ld c,a
        srl l
        sbc a,a
        xor 0F0h
        and c
        ld c,a
        jp line_address

; A = the bits of pixel HL of line B, moved to the low end. Keeps B and DE.
read_pixel:
        call with_screen
; The same with the screen paged in.
peek_pixel:
        call pixel_address
        ld a,(hl)
        and c
_shift: rr c
        ret c
        rrca
        jr _shift

; HL = x as the jump table gives it: in HL with thin pixels, or else in C.
jump_table_x:
        ld a,(THFATT)
        or a
        ret z
        ld l,c
        ld h,0
        ret

; JPLOT: plots at x = C (or HL, if thin) on line B.
plot:   call jump_table_x
; The same with x in HL.
plot_point:
        call set_position
        call with_screen
        call start_at_position
        ld ix,plotted
        jp (iy)

; Moves the position to x = HL on line B.
set_position:
        ld (XCOORD),hl
        ld a,b
        ld (YCOORD),a
        ret

; Chooses the plotter, and gives it the position last drawn: L = x, H = the line. Keeps BC and DE.
start_at_position:
        ld hl,(XCOORD)
        ld l,0
        ld (x_origin),hl
        call choose_plotter
        ld a,(XCOORD)
        ld l,a
        ld a,(YCOORD)
        ld h,a
plotted:
        ret
