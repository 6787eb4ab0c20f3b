; The line editor, for commands and for INPUT.

CLICK_PERIOD    equ 250

; Edits the line at ELINE, or INPUT's at WORKSP, until RETURN. If XPTR marks an error, the line is
; already on the screen.
edit_line:
        ld hl,EDITV
        call call_vector
        call is_edit_line_empty
        call z,forget_error
        ld a,(XPTR + 1)
        or a
        jr nz,edit_keys
        call is_input
        jr nz,_answer
        call offer_line_number
        call clear_lower_window
_answer:
        call channel_is_screen
        jr nz,read_record
        call anchor_edit_line
edit_keys:
        ld a,(FLAGS)
        and 1 shl FLAGS_KEY_BIT
        ld hl,keys_queued
        or (hl)
        call z,draw_edit_line   ; only once the editor has caught up
        call next_edit_key
        call obey_typed_key
        jr nc,edit_keys
        ld hl,0
        ld (last_shown),hl
        jp draw_edit_line_plain

; INPUT from a channel that is not the keyboard takes its bytes as they come.
read_record:
        call read_channel
        jr nc,_none
        cp CR
        ret z
        call insert_byte
        jr read_record
_none:
        call check_break
        jr read_record

; Points XPTR below BASIC's memory, so that no move of that can bring it back.
forget_error:
        xor a
        ld (XPTRP),a
        ld (XPTR + 1),a
        ret

; NZ in INPUT.
is_input:
        ld a,(FLAGE)
        and 1 shl FLAGE_INPUT_BIT
        ret

; A = the next key, after its click.
next_edit_key:
        call read_channel
        jr nc,next_edit_key
        push af
        call forget_error
        ld a,(CLICK)
        ld hl,CLICK_PERIOD
        call play_short_tone
        pop af
        ret

; Acts on key A as it comes from the keyboard. Carry for RETURN.
obey_typed_key:
        cp KEY_F0
        jr nc,_defined
        ld hl,KLFLAG
        ld c,CAPS_LOCK
        cp KEY_CAPS
        jr z,_toggle
        ld l,low KPFLG
        ld c,1
        cp KEY_KEYPAD
        jr z,_toggle
        cp ' '
        jp nc,obey_key
        cp CODE_OVER + 1
        ret nc
        cp PEN
        jr nc,_colour
        cp KEY_EDIT
        jp nc,obey_key
        or a
        ret
_toggle:
        ld a,(hl)
        xor c
        ld (hl),a
        ret
_colour:                        ; a digit must follow
        ld b,ATTRIBUTE_PEN + 1
        cp CODE_FLASH
        jr c,_operand
        ld b,2
_operand:
        ld c,a
_digit:
        push bc
        call next_edit_key
        pop bc
        sub '0'
        cp b
        jr nc,_digit
        push af
        ld a,c
        call insert_byte
        pop af
        jp insert_byte
; A definition ends with RETURN, unless its last character is a colon.
_defined:
        call find_key_definition
        jp nz,insert_byte
        dec bc
        push hl
        add hl,bc
        ld a,(hl)
        pop hl
        cp ':'
        jr z,type_text
        inc bc
        call type_text
        scf
        ret

; Inserts BC characters from HL, which is in the system page. A CR stops it, with carry.
type_text:
        ld a,b
        or c
        ret z
        ld a,(hl)
        cp CR
        scf
        ret z
        push bc
        push hl
        call insert_byte
        pop hl
        pop bc
        inc hl
        dec bc
        jr type_text
