; The keywords in token order, from 80. Bit 7 marks a first letter. A hidden keyword runs and
; lists, but typing it must still give a variable name, so its first letter is one no key makes.

keyword macro initial, rest
        db initial or 80h, rest
        endm

hidden  macro initial, rest
        db initial or 0A0h, rest
        endm

keywords:
        keyword 'E', "ND"               ; 80
        keyword 'F', "OR"
        keyword 'R', "ESET"
        keyword 'S', "ET"
        keyword 'C', "LS"
        hidden  'C', "MD"
        hidden  'R', "ANDOM"
        keyword 'N', "EXT"
        keyword 'D', "ATA"              ; 88
        keyword 'I', "NPUT"
        keyword 'D', "IM"
        keyword 'R', "EAD"
        keyword 'L', "ET"
        keyword 'G', "OTO"
        keyword 'R', "UN"
        keyword 'I', "F"
        keyword 'R', "ESTORE"           ; 90
        keyword 'G', "OSUB"
        keyword 'R', "ETURN"
        keyword 'R', "EM"
        keyword 'S', "TOP"
        keyword 'E', "LSE"
        keyword 'C', "OPY"
        keyword 'C', "OLOR"
        keyword 'V', "ERIFY"            ; 98
        hidden  'D', "EFINT"
        hidden  'D', "EFSNG"
        hidden  'D', "EFDBL"
        keyword 'C', "RUN"
        keyword 'M', "ODE"
        keyword 'S', "OUND"
        hidden  'R', "ESUME"
        keyword 'O', "UT"               ; A0
        hidden  'O', "N"
        hidden  'O', "PEN"
        hidden  'F', "IELD"
        hidden  'G', "ET"
        hidden  'P', "UT"
        hidden  'C', "LOSE"
        hidden  'L', "OAD"
        hidden  'M', "ERGE"             ; A8
        hidden  'N', "AME"
        hidden  'K', "ILL"
        hidden  'L', "SET"
        hidden  'R', "SET"
        hidden  'S', "AVE"
        hidden  'S', "YSTEM"
        keyword 'L', "PRINT"
        hidden  'D', "EF"               ; B0
        keyword 'P', "OKE"
        keyword 'P', "RINT"
        keyword 'C', "ONT"
        keyword 'L', "IST"
        keyword 'L', "LIST"
        hidden  'D', "ELETE"
        hidden  'A', "UTO"
        keyword 'C', "LEAR"             ; B8
        keyword 'C', "LOAD"
        keyword 'C', "SAVE"
        keyword 'N', "EW"
        keyword 'T', "AB("
        keyword 'T', "O"
        hidden  'F', "N"
        keyword 'U', "SING"
        hidden  'V', "ARPTR"            ; C0
        keyword 'U', "SR"
        hidden  'E', "RL"
        hidden  'E', "RR"
        hidden  'S', "TRING$"
        hidden  'I', "NSTR"
        keyword 'P', "OINT"
        hidden  'T', "IME$"
        hidden  'M', "EM"               ; C8
        keyword 'I', "NKEY$"
        keyword 'T', "HEN"
        keyword 'N', "OT"
        keyword 'S', "TEP"
        db '+' or 80h
        db '-' or 80h
        db '*' or 80h
        db '/' or 80h                   ; D0
        db '^' or 80h
        keyword 'A', "ND"
        keyword 'O', "R"
        db '>' or 80h
        db '=' or 80h
        db '<' or 80h
        keyword 'S', "GN"
        keyword 'I', "NT"               ; D8
        keyword 'A', "BS"
        hidden  'F', "RE"
        keyword 'I', "NP"
        hidden  'P', "OS"
        keyword 'S', "QR"
        keyword 'R', "ND"
        keyword 'L', "OG"
        keyword 'E', "XP"               ; E0
        keyword 'C', "OS"
        keyword 'S', "IN"
        keyword 'T', "AN"
        keyword 'A', "TN"
        keyword 'P', "EEK"
        hidden  'C', "VI"
        hidden  'C', "VS"
        hidden  'C', "VD"               ; E8
        hidden  'E', "OF"
        hidden  'L', "OC"
        hidden  'L', "OF"
        hidden  'M', "KI$"
        hidden  'M', "KS$"
        hidden  'M', "KD$"
        hidden  'C', "INT"
        hidden  'C', "SNG"              ; F0
        hidden  'C', "DBL"
        hidden  'F', "IX"
        keyword 'L', "EN"
        keyword 'S', "TR$"
        keyword 'V', "AL"
        keyword 'A', "SC"
        keyword 'C', "HR$"
        keyword 'L', "EFT$"             ; F8
        keyword 'R', "IGHT$"
        keyword 'M', "ID$"
        db APOSTROPHE or 80h
        db 80h
