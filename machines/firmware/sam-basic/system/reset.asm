; Setting up the memory and the system variables.

LAST_PAGE_256K  equ 15
LAST_PAGE_512K  equ 31
SOUND_CONTROL   equ 28
BASIC_PAGES     equ 4
OWNER_BASIC     equ 40h
OWNER_SCREEN    equ 0C0h
OWNER_ABSENT    equ 0FFh
BASIC_STACK_TOP equ UIFA - 1

cold_start:
        ld a,BORDER_SCREEN_OFF
        out (BORDER),a
        ld a,60h                ; mode 4, in which a blank screen leaves the RAM to the CPU
        out (VMPR),a
        ld de,0
        ld c,LAST_PAGE_512K
_clear_page:
        ld a,c
        out (HMPR),a
        ld sp,SECTION_C + PAGE_SIZE
        ld a,PAGE_SIZE / 256 / 16
_clear_block:
        rept 8
        push de
        endm
        djnz _clear_block
        dec a
        jr nz,_clear_block
        dec c
        jp p,_clear_page
        ld sp,STACK_TOP
        call set_up_system
        jp title_screen

; The system variables must be 0.
set_up_system:
        ld e,SOUND_CONTROL      ; the reset button does not reach the sound chip
_silence:
        ld bc,SOUND_ADDRESS
        out (c),e
        dec b
        out (c),b
        dec e
        jp p,_silence
        call allocate_pages
        ld hl,first_values
        call set_values
        jr reset_system

; Finds the size of the RAM. The screen takes its last two pages, and BASIC its first four.
allocate_pages:
        ld a,LAST_PAGE_512K
        out (HMPR),a
        ld hl,SECTION_C
        ld c,a
        ld a,(hl)
        or a
        jr z,_mark
        ld c,LAST_PAGE_256K
_mark:
        ld hl,ALLOCT + LAST_PAGE_512K + 1
_absent:
        ld (hl),OWNER_ABSENT
        dec l
        ld a,l
        cp c
        jr nz,_absent
        ld (PRAMTP),a
        ld (hl),OWNER_SCREEN
        dec l
        ld (hl),OWNER_SCREEN
        ld l,BASIC_PAGES
_basic:
        dec l
        ld (hl),OWNER_BASIC
        jr nz,_basic
        ret

; NEW keeps RAMTOP, the DOS, its device and the pages that are not screens.
do_new:
        call end_statement
        di
        ld sp,STACK_TOP
        ld hl,ALLOCT - 1
        ld a,(PRAMTP)
        dec a
        ld b,a
_free_screens:
        inc hl
        ld a,(hl)
        cp OWNER_SCREEN
        jr nz,_next_page
        ld (hl),0
_next_page:
        djnz _free_screens
        ld hl,kept_by_new
        ld de,SLNUM + 1
_clear:
        xor a
        ld (de),a
        inc de
        ld a,e
        cp (hl)
        jr nz,_clear
        inc hl
        ld a,d
        cp (hl)
        dec hl
        jr nz,_clear
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld e,a
        or a
        jr nz,_clear
        call reset_system
        ld a,(DOSCNT)
        rla                     ; OWN_DOS_BIT
        jp nc,show_name
        rst 08h
        db HOOK_INSTALL
        jp show_name

; The start of each run of bytes, and the low byte of its end.
kept_by_new:
        dw DOSFLG
        db low (DOSCNT + 1)
        dw FRAMES
        db low (FRAMES + 3)
        dw LASTPAGE
        db 0

reset_system:
        ld hl,initial_values
        call set_values
        call reset_keyboard
        call reset_screens
        call clear_variables
        xor a
        ld i,a
        im 1
        ei
        ret

; HL points at runs of a count, an address and the bytes for it. A count of 0 ends them.
set_values:
        ld c,(hl)
        inc hl
        ld b,0
        inc c
        dec c
        ret z
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ldir
        jr set_values

values  macro address, count
        db count
        dw address
        endm

pointer macro offset
        db 0
        dw PROGRAM_START + PAGE_SIZE + offset
        endm

first_values:
        values LASTPAGE, 4
        db BASIC_PAGES - 1, BASIC_PAGES - 1
        dw SECTION_C + PAGE_SIZE - 1
        values SLDEV, 2
        db "T", 112
        db 0

initial_values:
        values LNCUR, 6
        db ">", 128, 129, "10#"
        values XCMDP, 1
        db 0FFh
        values NVARSP, 15
        pointer 1               ; the variables, which clear_variables makes
        pointer 0 - 1             ; DATADD
        pointer 4               ; WKEND
        pointer 4               ; WORKSP
        pointer 2               ; ELINE
        values PROGP, 3
        pointer 0
        values NMIV, 2
        dw break_to_basic
        values ANYIV, 2
        dw default_interrupt
        values BSTKEND, 10
        dw BASIC_STACK_TOP, BASIC_STACK_TOP, HEAP, HEAP, CALC_STACK
        values ERRMSGS, 2
        dw reports
        values CMDADDRT, 2
        dw statement_table
        values STKEND, 5
        dw CALC_STACK
        db 0
        dw CALC_MEMORY
        values PROGRAM_START - 1, 5
        db CR, END_MARK, END_MARK, CR, END_MARK
        db 0
