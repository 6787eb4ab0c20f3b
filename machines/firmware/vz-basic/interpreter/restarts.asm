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
        ex (sp),hl
        ld a,(hl)
        inc hl
        ex (sp),hl
        xor (hl)
        jp nz,syntax_error
        jp next_char
