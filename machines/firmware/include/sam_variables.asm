; The system variables that BASIC adds to those of sam.asm, by the technical manual's names.

FAR_BUFFER      equ 4C00h       ; 256 bytes through which memory moves between pages
CALC_STACK      equ 4D00h       ; grows up towards the machine stack
STACK_TOP       equ 4F00h
BUFFER          equ 4F00h       ; 512 bytes for one statement's use; programs keep code here too
CALC_MEMORY     equ 5121h       ; six values
KEY_DEFINITIONS equ 5800h
KEY_MAP         equ 58E0h

LNCUR           equ 5A00h       ; marks the current line in a listing
LCCUR           equ 5A01h       ; the cursor
UCCUR           equ 5A02h       ; the cursor with caps lock
BIN1DIG         equ 5A03h       ; the digits of BIN$
BIN0DIG         equ 5A04h
INSTHASH        equ 5A05h       ; INSTR's wild card
SLDEV           equ 5A06h       ; DEVICE's letter
SLNUM           equ 5A07h       ; DEVICE's number
LINIPTR         equ 5A09h       ; the next change in LINICOLS
XCMDP           equ 5A0Bh
PRRHS           equ 5A0Eh       ; the printer's last column
AFTERCR         equ 5A0Fh       ; what the printer gets after CR, if not 0
DMPLEN          equ 5A12h       ; the first setting of a screen dump utility
TABVAR          equ 5A2Fh       ; not 0: a comma moves by 8 columns
M23LSC          equ 5A30h       ; the lower window's paper and pen in modes 3 and 4
SOFE            equ 5A32h       ; not 0: an idle screen never blanks
TPROMPTS        equ 5A33h       ; bit 0 hides names on loading, bit 1 the prompt on saving
BGFLG           equ 5A34h       ; not 0: BLOCKS 0. From here to SPOSNL each screen has its own
YCOORD          equ 5A41h       ; the last point drawn, from the top left
XCOORD          equ 5A42h
THFATP          equ 5A44h       ; not 0: fat pixels
MASKP           equ 5A46h       ; attribute bits that are left as they are
PFLAGP          equ 5A47h       ; contrasting pen and paper
OVERP           equ 5A4Ah
INVERP          equ 5A4Bh
GOVERP          equ 5A4Ch       ; OVER for graphics
THFATT          equ 5A4Dh       ; the temporary forms of those
MASKT           equ 5A4Fh
PFLAGT          equ 5A50h
GOVERT          equ 5A55h
WINDRHS         equ 5A56h       ; the window in use
WINDLHS         equ 5A57h
WINDTOP         equ 5A58h
WINDBOT         equ 5A59h
WINDMAX         equ 5A5Ah       ; the largest row and column that WINDOW may take
ORGOFF          equ 5A5Ch       ; lines below the graphics origin
PRPOSN          equ 5A70h       ; the printer's column
OPCHAR          equ 5A72h
CLET            equ 5A74h       ; the letter of the channel in use
IFTYPE          equ 5A75h
REFFLG          equ 5A76h
CURDISP         equ 5A77h       ; the screen that DISPLAY chose, or 0
CURP            equ 5A79h
CLRP            equ 5A7Ah
CSA             equ 5A7Bh       ; the statement's start
FIRST           equ 5A7Dh       ; a range of lines
LAST            equ 5A7Fh

