; Copying a block of the screen to memory and back, in modes 3 and 4. A block is a 0, its width in bytes,
; its height, then its lines. It is cut off at the bottom, and runs on from the right edge to the next line.

BLOCK_HEADER    equ 3
PUT_PLAIN       equ 4           ; after the four kinds of OVER
PUT_MASKED      equ 5

; Reports unless a block E bytes wide and D lines high fits the scratch space. Keeps BC and DE.
check_block_size:
        push bc
        push de
        ld b,d
        ld d,0
        ld hl,BLOCK_HEADER - SCRATCH_SIZE - 1
_line:  add hl,de
        jr c,_too_big
        djnz _line
        pop de
        pop bc
        ret
_too_big:
        fail E_AREA_TOO_BIG

; HL = the address of x = C on line B, and D = as many of D lines as lie on the screen from there.
start_block:
        ld a,SCREEN_LINES
        sub b
        cp d
        jr nc,_fits
        ld d,a
_fits:  ld h,b
        ld l,c
        scf
        rr h
        rr l
        ret

; JGRAB: copies E bytes of D lines from x = C on line B. DE = the block, at SCRATCH; BC = its size.
grab_block:
        call check_block_size
        call with_screen
        xor a
        ld (SCRATCH),a
        ld (SCRATCH + 1),de
        call start_block
        ld b,d
        ld c,e
        ld de,SCRATCH + BLOCK_HEADER
_line:  push bc
        push hl
        ld b,0
        call copy_up
        pop hl
        ld c,LINE_BYTES
        add hl,bc
        pop bc
        djnz _line
        ld hl,-SCRATCH
        add hl,de
        ld b,h
        ld c,l
        ld de,SCRATCH
        ret

; JPUT: puts the block whose width is at HL at x = C on line B, by method A. HL' = the lines of a mask.
put_block:
        call with_screen
        push ix
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push hl
        call choose_put_method
        call start_block
        ld b,d
        ld c,e
        pop de
        ld a,b
        or a
        jr z,_done
        ld a,c
        or a
        jr z,_done
_line:  push bc
        push hl
        ld b,c
        ld a,(INVERT)
        ld c,a
        call go_ix
        pop hl
        ld bc,LINE_BYTES
        add hl,bc
        pop bc
        djnz _line
_done:  pop ix
        ret

choose_put_method:
        ld hl,INVERT
        or a
        jr nz,_look_up
        cp (hl)
        jr nz,_look_up
        ld a,PUT_PLAIN
_look_up:
        push de
        ld e,a
        ld d,0
        ld hl,put_methods
        add hl,de
        ld e,(hl)
        ld ix,put_methods
        add ix,de
        pop de
        ret
put_methods:
        db put_replace - put_methods, put_xor - put_methods, put_or - put_methods, put_and - put_methods
        db put_plain - put_methods, put_masked - put_methods

; Each method puts B bytes from DE at HL, inverted by C.
put_replace:
        ld a,(de)
        xor c
        ld (hl),a
        inc de
        inc hl
        djnz put_replace
        ret

combine_line macro operation
_byte:  ld a,(de)
        xor c
        operation (hl)
        ld (hl),a
        inc de
        inc hl
        djnz _byte
        ret
        endm

put_xor:
        combine_line xor
put_or:
        combine_line or
put_and:
        combine_line and

put_plain:
        ld c,b
        ld b,0
        ex de,hl
        call copy_up
        ex de,hl
        ret

put_masked:
        ld a,(de)
        xor c
        xor (hl)
        exx
        and (hl)
        inc hl
        exx
        xor (hl)
        ld (hl),a
        inc de
        inc hl
        djnz put_masked
        ret
