; The VL1772: finding a disk, and reading and writing its sectors.
; D is a track, with bit 7 for the second side, and E a sector.

DISK_ATTEMPTS   equ 3
STATUS_DELAY    equ 20          ; loops: the status is not valid for 250 T after a command
INDEX_POLLS     equ 26000       ; of 58 T or more: over a turn
PATIENT_WAITS   equ 8           ; of half a second or so, for a spin-up and a search
DISK_WRITING_BIT equ 5          ; of a command
OPCODE_INI      equ 0A2h        ; after EDh
OPCODE_OUTI     equ 0A3h

; Uses drive A from now on. Keeps BC, DE and HL.
select_drive:
        dec a
        cp 2
        jr nc,no_such_drive
        inc a
        ld (drive),a
        ret
no_such_drive:
        ld a,E_NO_DRIVE
        jp fail

; The drive of DEVICE, if that is a disk.
use_default_drive:
        call page_in_system
        ld hl,(SLDEV + IN_C)
        ld a,l
        cp "D"
        ld a,h
        jr z,_known
        ld a,1
_known:
        ld (dvar_drive),a
        ld (drive),a            ; it is checked when it is used, as a name may bring another
        ret

; C = the drive's command port. Keeps B, DE and HL.
drive_port:
        ld a,(drive)
        call select_drive
        ld c,DISK_COMMAND
        dec a
        ret z
        ld c,DISK_COMMAND + DRIVE_2_OFFSET
        ret

; Starts the motor. B = the status, and C its port.
wake_drive:
        call drive_port
        ld a,DISK_ABORT
        call send_command
        call send_command       ; one that ends a command does not bring the index into the status
        in b,(c)
        ret

; Carry if the drive holds a disk: only then does the index signal change.
disk_present:
        call wake_drive
        call allow_interrupts
        ld hl,INDEX_POLLS
; The same for HL polls, from status B.
poll_index:
        in a,(c)
        xor b
        and DISK_INDEX
        scf
        ret nz
        dec hl
        ld a,h
        or l
        jr nz,poll_index
        ret

require_disk:
        call disk_present
        ret c
check_disk:
        ld a,E_CHECK_DISK
        jp fail

; These two keep DE and HL, and leave C the command port, for that side.
restore_head:
        call drive_port
        ld a,DISK_RESTORE
        jr move_head
seek_track:
        call drive_port
        bit 7,d
        jr z,_on_side
        set 2,c
_on_side:
        ld b,c
        inc c
        in a,(c)
        xor d
        and SIDE_2 - 1
        ld c,b
        ret z
        set 0,c
        set 1,c
        ld a,d
        and SIDE_2 - 1
        out (c),a
        ld c,b
        ld a,DISK_SEEK
move_head:
        call send_command
        call allow_interrupts
        push hl
        ld hl,0
_wait:
        in a,(c)
        rra
        jr nc,_idle
        ex (sp),hl
        ex (sp),hl
        dec hl
        ld a,h
        or l
        jr nz,_wait
        jp no_such_drive        ; an empty bay reads as busy
_idle:
        pop hl
        ret

send_command:
        out (c),a
        ld b,STATUS_DELAY
        djnz $
        ret

; These move a sector at HL, and keep BC, DE and HL. The first two have its last two bytes in `link`.
read_linked:
        ld a,DISK_READ_AT_ONCE
        jr transfer_linked
write_linked:
        ld a,DISK_WRITE
transfer_linked:
        push hl
        ld hl,link
        jr transfer_sector
read_sector:
        ld a,DISK_READ_AT_ONCE
        jr transfer_whole
write_sector:
        ld a,DISK_WRITE
transfer_whole:
        push hl
        inc h
        inc h
        dec hl
        dec hl
transfer_sector:
        ld (sector_tail + 1),hl
        pop hl
        push bc
        ld (sector_command),a
        ld b,DISK_ATTEMPTS
_attempt:
        push bc
        push de
        push hl
        call transfer_once
        pop hl
        pop de
        call check_protection
        and DISK_FAULTS
        jr z,_done
        call restore_head
        pop bc
        djnz _attempt
        jp bad_sector
_done:
        pop bc
        pop bc
        ret

; A is the status after sector_command. Keeps it.
check_protection:
        bit DISK_PROTECTED_BIT,a
        ret z
        ld bc,(sector_command)
        bit DISK_WRITING_BIT,c
        ret z
        ld a,E_DISK_PROTECTED
        jp fail

; A = the status at the end. A byte comes every 192 T, so interrupts wait.
transfer_once:
        call seek_track
        ld a,c
        ld (first_poll + 1),a
        ld (later_poll + 1),a
        ld a,(sector_command)
        bit DISK_WRITING_BIT,a
        ld a,OPCODE_INI
        jr z,_direction
        ld a,OPCODE_OUTI
_direction:
        ld (move_byte + 1),a
        set 1,c
        out (c),e
        res 1,c
        call _start
        jr nc,_end
        push hl                 ; with no disk the search would never end
        call require_disk
        pop hl
        ld a,(first_poll + 1)
        ld c,a
        call _start
        ld b,PATIENT_WAITS
_wait:
        jr nc,_end
        push bc
        call move_sector
        pop bc
        djnz _wait
        call wake_drive
        jp check_disk
_end:
        ld a,(first_poll + 1)
        ld c,a
_busy:
        in a,(c)
        bit DISK_BUSY_BIT,a
        jr nz,_busy             ; a longer sector ends as lost data
        ret
_start:
        di
        ld a,(sector_command)
        call send_command
        set 0,c
        set 1,c
; Serves the command through data port C. Carry if nothing has happened yet.
move_sector:
        ld de,0
        ld b,d
        call first_poll
        ld b,SECTOR_DATA - 256
        call later_poll
sector_tail:
        ld hl,0
        ld b,SECTOR_SIZE - SECTOR_DATA
        call later_poll
        or a
        ret

; These move B bytes, or return when the command ends.
first_poll:
        in a,(0)
        and DISK_BUSY_OR_DRQ
        dec a
        jr nz,byte_or_end
        dec e
        jr nz,first_poll
        dec d
        jr nz,first_poll
        pop de
        scf
        ret
later_poll:
        in a,(0)
        and DISK_BUSY_OR_DRQ
        dec a
        jr z,later_poll
byte_or_end:
        ret m
move_byte:
        ini
        jr nz,later_poll
        ret
DISK_BUSY_OR_DRQ equ 3
