; Machine code for 9000h that uses the DOS's jump table on an empty disk. Each call's outcome goes
; to 9400h onwards, and it leaves the binary file TABLE on the disk.

PWRON   equ 4008h
PWOFF   equ 400Bh
RDMAP   equ 4011h
CLEAR   equ 4014h
SVMAP   equ 4017h
CSI     equ 401Dh
HEX     equ 4020h
IDAM    equ 4023h
CREATE  equ 4026h
MAP     equ 4029h
SEARCH  equ 402Ch
FIND    equ 402Fh
WRITE   equ 4032h
READ    equ 4035h
DLY     equ 4038h
STPIN   equ 403Bh
STPOUT  equ 403Eh
DKLOAD  equ 4041h
SAVEOB  equ 4044h

FILE_TYPE equ 9
SCTR    equ 17
TRCK    equ 18
DTRCK   equ 20
NSCT    equ 21
NTRK    equ 22
DBFR    equ 49

keep    macro
        ld (ix+0),a
        inc ix
        endm

keep_field macro field
        ld a,(iy+field)
        keep
        endm

try     macro routine
        call routine
        keep
        endm

        org 9000h
        di
        ld ix,9400h
        ld hl,(78A4h)
        push hl
        ld hl,(78F9h)
        push hl

        ld hl,digits
        call HEX
        ld a,d
        keep                    ; 1A
        ld a,e
        keep                    ; F9
        call PWRON
        ld bc,50
        call DLY
        ld hl,first_name
        try CSI                 ; 00
        ld (iy+FILE_TYPE),'D'
        try RDMAP               ; 00
        try SEARCH              ; 00: not there
        try FIND                ; 00
        try CREATE              ; 00, and takes sector 0 of track 1
        try SEARCH              ; 02: there
        try MAP                 ; 00
        keep_field NTRK         ; 01
        keep_field NSCT         ; 01
        try SVMAP               ; 00

        ld (iy+TRCK),5
        ld (iy+SCTR),9
        try IDAM                ; 00
        call buffer
        ld (hl),5Ah
        try WRITE               ; 00
        call read_first_byte    ; 5A
        try CLEAR               ; 00
        call read_first_byte    ; 00
        ld b,3
        call STPIN
        ld b,1
        call STPOUT
        keep_field DTRCK        ; 07

        ld hl,second_name
        call CSI
        ld (iy+FILE_TYPE),'B'
        ld hl,digits
        ld (78A4h),hl
        inc hl
        ld (78F9h),hl
        try SAVEOB              ; 00
        xor a
        ld (digits),a
        call PWRON
        try DKLOAD              ; 00
        ld a,(digits)
        keep                    ; 31
        call PWOFF

        pop hl
        ld (78F9h),hl
        pop hl
        ld (78A4h),hl
        ei
        ret

read_first_byte:
        call buffer
        ld (hl),0FFh
        call READ
        call buffer
        ld a,(hl)
        keep
        ret

buffer:
        ld l,(iy+DBFR)
        ld h,(iy+DBFR+1)
        ret

digits:         db "1AF9"
first_name:     db 34, "ENTRY", 34, 0
second_name:    db 34, "TABLE", 34, 0
