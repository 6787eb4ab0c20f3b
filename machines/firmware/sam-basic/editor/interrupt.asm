; The mode 1 interrupt: palette, frame count, mouse, keys, and the vectors that programs hook.

STATUS_COMMS_BIT equ 1
STATUS_MIDI_IN_BIT equ 2
STATUS_MIDI_OUT_BIT equ 4
MIDI_IN         equ 0FDh
CLUT_SIZE       equ 16

; Entered from 0038h with the program's LMPR in B and STATUS in C.
serve_interrupt:
        ld (SPSTORE),sp
        ld sp,INTERRUPT_STACK
        push bc
        push de
        ld a,c
        ld (LASTSTAT),a
        rra
        jp nc,line_interrupt
other_interrupts:
        ld a,(LASTSTAT)
        or not (1 shl STATUS_COMMS_BIT or 1 shl STATUS_MIDI_IN_BIT or 1 shl STATUS_MIDI_OUT_BIT) and 0FFh
        inc a
        call nz,serial_interrupts
        ld a,(LASTSTAT)
        bit STATUS_FRAME_BIT,a
        call z,frame_interrupt
        pop de
        pop af
        ld sp,(SPSTORE)
        out (LMPR),a
        pop hl
        pop bc
        pop af
        ei
        ret

serial_interrupts:
        ld a,(LASTSTAT)
        bit STATUS_COMMS_BIT,a
        ld hl,COMSV
        call z,call_vector
        ld a,(LASTSTAT)
        bit STATUS_MIDI_OUT_BIT,a
        ld hl,MOPV
        call z,call_vector
        ld a,(LASTSTAT)
        bit STATUS_MIDI_IN_BIT,a
        ret nz
        in a,(MIDI_IN)
        ld hl,MIPV
        jp call_vector

; The CLUT cannot be read, so PALTAB is the master copy. Its two halves take turns.
frame_interrupt:
        ld hl,SPEEDIC
        dec (hl)
        jr nz,_palette
        ld a,(SPEEDINK)
        ld (hl),a
        inc hl
        inc (hl)                ; PALFLAG
_palette:
        ld hl,PALTAB + CLUT_SIZE - 1
        ld a,(PALFLAG)
        rra
        jr nc,_write
        ld l,low (PALTAB + PALETTE_SIZE + CLUT_SIZE - 1)
_write:
        ld bc,CLUT_SIZE * 256 + CLUT
        otdr
        ld hl,LINICOLS
        ld (LINIPTR),hl
        ld a,(hl)
        out (LINE),a
        ld hl,FRAMES
        inc (hl)
        call z,count_256_frames
        ld hl,FRAMIV
        call call_vector
        ld hl,MOUSV
        call call_vector
        ld a,SYSTEM_PAGING + LMPR_ROM1
        out (LMPR),a
        ld a,(MOUSV + 1)
        or a
        call z,poll_mouse
        jp poll_keyboard

; Carries into the rest of FRAMES, and blanks a screen that has been idle for 22 minutes.
count_256_frames:
        inc hl
        inc (hl)
        jr nz,_idle
        inc hl
        inc (hl)
        jr nz,_idle
        ld hl,(FRAMES34)
        inc hl
        ld (FRAMES34),hl
_idle:
        ld hl,SOFFCT
        dec (hl)
        ret nz
        ld a,(SOFE)
        or a
        ret nz
        ld a,BORDER_SCREEN_OFF
        jr set_blanking

; A key or the mouse has been used. Changes only AF and HL.
note_activity:
        ld hl,SOFFCT
        xor a
        ld (hl),a
        inc hl
        cp (hl)
        ret z
set_blanking:
        ld (SOFLG),a
        ld hl,BORDCOL
        or (hl)
        out (BORDER),a
        ret
