; The line interrupt makes the palette changes that LINICOLS lists: a line, an entry and two colours.

HPEN            equ 01F8h       ; the beam's line
BEAM_POLLS      equ 16          ; over two lines; a light pen holds HPEN still

; B = the entry and D the colour of the change at HL, which is passed.
fetch_change macro second_palette
        inc hl
        ld b,(hl)
        inc hl
        if second_palette
        inc hl
        ld d,(hl)
        else
        ld d,(hl)
        inc hl
        endif
        inc hl
        endm

; Makes the changes at HL, for line A, as the beam leaves that line. There is a copy for each of the
; two palettes, since every T-state here shows on the screen.
change_colours macro second_palette
        local wait,left,write,done
        ld e,a
        fetch_change second_palette
        ld c,BEAM_POLLS
wait:   ld a,high HPEN
        in a,(low HPEN)
        cp e
        jr nz,left
        dec c
        jr nz,wait
left:   ld c,CLUT
write:  out (c),d
        ld a,(hl)
        cp e
        jr nz,done
        fetch_change second_palette
        jp write
done:
        endm

line_interrupt:
        ld hl,(LINIPTR)
        ld a,(hl)
        cp SCREEN_LINES
        jr nc,call_line_vector
make_line_changes:
        ld a,(PALFLAG)
        rra
        ld a,(hl)
        jr c,second_palette_changes
        change_colours 0
        jr arm_next_line
second_palette_changes:
        change_colours 1
; A line that is too near for another interrupt is waited for.
arm_next_line:
        cp SCREEN_LINES
        jr nc,_arm
        ld b,BEAM_POLLS
_near:
        ld a,high HPEN
        in a,(low HPEN)
        cp (hl)
        jr nc,make_line_changes
        inc a
        cp (hl)
        jr nz,_arm
        djnz _near
_arm:
        ld a,(hl)
        out (LINE),a
        ld (LINIPTR),hl
call_line_vector:
        ld hl,LINIV
        call call_vector
        jp other_interrupts
