; The VL1772: finding a disk, and reading and writing its sectors.
; D is a track, with bit 7 for the second side, and E a sector.

ERROR_BAD_SECTOR    equ 85      ; SAMDOS's numbers
ERROR_PROTECTED     equ 104
ERROR_NOT_FOUND     equ 107
ERROR_END_OF_FILE   equ 108
DISK_ATTEMPTS       equ 3
INDEX_POLLS         equ 40000   ; of 58 T or more: nearly two turns

; Carry if the drive holds a disk: only then does the index signal change.
disk_present:
        ld a,(drive_port)
        ld c,a
        ld a,DISK_ABORT
        call send_command
        in a,(c)
        ld b,a
        ld hl,INDEX_POLLS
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

restore_head:
        ld a,(drive_port)
        ld c,a
        ld a,DISK_RESTORE
; Sends command A to port C, and waits for it to end. A = the status.
run_command:
        call send_command
await_idle:
        in a,(c)
        bit DISK_BUSY_BIT,a
        jr nz,await_idle
        ret

send_command:
        out (c),a
        ld b,20                 ; the status is not valid for 250 T
        djnz $
        ret

; Moves the head to track D and names sector E. C = the command port for that side.
seek_sector:
        ld a,(drive_port)
        bit 7,d
        jr z,seek_on_side
        or DISK_SIDE_2
seek_on_side:
        ld c,a
step_towards_track:
        inc c
        in b,(c)
        dec c
        ld a,d
        and 7Fh
        cp b
        jr z,name_sector
        ld a,DISK_STEP_IN
        jr nc,step_once
        ld a,DISK_STEP_OUT
step_once:
        call run_command
        jr step_towards_track
name_sector:
        inc c
        inc c
        out (c),e
        dec c
        dec c
        ret

; Each moves SECTOR_SIZE bytes at HL, or leaves through disk_error. They keep DE and HL.
read_to_buffer:
        ld hl,sector_buffer
read_sector:
        ld a,DISK_READ
        jr transfer_sector
write_sector:
        ld a,DISK_WRITE
transfer_sector:
        ld c,a
        ld b,DISK_ATTEMPTS
attempt_transfer:
        push bc
        push de
        push hl
        call transfer_once
        pop hl
        pop de
        pop bc
        bit 5,c                 ; only a write reports protection
        jr z,check_transfer
        bit DISK_PROTECTED_BIT,a
        jr nz,disk_protected
check_transfer:
        and DISK_FAULTS
        ret z
        push bc
        call restore_head
        pop bc
        djnz attempt_transfer
        ld a,ERROR_BAD_SECTOR
disk_error:
        ld hl,(disk_error_handler)
        jp (hl)
disk_protected:
        ld a,ERROR_PROTECTED
        jr disk_error

; Runs the command in C. A byte comes every 192 T, so interrupts wait. A = the status.
transfer_once:
        push bc
        call seek_sector
        pop de
        ld a,i                  ; twice: an interrupt during LD A,I makes it report "disabled"
        jp pe,hold_interrupts
        ld a,i
hold_interrupts:
        di
        push af
        ld a,e
        call send_command
        call move_bytes
        ld b,a
        pop af
        ld a,b
        ret po
        ei
        ret

; Serves the command in E. A longer sector than SECTOR_SIZE ends as lost data.
move_bytes:
        ld a,e
        ld d,c
        ld e,c
        inc e
        inc e
        inc e
        ld b,0
        cp DISK_READ
        jr nz,write_bytes
        call read_256_bytes
        call read_256_bytes
        jr await_end
write_bytes:
        call write_256_bytes
        call write_256_bytes
await_end:
        ld c,d
        in a,(c)
        bit DISK_BUSY_BIT,a
        jr nz,await_end
        ret

; D is the status port and E the data port. They return early if the command ends.
move_256_bytes macro instruction
        local poll, move
poll:   ld c,d
        in a,(c)
        bit DISK_DRQ_BIT,a
        jr nz,move
        rra
        jr c,poll
        ret
move:   ld c,e
        instruction
        jr nz,poll
        ret
        endm

read_256_bytes:
        move_256_bytes ini
write_256_bytes:
        move_256_bytes outi
