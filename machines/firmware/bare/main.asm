; The ROM of the bare computer (configs/bare.toml). It measures the RAM, says how much there is,
; and is then a typewriter whose keys click.

SCREEN          equ 4000h
COLUMNS         equ 32
SCREEN_END      equ SCREEN + 16 * COLUMNS
GLYPH_BITS      equ 3Fh         ; of an ASCII code, for the MC6847
CURSOR          equ ' ' or 40h  ; an inverse space

KEYS            equ 0           ; a low line among A8 to A12 selects a row
KEY_ROWS        equ 5
LATCH           equ 1
LATCH_SPEAKER   equ 01h

RAM             equ 8000h
RAM_KILOBYTES   equ RAM         ; in BCD
LAST_KEY        equ RAM + 1
STACK_TOP       equ RAM + 100h

RETURN          equ 13
DELETE          equ 8

        org 0
        ld sp,STACK_TOP
        im 1
        jr start

        ds 38h - $, 0FFh
        ret                     ; an interrupt only ends the HALT

start:
        call measure_ram
        ld de,SCREEN
        ld bc,SCREEN_END - SCREEN
        call blank
        ld de,SCREEN            ; from here on, DE is the cursor
        ld hl,banner
        call show_text
        call show_ram_size
        ld hl,after_size
        call show_text

each_field:
        ld a,CURSOR
        ld (de),a
        ei
        halt
        call outlast_field_sync
        call scan_keys
        ld hl,LAST_KEY
        cp (hl)
        ld (hl),a
        jr z,each_field
        or a
        jr z,each_field
        call show_char
        call click
        jr each_field

; A RAM that is smaller than its mapping repeats, so this stops where a write shows at its start.
measure_ram:
        xor a
        ld (RAM),a
        ld (LAST_KEY),a
        ld b,a
        ld hl,RAM
next_kilobyte:
        ld a,b
        add a,1
        daa
        ld b,a
        ld a,h
        add a,4
        jr c,measured
        ld h,a
        ld (hl),b
        ld a,(hl)
        cp b
        jr nz,measured
        ld a,(RAM)
        or a
        jr z,next_kilobyte
measured:
        ld a,b
        ld (RAM_KILOBYTES),a
        ret

show_ram_size:
        ld a,(RAM_KILOBYTES)
        rrca
        rrca
        rrca
        rrca
        and 0Fh
        call nz,show_digit
        ld a,(RAM_KILOBYTES)
        and 0Fh
show_digit:
        add a,'0'
        jr show_char

; Shows the text at HL, up to a 0.
show_text:
        ld a,(hl)
        or a
        ret z
        push hl
        call show_char
        pop hl
        inc hl
        jr show_text

show_char:
        ex de,hl
        ld (hl),' '
        ex de,hl
        cp DELETE
        jr z,step_back
        cp RETURN
        jr z,end_line
        and GLYPH_BITS
        ld (de),a
        jr step_on
end_line:
        ld a,e
        or COLUMNS - 1
        ld e,a
step_on:
        inc de
        ld a,d
        cp high SCREEN_END
        ret nz
        ld hl,SCREEN + COLUMNS  ; scroll
        ld de,SCREEN
        ld bc,SCREEN_END - SCREEN - COLUMNS
        ldir
        push de
        ld c,COLUMNS
        call blank
        pop de
        ret

step_back:
        ld hl,SCREEN
        sbc hl,de               ; the comparison left no carry
        ret z
        dec de
        ret

; Blanks BC cells from DE.
blank:
        ld h,d
        ld l,e
        inc de
        dec bc
        ld (hl),' '
        ldir
        ret

; FS stays low for 32 lines, or 7,296 T-states, and would interrupt again.
outlast_field_sync:
        ld b,0
stall:  ex (sp),hl
        ex (sp),hl
        djnz stall
        ret

; A = the first key that is down, or 0.
scan_keys:
        ld hl,key_codes
        ld bc,0FE00h + KEYS
next_row:
        in a,(c)
        cpl
        or a
        jr nz,next_column
        ld a,l
        add a,8
        ld l,a
        rlc b
        bit KEY_ROWS,b
        jr nz,next_row
        xor a
        ret
next_column:
        inc l
        rrca
        jr nc,next_column
        dec l
        ld a,(hl)
        ret

click:
        ld a,LATCH_SPEAKER
        out (LATCH),a
        ld b,100
pulse:  djnz pulse
        xor a
        out (LATCH),a
        ret

banner: db "BARE Z80 COMPUTER", RETURN, 0
after_size:
        db "K OF RAM", RETURN, RETURN, 0

        ds low -$, 0FFh         ; scan_keys steps through the table by its low byte
key_codes:
        db "ABCDEFGH", "IJKLMNOP", "QRSTUVWX", "YZ012345", "6789. ", RETURN, DELETE
