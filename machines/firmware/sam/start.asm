; Power-on, and the way back to the menu from a program.

ASIC_WAKE_UP    equ 12500       ; for delay: the ASIC ignores its ports for the first 49 ms
LAST_PAGE_256K  equ 15
LAST_PAGE_512K  equ 31
BASIC_PAGES     equ 4
OWNER_BASIC     equ 40h
OWNER_DOS       equ 60h
OWNER_SCREEN    equ 0C0h
OWNER_ABSENT    equ 0FFh
SOUND_CONTROL   equ 28

cold_start:
        ld bc,ASIC_WAKE_UP
await_asic:                     ; there is no stack yet
        dec bc
        ld a,b
        or c
        jr nz,await_asic
        ld a,BORDER_SCREEN_OFF
        out (BORDER),a
        ld a,60h                ; mode 4, in which a blank screen leaves the RAM to the CPU
        out (VMPR),a

        ld de,0
        ld c,LAST_PAGE_512K
clear_page:
        ld a,c
        out (HMPR),a
        ld sp,SECTION_C + PAGE_SIZE
        ld b,e
clear_page_part:
        rept PAGE_SIZE / 256 / 2
        push de
        endm
        djnz clear_page_part
        dec c
        jp p,clear_page

        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,MAIN_STACK
        call reset_system
        jp start_disk

; Abandons the running program and shows the menu with the message at HL.
warm_start:
        di
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld sp,MAIN_STACK
        push hl
        call reset_system
        pop hl
        jp reopen_menu

; Puts the hardware and the system variables as a program expects to find them.
reset_system:
        ld a,NO_LINE
        out (LINE),a
        call silence
        ld hl,key_queue
        ld bc,next_variable - key_queue
        call clear_bytes
        ld hl,ALLOCT
        ld bc,SYSTEM_END - ALLOCT
        call clear_bytes
        call set_initial_values
        call allocate_pages
        call install_font
        ld a,BORDER_MIC
        out (BORDER),a
        xor a
        ld i,a
        im 1
        call reset_display
        ei
        ret

; A black mode 4 screen in the usual palette.
reset_display:
        ld a,NO_LINE
        ld (LINICOLS),a
        ld de,PALTAB
        call copy_default_palette
        call copy_default_palette
        ld a,3
        jp set_mode

copy_default_palette:
        ld hl,default_palette
        ld bc,PALETTE_SIZE
        ldir
        ret

default_palette:
        db 0, 16, 32, 48, 64, 80, 96, 120, 0, 17, 34, 51, 68, 85, 102, 127
        db 0, 17, 34, 127

silence:
        ld e,SOUND_CONTROL
silence_register:
        ld bc,SOUND_ADDRESS
        out (c),e
        dec b
        out (c),b
        dec e
        jp p,silence_register
        ret

; Zeroes BC bytes at HL.
clear_bytes:
        ld (hl),0
        ld d,h
        ld e,l
        inc de
        dec bc
        ldir
        ret

set_initial_values:
        ld hl,initial_values
set_initial_value:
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
        jr set_initial_value

initial_byte macro address, value
        db 1
        dw address
        db value
        endm

initial_word macro address, value
        db 2
        dw address, value
        endm

initial_values:
        initial_word ANYIV, default_interrupt
        initial_word CHARS, FONT - 256
        initial_word UDG, USER_GRAPHICS
        initial_word HEAPST, HEAP
        initial_word HEAPEND, HEAP
        initial_word ERRSP, MAIN_STACK - 2
        initial_word RAMTOP, 0BFFFh
        initial_byte RAMTOPP, BASIC_PAGES - 1
        initial_byte LASTPAGE, BASIC_PAGES - 1
        initial_byte SPEEDINK, 17
        initial_byte SPEEDIC, 17
        initial_byte REPDEL, 33
        initial_byte REPSPD, 3
        initial_byte LPTPRT1, 0E9h
        initial_byte BORDCOL, BORDER_MIC
        initial_byte FL6OR8, 1
        initial_byte CSIZEW, 8
        initial_byte drive_port, DISK_COMMAND
        initial_word next_colour_change, LINICOLS
        db 0

; Finds the size of the RAM. The screen takes its last two pages, and the page below is kept
; where a DOS would be, so that programs choose the same free pages as they do with one.
allocate_pages:
        ld a,LAST_PAGE_512K
        out (HMPR),a
        ld hl,SECTION_C
        ld c,a
        ld (hl),l
        ld a,(hl)
        or a
        jr z,mark_pages
        ld c,LAST_PAGE_256K
mark_pages:
        ld hl,ALLOCT + LAST_PAGE_512K + 1
mark_absent_page:
        ld (hl),OWNER_ABSENT
        dec l
        ld a,l
        cp c
        jr nz,mark_absent_page
        ld (PRAMTP),a
        ld (hl),OWNER_SCREEN
        dec l
        ld (hl),OWNER_SCREEN
        ld a,l
        ld (CUSCRNP),a
        dec l
        ld (hl),OWNER_DOS
        ld a,l
        ld (DOSFLG),a
        ld l,BASIC_PAGES
mark_basic_page:
        dec l
        ld (hl),OWNER_BASIC
        jr nz,mark_basic_page
        ld hl,SCLIST
        ld b,16
close_screen:
        ld (hl),0FFh
        inc hl
        djnz close_screen
        ret
