; Reads the key matrix.

KEYS_PER_TABLE  equ 48
NO_POSITION     equ 0FFh
FUNCTION_KEY    equ 02h                 ; these two change key_flags and give no code
INVERSE_KEY     equ 03h

; As read_matrix, except that, as on the original, a key is missed once after each interrupt
; that has seen it.
scan_keys:
        call read_matrix
        ret z
        ld hl,last_key
        cp (hl)
        ret nz
        xor a
        ld (hl),a
        ret

; A = the code of a key that is down, with Z and 0 for none; C = its place in the matrix.
; Changes HL, and BC and DE only if some key is down.
read_matrix:
        ld a,(KEYBOARD)
        cpl
        and KEY_COLUMNS
        jr z,no_key
        ld hl,FIRST_KEY_ROW
        ld bc,0
scan_row:
        ld a,(hl)
        cpl
        and KEY_COLUMNS
        ld e,a
        ld a,c                          ; CTRL and SHIFT are in the first three rows
        cp 18
        jr nc,row_read
        res MODIFIER_BIT,e
row_read:
        inc e
        dec e
        jr nz,find_column
        add a,6
        ld c,a
        push hl
        pop hl
        push hl
        pop hl
        push hl
        pop hl                          ; as slowly as the original
        rlc l
        jr c,scan_row
        ld c,NO_POSITION
no_key:
        ld hl,key_flags
        res INVERSE_KEY_HELD,(hl)
        pace 125                        ; an idle scan takes about 270 T
        xor a
        ret

next_column:
        inc c
find_column:
        rr e
        jr nc,next_column
        pace 330
        ld hl,shifted_keys
        ld a,(SHIFT_ROW)
        bit MODIFIER_BIT,a
        jr z,look_up_key
        ld hl,plain_keys
        ld a,(CTRL_ROW)
        bit MODIFIER_BIT,a
        jr nz,look_up_key
        ld hl,control_keys
        ld a,(key_flags)
        bit FUNCTION_PENDING,a
        jr z,look_up_key
        ld hl,function_keys
look_up_key:
        add hl,bc
        ld a,(hl)
        ld hl,key_flags
        cp FUNCTION_KEY
        jr z,function_key_down
        cp INVERSE_KEY
        jr z,inverse_key_down
        or a
        ret

function_key_down:
        set FUNCTION_PENDING,(hl)
        xor a
        ret

inverse_key_down:
        bit INVERSE_KEY_HELD,(hl)
        jr nz,inverse_key_seen
        ld a,(hl)
        xor 1 shl INVERSE_TYPING or 1 shl INVERSE_KEY_HELD
        ld (hl),a
inverse_key_seen:
        xor a
        ret
