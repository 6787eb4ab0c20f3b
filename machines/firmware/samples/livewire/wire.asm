; The wire. Each of its cells in the grid holds the directions in which it goes on, which is
; both the number of its tile and all that the tail needs to follow the head.

UP              equ 1
DOWN            equ 2
LEFT            equ 4
RIGHT           equ 8
ALL_DIRECTIONS  equ 0Fh
START_CELL      equ (ROWS - 3) * COLUMNS + 2
FIRST_LENGTH    equ 8

head:           dw 0            ; these three are addresses in the grid
tail:           dw 0
pad:            dw 0
heading:        db 0
next_heading:   db 0
growth:         db 0
random_state:   dw 1

start_wire:
        ld hl,grid + START_CELL
        ld (tail),hl
        ld a,RIGHT
        ld (heading),a
        ld (next_heading),a
        call set_cell
        inc hl
        ld (head),hl
        ld (hl),LEFT
        ld a,TILE_HEAD
        call draw_tile
        ld a,FIRST_LENGTH
        ld (growth),a
place_pad:
        call random
        ld a,h
        and 3
        ld h,a
        ld de,COLUMNS * ROWS
        sbc hl,de
        jr nc,place_pad
        ld de,grid + COLUMNS * ROWS
        add hl,de
        ld a,(hl)
        or a
        jr nz,place_pad
        ld (pad),hl
        ld a,TILE_PAD
        jp set_cell

; HL = the next number of a 16-bit feedback shift register, stepped ten times.
random:
        ld hl,(random_state)
        ld b,10
shift_random:
        srl h
        rr l
        jr nc,random_shifted
        ld a,h
        xor 0B4h
        ld h,a
random_shifted:
        djnz shift_random
        ld (random_state),hl
        ret

; Moves a cell. Carry if that hits something, or else zero if it reaches the pad.
advance_wire:
        ld a,(next_heading)
        ld (heading),a
        ld c,a
        ld hl,(head)
        call neighbour
        call is_free
        scf
        ret nz
        ld b,(hl)
        push hl
        ld hl,(head)
        ld a,(hl)
        or c
        call set_cell
        pop hl
        ld (head),hl
        call opposite
        ld (hl),a
        ld a,TILE_HEAD
        call draw_tile
        ld hl,growth
        ld a,b
        cp TILE_PAD
        jr nz,follow_with_tail
        ld a,(hl)
        add a,GROWTH_PER_PAD
        ld (hl),a
        xor a
        ret

follow_with_tail:
        ld a,(hl)
        dec (hl)
        or a
        ret nz
        inc (hl)
        ld hl,(tail)
        ld c,(hl)
        call set_cell
        call neighbour
        ld (tail),hl
        call opposite
        xor (hl)
        call set_cell
        or 1
        ret

; Zero if the wire may enter the cell at HL.
is_free:
        ld a,(hl)
        or a
        ret z
        cp TILE_PAD
        ret

; Moves HL a cell in direction C.
neighbour:
        ld de,-COLUMNS
        bit 0,c
        jr nz,add_cell_offset
        ld de,COLUMNS
        bit 1,c
        jr nz,add_cell_offset
        ld de,-1
        bit 2,c
        jr nz,add_cell_offset
        ld de,1
add_cell_offset:
        add hl,de
        ret

; A = the reverse of direction C.
opposite:
        ld a,c
        and UP or LEFT
        add a,a
        ret nz
        ld a,c
        rra
        ret

; Only a turn counts: the wire cannot go back on itself. Keeps B.
steer_by_keys:
        push bc
        call read_controls
        ld a,(heading)
        and UP or DOWN
        ld a,LEFT or RIGHT
        jr nz,choose_turn
        ld a,UP or DOWN
choose_turn:
        and c
        pop bc
        ret pe                  ; neither way, or both
        ld (next_heading),a
        ret

; Takes a free cell towards the pad, or else any free cell.
steer_by_itself:
        call directions_to_pad
        call try_directions
        ret z
        ld b,ALL_DIRECTIONS
; Zero if one of the directions in B is free, which is then the next heading.
try_directions:
        ld c,RIGHT
try_direction:
        ld a,b
        and c
        jr z,try_next_direction
        ld hl,(head)
        call neighbour
        call is_free
        ld a,c
        ld (next_heading),a
        ret z
try_next_direction:
        srl c
        jr nc,try_direction
        or 1
        ret

; B = the one or two directions that lead there.
directions_to_pad:
        ld hl,(pad)
        call split_cell
        ex de,hl
        ld hl,(head)
        call split_cell
        ld b,0
        ld a,d
        cp h
        jr z,compare_columns
        ld b,UP
        jr c,compare_columns
        ld b,DOWN
compare_columns:
        ld a,e
        cp l
        ret z
        ld a,LEFT
        jr c,add_direction
        ld a,RIGHT
add_direction:
        or b
        ld b,a
        ret
