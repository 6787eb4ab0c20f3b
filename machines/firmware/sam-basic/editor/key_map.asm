; The code that each key gives, and KEY, which changes it.

LAST_KEY_POSITION equ 4 * KEY_POSITIONS
KEY_TAB         equ 252         ; these three have definitions
KEY_INVERSE     equ 253
KEY_NORMAL      equ 254
NO_KEY          equ 'X'         ; a shift key, or a gap in the matrix
FLASH_FRAMES    equ 17

reset_keyboard:
        ld hl,keyboard_values
        call set_values
        ld b,KEY_POSITIONS
_no_code:
        xor a
        ld (de),a
        inc de
        djnz _no_code
        ld b,CONTROL_KEY_COUNT
_control_key:
        ld e,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld (de),a
        djnz _control_key
        ret

do_key:
        call two_numbers
        call pop_byte
        push af
        call pop_word
        ld hl,LAST_KEY_POSITION
        sbc hl,bc
        jp c,out_of_range
        ld hl,(KBTAB)
        add hl,bc
        pop af
        ld (hl),a
        ret

keyboard_values:
        db 1
        dw SPEEDINK
        db FLASH_FRAMES
        db 1
        dw SPEEDIC
        db FLASH_FRAMES
        db 2
        dw REPDEL
        db 33, 3                ; with REPSPD
        db 1
        dw ERRSOUND
        db 81
        db 4
        dw DKDEF, KEY_DEFINITIONS, KEY_DEFINITIONS + 128        ; with DKLIM
        db 2
        dw KBTAB, KEY_MAP

        db _definitions_end - _definitions
        dw KEY_DEFINITIONS
_definitions:
        db KEY_F0, 1, 0, TOKEN_LIST
        db KEY_F0 + 1, 2, 0, TOKEN_RENUM, ':'
        db KEY_F0 + 2, 2, 0, TOKEN_PRINT, ':'
        db KEY_F0 + 3, 2, 0, TOKEN_MODE, ':'
        db KEY_F0 + 4, 1, 0, TOKEN_RUN
        db KEY_F0 + 5, 1, 0, TOKEN_CONTINUE
        db KEY_F0 + 6, 2, 0, TOKEN_CLS, '#'
        db KEY_F0 + 7, 3, 0, TOKEN_LOAD, QUOTE, QUOTE
        db KEY_F0 + 8, 5, 0, TOKEN_LOAD, QUOTE, QUOTE, FUNCTION_MARK, FN_CODE
        db KEY_F9, 1, 0, TOKEN_BOOT
        db KEY_TAB, 2, 0, CODE_COMMA, ':'
        db KEY_INVERSE, 3, 0, CODE_INVERSE, 1, ':'
        db KEY_NORMAL, 3, 0, CODE_INVERSE, 0, ':'
        db END_MARK
_definitions_end:

; A line to a column of the matrix, from bit 7 down; in each, the rows from the cursor keys' down.
        db 3 * KEY_POSITIONS
        dw KEY_MAP + 1
        db KEY_INVERSE, KEY_EDIT, KEY_F0, KEY_DELETE, KEY_CAPS, KEY_F9, KEY_F0 + 6, KEY_F0 + 3
        db NO_KEY, ".:", QUOTE, "+", KEY_TAB, KEY_F0 + 8, KEY_F0 + 5, KEY_F0 + 2
        db NO_KEY, ",;=- ", KEY_F0 + 7, KEY_F0 + 4, KEY_F0 + 1
        db KEY_RIGHT, "bhy65tgv"
        db KEY_LEFT, "nju74rfc"
        db KEY_DOWN, "mki83edx"
        db KEY_UP, NO_KEY, "lo92wsz"
        db NO_KEY, " ", CR, "p01qa"
; With SHIFT
        db 92, KEY_EDIT, 202, KEY_DELETE_RIGHT, KEY_CAPS, 211, 208, 205
        db NO_KEY, ".:", 127, "*", KEY_TAB, 210, 207, 204
        db NO_KEY, ",;_/ ", 209, 206, 203
        db KEY_RIGHT, "BHY&%TGV"
        db KEY_LEFT, "NJU'$RFC"
        db KEY_DOWN, "MKI(#EDX"
        db KEY_UP, NO_KEY, "LO)@WSZ"
        db NO_KEY, " ", CR, "P~!QA"
; With SYMBOL
        db KEY_NORMAL, KEY_KEYPAD, "0", KEY_DELETE_RIGHT, KEY_CAPS, "963"
        db NO_KEY, ">*", 207, "*", KEY_TAB, "852"
        db NO_KEY, "<+_/ 741"
        db KEY_RIGHT, 158, "^", 157, 134, 133, "]}", 151
        db KEY_LEFT, 164, "-", 129, 135, 132, "[{", 168
        db KEY_DOWN, 165, "+", 165, 128, 131, 130, 156, "?"
        db KEY_UP, NO_KEY, "`", 148, "|", 130, ">", 148, "?"
        db NO_KEY, " ", CR, 187, "~", 129, "<", 177
        db 0

; With CNTRL, a few keys give a colour code or a block: their positions, and the codes.
WITH_CNTRL      equ low (KEY_MAP + 3 * KEY_POSITIONS)
control_keys:
        db WITH_CNTRL + 28, CODE_BRIGHT         ; B
        db WITH_CNTRL + 48, PEN                 ; I
        db WITH_CNTRL + 66, PAPER               ; P
        db WITH_CNTRL + 68, 142                 ; 1
        db WITH_CNTRL + 59, 141                 ; 2
        db WITH_CNTRL + 50, 140                 ; 3
        db WITH_CNTRL + 41, 139                 ; 4
        db WITH_CNTRL + 32, 138                 ; 5
        db WITH_CNTRL + 31, 137                 ; 6
        db WITH_CNTRL + 40, 136                 ; 7
        db WITH_CNTRL + 49, 143                 ; 8
CONTROL_KEY_COUNT equ ($ - control_keys) / 2
