; An address in the middle of the original ROM that programs reach through 01EAh.

; NZ with the code of the key that is down in A, or zero.
        pad_to 1CABh, TRAP
        far key_down_now
        ret
