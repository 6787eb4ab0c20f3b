; Live Wire, a game for the VZ200 and VZ300: steer a growing wire to the pads of a circuit
; board, and touch nothing else. It plays by itself until SPACE is pressed.
;
; The CPU causes snow if it touches the video RAM during the picture, so all drawing follows
; await_field, and is brief.

        include "include/vz.asm"

CLEAR_SCREEN    equ 01C9h
PADS_PER_BOARD  equ 8
GROWTH_PER_PAD  equ 5
FIRST_LIVES     equ 3
FIRST_PACE      equ 8           ; fields to a step
FASTEST_PACE    equ 3
DEMO_PACE       equ 3

LOAD_ADDRESS    equ 7B00h
VZ_HEADER_SIZE  equ 24

        org LOAD_ADDRESS - VZ_HEADER_SIZE
        db "VZF0", "LIVEWIRE"
        ds 9, 0
        db 0F1h                 ; machine code
        dw start

start:
        di
        ld sp,stack_top
        ld a,LATCH_GRAPHICS or LATCH_SPEAKER_B
        ld (LATCH),a

title:
        ld hl,title_board
        call lay_out_board
        call draw_logo
        ld hl,title_text
        call draw_status_text
        call start_wire
demo_step:
        ld b,DEMO_PACE
demo_field:
        call await_field
        call quit_if_asked
        call start_pressed
        jr nz,new_game
        djnz demo_field
        call steer_by_itself
        call advance_wire
        jr c,title
        call z,place_pad
        jr demo_step

new_game:
        ld hl,0
        ld (score),hl
        ld a,FIRST_LIVES
        ld (lives),a
        ld a,FIRST_PACE
        ld (pace),a
        xor a
        ld (board_number),a
next_board:
        ld a,PADS_PER_BOARD
        ld (pads_left),a
next_life:
        call find_board
        call lay_out_board
        ld hl,game_text
        call draw_status_text
        call draw_scores
        call start_wire
        ld b,40
        call pause
game_step:
        ld a,(pace)
        ld b,a
game_field:
        call await_field
        call quit_if_asked
        call steer_by_keys
        djnz game_field
        call advance_wire
        jr c,short_circuit
        jr nz,game_step

pad_reached:
        call add_to_score
        call draw_scores
        ld hl,pads_left
        dec (hl)
        jr z,board_finished
        call place_pad
        ld hl,pad_sound
        call play_sound
        jr game_step

board_finished:
        ld hl,finished_sound
        call play_sound
        ld hl,board_number
        inc (hl)
        ld hl,pace
        ld a,FASTEST_PACE
        cp (hl)
        jr z,next_board
        dec (hl)
        jr next_board

short_circuit:
        ld hl,(head)
        ld a,TILE_SPARK
        call draw_tile
        ld hl,spark_sound
        call play_sound
        ld b,30
        call pause
        ld hl,lives
        dec (hl)
        jr nz,next_life
        ld hl,game_over_text
        call draw_status_text
        call draw_scores
        ld b,150
        call pause
        jp title

; Both scores are four BCD digits.
add_to_score:
        ld hl,(score)
        ld a,l
        add a,5
        daa
        ld l,a
        ld a,h
        adc a,0
        daa
        ld h,a
        ld (score),hl
        ld de,(best_score)
        or a
        sbc hl,de
        ret c
        add hl,de
        ld (best_score),hl
        ret

title_text:
        db " SPACE:PLAY  WASD:STEER  Q:QUIT "
game_text:
        db " SCORE       WIRES    BEST      "
game_over_text:
        db " SCORE      GAME OVER BEST      "

        include "machine.asm"
        include "wire.asm"
        include "board.asm"
        include "drawing.asm"
        include "artwork.asm"

score:          dw 0
best_score:     dw 0
lives:          db 0
pace:           db 0
board_number:   db 0
pads_left:      db 0

; Not part of the file
grid            equ ($ + 0FFh) and 0FF00h
stack_top       equ grid + COLUMNS * ROWS + 80h
