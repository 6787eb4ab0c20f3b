; The constants and private variables of editor/.

INTERRUPT_STACK equ FAR_BUFFER  ; grows down

KEY_ROWS        equ 9
KEY_EDIT        equ 7           ; key codes, beside those of sam.asm
KEY_DELETE      equ 12
KEY_DELETE_RIGHT equ 14
KEY_KEYPAD      equ 15
CAPS_LOCK       equ 8           ; in KLFLAG

; A scan is a byte for each row, from the cursor keys' down to SHIFT's, with 1 for a key that is down.
last_scan       equ KBUFF
new_scan        equ KBUFF + KEY_ROWS
polled_scan     equ KBQB        ; JREADKEY's own, as an interrupt may come in the middle
held_row        equ LKPB        ; the low address, in last_scan, of the key that repeats
held_column     equ LKPB + 1    ; and its bit
key_queue       equ LPT         ; longer than the original's, so that typing can run ahead of a listing
KEY_QUEUE_SIZE  equ 30
keys_queued     equ KBQP + 1

; What the text that is being listed is for
list_mode       equ OLDSPCS + 1
LIST_INDENT_BIT equ 0           ; further rows start under the first statement
LIST_EDIT_BIT   equ 1           ; the edit line, with its cursor
LIST_AUTO_BIT   equ 2           ; the automatic listing
LIST_STOP_BIT   equ 3           ; which has shown the current line, and stops when the window is full
LIST_RAW_BIT    equ 4           ; keywords stay as codes: in INPUT LINE, and for a string or a file

row_indent      equ OLDSPCS     ; LIST FORMAT's spaces for this statement
block_depth     equ OLDSPCS + 2 ; the loops, procedures and long IFs that are open
line_depth      equ OLDSPCS + 3 ; the short IFs and ONs so far in this line
rows_scrolled   equ OLDSPCS + 4 ; by the automatic listing
last_shown      equ LSPTR       ; the last line that it shows whole; 0 if the screen may have changed

; Places on the screen are a column, then a row.
edit_end        equ OLDPOS      ; just past the edit line, as it was last drawn
edit_start      equ OLDPOS + 2
cursor_goal     equ OLDPOS + 4  ; where the up or down key aims
goal_pointer    equ OLDPOS + 6  ; the character nearest to that

renumber_start  equ KBQP + 2
renumber_step   equ KBQP + 4
renumber_growth equ cursor_goal ; the most that the program can grow
renumbered_line equ KBQP + 6    ; the start of the line whose references are being changed

LINE_NUMBER_WIDTH equ 5
LINE_LIMIT      equ 0FF00h      ; line numbers are below this
