; BOOT, the title, and bringing in our own DOS. What is shown and what a disk needs are the DOS's to
; decide; start_request carries the questions and the answers.

INDEX_POLLS     equ 30000       ; of 48 T or more: over a turn of the disk
STATUS_DELAY    equ 20          ; loops: the status is not valid for 250 T after a command
BOOT_ATTEMPTS   equ 3
ANY_CASE        equ 5Fh         ; also drops bit 7, which is usually set on the T of BOOT
TAPE_DEVICE     equ 'T' + 256 * STANDARD_TAPE_SPEED

title_screen:
        call own_dos_exists
        jp nz,show_name
        ld a,START_TITLE
; Serves request A as a direct command.
start_with_request:
        ld (start_request),a
        ld hl,serve_request
        jp start_basic

; The break button leads back to the menu from whatever that has started.
break_to_menu:
        ld a,START_STOPPED
; Puts the system as it is at power-on, but for the rest of the RAM, and serves request A.
restart_with_request:
        di
        ld sp,STACK_TOP
        push af
        ld hl,ALLOCT
        ld de,ALLOCT + 1
        ld bc,SYSTEM_END - ALLOCT - 1
        ld (hl),l
        ldir
        call set_up_system
        xor a
        ld (boot_number),a
        pop af
        jr start_with_request

do_boot:
        call optional_number
        call end_statement
        call pop_byte
        ld (boot_number),a
        call disk_present
        jr c,_present
        fail E_NO_DISK
_present:
        call own_dos_exists
        jr z,_ask
        call run_boot_sector
        jr nz,start_booted_dos
        fail E_NO_DOS
_ask:
        ld a,START_BOOT
new_request:
        ld (start_request),a
serve_request:
        call install_own_dos
ask_dos:
        ld hl,0
        ld (DOSER),hl
        rst 08h
        db HOOK_START
        ld a,(start_request)
        sub START_RESUME
        ret c
        jr z,ask_dos
        cp START_AFRESH - START_RESUME
        ld a,START_MENU
        jr z,restart_with_request
        ld hl,start_request
        ld a,(hl)
        cp START_PROMPT
        call nz,remove_dos
        ld hl,start_request
        ld a,(hl)
        cp START_SECTOR
        jr z,_boot_sector
        ld (hl),START_DONE
        jp new_command
_boot_sector:
        call run_boot_sector
        ld a,START_FILES
        jr z,new_request
start_booted_dos:
        xor a
        ld (start_request),a
        ld a,(boot_number)
        or a
        ret nz
        rst 08h
        db HOOK_INIT
        ret

; With no DOS, our own comes in if there is a disk for it.
offer_own_dos:
        ld a,(DOSFLG)
        or a
        ret nz
        call own_dos_exists
        ret nz
        call disk_present
        ret nc
; The stack may be in section C, so this does not use it while the DOS's page is there.
install_own_dos:
        call page_for_dos
        ld (DOSFLG),a
        ld (hl),OWNER_DOS
        ld hl,DOSCNT
        set OWN_DOS_BIT,(hl)
        ld hl,'D' + 256 * 1
        ld (SLDEV),hl
        ld b,a
        in a,(HMPR)
        ld c,a
        ld a,b
        di
        out (HMPR),a
        ld (DOS_FILE_START + PAGE_SIZE),a       ; no file starts so: the first call will load it
        ld a,c
        out (HMPR),a
        ei
        ret

; Z if it does: a port then gives its file, which starts with DI.
own_dos_exists:
        ld bc,DOS_FILE_PORT
        xor a
        out (c),a
        in a,(c)
        cp DOS_FILE_FIRST_BYTE
        ret nz
        in a,(c)
        cp DOS_FILE_SECOND_BYTE
        ret

; A = the DOS's page or else the last free one, and HL its place in ALLOCT.
page_for_dos:
        ld a,(DOSFLG)
        ld h,high ALLOCT
        ld l,a
        or a
        ret nz
        ld l,PAGE_MASK + 1
_page:
        dec l
        jp z,out_of_memory
        cp (hl)
        jr nz,_page
        ld a,l
        ret

; Leaves its page empty and free, and the tape as the device.
remove_dos:
        call page_for_dos
        out (HMPR),a
        xor a
        ld (hl),a
        ld h,a
        ld l,a
        ld (DOSFLG),hl
        ld hl,TAPE_DEVICE
        ld (SLDEV),hl
        ld hl,SECTION_C
        ld de,SECTION_C + 1
        ld bc,PAGE_SIZE - 1
        ld (hl),a
        ldir
        ret

; Carry if drive 1 holds a disk: only then does the index signal change.
disk_present:
        ld a,DISK_ABORT
        call send_disk_command
        in a,(DISK_COMMAND)
        ld b,a
        ld hl,INDEX_POLLS
_poll:
        in a,(DISK_COMMAND)
        xor b
        and DISK_INDEX
        scf
        ret nz
        dec hl
        ld a,h
        or l
        jr nz,_poll
        ret

; Runs track 4, sector 1 if it is meant for that. NZ if there is then a DOS.
run_boot_sector:
        call page_for_dos
        out (HMPR),a
        ld d,BOOT_ATTEMPTS
_attempt:
        ld a,DISK_RESTORE
        call run_disk_command
        ld a,BOOT_TRACK
        out (DISK_DATA),a
        ld a,DISK_SEEK
        call run_disk_command
        ld a,1
        out (DISK_SECTOR),a
        ld hl,SECTION_C
        ld c,DISK_DATA
        di
        ld a,DISK_READ_AT_ONCE
        call send_disk_command
        jr _poll
_byte:
        ini
_poll:
        in a,(DISK_COMMAND)
        bit DISK_DRQ_BIT,a
        jr nz,_byte
        rrca
        jr c,_poll
        ei
        and DISK_FAULTS / 2
        jr z,_read
        dec d
        jr nz,_attempt
        fail E_LOADING
_read:
        ld hl,BOOT_SIGNATURE
        ld de,boot_word
        ld b,4
_letter:
        ld a,(de)
        xor (hl)
        and ANY_CASE
        jr z,_same
        fail E_NO_DOS
_same:
        inc hl
        inc de
        djnz _letter
        call call_boot_sector
        ld a,(DOSFLG)
        or a
        ret

boot_word:
        db "BOOT"

run_disk_command:
        call send_disk_command
_busy:
        in a,(DISK_COMMAND)
        rra
        jr c,_busy
        ret

send_disk_command:
        out (DISK_COMMAND),a
        ld b,STATUS_DELAY
        djnz $
        ret
