; Restarts, by what they do. Throughout BASIC, HL is the place in the program's text.
NEXT_CHAR       equ 10h
COMPARE_HL_DE   equ 18h
TEST_TYPE       equ 20h

; The text must hold this character next; steps past it as NEXT_CHAR does.
expect  macro character
        rst 08h
        db character
        endm

; Moves on to an address that programs know, and stops the build if the code has run past it.
; Some programs read the ROM for noise, so the gap is filled with varied bytes.
fixed   macro address
        if $ > (address)
        .error The code has run past a fixed entry point
        endif
        rept (address) - $
        db low ((($ * 181) xor ($ shr 3)) * (($ shr 1) or 1) shr 4)
        endm
        endm

entry   macro address, routine
        fixed address
        jp routine
        endm

; Idles for about this many T-states, keeping every register and flag. Games have no clock but
; the interpreter, so each step is made to last as long as it does on the original.
pace    macro cycles
        if (cycles) > 12000
        call pause_thousands
        db (cycles) / 1000
        else
        call pause
        db ((cycles) - 70) / 51
        endif
        endm

; A single-precision constant. The top bit of the mantissa is the sign.
single  macro exponent, mantissa_high, mantissa_low
        dw mantissa_low
        db mantissa_high, exponent
        endm
