; The four bands. An interrupt at the top of each changes the mode and the palette.
; With these heights no two modes need the same bytes, so one screen serves them all.

MODE_2_TOP      equ 64
MODE_3_TOP      equ 104
MODE_4_TOP      equ 144
OPCODE_JP       equ 0C3h

frames:         db 0
next_band:      dw mode_1_band

; VMPR, the line of the next band, then the palette. Colour 0 is always black, and each band
; starts with two lines of it, which hides the time that the palette takes to change.
mode_1_band:
        db SCREEN_PAGE or 00h, MODE_2_TOP
        db 0
logo_colours:
        db 34, 42, 102, 68, 85, 25, 51
        db 0, 0, 0, 0, 0, 0, 0, 127
        db SCREEN_PAGE or 20h, MODE_3_TOP
        db 0,  2, 32, 42, 110,  0, 0, 127,  4, 64, 76, 111,  1, 16, 29, 95
        db SCREEN_PAGE or 40h, MODE_4_TOP
        db 0, 102, 85, 127, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
        db SCREEN_PAGE or 60h, NO_LINE
        db 0
plasma_colours:
        db 1, 16, 18, 48, 50, 34, 38, 106, 110, 100, 84, 80, 20, 17
        db 127

; Mode 2 interrupts, with a table in which any vector leads to the same place.
start_bands:
        ld hl,vector_table
        ld bc,257
        ld a,high vector_jump
        call fill
        ld a,OPCODE_JP
        ld (vector_jump),a
        ld hl,interrupt
        ld (vector_jump + 1),hl
        ld a,NO_LINE
        out (LINE),a
        ld a,high vector_table
        ld i,a
        im 2
        ei
        ret

interrupt:
        push af
        in a,(STATUS)
        push bc
        push hl
        ld hl,(next_band)
        bit STATUS_FRAME_BIT,a
        jr nz,enter_band
        ld hl,frames
        inc (hl)
        ld hl,mode_1_band
enter_band:
        ld a,(hl)
        out (VMPR),a
        inc hl
        ld a,(hl)
        out (LINE),a
        ld bc,17
        add hl,bc
        ld (next_band),hl
        dec hl
        ld bc,16 * 256 + CLUT
        otdr
        pop hl
        pop bc
        pop af
        ei
        ret

await_frame:
        ld hl,frames
        ld a,(hl)
await_next_count:
        halt
        cp (hl)
        jr z,await_next_count
        ret
