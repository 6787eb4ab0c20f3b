; Echoes the serial port at 9600 baud, with the case of each letter changed.

        include "start.asm"
        put 02ECh,10h           ; the first mode register
        put 00ECh,13h           ; 8 bits, no parity
        put 00ECh,07h           ; 1 stop bit
        put 01ECh,0BBh
        put 02ECh,05h
echo:   get 01ECh
        rra
        jr nc,echo
        get 03ECh
        keep
        xor 20h
        ld d,a
full:   get 01ECh
        and 4
        jr z,full
        put 03ECh,d
        jr echo
