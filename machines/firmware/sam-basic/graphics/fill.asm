; Filling an area. A map in the scratch space has a bit for each pixel, set if that is of another colour or
; has been reached. The fill spreads through it eight pixels at a time, by way of a queue.

FILL_MAP        equ SCRATCH
MAP_LINE        equ 32
FILL_QUEUE      equ FILL_MAP + SCREEN_LINES * MAP_LINE
FILL_PATTERN    equ FILL_QUEUE + 512 * 3 ; an entry is an address in the map, and the bits reached there
PATTERN_SIZE    equ 128         ; 16 lines of 8 bytes

fill_origin     equ TEMPB1      ; the byte of each line at which the map starts

; JFILL: fills from x = C on line B with the pattern at DE, or the pen if that is 0. In mode 3 x counts thin
; pixels from byte L. If A is not 0, the last fill's map is used again.
fill:   call with_screen
        ld h,a
        ld a,(MODE)
        cp MODE_3
        ret c
        push hl
        jr z,_has_origin
        ld l,0
_has_origin:
        ld a,l
        ld (fill_origin),a
        push bc
        ex de,hl
        ld de,FILL_PATTERN
        ld bc,PATTERN_SIZE
        ld a,h
        or l
        jr nz,_has_pattern
        ld h,d
        ld l,e
        ld a,(M23INKT)
        ld (de),a
        inc e
        dec c
_has_pattern:
        ldir
        pop bc
        pop af
        push bc
        or a
        call z,make_fill_map
        pop bc

        ld hl,FILL_QUEUE        ; HL' = its tail, and DE' its head
        ld d,h
        ld e,l
        push bc
        exx
        pop bc
        ld a,c
        rrca
        rrca
        rrca
        and MAP_LINE - 1
        ld l,a
        call row_of_32_address
        ld a,high (FILL_MAP - SECTION_C)
        add a,h
        ld h,a
        ld a,c
        and 7
        ld b,a
        inc b
        ld a,1
_seed:  rrca
        djnz _seed
        call _reach
_next:  exx
        ld a,l
        cp e
        jr nz,_take
        ld a,h
        cp d
        ret z
_take:  ex de,hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        push bc
        ld c,(hl)
        call _step_queue
        ex de,hl
        ld a,c
        exx
        pop hl
        ld d,a
        ld a,l
        and MAP_LINE - 1
        jr z,_right
        dec l
        ld a,d
        rlca
        and 01h
        call nz,_reach
        inc l
_right: inc l
        ld a,l
        and MAP_LINE - 1
        jr z,_above
        ld a,d
        rrca
        and 80h
        call nz,_reach
_above: dec l
        push hl
        ld bc,-MAP_LINE
        add hl,bc
        ld a,h
        cp high FILL_MAP
        ld a,d
        call nc,_reach
        ld bc,2 * MAP_LINE
        add hl,bc
        ld a,h
        cp high FILL_QUEUE
        ld a,d
        call c,_reach
        pop hl
        call paint_map_byte
        jr _next

; Marks and queues the free pixels of the map's byte at HL that join those in A. Keeps D and HL.
_reach: ld c,(hl)
        or c
        xor c
        ret z
        ld b,0FFh
        inc c
        dec c
        jr z,_has_spread
_spread:
        ld b,a
        add a,a
        ld e,a
        ld a,b
        srl a
        or e
        or b
        or c
        xor c
        cp b
        jr nz,_spread
_has_spread:
        ld a,b
        or c
        ld (hl),a
        ld a,b
        push hl
        exx
        pop bc
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (hl),a
        call _step_queue
        ld a,l
        cp e
        jr nz,_has_room
        ld a,h
        cp d
        jr nz,_has_room
        fail E_AREA_TOO_BIG
_has_room:
        exx
        ret
_step_queue:
        inc hl
        ld a,h
        cp high FILL_PATTERN
        ret nz
        ld h,high FILL_QUEUE
        ret

; Paints pixels D of the map's byte at HL.
paint_map_byte:
        ld b,d
        ld a,l
        and MAP_LINE - 1
        ld e,a
        add hl,hl
        add hl,hl               ; E000h times 4 is SECTION_C
        ld a,(MODE)
        cp MODE_3
        ld c,0F0h
        jr nz,_has_address
        ld c,0C0h
        ld a,(fill_origin)
        add a,l
        sub e
        sub e
        ld l,a
_has_address:
        ld a,l
        rla
        ld a,h
        rla                     ; the line
        add a,a
        add a,a
        add a,a
        xor l
        and PATTERN_SIZE - 8
        xor l
        and PATTERN_SIZE - 1
        ld e,a
        ld d,high FILL_PATTERN
        ld a,b
        inc a
        jr nz,_pixel
        bit 4,c
        ex de,hl
        ldi
        ldi
        ret z
        ldi
        ldi
        ret
_pixel: sla b
        jr nc,_step
        ld a,(de)
        xor (hl)
        and c
        xor (hl)
        ld (hl),a
_step:  ld a,b
        or a
        ret z
        ld a,(MODE)
        cp MODE_3
        jr z,_thin
        rrc c
        rrc c
_thin:  rrc c
        rrc c
        jr nc,_pixel
        inc l
        inc e
        jr _pixel

; Maps the pixels that differ from the one at x = C on line B.
make_fill_map:
        ld a,(MODE)
        cp MODE_3
        ld a,c
        jr z,_thin
        call start_block        ; leaves carry for a right pixel
        ld a,(hl)
        jr c,_has_nibble
        rept 4
        rrca
        endm
_has_nibble:
        ld ix,_fat_byte
        jr _has_colour
_thin:  ld hl,(fill_origin)
        ld h,0
        add hl,hl
        add hl,hl
        ld e,c
        ld d,0
        add hl,de
        call peek_pixel
        ld c,a
        add a,a
        add a,a
        or c
        ld ix,_thin_byte
_has_colour:
        and 0Fh
        ld hl,FILL_MAP
        ld (hl),a
        rld
        ld c,(hl)
        ex de,hl
        ld hl,(fill_origin)
        ld h,high SECTION_C
_next:  call go_ix
        ld a,b
        cpl
        ld (de),a
        inc de
        ld a,e
        and MAP_LINE - 1
        jr nz,_next
        ld a,(MODE)
        cp MODE_3
        jr nz,_has_line
        push de
        ld de,LINE_BYTES / 2
        add hl,de
        pop de
_has_line:
        ld a,d
        cp high FILL_QUEUE
        jr nz,_next
        ret

; These two give B a bit for each of the eight pixels at HL, set if it has the colour in C.
_fat_byte:
        call _fat_pair
_fat_pair:
        rept 2
        ld a,(hl)
        xor c
        cp 10h
        rl b
        and 0Fh
        cp 1
        rl b
        inc hl
        endm
        ret
_thin_byte:
        call _thin_four
_thin_four:
        ld a,(hl)
        xor c
        irp limit, 40h, 10h, 04h, 01h
        and limit * 4 - 1
        cp limit
        rl b
        endm
        inc hl
        ret
