; Four Modes, a demonstration for the SAM Coupe: all four screen modes in one picture, each with
; its own palette, and music in stereo. ESC leaves it.
;
; It runs in sections C and D, with its screen in place of the ROM.

        include "include/sam.asm"

SCREEN_PAGE     equ 4           ; and 5: the first pages that BASIC does not use
RAM_IN_SECTION_A equ 20h
SCREEN          equ 0
SCREEN_SIZE     equ 6000h
REPORT_OK       equ 0
ESC_ROW         equ 0F7h
ESC_BIT         equ 5

        org SECTION_C
start:
        di
        ld (caller_sp),sp
        ld sp,stack_top
        in a,(VMPR)
        and 7Fh
        ld (caller_vmpr),a
        call borrow_font
        ld a,SCREEN_PAGE or RAM_IN_SECTION_A
        out (LMPR),a
        ld hl,SCREEN
        ld bc,SCREEN_SIZE
        xor a
        call fill
        call draw_logo
        call draw_captions
        call draw_plasma
        call start_music
        call start_bands

main_loop:
        call await_frame
        call play_music
        call cycle_palettes
        call draw_bars
        call draw_meters
        ld a,ESC_ROW
        in a,(STATUS)
        bit ESC_BIT,a
        jr nz,main_loop

        di
        call stop_music
        ld a,NO_LINE
        out (LINE),a
        ld a,(caller_vmpr)
        out (VMPR),a
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,(caller_sp)
        im 1
        ei
        rst 8                   ; a boot sector that returned would be taken for a DOS
        db REPORT_OK

; Sets BC bytes at HL to A.
fill:
        ld (hl),a
        ld d,h
        ld e,l
        inc de
        dec bc
        ldir
        ret

; HL = HL + A.
add_a_to_hl:
        add a,l
        ld l,a
        ret nc
        inc h
        ret

caller_sp:      dw 0
caller_vmpr:    db 0

        include "bands.asm"
        include "text.asm"
        include "effects.asm"
        include "player.asm"
        include "tune.asm"

; Not part of the file
font            equ 0A000h
stack_top       equ 0B000h
vector_table    equ 0B000h      ; 257 bytes
vector_jump     equ 0B1B1h