; Pointers that move with BASIC's memory: a page, then an address from 8000h
SAVARSP         equ 5A81h       ; strings and arrays
SAVARS          equ 5A82h
NUMENDP         equ 5A84h       ; the end of the numeric variables
NUMEND          equ 5A85h
NVARSP          equ 5A87h       ; numeric variables
NVARS           equ 5A88h
DATADDP         equ 5A8Ah       ; where READ goes on
DATADD          equ 5A8Bh
WKENDP          equ 5A8Dh       ; the end of the workspace
WKEND           equ 5A8Eh
WORKSPP         equ 5A90h
WORKSP          equ 5A91h
ELINEP          equ 5A93h       ; the line being edited
ELINE           equ 5A94h
CHADP           equ 5A96h       ; the character being interpreted
CHAD            equ 5A97h
KCURP           equ 5A99h       ; the editor's cursor
KCUR            equ 5A9Ah
NXTLINEP        equ 5A9Ch
NXTLINE         equ 5A9Dh
PROGP           equ 5A9Fh
PROG            equ 5AA0h
XPTRP           equ 5AA2h       ; where an error was found
XPTR            equ 5AA3h
DESTP           equ 5AA5h       ; the variable being assigned
DEST            equ 5AA6h
PRPTRP          equ 5AA8h       ; in a procedure call
PRPTR           equ 5AA9h
DPPTRP          equ 5AABh       ; in its DEF PROC
DPPTR           equ 5AACh
CLAPG           equ 5AAEh       ; the line being run
CLA             equ 5AAFh

