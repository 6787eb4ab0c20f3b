; Error reports, and printing numbers.

; Returns if A is 0, and otherwise reports it.
check:
        or a
        ret z
; ERROR: prints the message for code A, and goes back to BASIC's prompt.
report_error:
        push af
        call stop_drives
        pop af
        or a
        jp z,ABORT_TO_READY
        cp ERROR_SYNTAX
        jp z,SYNTAX_ERROR
        ld e,OUT_OF_MEMORY
        cp ERROR_MEMORY
        jp z,BASIC_ERROR
        jp nc,FUNCTION_CODE_ERROR
        ld b,a
        ld a,(CURSOR_COLUMN)
        or a
        call nz,show_new_line
        ld hl,error_texts
        dec b
        jr next_error_text
skip_error_text:
        ld a,(hl)
        inc hl
        or a
        jr nz,skip_error_text
next_error_text:
        djnz skip_error_text
        call SHOW_TEXT
        ld hl,(CURRENT_LINE)
        ld a,h
        and l
        inc a
        call nz,show_line_number
        call show_new_line
        jp ABORT_TO_READY

; One of BASIC's own errors, by the code in E.
raise_basic_error:
        call stop_drives
        jp BASIC_ERROR

stop_drives:
        call return_to_home_drive
        call power_off
        ei
        ret

; From ERROR_EXISTS on
error_texts:
        db "?FILE ALREADY EXISTS", 0
        db "?DIRECTORY FULL", 0
        db "?DISK WRITE PROTECTED", 0
        db "?FILE NOT OPEN", 0
        db "?DISK I/O ERROR", 0
        db "?DISK FULL", 0
        db "?FILE ALREADY OPEN", 0
        db "?DISK I/O ERROR", 0
        db "?DISK I/O ERROR", 0
        db "?UNSUPPORTED DEVICE", 0
        db "?FILE TYPE MISMATCH", 0
        db "?FILE NOT FOUND", 0
        db "?DISK BUFFER FULL", 0
        db "?ILLEGAL READ", 0
        db "?ILLEGAL WRITE", 0
        db "BREAK", 0

in_text:
        db " IN ", 0

show_line_number:
        push hl
        ld hl,in_text
        call SHOW_TEXT
        pop hl
; Prints HL in decimal.
show_number:
        xor a
        ld b,16
divide_by_ten:
        add hl,hl
        rla
        cp 10
        jr c,next_quotient_bit
        sub 10
        inc l
next_quotient_bit:
        djnz divide_by_ten
        push af
        ld a,h
        or l
        call nz,show_number
        pop af
        add a,'0'
        jp SHOW_CHAR

show_new_line:
        ld a,CR
        jp SHOW_CHAR
