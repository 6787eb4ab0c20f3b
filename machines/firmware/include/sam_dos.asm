; What a SAM's ROM and a DOS agree on: the DOS's page, the hooks, the reports and a file's header.

; The ROM calls a DOS with its page at 4000h, and a stack at the top of that page which holds the way
; back, the caller's SP and the caller's LMPR. A is the code after RST 8, and the caller's registers are
; in the alternate set. The DOS returns a report in A, or 0 and what the ROM is to do in E.
DOS_HOOK_ENTRY  equ 4200h
DOS_REPORT_ENTRY equ 4203h      ; for every report but 0; returning 0 goes on with the next statement
DOS_REPORT_TEXTS equ 4210h      ; holds their address, as it is with the page at 8000h
DOS_VARIABLES   equ 4220h       ; DVAR 0
DOS_STACK_TOP   equ 8000h
THEN_RETURN     equ 0
THEN_LOAD       equ 1           ; load the file that DIFA describes, as UIFA asks
OWNER_DOS       equ 60h         ; in ALLOCT
EVALUV_BIAS     equ 1Ah         ; EVALUV is given a function's code less this, in A and DE

HOOK_INIT       equ 128
HOOK_HGTHD      equ 129
HOOK_HLOAD      equ 130
HOOK_HVERY      equ 131
HOOK_HSAVE      equ 132
HOOK_HOPEN      equ 134
HOOK_HCLOS      equ 135
HOOK_HAUTO      equ 136
HOOK_HVAR       equ 139
HOOK_HEOF       equ 140
HOOK_HPTR       equ 141
HOOK_HPATH      equ 142

FIRST_DOS_REPORT equ 81
E_ESCAPE        equ 84
E_BAD_SECTOR    equ 85
E_BAD_TRACK     equ 86
E_CHECK_DISK    equ 87
E_DOS_DEVICE    equ 91
E_VERIFY        equ 93
E_FILE_TYPE     equ 94
E_WRITE_FILE    equ 99
E_READ_FILE     equ 100
E_NO_AUTO_FILE  equ 101
E_NO_DRIVE      equ 103
E_DISK_PROTECTED equ 104
E_DISK_FULL     equ 105
E_DIRECTORY_FULL equ 106
E_NO_FILE       equ 107
E_FILE_ENDED    equ 108
E_NAME_USED     equ 109
E_FILE_PROTECTED equ 116
E_NEEDS_OTHER_DOS equ 117       ; ours alone

; A header, as in UIFA and DIFA. An address is a page and an offset from 8000h; a length is pages and bytes.
HEADER_NAME     equ 1
HEADER_FLAGS    equ 15
HEADER_DETAILS  equ 16          ; a screen's mode, an array's name, or where a program's variables begin
HEADER_START    equ 31
HEADER_LENGTH   equ 34
HEADER_EXECUTE  equ 37          ; its page counts from ROM 0, so is one too high. For BASIC: 0 and a line
HEADER_DISK_SIZE equ 48
HEADER_SIZE     equ 80
FILE_NAME_SIZE  equ 10
LONG_NAME_SIZE  equ 14          ; with a drive before it
NOT_GIVEN       equ 0FFh        ; as a name's first character, or as a page
FLAG_UNNAMED_BIT equ 0          ; the name is not shown when the tape passes it
FLAG_UNSTOPPABLE_BIT equ 1      ; MERGE runs the code too

FILE_ZX_CODE    equ 4
FILE_ZX_SCREEN  equ 7
FILE_BASIC      equ 16
FILE_NUMBERS    equ 17
FILE_STRINGS    equ 18
FILE_CODE       equ 19
FILE_SCREEN     equ 20
FILE_FOLDER     equ 21

BOOT_TRACK      equ 4
DISK_SEEK       equ 1Bh         ; these two skip the spin-up
DISK_READ_AT_ONCE equ 88h
DISK_FORMAT     equ 0F0h

; The rest is between our own ROM and our own DOS.

; When our ROM is fitted this port gives the DOS's file, from the block of 256 bytes written to it.
DOS_FILE_PORT   equ 5757h
DOS_FILE_FIRST_BYTE equ 0F3h    ; DI, then LD HL
DOS_FILE_SECOND_BYTE equ 21h
DOS_CHECKED_BLOCKS equ 32       ; the DOS never changes the first byte of these
HOOK_INSTALL    equ 202         ; sets the DOS's vectors
THEN_RETURN_D   equ 2           ; return D in A, though it is not a report

; HOOK_START does what start_request says, and leaves there what the ROM is to do next.
HOOK_START      equ 200
start_request   equ 5BB6h
boot_number     equ OVERF       ; the one after BOOT; not 0 asks only for the DOS
START_DONE      equ 0
START_TITLE     equ 1           ; show the title until there is a disk or a key
START_BOOT      equ 2           ; start the disk
START_FILES     equ 3           ; the same, passing over its boot sector
START_MENU      equ 4
START_STOPPED   equ 5           ; the menu, after the break button
START_RESUME    equ 6           ; the file that was chosen is being loaded or run; call again afterwards
START_SECTOR    equ 7           ; give up the DOS, and run the boot sector
START_WITHOUT_DOS equ 8         ; give up the DOS, and go to the prompt
START_PROMPT    equ 9           ; go to the prompt, where a key is waiting
START_AFRESH    equ 10          ; set the system up again, then ask for START_MENU
