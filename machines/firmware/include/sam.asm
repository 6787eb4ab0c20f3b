; The SAM Coupe as programs see it: ports, system variables and ROM entry points.
; The names are those of MGT's technical manual.

; Ports
CLUT            equ 0F8h        ; write: the palette entry in A11..A8
STATUS          equ 0F9h        ; read: interrupt sources (active low) and keys 5..7
LINE            equ 0F9h        ; write: the line that interrupts; 192 and above for none
LMPR            equ 0FAh        ; paging of 0000h-7FFFh
HMPR            equ 0FBh        ; paging of 8000h-FFFFh
VMPR            equ 0FCh        ; screen page and mode
KEYBOARD        equ 0FEh        ; read: keys 0..4
BORDER          equ 0FEh        ; write
SOUND_ADDRESS   equ 01FFh

STATUS_FRAME_BIT equ 3
NO_LINE         equ 0FFh
PAGE_MASK       equ 1Fh
SYSTEM_PAGING   equ 1Fh         ; LMPR: ROM 0, then page 0 with the system variables
BORDER_MIC      equ 08h
BORDER_BEEPER   equ 10h
BORDER_SCREEN_OFF equ 80h

SECTION_C       equ 8000h
PAGE_SIZE       equ 4000h
SCREEN_LINES    equ 192

; VL1772. Drive 2 is 10h higher; adding DISK_SIDE_2 to a port selects the other side.
DISK_COMMAND    equ 0E0h        ; the status, when read
DISK_TRACK      equ 0E1h
DISK_SECTOR     equ 0E2h
DISK_DATA       equ 0E3h
DISK_SIDE_2     equ 04h
DISK_RESTORE    equ 0Bh         ; these three skip the spin-up and step every 3 ms
DISK_STEP_IN    equ 5Bh
DISK_STEP_OUT   equ 7Bh
DISK_READ       equ 80h
DISK_WRITE      equ 0A0h
DISK_ABORT      equ 0D0h        ; also starts the motor
DISK_BUSY_BIT   equ 0
DISK_DRQ_BIT    equ 1
DISK_INDEX      equ 02h
DISK_PROTECTED_BIT equ 6
DISK_FAULTS     equ 1Ch         ; lost data, bad CRC, not found
SECTOR_SIZE     equ 512
SECTOR_DATA     equ 510         ; the rest links to the file's next track and sector
FILE_HEADER_SIZE equ 9

; A boot sector is track 4, sector 1, loaded at SECTION_C.
BOOT_ENTRY      equ 8009h
BOOT_SIGNATURE  equ 8100h       ; "BOOT"

; System variables, in page 0
HEAP            equ 4000h
UIFA            equ 4B00h       ; a file's description, as a program gives it to the DOS
DIFA            equ 4B50h       ; the same, as the DOS found it
ALLOCT          equ 5100h       ; who owns each page, 0 for nobody
FONT            equ 5190h       ; characters 32 to 127
USER_GRAPHICS   equ 5510h       ; characters 144 to 168
PALTAB          equ 55D8h       ; two palettes that alternate: 16 colours and 4 for mode 3
PALETTE_SIZE    equ 20
LINICOLS        equ 5600h       ; line, entry and two colours for each change; FFh ends it
LINICOLS_SIZE   equ 512
SPEEDINK        equ 5A08h       ; frames between the two palettes
LPTPRT1         equ 5A10h       ; the printer's control port
FL6OR8          equ 5A35h       ; not 0: mode 3 characters are 8 pixels wide
CSIZEH          equ 5A36h
CSIZEW          equ 5A37h
UWRHS           equ 5A38h       ; upper window: right, left, top, bottom
LWRHS           equ 5A3Ch       ; lower window
MODE            equ 5A40h       ; 0 to 3 for modes 1 to 4
ATTRP           equ 5A45h       ; permanent colours, in the order of the temporary ones
M23PAPP         equ 5A48h
M23INKP         equ 5A49h
ATTRT           equ 5A4Eh       ; attribute for modes 1 and 2
M23PAPT         equ 5A51h       ; a byte of paper pixels for modes 3 and 4
M23INKT         equ 5A52h
OVERT           equ 5A53h
INVERT          equ 5A54h
LSOFF           equ 5A5Dh       ; spare lines between the two windows
SPOSNU          equ 5A6Ch       ; column and row in the upper window
SPOSNL          equ 5A6Eh
DEVICE          equ 5A73h       ; 0 upper window, 1 lower window, 2 printer
CUSCRNP         equ 5A78h       ; VMPR for the screen that is printed on
SPEEDIC         equ 5AC6h       ; counts SPEEDINK down
PALFLAG         equ 5AC7h       ; bit 0: the second palette is showing
LASTSTAT        equ 5AD1h       ; STATUS at the last interrupt
SPSTORE         equ 5AD2h       ; SP of the interrupted program
JVSP            equ 5AD5h       ; SP of JSVIN's caller
NMIV            equ 5AE0h       ; vectors, each 0 or the address of a routine
FRAMIV          equ 5AE2h
LINIV           equ 5AE4h
COMSV           equ 5AE6h
MIPV            equ 5AE8h
MOPV            equ 5AEAh
RST30V          equ 5AF2h
MOUSV           equ 5AFCh
ANYIV           equ 5B70h       ; every interrupt jumps through here
DOSER           equ 5BC0h       ; where a failed DOS hook goes, if not 0
DOSFLG          equ 5BC2h       ; the DOS's page
HEAPEND         equ 5BC8h
HEAPST          equ 5BCAh
LASTH           equ 5C01h       ; the key that is down, or 0
REPCT           equ 5C05h       ; frames until it repeats
LASTK           equ 5C08h       ; the key that FLAGS announces
REPDEL          equ 5C09h
REPSPD          equ 5C0Ah
CHARS           equ 5C36h       ; the font's address, less 256
FLAGS           equ 5C3Bh
FLAGS_KEY_BIT   equ 5           ; LASTK is new; the reader clears it
ERRSP           equ 5C3Dh
BORDCOL         equ 5C4Bh       ; copy of the border port
KLFLAG          equ 5C6Ah       ; 8 with caps lock
FRAMES          equ 5C78h       ; three bytes
UDG             equ 5C7Bh
FISCRNP         equ 5C9Fh
SCLIST          equ 5CA0h
LASTPAGE        equ 5CB0h       ; BASIC's last page
RAMTOPP         equ 5CB1h
RAMTOP          equ 5CB2h
PRAMTP          equ 5CB4h       ; the last page fitted
SYSTEM_END      equ 5CB6h

; ROM entry points
JSVIN           equ 0103h
JHEAPROOM       equ 0106h
JSETSTRM        equ 0112h
JCLSBL          equ 014Eh
JCLSLOWER       equ 0151h
JPALET          equ 0154h
JMODE           equ 015Ah
JKBFLUSH        equ 0166h
JREADKEY        equ 0169h
JWAITKEY        equ 016Ch
JBEEP           equ 016Fh
JSENDA          equ 0181h

; Control codes for RST 10h
PEN             equ 16
PAPER           equ 17
PRINT_AT        equ 22          ; then row and column
TAB             equ 23          ; then the column, as a word
CR              equ 13

; Key codes
KEY_CAPS        equ 6
KEY_LEFT        equ 8
KEY_RIGHT       equ 9
KEY_DOWN        equ 10
KEY_UP          equ 11
KEY_F0          equ 192
KEY_F9          equ 201
