; The texts of the reports, by number. A code below 32 stands for one of the phrases.

reports:
        db "O", 'K' + 80h
        db "Out of memor", 'y' + 80h
        db " not foun", 'd' + 80h
        db "DATA has all been rea", 'd' + 80h
        db "Subscript wron", 'g' + 80h
        db "NEXT", SAY_WITHOUT, "FO", 'R' + 80h
        db "FOR", SAY_WITHOUT, "NEX", 'T' + 80h
        db "FN", SAY_WITHOUT, "DEF F", 'N' + 80h
        db "RETURN", SAY_WITHOUT, "GOSU", 'B' + 80h
        db SAY_MISSING, "LOO", 'P' + 80h
        db "LOOP", SAY_WITHOUT, "D", 'O' + 80h
        db "No POP dat", 'a' + 80h
        db SAY_MISSING, "DEF PRO", 'C' + 80h
        db "No END PRO", 'C' + 80h
        db "BREAK - CONTINUE to repea", 't' + 80h
        db "BREAK into progra", 'm' + 80h
        db "STOP statemen", 't' + 80h
        db "STOP in INPU", 'T' + 80h
        db SAY_INVALID, "file nam", 'e' + 80h
        db "Loading", SAY_ERROR + 80h
        db SAY_INVALID, "devic", 'e' + 80h
        db SAY_INVALID, "stream", SAY_NUMBER + 80h
        db "End of fil", 'e' + 80h
        db SAY_INVALID, "colou", 'r' + 80h
        db SAY_INVALID, SAY_PALETTE, "colou", 'r' + 80h
        db SAY_TOO_MANY, SAY_PALETTE, "change", 's' + 80h
        db "Parameter", SAY_ERROR + 80h
        db SAY_INVALID, "argumen", 't' + 80h
        db "Number", SAY_TOO, "larg", 'e' + 80h
        db "Not understoo", 'd' + 80h
        db "Integer out of rang", 'e' + 80h
        db "Statement doesn't exis", 't' + 80h
        db "Off ", SAY_SCREEN + 80h
        db "No room for lin", 'e' + 80h
        db SAY_INVALID, SAY_SCREEN, " mod", 'e' + 80h
        db SAY_INVALID, "BLITZ cod", 'e' + 80h
        db "Stored area", SAY_TOO, "bi", 'g' + 80h
        db SAY_INVALID, "PUT bloc", 'k' + 80h
        db "PUT mask mismatc", 'h' + 80h
        db SAY_MISSING, "END I", 'F' + 80h
        db SAY_INVALID, "variable nam", 'e' + 80h
        db "BASIC stack ful", 'l' + 80h
        db "String", SAY_TOO, "lon", 'g' + 80h
        db SAY_INVALID, SAY_SCREEN, SAY_NUMBER + 80h
        db "Screen", SAY_ALREADY + 80h
        db "Stream", SAY_ALREADY + 80h
        db "Current ", SAY_SCREEN + 80h
        db "Stream is not ope", 'n' + 80h
        db SAY_INVALID, "CLEAR addres", 's' + 80h
        db SAY_INVALID, "Not", 'e' + 80h
        db "Note", SAY_TOO, "lon", 'g' + 80h
        db "FPC", SAY_ERROR + 80h
        db SAY_TOO_MANY, "definition", 's' + 80h
        db "No DO", 'S' + 80h
        db SAY_INVALID, "WINDO", 'W' + 80h
        db SAY_MISSING, "dis", 'k' + 80h
        db "Needs the original RO", 'M' + 80h

SAY_INVALID     equ 0
SAY_WITHOUT     equ 1
SAY_MISSING     equ 2
SAY_TOO         equ 3
SAY_SCREEN      equ 4
SAY_NUMBER      equ 5
SAY_ALREADY     equ 6
SAY_PALETTE     equ 7
SAY_TOO_MANY    equ 8
SAY_ERROR       equ 9

phrases:
        db "Invalid", ' ' + 80h
        db " without", ' ' + 80h
        db "Missing", ' ' + 80h
        db " too", ' ' + 80h
        db "scree", 'n' + 80h
        db " numbe", 'r' + 80h
        db " is already ope", 'n' + 80h
        db "palette", ' ' + 80h
        db "Too many", ' ' + 80h
        db " erro", 'r' + 80h
