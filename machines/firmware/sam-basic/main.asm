; wirewrap's SAM BASIC. ROM 0 lies at 0000h. ROM 1 covers the RAM at C000h while it is switched in.
;
; Two rules let a routine live in either half:
; - Code in ROM 0 reaches ROM 1 with `far`. Code in ROM 1 uses plain calls.
; - Only ROM 0 may touch RAM above BFFFh, in a routine that starts with `call hide_rom1`, or that is
;   reached only from one.

        include "include/layout.asm"
        include "include/sam.asm"
        include "include/sam_variables.asm"
        include "include/sam_tokens.asm"
        include "include/sam_errors.asm"
        include "include/sam_dos.asm"
        include "define/calculator_codes.asm"
        include "define/workspace.asm"
        include "define/macros.asm"

; Unused space holds RST 8, so a call to a routine that only the original ROM has is reported.
TRAP    equ 0CFh

        org 0
        include "core_rom0.asm"
        include "maths/rom0.asm"
        include "editor/rom0.asm"
        include "screen/rom0.asm"
        include "files/rom0.asm"
        pad_to 4000h, TRAP

        org ROM1
        include "core_rom1.asm"
        include "maths/rom1.asm"
        include "editor/rom1.asm"
        include "screen/rom1.asm"
        include "files/rom1.asm"
        pad_to 0FFFFh, TRAP
        db TRAP
