; Reads the year from the Atom Lite's clock.

        include "start.asm"
        put 0F5h,1Dh
        put 0F6h,9
        get 0F7h
        keep
        finish
