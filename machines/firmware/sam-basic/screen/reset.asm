; The screen, streams and channels as the machine starts.

; At power-on and NEW. Screen 1 takes the last two pages.
reset_screens:
        call install_font
        ld hl,BGFLG
        ld de,BGFLG + 1
        ld bc,PRPOSN - BGFLG
        ld (hl),b
        ldir
        ld hl,_variables
_next_run:
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ldir
        ld a,(hl)
        or a
        jr nz,_next_run
        ld (CURDISP),a
        ld (GRARF),a
        ld (SPROMPT),a

        ld hl,first_streams
        ld de,STREAMS
        ld b,RECORD_STREAM - FIRST_STREAM
_stream:
        ld a,(hl)
        ld (de),a
        inc de
        or a
        jr z,_is_closed
        inc hl
_is_closed:
        xor a
        ld (de),a
        inc de
        djnz _stream

        ld hl,_routines
        ld de,CHANNELS
        ld ix,channel_letters
        ld bc,CHANNEL_COUNT * 4
_channel:
        rept 4
        ldi
        endm
        ld a,(ix+0)
        ld (de),a
        inc ix
        inc de
        jp pe,_channel
        ld a,CR
        ld (de),a

        ld hl,SCLIST + SCREEN_COUNT - 1
_close: ld (hl),SCREEN_CLOSED
        dec l
        ld a,l
        cp low SCLIST
        jr nz,_close
        ld a,(PRAMTP)
        dec a
        ld l,a
        ld h,high ALLOCT
        or VMPR_MODE
        ld (CUSCRNP),a
        ld (FISCRNP),a
        ld (SCLIST),a
        out (VMPR),a
        ld a,SCREEN_OWNER
        call mark_screen_pages
        call reset_palette
        xor a
        call set_border
        ld a,MODE_4
        jp change_mode

; Runs of variables: a length, an address and the bytes.
_variables:
        db 4
        dw PRRHS
        db 79, 10, 0E9h, 1      ; with AFTERCR and LPTPRT1
        db 5
        dw ATTRP
        db 7, 0, 0, 0, 77h
        db 2
        dw PATOUT, print_glyph
        db 4
        dw MNOP, text_output, key_input
        db 2
        dw CHARS, FONT - 256
        db 8
        dw BORDCOL
        db BORDER_MIC, 0, 0, 0
        dw CHANNELS, CHANNELS   ; CHANS and CURCHL
        db 2
        dw UDG, USER_GRAPHICS
        db 2
        dw SCPTR, SCLIST
        db 0

_routines:
        dw text_output, key_input
        dw text_output, key_input
        dw edit_output, no_input
        dw text_output, no_input
        dw append_to_record, no_input
        dw send_to_printer, no_input

channel_letters:
        db "KSRP$B"

; Streams -5 to 3: B, $, K, S, R, then K, K, S and P.
first_streams:
        irp channel, 5, 4, 0, 1, 2, 0, 0, 1, 3
        db channel * CHANNEL_SIZE + 1
        endm
        db 0
