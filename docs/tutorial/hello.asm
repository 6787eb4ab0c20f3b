        org 0
        ld hl,4000h             ; fill the screen with spaces
        ld de,4001h
        ld bc,511
        ld (hl),' '
        ldir
        ld hl,greeting
        ld de,4000h
next:   ld a,(hl)
        and 3Fh                 ; the MC6847's letters are codes 1 to 26
        jr z,done
        ld (de),a
        inc hl
        inc de
        jr next
done:   halt

greeting:
        db "HELLO FROM MY OWN ROM", 0
