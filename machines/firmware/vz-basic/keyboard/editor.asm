; The full-screen editor. It runs in the interrupt while a line is being read.

BLINK_FIELDS    equ 16
FIRST_REPEAT    equ 43
NEXT_REPEAT     equ 6

; A and C = the code and position of the key that is down. Carry if it was acted on.
run_editor:
        ld hl,last_key
        ld b,(hl)
        ld (hl),a
        inc hl
        ld d,(hl)
        ld (hl),c
        ld e,c
        ld c,a
        ld a,(editor_flags)
        and 1 shl NOT_EDITING
        ret nz
        or c
        jr z,keys_released
        ld a,e                          ; letting go of SHIFT first makes no new key
        cp d
        ld hl,repeat_timer
        ld a,FIRST_REPEAT
        jr nz,accept_key
        dec (hl)
        jr nz,blink_cursor
        ld a,NEXT_REPEAT
accept_key:
        ld (hl),a
        ld hl,(cursor)
        ld a,(under_cursor)
        ld (hl),a
        call edit_with_key
        call key_beep
        scf
        ret

keys_released:
        or b
        jr z,blink_cursor
        ld hl,key_flags
        res FUNCTION_PENDING,(hl)
blink_cursor:
        ld hl,blink_timer
        dec (hl)
        call z,flip_cursor
        or a
        ret

edit_with_key:
        ld hl,editor_flags
        ld a,c
        cp CR
        jr z,finish_editing
        cp BREAK_KEY
        jr nz,type_key
        set EDIT_BROKEN,(hl)
finish_editing:
        set NOT_EDITING,(hl)
        ret

type_key:
        or a
        jp p,type_last_character
        ld a,(SHIFT_ROW)                ; a block, not a token
        bit MODIFIER_BIT,a
        ld a,c
        jr z,type_last_character
        push af
        call find_keyword
type_keyword:
        push hl
        call draw_in_any_mode
        pop hl
        call next_keyword_letter
        jr nc,type_keyword
        pop af
        cp TOKEN_MODE
        jr z,type_bracket
        cp TOKEN_INP
        jr z,show_cursor
        cp TOKEN_SGN
        jr c,show_cursor
type_bracket:
        ld a,'('
type_last_character:
        call draw_in_any_mode
show_cursor:
        call note_under_cursor
flip_cursor:
        ld hl,(cursor)
        ld a,(hl)
        xor BRIGHT_CELL
        ld (hl),a
        ld a,BLINK_FIELDS
        ld (blink_timer),a
        ret

note_under_cursor:
        ld hl,(cursor)
        ld a,(hl)
        ld (under_cursor),a
        ret
