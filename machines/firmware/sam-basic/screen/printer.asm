; Channel P keeps track of the column, and sends its text through channel B.

BINARY_CHANNEL  equ 5 * CHANNEL_SIZE

; Prints character C, with the carriage in column E.
printer_character:
        ld a,c
        ld hl,LPRTV
        or a
        call m,call_vector
        push af
        ld a,(PRRHS)
        ld hl,PRPOSN
        cp (hl)
        call c,printer_return
        ld hl,PRPOSN
        inc (hl)
        pop af
to_binary_channel:
        ld hl,(CHANS)
        ld de,BINARY_CHANNEL
        add hl,de
        jp go_through_hl

printer_return:
        xor a
        ld (PRPOSN),a
        ld a,CR
        call to_binary_channel
        ld a,(AFTERCR)
        or a
        ret z
        jr to_binary_channel

; JSENDA: sends A to the parallel port, once the printer is not busy. Changes only A and BC.
send_to_printer:
        push af
        ld bc,(LPTPRT1)         ; B = 1, the strobe
_busy:
        call check_break
        in a,(c)
        rra
        jr c,_busy
        pop af
        dec c
        out (c),a
        inc c
        out (c),b
        dec b
        out (c),b
        ret
