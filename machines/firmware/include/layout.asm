; Pads with `filler` up to a fixed address, and stops the build if the code has run past it.
pad_to  macro address, filler
        if $ > (address)
        .error The code has run past a fixed address
        endif
        ds (address) - $, filler
        endm
