; Scanning the key matrix, and queueing what is typed.

KEYS_FROM_STATUS equ 0E0h       ; the other five columns come from KEYBOARD
KEY_POSITIONS   equ 70          ; in each of the map's four parts

; Once a frame: queues a new or repeating key, and offers the oldest in LASTK.
poll_keyboard:
        ld hl,new_scan + KEY_ROWS - 1
        call scan_keys
        call nz,note_activity
        push de
        ld hl,new_scan
        ld de,last_scan
        ld b,KEY_ROWS
_row:                           ; leaves only the keys that have just gone down
        ld c,(hl)
        ld a,(de)
        cpl
        and c
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz _row
        pop de
        ld hl,new_scan - 1
        call first_key
        jr nc,_held
        ld a,(REPDEL)
        ld (REPCT),a
        ld a,l
        sub KEY_ROWS
        ld l,a
        ld h,c
        ld (held_row),hl
        ld a,e
        ld (LASTKV),a
        call key_code
        jr _queue
_held:
        ld hl,(held_row)
        ld a,h
        ld h,high last_scan
        and (hl)
        jr nz,_still_down
        ld (LASTH),a
        ld (held_column),a
        jr offer_key
_still_down:
        ld hl,REPCT
        dec (hl)
        jr nz,offer_key
        ld a,(REPSPD)
        ld (hl),a
        ld a,(keys_queued)      ; repeats must not pile up behind a slow reader
        or a
        jr nz,offer_key
        ld a,(LASTKV)
        ld e,a
        call key_code
        cp KEY_CAPS
        jr z,offer_key
_queue:
        ld (LASTH),a
        ld c,a
        ld hl,keys_queued
        ld a,(hl)
        cp KEY_QUEUE_SIZE
        jr nc,offer_key
        inc (hl)
        add a,low key_queue
        ld l,a
        ld h,high key_queue
        ld (hl),c

offer_key:
        ld hl,FLAGS
        bit FLAGS_KEY_BIT,(hl)
        ret nz
        ld a,(keys_queued)
        sub 1
        ret c
        ld (keys_queued),a
        set FLAGS_KEY_BIT,(hl)
        ld hl,key_queue
        ld a,(hl)
        ld (LASTK),a
        ld d,h
        ld e,l
        inc hl
        ld bc,KEY_QUEUE_SIZE - 1
        ldir
        ret

; Fills the scan that ends at HL, and takes out the keys that have no code. NZ if any key was down.
; D = the part of the map that SHIFT, SYMBOL or CNTRL chooses.
scan_keys:
        ld b,0FEh
        ld de,0
_row:
        ld a,b
        in a,(STATUS)
        ld c,a
        ld a,b
        in a,(KEYBOARD)
        xor c
        and not KEYS_FROM_STATUS and 0FFh
        xor c
        cpl
        ld (hl),a
        dec hl
        or e
        ld e,a
        ld a,b
        scf                     ; the ninth row has no address line, and is read once: so is the mouse
        rl b
        inc a
        jr nz,_row
        or e
        ret z
        inc hl
        bit 0,(hl)
        res 0,(hl)
        jr z,_symbol
        ld d,3 * KEY_POSITIONS
_symbol:
        inc hl
        bit 1,(hl)
        res 1,(hl)
        jr z,_escape
        ld d,2 * KEY_POSITIONS
_escape:
        ld bc,4
        add hl,bc
        res 5,(hl)
        dec c
        add hl,bc
        bit 0,(hl)
        res 0,(hl)
        jr z,_done
        ld d,KEY_POSITIONS
_done:
        or a
        ret

; Finds a key in the scan that follows HL. With carry, HL is its row, C its bit and E its position.
first_key:
        ld b,KEY_ROWS
        xor a
_row:
        inc hl
        or (hl)
        jr nz,_found
        djnz _row
        ret
_found:
        ld a,8 * KEY_ROWS + KEY_ROWS
        sub b
        ld e,a
        ld c,80h
_column:
        ld a,e
        sub KEY_ROWS
        ld e,a
        rlc c
        ld a,c
        and (hl)
        jr z,_column
        scf
        ret

fn_inkey_s:
        accept '#'
        jr nz,_keys
        call expect_number
        call return_if_checking
        jp op_inkey_stream
_keys:
        call return_if_checking
        call read_key
        jp push_character_if_any

key_down_now:
        ld hl,polled_scan + KEY_ROWS - 1
        call scan_keys
        ld hl,polled_scan - 1
        call first_key
        ret nc
; A = the code for position E in part D of the map, after the locks. Returns carry and NZ.
key_code:
        ld hl,(KBTAB)
        ld c,d
        ld b,0
        ld d,b
        add hl,bc
        add hl,de
        ld c,(hl)
        ld a,(KLFLAG)
        and CAPS_LOCK
        jr z,_keypad
        ld a,c
        call is_letter
        jr nc,_keypad
        res 5,c
_keypad:
        ld a,(KPFLG)
        rra
        jr nc,_done
        ld a,c
        sub KEY_F0
        cp KEY_F9 + 1 - KEY_F0
        jr nc,_done
        add a,'0'
        ld c,a
_done:
        inc b
        ld a,c
        scf
        ret
