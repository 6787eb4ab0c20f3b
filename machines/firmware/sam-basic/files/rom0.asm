        include "files/dos_link.asm"
        include "files/tape.asm"
        include "files/network.asm"
