; OPEN and CLOSE.

CHANNEL_COUNT   equ 6
SHARED_CHANNELS equ 4           ; a stream to K, S, R or P may be opened again without closing it
STANDARD_STREAMS equ 4          ; closing one of these gives it back its first channel

do_open:
        accept TOKEN_SCREEN
        jp z,do_open_screen
        accept '#'
        jp nz,open_pages
        call expect_number
        call require_separator
        call expect_string
        call end_statement
        call pop_value
        push af
        push bc
        push de
        call pop_stream
        ld (STRNO),a
        ld c,SHARED_CHANNELS * CHANNEL_SIZE
        call stream_is_before
        jr c,_is_free
        fail E_STREAM_OPEN
_is_free:
        pop de
        pop bc
        pop af
        push hl
        call push_value
        call pop_string
        jr nz,_has_name
        fail E_FILE_NAME
_has_name:
        dec bc
        ld a,b
        or c
        inc bc
        jr nz,_is_file
        ld a,(de)
        cp 'a'
        jr c,_is_capital
        sub 'a' - 'A'
_is_capital:
        cp 'R'
        jr z,_is_file
        ld hl,channel_letters + CHANNEL_COUNT - 1
        ld c,CHANNEL_COUNT
        cpdr
        jr z,_found
_is_file:
        pop hl
        rst 08h
        db HOOK_HOPEN           ; a DOS takes any name that is not a channel's letter
        ret
_found: ld a,c
        add a,a
        add a,a
        add a,c                 ; times CHANNEL_SIZE
        inc a
        ld c,a
        pop hl
        jr set_stream

do_close:
        accept TOKEN_SCREEN
        jp z,do_close_screen
        accept '#'
        jp nz,close_pages
        call one_number
        call pop_stream
        ld (STRNO),a
        push af
        ld c,CHANNEL_COUNT * CHANNEL_SIZE
        call stream_is_before
        pop bc
        jr c,_is_ours
        rst 08h
        db HOOK_HCLOS
        ret
_is_ours:
        ld c,0
        ld a,b
        cp STANDARD_STREAMS
        jr nc,set_stream
        ex de,hl
        ld hl,first_streams - FIRST_STREAM
        ld c,b
        ld b,0
        add hl,bc
        ld c,(hl)
        ex de,hl
set_stream:
        ld (hl),c
        inc hl
        ld (hl),0
        ret

; HL = stream A's entry, with carry if it is closed or its channel lies in the first C bytes.
stream_is_before:
        call stream_entry
        ld a,d
        or a
        ret nz
        ld a,e
        cp c
        ret

do_dump:
        accept_function FN_CHR_S
        call end_statement
        jp graphic_dump
