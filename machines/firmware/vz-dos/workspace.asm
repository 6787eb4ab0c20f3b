; The disk's layout, and the workspace at IY.

TRACKS          equ 40
SECTORS         equ 16
SECTOR_SIZE     equ 128
SECTOR_DATA     equ 126         ; the rest links to the file's next track and sector
MAP_SECTOR      equ 15          ; on track 0, after the directory
MAP_SIZE        equ 2 * (TRACKS - 1)

; A directory entry
ENTRY_NAME      equ 2
ENTRY_TRACK     equ 10          ; then the sector, the start address and the end address plus 1
ENTRY_SIZE      equ 16
NAME_LENGTH     equ 8
ENTRY_ERASED    equ 1           ; in place of the type; 0 ends the directory

; Offsets from IY. Those in capitals up to PHASE are the technical manual's.
FNAM            equ 1
WANTED_TYPE     equ 9           ; TYPE, two bytes
FOUND_TYPE      equ 10
DK              equ 11          ; DISK_DRIVE_1 or DISK_DRIVE_2
SOURCE          equ 13          ; the same, for DCOPY
UBFR            equ 14          ; where a file's bytes are in memory
DESTIN          equ 16
SCTR            equ 17
TRCK            equ 18
RETRY           equ 19
DTRCK           equ 20          ; the track under the head
NSCT            equ 21
NTRK            equ 22
FCB1            equ 23
FCB2            equ 36
DBFR            equ 49          ; the sector buffer's address
LTHCPY          equ 51
MAPADR          equ 52
PHASE           equ 56          ; the stepper's phase, in both halves so that it can be rotated
FILE_START      equ 57          ; these four as in a directory entry
FILE_END        equ 59
HEAD_DRIVE      equ 61          ; the drive that DTRCK describes
OTHER_TRACK     equ 62          ; DTRCK of the other
HOME_DRIVE      equ 63          ; DK to go back to after DCOPY, or 0
SEEKS_LEFT      equ 64
DATA_FIELD      equ 67          ; sync bytes and mark, so that a sector is written in one run
OWN_BUFFER      equ 77          ; a sector and its sum, or a whole blank sector for INIT
OWN_MAP         equ 231
WORKSPACE_SIZE  equ 311

; A file control block, at IX
FCB_STATE       equ 0
FCB_WRITING     equ 1
FCB_NAME        equ 2
FCB_TRACK       equ 10
FCB_SECTOR      equ 11
FCB_POSITION    equ 12
STATE_CLOSED    equ 0
STATE_OPEN      equ 1
STATE_BUFFERED  equ 2           ; its current sector is in the buffer

; Error codes
ERROR_SYNTAX    equ 1
ERROR_EXISTS    equ 2
ERROR_DIRECTORY_FULL equ 3
ERROR_PROTECTED equ 4
ERROR_NOT_OPEN  equ 5
ERROR_IO        equ 6
ERROR_DISK_FULL equ 7
ERROR_ALREADY_OPEN equ 8
ERROR_NO_SECTOR equ 9
ERROR_CHECKSUM  equ 10
ERROR_TYPE      equ 12
ERROR_NOT_FOUND equ 13
ERROR_NO_BUFFER equ 14
ERROR_ILLEGAL_READ equ 15
ERROR_ILLEGAL_WRITE equ 16
ERROR_BREAK     equ 17
ERROR_MEMORY    equ 18          ; not one of the manual's: the file would overwrite the DOS

; Moves a word between two registers and the workspace.
load_word macro high_byte, low_byte, offset
        ld low_byte,(iy+offset)
        ld high_byte,(iy+offset+1)
        endm

store_word macro offset, high_byte, low_byte
        ld (iy+offset),low_byte
        ld (iy+offset+1),high_byte
        endm

fail    macro code
        ld a,code
        or a
        ret
        endm
