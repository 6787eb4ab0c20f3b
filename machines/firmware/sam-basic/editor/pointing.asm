; The functions that read the mouse and the light pen.

LPEN            equ 00F8h
BUTTON_COUNT    equ 3

fn_xmouse:
        ld hl,(MXCRD)
        jr push_reading
fn_ymouse:
        ld hl,(MYCRD)
        jr push_reading

fn_xpen:
        ld bc,LPEN
        in l,(c)
        srl l                   ; the two low bits are not the pen's
        srl l
        jr push_pen_reading
fn_ypen:
        ld bc,HPEN
        in l,(c)
push_pen_reading:
        ld h,0
push_reading:
        call return_if_checking
        jp push_word

; BUTTON n; 0 stands for any.
op_button:
        call pop_byte
        cp BUTTON_COUNT + 1
        jp nc,out_of_range
        ld hl,_masks
        add hl,bc
        ld a,(BUTSTAT)
        and (hl)
        jr z,_push
        ld a,1
_push:
        jp push_byte
_masks:
        db 0FFh, 1, 2, 4
