; RST 18 and RST 08, where extensions expect to find them. They start at 1C90.

; Z if HL = DE, and carry if HL is less.
compare_hl_de:
        ld a,h
        sub d
        ret nz
        ld a,l
        sub e
        ret

        fixed 1C96h
expect_character:
        ld a,(hl)
        ex (sp),hl
        cp (hl)
        inc hl
        ex (sp),hl
        jp z,next_char
        jp syntax_error
