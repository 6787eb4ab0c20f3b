; Up to 16 screens. The variables of one that is not current, and the palette of one that is not
; displayed, are kept at the end of its second page.

SCREEN_COUNT    equ 16
SCREEN_CLOSED   equ 0FFh
SCREEN_OWNER    equ 0C0h        ; in ALLOCT
SCREEN_VARIABLES_SIZE equ PRPOSN - BGFLG
KEPT_VARIABLES  equ 0BEB0h      ; with that page at SECTION_C
KEPT_PALETTE    equ 0BFD8h

invalid_screen:
        fail E_SCREEN_NUMBER

; HL = screen C's entry in SCLIST, and A its mode and page. Z if it is closed.
screen_entry:
        ld a,c
        dec a
        cp SCREEN_COUNT
        jr nc,invalid_screen
        add a,low SCLIST
        ld l,a
        ld h,high SCLIST
        ld a,(hl)
        cp SCREEN_CLOSED
        ret

do_screen:
        call byte_argument
; JSCRN: makes screen C the current one.
select_screen:
        call screen_entry
        jr z,invalid_screen
        call make_current
; Shows the screen that DISPLAY chose, or else the current one.
update_display:
        ld a,(CURDISP)
        or a
        ld c,a
        jr z,_current
        call screen_entry
        ret z
        ld b,a
        ld a,(SCPTR)
        cp l
        ld a,b
        jr nz,_show
_current:
        ld a,(CUSCRNP)
_show:  push af
        in a,(VMPR)
        call keep_palette
        pop af
        out (VMPR),a
; This and the next take the screen's page in A.
restore_palette:
        ld hl,KEPT_PALETTE
        ld de,PALTAB
        jr copy_palette

keep_palette:
        ld hl,PALTAB
        ld de,KEPT_PALETTE
copy_palette:
        ld c,2 * PALETTE_SIZE
; Copies C bytes from HL to DE, with the second page of screen A at SECTION_C meanwhile.
copy_kept:
        or 1
        and PAGE_MASK
        ld b,a
        in a,(HMPR)
        push af
        ld a,b
        out (HMPR),a
        ld b,0
        ldir
        pop af
        out (HMPR),a
        ret

; Changes to the variables of the screen whose entry is at HL.
make_current:
        ld a,(CUSCRNP)
        ld de,(SCPTR)
        ld (de),a               ; MODE has left the entry as it was
        ld (SCPTR),hl
        push hl
        call keep_variables
        pop hl
        ld a,(hl)
; Takes the screen's mode and page in A.
restore_variables:
        ld (CUSCRNP),a
        ld hl,KEPT_VARIABLES
        ld de,BGFLG
        jr copy_variables

keep_variables:
        ld a,(CUSCRNP)
        ld hl,BGFLG
        ld de,KEPT_VARIABLES
copy_variables:
        ld c,SCREEN_VARIABLES_SIZE
        jr copy_kept

do_display:
        call optional_number
        call end_statement
        call pop_byte
        or a
        jr z,_chosen
        call screen_entry
        jp z,invalid_screen
_chosen:
        ld a,c
set_display:
        ld (CURDISP),a
        jp update_display

; For the prompt: what is typed must be seen.
display_current_screen:
        xor a
        jr set_display

do_open_screen:
        call two_numbers
        call pop_mode
        push af
        call pop_byte
        pop af
        ld b,a
; JOPSCR: opens screen C in mode B + 1, with the current screen's colours and the displayed palette.
open_screen:
        call screen_entry
        jr z,_is_closed
        fail E_SCREEN_OPEN
_is_closed:
        push hl
        ld hl,ALLOCT + PAGE_MASK + 1
_find_pages:
        dec l
        jp p,_try
        fail E_OUT_OF_MEMORY
_try:   ld a,(hl)
        dec l
        or (hl)
        jr nz,_find_pages
        ld a,SCREEN_OWNER
        call mark_screen_pages
        ld a,(CUSCRNP)
        ld c,a                  ; the current screen, beside the new one's mode
        push bc
        push hl
        call keep_variables
        in a,(VMPR)
        call keep_palette
        pop hl
        ld a,l
        ld (CUSCRNP),a
        pop af
        push af
        call change_mode
        call keep_variables
        ld a,(CUSCRNP)
        pop bc
        pop hl
        ld (hl),a
        push bc
        call keep_palette
        pop bc
        ld a,c
        call restore_variables
        in a,(VMPR)
        jp restore_palette

do_close_screen:
        call byte_argument
; JCLSCR: closes screen C, if it is open.
close_screen:
        ld a,c
        dec a
        jp z,invalid_screen
        call screen_entry
        ret z
        ld a,(SCPTR)
        cp l
        jr nz,_is_not_current
        fail E_CHANNEL
_is_not_current:
        ld a,(hl)
        ld (hl),SCREEN_CLOSED
        and PAGE_MASK
        ld l,a
        ld h,high ALLOCT
        xor a
; Gives owner A to the two pages whose entries start at HL.
mark_screen_pages:
        inc l
        ld (hl),a
        dec l
        ld (hl),a
        ret
