; The network carries a block's bytes through the MIDI sockets, to every station. These keep C, DE and HL.

MIDI            equ 0FDh
MIDI_BUSY       equ 02h         ; of LPEN
MIDI_ARRIVED    equ 04h         ; of STATUS, low for a moment as each byte comes
BYTE_GAP        equ 14          ; loops: the original ROM sends no faster, and reads no faster

send_to_network:
        ld b,a
_busy:
        xor a
        in a,(LPEN)
        and MIDI_BUSY
        jr nz,_busy
        ld a,b
        ld b,BYTE_GAP
        djnz $
        out (MIDI),a
        ret

; Carry and A.
receive_from_network:
        ld a,ESCAPE_ROW
        in a,(STATUS)
        bit 5,a                 ; ESCAPE_COLUMN
        jp z,break_block
        and MIDI_ARRIVED
        jr nz,receive_from_network
_passing:
        in a,(STATUS)
        and MIDI_ARRIVED
        jr z,_passing
        in a,(MIDI)
        scf
        ret

; Lets the rest of a block go by.
wait_for_silence:
        ld b,0
_poll:
        ex (sp),hl
        ex (sp),hl
        in a,(STATUS)
        and MIDI_ARRIVED
        jr z,wait_for_silence
        djnz _poll
        ret
