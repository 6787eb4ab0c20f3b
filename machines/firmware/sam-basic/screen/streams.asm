; Streams and their channels. A channel is an output routine, an input routine and a letter.

FIRST_STREAM    equ -5
RECORD_STREAM   equ 16          ; another name for stream -4
CHANNEL_SIZE    equ 5
CHANNEL_LETTER  equ 4

; RST 10h: sends A to the current channel. Keeps AF, BC, DE, HL, IX and HMPR.
print_char:
        push af
        push bc
        push de
        push hl
        push ix
        ld c,a
        in a,(HMPR)
        push af
        ld a,c
        ld hl,(CURCHL)
        call go_through_hl
        pop af
        out (HMPR),a
        pop ix
        pop hl
        pop de
        pop bc
        pop af
        ret

; Carry, and A, if the current channel has a character.
read_channel:
        ld hl,(CURCHL)
        inc hl
        inc hl
; Jumps to the address that is stored at HL. Keeps AF, BC and DE.
go_through_hl:
        push de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        pop de
        jp (hl)

no_input:
        fail E_DEVICE

; HL = the entry of stream A, and DE = what it holds: 0, or its channel's offset plus 1. Z if 0.
stream_entry:
        cp RECORD_STREAM
        jr nz,_numbered
        ld a,-4
_numbered:
        sub FIRST_STREAM and 0FFh
        cp RECORD_STREAM - FIRST_STREAM
        jr nc,invalid_stream
        add a,a
        add a,low STREAMS
        ld l,a
        ld h,high STREAMS
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec hl
        ld a,d
        or e
        ret

; A = a stream number from the calculator's stack.
pop_stream:
        call pop_byte
        cp RECORD_STREAM + 1
        ret c
invalid_stream:
        fail E_STREAM_NUMBER

; JSETSTRM: makes stream A's channel the current one. A window starts with its permanent colours.
select_stream:
        ld (STRNO),a
        call stream_entry
        jr nz,_is_open
        fail E_STREAM_CLOSED
_is_open:
        ld hl,(CHANS)
        add hl,de
        dec hl
        ld a,(CURCHL)
        cp l
        jr z,_is_current
        xor a
        ld (operands_due),a
_is_current:
        ld (CURCHL),hl
        ld de,CHANNEL_LETTER
        add hl,de
        ld a,(hl)
        ld (CLET),a
        cp 'S'
        jp z,use_upper_window
        cp 'K'
        jp z,use_lower_window
        cp 'P'
        ret nz
        ld a,DEVICE_PRINTER
        ld (DEVICE),a
        jp select_upper_area

; Calls IX, then puts back the current channel, its window and the temporary colours. A passes both ways,
; and the flags back.
keeping_channel:
        ld hl,THFATT
        ld b,(WINDBOT + 2 - THFATT) / 2
_save:  ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        djnz _save
        push hl
        ld hl,(DEVICE)          ; and CLET
        push hl
        ld hl,(CURCHL)
        push hl
        call go_ix
        pop hl
        ld (CURCHL),hl
        pop hl
        ld (DEVICE),hl
        pop hl
        ld b,(WINDBOT + 2 - THFATT) / 2
_restore:
        pop de
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        djnz _restore
        ret

read_stream:
        call select_stream
        jp read_channel

; INKEY$ #n: replaces a stream number with the character that the stream has ready, if any.
op_inkey_stream:
        call pop_stream
        push ix
        ld ix,read_stream
        call keeping_channel
        pop ix
; Pushes a string that holds A if there is carry, and is empty otherwise.
push_character_if_any:
        jp c,push_character
push_empty_string:
        xor a
        ld b,a
        ld c,a
        ld de,SECTION_C
        jp push_value
