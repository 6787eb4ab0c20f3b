; The mode 1 interrupt: palette, frame count, keys, and the vectors that programs hook.

; Entered from 0038h with the program's LMPR in B and STATUS in C.
serve_interrupt:
        ld (SPSTORE),sp
        ld sp,INTERRUPT_STACK
        push bc
        push de
        ld a,c
        ld (LASTSTAT),a
        rra
        call nc,line_interrupt
        ld hl,COMSV
        ld a,02h
        call call_vector_if_active
        ld hl,MIPV
        ld a,04h
        call call_vector_if_active
        ld hl,MOPV
        ld a,10h
        call call_vector_if_active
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

; Calls the vector at HL if the STATUS bit in A was low.
call_vector_if_active:
        ld c,a
        ld a,(LASTSTAT)
        and c
        ret nz
; Calls the routine whose address is at HL, unless that is 0.
call_vector:
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        or h
        ret z
        jp (hl)

; Makes the changes that LINICOLS lists for this line, and arms the next.
line_interrupt:
        ld hl,(next_colour_change)
        ld a,(hl)
        cp SCREEN_LINES
        jr nc,call_line_vector
        ld e,a
        ld c,CLUT
change_colour:
        inc hl
        ld b,(hl)
        inc hl
        ld a,(PALFLAG)
        rra
        ld a,(hl)
        inc hl
        jr nc,write_colour
        ld a,(hl)
write_colour:
        out (c),a
        inc hl
        ld a,(hl)
        cp e
        jr z,change_colour
        out (LINE),a
        ld (next_colour_change),hl
call_line_vector:
        ld hl,LINIV
        jr call_vector

frame_interrupt:
        call refresh_palette
        ld hl,LINICOLS
        ld (next_colour_change),hl
        ld a,(hl)
        out (LINE),a
        call count_frame
        ld hl,FRAMIV
        call call_vector
        ld hl,MOUSV
        call call_vector
        jp poll_keyboard

; The CLUT cannot be read, so PALTAB is the master copy. Its two halves take turns.
refresh_palette:
        ld hl,SPEEDIC
        dec (hl)
        jr nz,write_palette
        ld a,(SPEEDINK)
        ld (hl),a
        inc hl
        inc (hl)                ; PALFLAG
write_palette:
        ld hl,PALTAB + 15
        ld a,(PALFLAG)
        rra
        jr nc,write_palette_half
        ld hl,PALTAB + PALETTE_SIZE + 15
write_palette_half:
        ld bc,16 * 256 + CLUT
        otdr
        ret

count_frame:
        ld hl,FRAMES
        inc (hl)
        ret nz
        inc hl
        inc (hl)
        ret nz
        inc hl
        inc (hl)
        ret

; The button on the back: to NMIV, or else to the menu.
break_button:
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,MAIN_STACK
        ld hl,NMIV
        call call_vector
        ld hl,stopped_message
        jp warm_start

user_restart:
        push hl
        ld hl,(RST30V)
        push af
        ld a,h
        or l
        jp z,needs_original_rom
        pop af
        ex (sp),hl
        ret