STRNO           equ 5AB2h       ; the stream in use
LDCO            equ 5AB3h       ; pages added to a Spectrum file's address
OPSTORE         equ 5AB5h
DMPFLG          equ 5AB7h       ; not 0: printing is discarded
LISTFLG         equ 5AB8h       ; LIST FORMAT
LSTFT           equ 5AB9h
INQUFG          equ 5ABAh       ; bit 0: codes from 85h print as characters, not as keywords
SPROMPT         equ 5ABBh       ; not 0: never ask "scroll?"
OLDSPCS         equ 5ABCh       ; six bytes for indenting
KPOS            equ 5AC2h       ; the cursor's place on the screen
SOFFCT          equ 5AC4h       ; counts down to blanking an idle screen
SOFLG           equ 5AC5h       ; not 0: it is blank
TEMPW1          equ 5AC8h
TEMPW2          equ 5ACAh
TEMPW3          equ 5ACCh
TEMPB1          equ 5ACEh
TEMPB2          equ 5ACFh
TEMPB3          equ 5AD0h
NMISP           equ 5AD7h       ; SP and LMPR when the break button was pressed
NMILRP          equ 5AD9h
DMPV            equ 5ADAh       ; more vectors, called if the high byte is not 0
SETIYV          equ 5ADCh
PRTOKV          equ 5ADEh
EDITV           equ 5AECh
RST8V           equ 5AEEh
RST28V          equ 5AF0h
CMDV            equ 5AF4h
EVALUV          equ 5AF6h
LPRTV           equ 5AF8h
MTOKV           equ 5AFAh
KURV            equ 5AFEh
CEXTAB          equ 5B00h       ; a nibble of a character as coloured pixels
EXTAB           equ 5B20h       ; the same as a mask
COMPFLG         equ 5B40h       ; not 0: labels and calls must be resolved again
BREAKDI         equ 5B41h       ; not 0: ESC does not stop a program
ERRSTAT         equ 5B42h       ; where ON ERROR is
ERRLN           equ 5B43h
ONERRFLG        equ 5B45h       ; bit 7: errors are trapped; bit 0: they will be again
ONSTORE         equ 5B46h
BCSTORE         equ 5B47h
M3PAPP          equ 5B49h       ; mode 4's colours, while in mode 3
M3LSC           equ 5B4Bh
TEMPW4          equ 5B4Dh
TEMPW5          equ 5B4Fh
LPT             equ 5B52h       ; 30 flags: the rows on which listed lines start
RNSTKE          equ 5B72h
CURCMD          equ 5B74h       ; the token of the statement being run
LTDFF           equ 5B75h
STRM16NM        equ 5B76h       ; the string that RECORD writes to
GRARF           equ 5B81h       ; not 0: graphics are being recorded
DHADJ           equ 5B82h
PAGCOUNT        equ 5B83h       ; the length of a far move: pages, then bytes
MODCOUNT        equ 5B84h
BCREG           equ 5B86h       ; BC as the calculator was given it
AUTOFLG         equ 5B88h
AUTOSTEP        equ 5B89h
LSPTR           equ 5B8Bh
LNPTR           equ 5B8Dh
MSEDP           equ 5B8Eh       ; the mouse's last report
BUTSTAT         equ 5B8Fh
MXCRD           equ 5B96h
MYCRD           equ 5B98h
FRACLIM         equ 5B9Ah       ; six bytes for printing a number
PRNBUFF         equ 5BA0h       ; a number as text
BCDBUFF         equ 5BB0h
OTHER           equ 5BB5h       ; the network station addressed
SLDEVT          equ 5BB7h       ; the device of this statement
SLNUMT          equ 5BB8h
OVERF           equ 5BB9h       ; 0 in SAVE OVER
INSLV           equ 5BBAh
STRLOCN         equ 5BBCh
TVDATA          equ 5BBEh       ; a control code and its first operand
DOSCNT          equ 5BC3h       ; bit 0: the DOS is running
BSTKEND         equ 5BC4h       ; the stack of GO SUB, DO and procedures, which grows down
BASSTK          equ 5BC6h
FPSBOT          equ 5BCCh
DKDEF           equ 5BCEh       ; the key definitions, and their limit
DKLIM           equ 5BD0h
PATOUT          equ 5BD2h       ; prints a printable character
ERRMSGS         equ 5BD4h
UMSGS           equ 5BD6h
KBTAB           equ 5BD8h
CMDADDRT        equ 5BDAh
MNOP            equ 5BDCh
MNIP            equ 5BDEh
PAGER           equ 5BE0h
KBUFF           equ 5BEEh       ; two scans of the keys
KDATA           equ 5C02h
LKPB            equ 5C03h
LASTKV          equ 5C06h
STREAMS         equ 5C0Ch       ; for streams -5 to 15, an offset in the channels, or 0
ERRSOUND        equ 5C38h
CLICK           equ 5C39h
ERRNR           equ 5C3Ah
DFLAG           equ 5C3Ch
LISTSP          equ 5C3Fh
NEWPPC          equ 5C42h       ; the line to jump to
NSPPC           equ 5C44h       ; the statement to jump to, or FFh
PPC             equ 5C45h       ; the line being run
SUBPPC          equ 5C47h       ; the statement in it
BORDCR          equ 5C48h       ; the lower window's attribute
EPPC            equ 5C49h       ; the current line of the listing
CHANS           equ 5C4Fh
CURCHL          equ 5C51h
DEFADDP         equ 5C53h       ; the parameters of the function being evaluated
DEFADD          equ 5C54h
STKEND          equ 5C65h       ; the first free byte of the calculator's stack
KPFLG           equ 5C67h       ; odd: the function keys give digits
MEM             equ 5C68h       ; the calculator's memories
SDTOP           equ 5C6Ch       ; the first line of the automatic listing
COPPC           equ 5C6Eh       ; where CONTINUE goes
COSPPC          equ 5C70h
FLAGE           equ 5C71h       ; the editor's flags
STRIL           equ 5C72h
SEED            equ 5C76h
HUDG            equ 5C7Dh       ; the pattern of character 169
FRAMES34        equ 5C7Fh
OLDPOS          equ 5C82h
SCRCT           equ 5C8Ch       ; rows until "scroll?"
KBQB            equ 5C8Dh       ; the key queue
KBQP            equ 5C95h
SCPTR           equ 5C9Dh       ; this screen's entry in SCLIST
CHANNELS        equ 5CB6h
PROGRAM_START   equ 5CD5h

FLAGS_RUNNING_BIT equ 7         ; clear while a line is only checked
FLAGS_NUMERIC_BIT equ 6         ; the last expression was a number
FLAGE_INPUT_BIT equ 5           ; the editor serves INPUT, in the workspace
FLAGE_LINE_BIT  equ 7           ; INPUT LINE
LMPR_ROM1       equ 40h
ROM1            equ 0C000h
