; The keywords, in the order of their codes from FN_PI, with bit 7 set on each last letter. A dash
; is an unused code. A space in a keyword may be left out when it is typed.

TOKEN_INK       equ TOKEN_ZOOM + 1      ; is stored as PEN
KEYWORD_COUNT   equ TOKEN_INK + 1 - FN_PI

keywords:
        db "P",'I'+80h, "RN",'D'+80h, "POIN",'T'+80h, "FRE",'E'+80h
        db "LENGT",'H'+80h, "ITE",'M'+80h, "ATT",'R'+80h, "F",'N'+80h
        db "BI",'N'+80h, "XMOUS",'E'+80h, "YMOUS",'E'+80h, "XPE",'N'+80h
        db "YPE",'N'+80h, "RAMTO",'P'+80h, '-'+80h, "INST",'R'+80h
        db "INKEY",'$'+80h, "SCREEN",'$'+80h, "MEM",'$'+80h, '-'+80h
        db "PATH",'$'+80h, "STRING",'$'+80h, '-'+80h, '-'+80h
        db "SI",'N'+80h, "CO",'S'+80h, "TA",'N'+80h, "AS",'N'+80h
        db "AC",'S'+80h, "AT",'N'+80h, "L",'N'+80h, "EX",'P'+80h
        db "AB",'S'+80h, "SG",'N'+80h, "SQ",'R'+80h, "IN",'T'+80h
        db "US",'R'+80h, "I",'N'+80h, "PEE",'K'+80h, "DPEE",'K'+80h
        db "DVA",'R'+80h, "SVA",'R'+80h, "BUTTO",'N'+80h, "EO",'F'+80h
        db "PT",'R'+80h, '-'+80h, "UD",'G'+80h, '-'+80h
        db "LE",'N'+80h, "COD",'E'+80h, "VAL",'$'+80h, "VA",'L'+80h
        db "TRUNC",'$'+80h, "CHR",'$'+80h, "STR",'$'+80h, "BIN",'$'+80h
        db "HEX",'$'+80h, "USR",'$'+80h, '-'+80h, "NO",'T'+80h
        db '-'+80h, '-'+80h, '-'+80h, "MO",'D'+80h
        db "DI",'V'+80h, "BO",'R'+80h, '-'+80h, "BAN",'D'+80h
        db "O",'R'+80h, "AN",'D'+80h, "<",'>'+80h, "<",'='+80h
        db ">",'='+80h, '-'+80h, "USIN",'G'+80h, "WRIT",'E'+80h
        db "A",'T'+80h, "TA",'B'+80h, "OF",'F'+80h, "WHIL",'E'+80h
        db "UNTI",'L'+80h, "LIN",'E'+80h, "THE",'N'+80h, "T",'O'+80h
        db "STE",'P'+80h, "DI",'R'+80h, "FORMA",'T'+80h, "ERAS",'E'+80h
        db "MOV",'E'+80h, "SAV",'E'+80h, "LOA",'D'+80h, "MERG",'E'+80h
        db "VERIF",'Y'+80h, "OPE",'N'+80h, "CLOS",'E'+80h, "CIRCL",'E'+80h
        db "PLO",'T'+80h, "LE",'T'+80h, "BLIT",'Z'+80h, "BORDE",'R'+80h
        db "CL",'S'+80h, "PALETT",'E'+80h, "PE",'N'+80h, "PAPE",'R'+80h
        db "FLAS",'H'+80h, "BRIGH",'T'+80h, "INVERS",'E'+80h, "OVE",'R'+80h
        db "FATPI",'X'+80h, "CSIZ",'E'+80h, "BLOCK",'S'+80h, "MOD",'E'+80h
        db "GRA",'B'+80h, "PU",'T'+80h, "BEE",'P'+80h, "SOUN",'D'+80h
        db "NE",'W'+80h, "RU",'N'+80h, "STO",'P'+80h, "CONTINU",'E'+80h
        db "CLEA",'R'+80h, "GO T",'O'+80h, "GO SU",'B'+80h, "RETUR",'N'+80h
        db "RE",'M'+80h, "REA",'D'+80h, "DAT",'A'+80h, "RESTOR",'E'+80h
        db "PRIN",'T'+80h, "LPRIN",'T'+80h, "LIS",'T'+80h, "LLIS",'T'+80h
        db "DUM",'P'+80h, "FO",'R'+80h, "NEX",'T'+80h, "PAUS",'E'+80h
        db "DRA",'W'+80h, "DEFAUL",'T'+80h, "DI",'M'+80h, "INPU",'T'+80h
        db "RANDOMIZ",'E'+80h, "DEF F",'N'+80h, "DEF KEYCOD",'E'+80h, "DEF PRO",'C'+80h
        db "END PRO",'C'+80h, "RENU",'M'+80h, "DELET",'E'+80h, "RE",'F'+80h
        db "COP",'Y'+80h, '-'+80h, "KEYI",'N'+80h, "LOCA",'L'+80h
        db "LOOP I",'F'+80h, "D",'O'+80h, "LOO",'P'+80h, "EXIT I",'F'+80h
        db "I",'F'+80h, "I",'F'+80h, "ELS",'E'+80h, "ELS",'E'+80h
        db "END I",'F'+80h, "KE",'Y'+80h, "ON ERRO",'R'+80h, "O",'N'+80h
        db "GE",'T'+80h, "OU",'T'+80h, "POK",'E'+80h, "DPOK",'E'+80h
        db "RENAM",'E'+80h, "CAL",'L'+80h, "ROL",'L'+80h, "SCROL",'L'+80h
        db "SCREE",'N'+80h, "DISPLA",'Y'+80h, "BOO",'T'+80h, "LABE",'L'+80h
        db "FIL",'L'+80h, "WINDO",'W'+80h, "AUT",'O'+80h, "PO",'P'+80h
        db "RECOR",'D'+80h, "DEVIC",'E'+80h, "PROTEC",'T'+80h, "HID",'E'+80h
        db "ZA",'P'+80h, "PO",'W'+80h, "BOO",'M'+80h, "ZOO",'M'+80h
        db "IN",'K'+80h

; HL = the text of the keyword whose code is A. Keeps BC and DE.
keyword_text:
        cp FN_PI
        jp c,dos_keyword_text
        sub FN_PI
        ld hl,keywords
        jp nth_text
