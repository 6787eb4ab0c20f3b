; What moves: palettes in modes 1 and 4, colour bars in mode 2, and level meters in mode 3.

BARS_TOP        equ MODE_2_TOP + 2
BAR_LINES       equ 27
BAR_HEIGHT      equ 7
METERS_TOP      equ MODE_3_TOP + 3
PLASMA_TOP      equ MODE_4_TOP + 2
PLASMA_LINES    equ 35
PLASMA_COLOURS  equ 14
LEFT_METER      equ %01010100   ; three pixels of four are lit
RIGHT_METER     equ %00101010

; A = 12 + 12 sin A, with 64 steps to a turn. Keeps the other registers.
sine:
        push hl
        and 63
        ld hl,sines
        call add_a_to_hl
        ld a,(hl)
        pop hl
        ret

sines:
        db 12, 13, 14, 15, 17, 18, 19, 20, 20, 21, 22, 23, 23, 23, 24, 24
        db 24, 24, 24, 23, 23, 23, 22, 21, 20, 20, 19, 18, 17, 15, 14, 13
        db 12, 11, 10, 9, 7, 6, 5, 4, 4, 3, 2, 1, 1, 1, 0, 0
        db 0, 0, 0, 1, 1, 1, 2, 3, 4, 4, 5, 6, 7, 9, 10, 11

; Nothing is redrawn: the colours move through the palette, a step every four frames.
cycle_palettes:
        ld a,(frames)
        and 3
        ret nz
        ld hl,logo_colours
        ld bc,7 - 1
        call rotate_colours
        ld hl,plasma_colours
        ld c,PLASMA_COLOURS - 1
rotate_colours:
        ld a,(hl)
        ld d,h
        ld e,l
        inc hl
        ldir
        ld (de),a
        ret

; Three bars swing over each other. A line's colour is the paper of its 32 attributes.
draw_bars:
        ld hl,bar_lines
        ld bc,BAR_LINES
        xor a
        call fill
        ld a,(frames)
        srl a
        ld c,a
        ld de,bar_shades
        ld b,3
place_bar:
        push bc
        ld a,c
        call sine
        ld c,a                  ; five sixths of the swing, to keep the bar in the band
        rrca
        rrca
        rrca
        and 3
        cpl
        add a,c
        jp p,bar_placed
        xor a
bar_placed:
        ld hl,bar_lines
        call add_a_to_hl
        ex de,hl
        ld bc,BAR_HEIGHT
        ldir
        ex de,hl
        pop bc
        ld a,c
        add a,21                ; a third of a turn
        ld c,a
        djnz place_bar

        ld de,bar_lines
        ld hl,MODE_2_ATTRIBUTES + BARS_TOP * 32
        ld b,BAR_LINES
paint_bar_line:
        ld a,(de)
        inc de
        rept 31
        ld (hl),a
        inc l
        endm
        ld (hl),a
        inc hl
        djnz paint_bar_line
        ret

; An attribute's paper, with the bright bit above it, is eight times the colour.
bar     macro first
        irp shade, 0, 1, 2, 3, 2, 1, 0
        db 8 * (first + shade)
        endm
        endm

bar_shades:
        bar 1
        bar 8
        bar 12
bar_lines:
        ds BAR_LINES

; A meter for each voice grows from the middle, to the left and to the right. Half of them are
; drawn in each frame.
draw_meters:
        ld ix,voices
        ld hl,SCREEN + METERS_TOP * 128 + 64
        ld a,(frames)
        rra
        jr nc,draw_three_meters
        ld ix,voices + 3 * VOICE_SIZE
        ld h,high (SCREEN + (METERS_TOP + 3 * 4) * 128)
draw_three_meters:
        ld b,3
draw_meter:
        push bc
        call draw_meter_line
        call draw_meter_line
        inc h
        ld de,VOICE_SIZE
        add ix,de
        pop bc
        djnz draw_meter
        ret

; Draws 15 steps of four bytes to one side of HL.
meter_side macro pattern, move
        local step
        ld c,a
        ld b,15
step:   dec c
        ld a,c
        rla
        ccf
        sbc a,a
        and pattern
        rept 4
        move l
        ld (hl),a
        endm
        djnz step
        endm

draw_meter_line:
        ld e,l
        ld a,(ix+VOICE_AMPLITUDE)
        and 0Fh
        meter_side LEFT_METER, dec
        ld l,e
        dec l
        ld a,(ix+VOICE_AMPLITUDE)
        rrca
        rrca
        rrca
        rrca
        and 0Fh
        meter_side RIGHT_METER, inc
        ld l,e
        ld de,128
        add hl,de
        ret

; Drawn once. D is the line and E the column.
draw_plasma:
        ld hl,SCREEN + PLASMA_TOP * 128
        ld de,0
draw_plasma_byte:
        call plasma_colour
        rld
        call plasma_colour
        rld
        inc hl
        inc e
        dec e
        jr nz,draw_plasma_byte
        inc d
        ld a,d
        cp PLASMA_LINES
        jr c,draw_plasma_byte
        ret

; A = the colour for D and E, from three waves. Moves E on.
plasma_colour:
        ld a,e
        srl a
        call sine
        ld c,a
        ld a,e
        call sine
        srl a
        add a,d
        call sine
        add a,c
        ld c,a
        ld a,e
        srl a
        srl a
        sub d
        call sine
        add a,c
        srl a
reduce_plasma_colour:
        sub PLASMA_COLOURS
        jr nc,reduce_plasma_colour
        add a,PLASMA_COLOURS + 1
        inc e
        ret
