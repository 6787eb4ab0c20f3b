; For vz300-vl1772: lists the files on the SAM disk in drive 3, waiting for one if need be.

        include "include/vz.asm"

FDC_COMMAND     equ 0E0h        ; read: status
FDC_SECTOR      equ 0E2h
FDC_DATA        equ 0E3h
RESTORE         equ 00h
STEP_IN         equ 50h         ; and count the track
READ_SECTOR     equ 80h
BUSY_BIT        equ 0
DATA_READY_BIT  equ 1
READ_FAULTS     equ 1Ch         ; not found, bad CRC, lost data

DIRECTORY_TRACKS equ 4
SECTORS         equ 10
ENTRY_SIZE      equ 256         ; two to a sector: a type, which is 0 if it is free, then a name
NAME_LENGTH     equ 10
LOAD_ADDRESS    equ 7B00h

        org LOAD_ADDRESS - 24   ; the .vz header
        db "VZF0", "SAMDIR"
        ds 11, 0
        db 0F1h                 ; machine code
        dw start

start:
        ld hl,heading
        call SHOW_TEXT
        ld a,RESTORE
        call run_command
        ld d,DIRECTORY_TRACKS
next_track:
        ld e,1
next_sector:
        ld a,e
        out (FDC_SECTOR),a
        ld a,READ_SECTOR
        call run_command
        and READ_FAULTS
        ld hl,unreadable
        jr nz,finish
        ld hl,sector
        call show_entry
        ld hl,sector + ENTRY_SIZE
        call show_entry
        inc e
        ld a,e
        cp SECTORS + 1
        jr nz,next_sector
        ld a,STEP_IN
        call run_command
        dec d
        jr nz,next_track
        ld hl,the_end
finish:
        call SHOW_TEXT
        jp READY

; Gives the command in A, takes any bytes into `sector`, and returns the status.
; A byte comes every 113 T-states, so there is no time for an interrupt.
run_command:
        di
        out (FDC_COMMAND),a
        ld b,20
settle: djnz settle             ; the status takes a moment to show the new command
        ld hl,sector
        ld c,FDC_DATA
        cp READ_SECTOR
        jr z,poll_data
poll_busy:
        in a,(FDC_COMMAND)
        bit BUSY_BIT,a
        jr nz,poll_busy
        ei
        ret
take_byte:
        ini
poll_data:
        in a,(FDC_COMMAND)
        bit DATA_READY_BIT,a
        jr nz,take_byte
        bit BUSY_BIT,a
        jr nz,poll_data
        ei
        ret

show_entry:
        ld a,(hl)
        or a
        ret z
        ld b,NAME_LENGTH
next_letter:
        inc hl
        ld a,(hl)
        cp 60h
        jr c,capital
        sub 20h
capital:
        call SHOW_CHAR
        djnz next_letter
        ld a,CR
        jp SHOW_CHAR

heading:
        db "SAM DISK IN DRIVE 3:", CR, 0
the_end:
        db "END OF DIRECTORY", CR, 0
unreadable:
        db "THE DIRECTORY IS UNREADABLE", CR, 0

sector  equ $
