; The error messages. Bit 7 marks a last letter.

ERROR_COUNT     equ 23
UNPRINTABLE     equ 19

message macro text, final
        db text, final or 80h
        endm

error_messages:
        message "NEXT WITHOUT FO", 'R'
        message "SYNTA", 'X'
        message "RET'N WITHOUT GOSU", 'B'
        message "OUT OF DAT", 'A'
        message "FUNCTION COD", 'E'
        message "OVERFLO", 'W'
        message "OUT OF MEMOR", 'Y'
        message "UNDEF'D STATEMEN", 'T'
        message "BAD SUBSCRIP", 'T'
        message "REDIM'D ARRA", 'Y'
        message "DIVISION BY ZER", 'O'
        message "ILLEGAL DIREC", 'T'
        message "TYPE MISMATC", 'H'
        message "OUT OF SPAC", 'E'
        message "STRING TOO LON", 'G'
        message "FORMULA TOO COMPLE", 'X'
        message "CAN'T CON", 'T'
        message "NO RESUM", 'E'
        message "RESUME WITHOU", 'T'
        message "UNPRINTABL", 'E'
        message "MISSING OPERAN", 'D'
        message "BAD FILE DAT", 'A'
        message "DISK COMMAN", 'D'
