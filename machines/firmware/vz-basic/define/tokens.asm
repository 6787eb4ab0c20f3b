; The tokens that the code names. text/keywords.asm has them all.

FIRST_TOKEN     equ 80h
TOKEN_FOR       equ 81h
TOKEN_DATA      equ 88h
TOKEN_GOTO      equ 8Dh
TOKEN_IF        equ 8Fh
TOKEN_GOSUB     equ 91h
TOKEN_REM       equ 93h
TOKEN_ELSE      equ 95h
TOKEN_MODE      equ 9Dh
TOKEN_ERROR     equ 9Eh                 ; SOUND, except after ON
TOKEN_NEXT      equ 87h
TOKEN_PRINT     equ 0B2h
TOKEN_TAB       equ 0BCh                ; the first that is no statement
TOKEN_TO        equ 0BDh
TOKEN_FN        equ 0BEh
TOKEN_USING     equ 0BFh
TOKEN_THEN      equ 0CAh
TOKEN_STEP      equ 0CCh
TOKEN_PLUS      equ 0CDh
TOKEN_MINUS     equ 0CEh
TOKEN_GREATER   equ 0D4h
TOKEN_EQUALS    equ 0D5h
TOKEN_SGN       equ 0D7h                ; the first function
TOKEN_INP       equ 0DBh
TOKEN_LEFT      equ 0F8h
TOKEN_MID       equ 0FAh
TOKEN_REMARK    equ 0FBh                ; the apostrophe, stored after a colon and REM

; Operators, numbered from TOKEN_PLUS
OP_ADD          equ 0
OP_SUBTRACT     equ 1
OP_MULTIPLY     equ 2
OP_DIVIDE       equ 3
OP_POWER        equ 4
OP_AND          equ 5
OP_OR           equ 6
OP_COMPARE      equ 7                   ; a comparison is 8, plus 1 for >, 2 for = and 4 for <
