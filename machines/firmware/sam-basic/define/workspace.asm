; The interpreter's own variables, in bytes that the technical manual leaves free.

; A name is a type byte, then its letters in lower case. The byte is 80h plus the length less one
; for a number, the length for a string, and that plus NAME_ARRAY for an array of numbers.
name_buffer     equ 513Fh
target_name     equ name_buffer + NAME_SIZE     ; the variable that is to be assigned
NAME_SIZE       equ 34
NAME_LENGTH     equ 1Fh
NAME_ARRAY      equ 20h
NAME_NUMBER     equ 80h

; Bits of a stored variable's type byte
TYPE_HIDDEN     equ 80h         ; a procedure has a variable of the same name
TYPE_FOR        equ 40h
TYPE_UNUSED     equ 20h
TYPE_STRING_ARRAY equ 40h

target_size     equ target_name + NAME_SIZE     ; the bytes at DEST
target_state    equ target_size + 2
TARGET_NEW      equ 0           ; to be made; 1 is a string that is to be made again
TARGET_NUMBER   equ 2
TARGET_CHARACTERS equ 3         ; a slice, or a string of an array, whose length is fixed
found_number    equ target_state + 1            ; the type byte of the number last found
scan_line       equ found_number + 2            ; the line that a search has reached
scan_count      equ scan_line + 3               ; and the statement in it
hidden_key      equ scan_count + 1              ; the name under which an array is hidden
executing       equ 5B51h                       ; not 0 from a command's start to its report
listing_shown   equ LTDFF                       ; not 0: the automatic listing is on the screen

; While memory is moved
shift_place     equ 5C56h
shift_size      equ shift_place + 3
shift_limit     equ shift_size + 3
move_count      equ shift_limit + 3
move_backwards  equ move_count + 3              ; 0 or FFh
move_chunk      equ move_backwards + 1

slice_first     equ TEMPW4
slice_last      equ TEMPW5
last_tag        equ RNSTKE                      ; counts the arrays that have been hidden

VALUE_SIZE      equ 5
LINE_HEADER_SIZE equ 4
END_MARK        equ 0FFh        ; follows the program, the arrays and the edit line
QUOTE           equ 22h
NO_JUMP         equ 0FFh        ; in NSPPC
