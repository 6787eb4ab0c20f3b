; Blocks on the tape and the network: a flag, the data, and a byte that makes the parity even.
; A block's length is C pages and DE bytes, at HL. IXH is the parity so far, and the alternate
; registers are the tape's.

HEADER_FLAG     equ 1
ZX_HEADER_FLAG  equ 0
DATA_FLAG       equ 0FFh
ZX_HEADER_SIZE  equ 17
ZX_CODE         equ 3
ZX_LENGTH       equ 11          ; offsets in a Spectrum's header
ZX_START        equ 13

; JSAVE: A is the flag.
save_block:
        di
        ld ixh,0
        push af
        call pause_before_block
        pop af
        push af
        call is_network
        call nz,write_leader
        pop af
_byte:
        call send_byte
        call count_byte
        jr c,_parity
        ld a,(hl)
        inc hl
        call step_page
        jr _byte
_parity:
        ld a,ixh
        call send_byte
        call is_network
        call nz,write_last_edge
        scf
; Keeps carry.
end_block:
        push af
        call restore_border
        call check_break
        pop af
        ret

break_block:
        call restore_border
        fail E_BREAK_REPEAT

restore_border:
        ld a,(BORDCOL)
        out (BORDER),a
        ei
        ret

; A receiver needs time to deal with the block before.
pause_before_block:
        push bc
        ld bc,BLOCK_GAP
        call delay_bc
        pop bc
        ret
BLOCK_GAP       equ 56000       ; a quarter of a second

send_byte:
        ld b,a
        xor ixh
        ld ixh,a
        call escape_is_down
        jr z,break_block
        call is_network
        ld a,b
        jp z,send_to_network
        jp write_tape_byte

; Z if so. Keeps A.
is_network:
        push hl
        ld hl,(SLDEVT)
        ld h,a
        ld a,l
        cp 'N'
        ld a,h
        pop hl
        ret

; Takes one from the length. Carry if there was none.
count_byte:
        ld a,d
        or e
        jr nz,_take
        ld a,c
        sub 1
        ret c
        ld c,a
        ld d,high PAGE_SIZE
_take:
        dec de
        ret

; JLDVD: the data of the file whose header has been found; loaded with carry, and verified without.
load_data:
        push af
        call is_serial_device
        jr z,_serial
        pop af
        ld ix,UIFA
        jr nc,_verify
        rst 08h
        db HOOK_HLOAD
        ret
_verify:
        rst 08h
        db HOOK_HVERY
        ret
_serial:
        pop af
        ld a,DATA_FLAG
        call load_block
        ret c
        jp loading_error

; JLOAD: the next block, which must have flag A; loaded with carry, and verified without. Carry if all
; is well. A Spectrum's header does for a SAM's; IXL is the flag that came.
load_block:
        di
        ex af,af'
        call is_network
        call nz,find_leader
        call receive_byte
        jr nc,_failed
        ld ixh,a
        ld ixl,a
        ex af,af'
        ld b,a
        ex af,af'
        cp b
        jr z,_data
        or a
        jr nz,_failed
        djnz _failed
        ld de,ZX_HEADER_SIZE
        ld c,d
_data:
        call count_byte
        jr c,_parity
        call receive_byte
        jr nc,_failed
        ld b,a
        xor ixh
        ld ixh,a
        ex af,af'
        jr nc,_compare
        ld (hl),b
        ex af,af'
        jr _next
_compare:
        ex af,af'
        ld a,b
        cp (hl)
        jr nz,_failed
_next:
        inc hl
        call step_page
        jr _data
_parity:
        call receive_byte
        jr nc,_failed
        cp ixh
        scf
        jp z,end_block
_failed:
        call is_network
        call z,wait_for_silence
        or a
        jp end_block

; With carry, A is the next byte. Keeps C, DE and HL.
receive_byte:
        call is_network
        jp z,receive_from_network
        jp read_tape_byte

; Waits for a header that can be used, into DIFA. One for a Spectrum's CODE is turned into a SAM's.
load_header:
        ld hl,DIFA
        ld de,HEADER_SIZE
        ld c,d
        ld a,HEADER_FLAG
        scf
        call load_block
        jr nc,load_header
        ld a,ixl
        or a
        ld hl,DIFA
        ld a,(hl)
        jr z,_spectrum
        sub FILE_BASIC
        cp FILE_SCREEN + 1 - FILE_BASIC
        ret c
        jr load_header
_spectrum:
        cp ZX_CODE
        jr nz,load_header
        ld (hl),FILE_CODE
        ld hl,(DIFA + ZX_START)
        xor a
        call from_linear
        ld c,a
        ld a,(LDCO)
        add a,c
        dec a
        and PAGE_MASK
        ld de,DIFA + HEADER_START
        call write_pointer
        inc de
        ld hl,(DIFA + ZX_LENGTH)
        xor a
        ld (DIFA + HEADER_FLAGS),a
        call store_length
        ld a,NOT_GIVEN
        ld (de),a
        ret
