; The disk's layout, and the DOS's macros.

SECTORS_PER_TRACK equ 10
TRACKS_PER_SIDE equ 80
SIDE_2          equ 80h         ; in a track's number
DIRECTORY_TRACKS equ 4
MOST_DIRECTORY_TRACKS equ 39    ; MasterDOS can add to them
SLOTS_PER_TRACK equ 20
MAP_SIZE        equ 195         ; a bit for each sector from track 4 on
DRIVE_2_OFFSET  equ 10h

; A directory entry
ENTRY_SIZE      equ 256
ENTRY_SECTORS   equ 11          ; high byte first
ENTRY_TRACK     equ 13
ENTRY_SECTOR    equ 14
ENTRY_MAP       equ 15
ENTRY_LABEL     equ 210         ; of the disk, in the first entry
ENTRY_ZX_LENGTH equ 212
ENTRY_ZX_START  equ 214
ENTRY_FLAGS     equ 220         ; from here on it is laid out as a header is
ENTRY_START     equ ENTRY_FLAGS + HEADER_START - HEADER_FLAGS
ENTRY_LENGTH    equ ENTRY_FLAGS + HEADER_LENGTH - HEADER_FLAGS
ENTRY_EXECUTE   equ ENTRY_FLAGS + HEADER_EXECUTE - HEADER_FLAGS
ENTRY_DISK_MARK equ 252         ; two bytes by which MasterDOS knows the disk, in the first entry
ENTRY_FOLDER    equ 254
ENTRY_EXTRA_TRACKS equ 255      ; of the directory, in the first entry
TYPE_MASK       equ 1Fh
PROTECTED_BIT   equ 6
HIDDEN_BIT      equ 7

; Added to an address of the DOS or of the system page, while that page is at 8000h.
IN_C            equ SECTION_C - HEAP
HMPR_COLOURS    equ 60h         ; mode 3's colours depend on these bits
ESCAPE_ROW      equ 0F7h
ESCAPE_COLUMN   equ 20h

; The rest of the ROM's entries that the DOS uses
GET_CHARACTER   equ 0018h
NEXT_CHARACTER  equ 0020h
PRINT_CHARACTER equ 0010h
JWKROOM         equ 0109h
JEXPT1NUM       equ 0118h
JEXPTSTR        equ 011Bh
JEXPTEXPR       equ 011Eh
JGETINT         equ 0121h
JSTKFETCH       equ 0124h
JSTKSTORE       equ 0127h
JRECLAIM        equ 0163h
JGTTOK          equ 018Ah
STREAM_LOWER    equ 0FDh
STREAM_UPPER    equ 0FEh

rom     macro routine
        call call_rom
        dw routine
        endm

; Z, and the character is passed, if it is next in the statement.
accept  macro character
        ld c,character
        call accept_character
        endm

require macro character
        ld c,character
        call require_character
        endm

; An item of a table for `look_up`.
case    macro key, routine
        db key
        dw routine
        endm

; Ends a text. 0 can be the operand of a control code.
TEXT_END        equ 0FFh

say     macro text
        call print_inline
        db text, TEXT_END
        endm
