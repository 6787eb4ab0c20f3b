; From a typed line to its tokens. An extension may know the RST by its return address, 1A82, and
; go on in its own copy of 1A82-1A9B, with the call at 1A99 changed. So this must run anywhere.

examine_command:
        rst NEXT_CHAR
        inc a
        dec a
        jp z,take_command
        push af
        ld de,0
        call c,parse_number_of_line
        push de
        jr tokenise_command

        fixed 1A99h
tokenise_command:
        call tokenise
        jp command_tokenised
