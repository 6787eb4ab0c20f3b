; wirewrap's DOS for the SAM Coupe. It is a boot file: it fills a page of RAM from offset 9, and the
; ROM calls it with that page at 4000h. It reaches the ROM only through the documented entries, so
; it runs on the original too. The title and the disk menu are here for want of room in our own.
;
; Routines may change HMPR and all registers unless they say otherwise. One that fails jumps to
; `fail` with a report.

        include "include/layout.asm"
        include "include/sam.asm"
        include "include/sam_variables.asm"
        include "include/sam_tokens.asm"
        include "include/sam_errors.asm"
        include "include/sam_dos.asm"
        include "definitions.asm"

        org HEAP + FILE_HEADER_SIZE
        include "system/boot.asm"
        include "system/entry.asm"
        include "system/hooks.asm"
        include "system/paging.asm"
        include "system/numbers.asm"
        include "system/console.asm"
        include "disk/directory.asm"
        include "disk/names.asm"
        include "disk/reading.asm"
        include "disk/writing.asm"
        include "disk/free_space.asm"
        include "commands/parsing.asm"
        include "commands/load.asm"
        include "commands/listing.asm"
        include "commands/entries.asm"
        include "commands/copy.asm"
        include "commands/format.asm"
        include "commands/sectors.asm"
        include "commands/functions.asm"
        include "commands/keywords.asm"
        include "menu/start.asm"
        include "menu/boot_file.asm"
        include "menu/menu.asm"
        include "menu/launch.asm"
        include "menu/view.asm"
        include "menu/messages.asm"

; What follows changes as the DOS runs.
        if $ < boot + 256 * DOS_CHECKED_BLOCKS
        .error The ROM's check of the DOS reaches too far
        endif
        include "system/reports.asm"
        include "system/rom_calls.asm"
        include "disk/controller.asm"
        include "workspace.asm"
