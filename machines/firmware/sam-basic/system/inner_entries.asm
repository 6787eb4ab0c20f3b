; An address in the middle of the original ROM that programs reach through 01EAh.

; Scans the keys as an interrupt would. NZ with the next one in A, or zero.
        pad_to 1CABh, TRAP
        far poll_keyboard
        jp take_key
