; wirewrap's SAM Coupe firmware: a disk menu, and the services that machine code expects.
; It has no BASIC. All of it is in ROM 0.

        include "include/layout.asm"
        include "include/sam.asm"
        include "workspace.asm"

; Unused space holds RST 8, so a call to a routine that only the original ROM has is reported.
TRAP    equ 0CFh

        org 0
        include "entry_points.asm"
        include "start.asm"
        include "interrupts.asm"
        include "keyboard.asm"
        include "screen.asm"
        include "screen_modes.asm"
        include "screen_layout.asm"
        include "print.asm"
        include "services.asm"
        include "disk.asm"
        include "files.asm"
        include "hooks.asm"
        include "launch.asm"
        include "menu.asm"
        include "menu_view.asm"
        include "messages.asm"
        include "font.asm"
        pad_to 8000h, TRAP
