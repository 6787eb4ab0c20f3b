; System variables. Programs read and write these, so each is where they expect it.

SYSTEM_AREA       equ 7800h
restart_vectors   equ 7800h             ; jumps for RST 08 to RST 30
inverse_wanted    equ 7818h             ; not 0: bright text on dark
inverse_shown     equ 7819h
tape_start        equ 781Eh
cursor            equ 7820h
tape_checksum     equ 7823h
printer_driver    equ 7826h
page_length       equ 7828h             ; one more than the lines on a page
page_line         equ 7829h
last_key          equ 7836h
last_position     equ 7837h             ; of that key in the matrix
key_flags         equ 7838h
INVERSE_TYPING    equ 1                 ; bit numbers
FUNCTION_PENDING  equ 2
INVERSE_KEY_HELD  equ 5
editor_flags      equ 7839h
NOT_EDITING       equ 0                 ; bit numbers
EDIT_BROKEN       equ 2
VERIFYING         equ 3
QUEUE_OUTPUT      equ 5
RUN_AFTER_LOAD    equ 6
repeat_timer      equ 783Ah
latch_copy        equ 783Bh
under_cursor      equ 783Ch
blink_timer       equ 7841h
colour            equ 7846h             ; 0 to 7, times 16
tape_quiet        equ 784Ch
interrupt_hook    equ 787Dh
usr_address       equ 788Eh
random_multiplier equ 7890h
pending_key       equ 7899h
error_code        equ 789Ah
printer_column    equ 789Bh
output_device     equ 789Ch             ; 0 screen, 1 printer, FF tape
string_bottom     equ 78A0h             ; the stack grows down from here
current_line      equ 78A2h             ; FFFF for a direct command
program_start     equ 78A4h
cursor_column     equ 78A6h
buffer_pointer    equ 78A7h
input_source      equ 78A9h
FROM_FILE         equ 0
FROM_KEYBOARD     equ 1
FROM_DATA         equ 2
random_seed       equ 78AAh
acc_type          equ 78AFh             ; also the size of a value of that type
INTEGER           equ 2
STRING            equ 3
SINGLE            equ 4
DOUBLE            equ 8
memory_top        equ 78B1h
next_temporary    equ 78B3h
temporaries       equ 78B5h             ; ten descriptors of strings in mid-expression
new_string        equ 78D3h             ; the descriptor being built: length, address
string_free       equ 78D6h             ; highest unused byte of string space
item_pointer      equ 78D8h             ; just before the next item for INPUT or READ
data_line         equ 78DAh
highest_string    equ 78DCh             ; the garbage collector's choice of descriptor
kept_pointer      equ 78DFh             ; text or variable that a statement comes back to
auto_active       equ 78E1h
auto_line         equ 78E2h
auto_step         equ 78E4h
statement_text    equ 78E6h             ; the 00 or colon before the running statement
statement_stack   equ 78E8h
error_line        equ 78EAh
dot_line          equ 78ECh             ; what "." means in LIST
error_text        equ 78EEh
error_trap        equ 78F0h             ; the line of ON ERROR GOTO, as an address
trap_running      equ 78F2h
saved_text        equ 78F3h             ; frees HL for a moment
continue_line     equ 78F5h
continue_text     equ 78F7h
variables_start   equ 78F9h
arrays_start      equ 78FBh
free_start        equ 78FDh
data_pointer      equ 78FFh
default_types     equ 7901h             ; one for each letter
tracing           equ 791Bh             ; not 0: print each line's number as it starts

; ACC holds a result or a right operand, and ARG, laid out alike, the left operand.
; A string is the address of its descriptor. "Wide" is a double's mantissa and a guard byte.
acc_wide          equ 791Ch
acc_double        equ 791Dh
acc_value         equ 7921h             ; integer, string or single
acc_high          equ 7923h             ; sign and top of the mantissa
acc_exponent      equ 7924h
result_sign       equ 7925h             ; in bit 7, while the mantissa is unpacked
arg_wide          equ 7926h
arg_double        equ 7927h
arg_value         equ 792Bh
arg_high          equ 792Dh
arg_exponent      equ 792Eh
number_text       equ 7930h
work_wide         equ 794Ah
WIDE_SIZE         equ 8

extension_jumps   equ 7952h             ; one for each token that only an extension can run
EXTENSION_COUNT   equ 28
ampersand_jump    equ 7994h
hooks             equ 79A6h             ; three bytes each; docs/vz-basic.md has their registers
HOOK_COUNT        equ 21
error_hook        equ 79A6h
usr_hook          equ 79A9h
ready_hook        equ 79ACh
tokenised_hook    equ 79B2h
line_stored_hook  equ 79B5h
line_done_hook    equ 79B8h
close_files_hook  equ 79BBh
device_reset_hook equ 79BEh
output_hook       equ 79C1h
key_scan_hook     equ 79C4h
run_hook          equ 79C7h
print_hook        equ 79CAh
print_number_hook equ 79CDh
new_line_hook     equ 79D0h
tab_hook          equ 79D3h
input_hook        equ 79D6h
assign_mid_hook   equ 79D9h
input_item_hook   equ 79DCh
input_done_hook   equ 79DFh
list_hook         equ 79DFh             ; told from INPUT's call by its return address, 2Bxx

direct_line       equ 79E5h             ; a colon, then tokens, which overwrite the typed line
input_buffer      equ 79E8h
file_name         equ 7A9Dh             ; wanted from the tape; 16 characters and 00
digits            equ 7A9Dh             ; a number on its way to text, one digit a byte
DIGIT_COUNT       equ 17
queue_column      equ 7AAEh             ; the cursor's column plus queue_count, when last added to
queue_count       equ 7AAFh
queue             equ 7AB2h
QUEUE_SIZE        equ 21
found_name        equ 7AB2h             ; nothing is queued while the tape runs
using_format      equ 7AC8h             ; descriptor
using_index       equ 7ACAh
using_flags       equ 7ACBh
using_before      equ 7ACCh             ; positions before the point, or the width of a string field
using_after       equ 7ACDh
decimal_point     equ 7ACEh             ; how many of the digits come before it; signed
tape_type         equ 7AD2h
keyword_table     equ 7AD3h             ; less 1; that of the line being tokenised or listed
tape_level        equ 7AD5h
row_links         equ 7AD7h             ; one for each screen row
SINGLE_ROW        equ 80h
FIRST_OF_TWO      equ 81h
CONTINUATION      equ 00h
USER_MEMORY       equ 7AE9h
