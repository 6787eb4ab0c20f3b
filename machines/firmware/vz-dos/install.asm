; Start-up: takes the workspace from the top of the RAM and hooks into BASIC.

STRING_BYTES    equ 50
READ_ATTEMPTS   equ 10
FIRST_PHASE     equ 11h

install_dos:
        ld hl,(TOP_OF_MEMORY)
        bit 7,h                 ; a 2K machine ends at 7FFFh
        jr z,decline_to_install
        ld de,-WORKSPACE_SIZE
        add hl,de
        ld (TOP_OF_MEMORY),hl
        push hl
        pop iy
        inc iy
        ld de,-STRING_BYTES
        add hl,de
        ld (STRING_SPACE),hl
        call PREPARE_TO_RUN     ; moves the stack out of the workspace; a program is kept
        call reset_workspace
        call power_off
        ld hl,next_char_or_command
        ld (NEXT_CHAR_VECTOR),hl
        ld hl,banner
greet:
        call SHOW_TEXT
        jp READY

decline_to_install:
        ld hl,no_memory_text
        jr greet

banner:
        db "WIREWRAP DOS 1.0", CR, 0
no_memory_text:
        db "?INSUFFICIENT MEMORY FOR DOS", CR, 0

; The heads are not moved: the first sector that is read shows where they are.
reset_workspace:
        push iy
        pop hl
        ld b,OWN_BUFFER
        call clear_bytes
        store_word DBFR, h, l
        ld a,OWN_MAP
        call workspace_address
        store_word MAPADR, h, l
        ld (iy+DK),DISK_DRIVE_1
        ld (iy+HEAD_DRIVE),DISK_DRIVE_1
        ld (iy+RETRY),READ_ATTEMPTS
        ld (iy+PHASE),FIRST_PHASE
        ret

; HL = IY + A.
workspace_address:
        push iy
        pop hl
add_a_to_hl:
        add a,l
        ld l,a
        ret nc
        inc h
        ret

; Zeroes B bytes from HL on.
clear_bytes:
        ld (hl),0
        inc hl
        djnz clear_bytes
        ret
