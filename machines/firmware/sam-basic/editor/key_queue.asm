; Reading the keys that the interrupt has queued, and the entries that must lie in ROM 0.

; JREADKEY: carry, NZ and A for the key that is down now; or A = 0 and Z.
read_key:
        call flush_keys
        far key_down_now
        ret

; JWAITKEY, and channel K's input: carry and A for the next key in the queue; or A = 0 and Z. Despite
; its name and the manual, the original does not wait, and programs poll it.
take_key:
key_input:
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

do_pause:
        call optional_number
        call end_statement
        call pop_word
        ld c,BLITZ_PAUSE
        call record_setting
        ld c,l
        jr pause_frames

; A = the next key.
wait_key:
        ld bc,0
; Waits for BC frames, or for ever if that is 0, unless a key comes first: then carry and A.
pause_frames:
        ei
        call take_key
        ret c
        ld a,(BREAKDI)
        or a
        call z,check_break
        halt
        ld a,(LASTSTAT)
        and 1 shl STATUS_FRAME_BIT
        jr nz,pause_frames
        or b
        or c
        jr z,pause_frames
        dec bc
        ld a,b
        or c
        jr nz,pause_frames
        ret

; Channel R's output, which goes into the edit line.
edit_output:
        far insert_byte
        ret

; Stands in for a channel's output for the byte after a FUNCTION_MARK.
function_output:
        far print_function
        ret

; JBEEP
beep:
        di
        far play_tone
        ei
        ret
