; What each key gives: a row of the matrix to a line, bit 0 first.

plain_keys:
        db "TW", 0, "EQR"
        db "GS", 0, "DAF"
        db "BX", 0, "CZV"
        db "52", 0, "314"
        db "N.", 0, ", M"
        db "69-807"
        db "YO", CR, "IPU"
        db "HL:K;J"

; Codes from 80 are block graphics.
shifted_keys:
        db 8Ch, 8Dh, 0, 8Bh, 8Eh, 87h
        db 89h, 82h, 0, 84h, 81h, 88h
        db 0, 0, 0, 0, 80h, 0
        db "%", QUOTE, 0, "#!$"
        db "^>", 0, "< ", 5Ch
        db "&)=(@", APOSTROPHE
        db 83h, "[", CR, 85h, "]", 8Ah
        db 86h, "?*/+", 8Fh

; With CTRL, codes from 80 are tokens.
control_keys:
        db 0CAh, 0BDh, 0, 87h, 81h, 92h ; THEN TO NEXT FOR RETURN
        db 8Dh, 0CCh, 0, 8Ah, 9Dh, 91h  ; GOTO STEP DIM MODE GOSUB
        db 0B5h, 0B1h, 0, 0B3h, 0E5h, 0AFh ; LLIST POKE CONT PEEK LPRINT
        db 0B4h, 0B9h, 0, 9Ch, 0BAh, 98h ; LIST CLOAD CRUN CSAVE VERIFY
        db 97h, CURSOR_UP, 0, CURSOR_RIGHT, LINE_FEED, CURSOR_LEFT ; COLOR
        db 8Eh, 8Bh, BREAK_KEY, 0BBh, 88h, 80h ; RUN READ NEW DATA END
        db 95h, 8Ch, FUNCTION_KEY, 89h, 0B2h, 8Fh ; ELSE LET INPUT PRINT IF
        db 84h, INSERT, INVERSE_KEY, 0BCh, RUB_OUT, 93h ; CLS TAB( REM

; With CTRL, after CTRL and RETURN.
function_keys:
        db 0FAh, 0F5h, 0, 0F3h, 0F7h, 0F8h ; MID$ VAL LEN CHR$ LEFT$
        db 94h, 0F4h, 0, 90h, 0F6h, 0DEh ; STOP STR$ RESTORE ASC RND
        db 9Eh, 0A0h, 0, 96h, 0DBh, 0C1h ; SOUND OUT COPY INP USR
        db 0DFh, 0E1h, 0, 0E3h, 0E2h, 0E4h ; LOG COS TAN SIN ATN
        db 0BFh, CURSOR_UP, 0, CURSOR_RIGHT, LINE_FEED, CURSOR_LEFT ; USING
        db 0E0h, 0D9h, BREAK_KEY, 0DDh, 0D8h, 0D7h ; EXP ABS SQR INT SGN
        db 0F9h, 0D3h, FUNCTION_KEY, 0D2h, 0CBh, 0C9h ; RIGHT$ OR AND NOT INKEY$
        db 83h, INSERT, INVERSE_KEY, 0C6h, RUB_OUT, 82h ; SET POINT RESET
