; The VZ200 and VZ300 as programs see them: hardware, and the parts of BASIC that the original
; ROM and the built-in one share.

; Hardware
LATCH           equ 6800h       ; write
LATCH_SPEAKER_A equ 01h         ; the speaker lies between these two bits
LATCH_SPEAKER_B equ 20h
LATCH_GRAPHICS  equ 08h
INPUTS          equ 6800h       ; read: every key row at once, and FS in bit 7
KEYS_M_TO_N     equ 68EFh       ; bits 5 to 0: M, space, comma, none, full stop, N
KEY_SPACE_BIT   equ 4
KEYS_1_TO_5     equ 68F7h
KEY_1_BIT       equ 4
KEY_2_BIT       equ 1
VIDEO_RAM       equ 7000h
JOYSTICKS       equ 20h         ; both at once; bits 0 to 4 are up, down, left, right and fire

DISK_LATCH      equ 10h
DISK_SHIFT      equ 11h         ; reading shifts in a bit and clears the flip-flop
DISK_PULSE      equ 12h         ; bit 7 is a flip-flop that every flux change toggles
DISK_PROTECT    equ 13h         ; bit 7
DISK_PHASES     equ 0Fh         ; bits of DISK_LATCH
DISK_DRIVE_1    equ 10h
DISK_WRITE_DATA equ 20h
DISK_NOT_WRITING equ 40h
DISK_DRIVE_2    equ 80h

; BASIC's variables
NEXT_CHAR_VECTOR equ 7804h      ; where RST 10h goes
STRING_SPACE    equ 78A0h       ; its lowest address; the stack is below
CURRENT_LINE    equ 78A2h       ; FFFFh in a direct command
PROGRAM_START   equ 78A4h
CURSOR_COLUMN   equ 78A6h
VALUE_TYPE      equ 78AFh       ; also the size of the value
TOP_OF_MEMORY   equ 78B1h
NEW_STRING      equ 78D3h       ; length and address, from ALLOCATE_STRING
PROGRAM_END     equ 78F9h
FREE_MEMORY     equ 78FDh
DOUBLE_VALUE    equ 791Dh
VALUE           equ 7921h
READY_HOOK      equ 79ACh
CHARACTERS_QUEUED equ 7AAFh
DEFAULT_PROGRAM_START equ 7AE9h

TYPE_STRING     equ 3
TYPE_SINGLE     equ 4
TYPE_DOUBLE     equ 8

; BASIC's routines. HL is the place in the program's text.
SHOW_CHAR       equ 033Ah       ; A; keeps every register
ABORT_TO_READY  equ 06CCh       ; resets the stack
TO_INTEGER      equ 0A7Fh
TO_SINGLE       equ 0AB1h
TO_DOUBLE       equ 0ADBh
TEXT_TO_VALUE   equ 0E65h
VALUE_TO_TEXT   equ 0FBDh
SYNTAX_ERROR    equ 1997h
BASIC_ERROR     equ 19A2h       ; the code is in E
READY           equ 1A19h
RELINK_PROGRAM  equ 1AF8h
NEW_PROGRAM     equ 1B4Dh       ; this and the next reset the stack
PREPARE_TO_RUN  equ 1B5Dh
NEXT_STATEMENT  equ 1D1Eh
STATEMENT_FETCHED equ 1D5Bh     ; where the RST 10h that starts a statement returns to
NEXT_CHAR       equ 1D78h       ; skips spaces; zero at the end of a statement
FUNCTION_CODE_ERROR equ 1E4Ah
EVALUATE        equ 2337h
FIND_VARIABLE   equ 260Dh       ; DE = its value's address
ALLOCATE_STRING equ 2857h       ; A bytes
RELEASE_STRING  equ 29D7h       ; HL = the length and address of the string just evaluated
EVALUATE_BYTE   equ 2B1Ch
SHOW_TEXT       equ 2B75h       ; at HL, up to a 0
BREAK_HELD      equ 3AE8h       ; carry if so; keeps BC, DE and HL

; Codes for BASIC_ERROR
OUT_OF_DATA     equ 06h
OUT_OF_MEMORY   equ 0Ch
ILLEGAL_DIRECT  equ 16h
STRING_TOO_LONG equ 1Ch
BAD_FILE_DATA   equ 2Ah

CR              equ 13
QUOTE           equ 34
