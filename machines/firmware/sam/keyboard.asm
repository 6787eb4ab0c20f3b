; The key matrix, and the queue that feeds LASTK.

KEY_ROWS        equ 9
CAPS_LOCK       equ 8           ; in KLFLAG

; Once a frame: queues a new or repeating key, and offers the oldest in LASTK.
poll_keyboard:
        call scan_keys
        ld hl,LASTH
        cp (hl)
        ld (hl),a
        ld c,a
        ld a,(REPDEL)
        ld hl,REPCT
        jr nz,key_struck
        dec (hl)
        jr nz,offer_key
        ld a,c
        cp KEY_CAPS
        jr z,offer_key
        ld a,(REPSPD)
key_struck:
        ld (hl),a
        ld a,c
        or a
        call nz,queue_key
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
        ld de,key_queue
        inc hl
        ld bc,KEY_QUEUE_SIZE - 1
        ldir
        ret

queue_key:
        cp KEY_CAPS
        jr z,toggle_caps_lock
        ld hl,keys_queued
        ld a,(hl)
        cp KEY_QUEUE_SIZE
        ret nc
        inc (hl)
        ld hl,key_queue
        call add_a_to_hl
        ld (hl),c
        ret

toggle_caps_lock:
        ld a,(KLFLAG)
        xor CAPS_LOCK
        ld (KLFLAG),a
        ret

; A = the code of a key that is down, or 0.
scan_keys:
        ld hl,plain_keys
        ld b,0FEh
        call read_key_row
        rra
        jr nc,check_symbol_key
        ld hl,shifted_keys
check_symbol_key:
        ld b,7Fh
        call read_key_row
        and 2
        jr z,scan_rows
        ld hl,symbol_keys
scan_rows:
        ld b,0FEh
        ld d,KEY_ROWS
scan_row:
        call read_key_row
        or a
        jr z,skip_row
        ld e,a
        ld c,8
scan_column:
        ld a,(hl)
        inc hl
        rr e
        jr nc,next_column
        or a
        jr nz,apply_caps_lock
next_column:
        dec c
        jr nz,scan_column
        jr next_row
skip_row:
        ld a,8
        call add_a_to_hl
next_row:
        scf                     ; the ninth row is read with no address line low
        rl b
        dec d
        jr nz,scan_row
        xor a
        ret

apply_caps_lock:
        ld hl,KLFLAG
        bit 3,(hl)
        ret z
to_upper_case:
        cp 'a'
        ret c
        cp 'z' + 1
        ret nc
        sub 'a' - 'A'
        ret

; A = the eight keys of the row that B selects, 1 for pressed. Two ports share them.
read_key_row:
        ld a,b
        in a,(KEYBOARD)
        ld c,a
        ld a,b
        in a,(STATUS)
        xor c
        and 0E0h
        xor c
        cpl
        ret

; JREADKEY: A = the key that is down now, with carry; or zero and no carry.
read_key:
        call flush_keys
        call scan_keys
        or a
        ret z
        scf
        ret

; A = the next key from the queue. Keeps BC, DE and HL.
wait_key:
        ei
        call take_key
        ret c
        halt
        jr wait_key

; JWAITKEY: carry and A = the next key from the queue, or zero if there is none. Despite its
; name and the manual, the original does not wait, and programs poll it.
take_key:
        ld a,(FLAGS)
        and 1 shl FLAGS_KEY_BIT
        ret z
        ld a,(LASTK)
        scf
        jr release_last_key

; JKBFLUSH
flush_keys:
        xor a
        ld (keys_queued),a
release_last_key:
        push hl
        ld hl,FLAGS
        res FLAGS_KEY_BIT,(hl)
        pop hl
        ret

; A row to a line, bit 0 first. SHIFT, SYMBOL, CNTRL and ESC have no code.
plain_keys:
        db 0, "zxcv", KEY_F0 + 1, KEY_F0 + 2, KEY_F0 + 3
        db "asdfg", KEY_F0 + 4, KEY_F0 + 5, KEY_F0 + 6
        db "qwert", KEY_F0 + 7, KEY_F0 + 8, KEY_F9
        db "12345", 0, 252, KEY_CAPS
        db "09876-+", 12
        db "poiuy=", 34, KEY_F0
        db CR, "lkjh;:", 7
        db " ", 0, "mnb,.", 253
        db 0, KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, 0, 0, 0
shifted_keys:
        db 0, "ZXCV", 203, 204, 205
        db "ASDFG", 206, 207, 208
        db "QWERT", 209, 210, 211
        db "!@#$%", 0, 252, KEY_CAPS
        db "~)('&/*", 14
        db "POIUY_", 127, 202
        db CR, "LKJH;:", 7
        db " ", 0, "MNB,.", 92
        db 0, KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, 0, 0, 0
symbol_keys:
        db 0, "??", 168, 151, "123"
        db 177, 148, 156, "{}456"
        db "<>", 130, "[]789"
        db 129, 130, 131, 132, 133, 0, 252, KEY_CAPS
        db "~|", 128, 135, 134, "/*", 14
        db 187, 148, 165, 129, 157, "_", 207, "0"
        db CR, "`+-^+*", 15
        db " ", 0, 165, 164, 158, "<>", 254
        db 0, KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, 0, 0, 0
