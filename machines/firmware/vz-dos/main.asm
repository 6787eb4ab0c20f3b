; wirewrap's disk operating system for the VZ200 and VZ300: the 8K ROM of the disk controller.
;
; IY always points at its workspace. A routine that can fail returns an error code in A, 0 for
; none, and sets the zero flag to match. Anything that reaches the disk disables interrupts.

        include "include/layout.asm"
        include "include/vz.asm"
        include "workspace.asm"

UNUSED  equ 0FFh

        org 4000h
        db 0AAh, 55h, 0E7h, 18h ; BASIC jumps past this mark when it has started
        jp install_dos

; The jump table, with the names that the technical manual gives it.
        pad_to 4008h, UNUSED
        jp power_on             ; PWRON
        jp power_off            ; PWOFF
        jp report_error         ; ERROR
        jp read_map             ; RDMAP
        jp clear_sector         ; CLEAR
        jp write_map            ; SVMAP
        jp format_disk          ; INIT
        jp parse_name           ; CSI
        jp parse_hex            ; HEX
        jp find_sector          ; IDAM
        jp create_entry         ; CREATE
        jp allocate_sector      ; MAP
        jp search_directory     ; SEARCH
        jp find_free_entry      ; FIND
        jp write_sector         ; WRITE
        jp read_sector          ; READ
        jp delay_ms             ; DLY
        jp step_in              ; STPIN
        jp step_out             ; STPOUT
        jp load_as_program      ; DKLOAD
        jp save_program         ; SAVEOB

        include "install.asm"

; BASIC extensions pass RST 10h on to this address.
        pad_to 4293h, UNUSED
        include "statements.asm"
        include "parse.asm"
        include "errors.asm"
        include "file_commands.asm"
        include "disk_commands.asm"
        include "copy.asm"
        include "data_files.asm"
        include "data_records.asm"
        include "files.asm"
        include "directory.asm"
        include "sector_map.asm"
        include "read.asm"
        include "write.asm"
        include "drive.asm"

; Some programs call these four where the original DOS has them, not through the table.
        pad_to 5EBEh, UNUSED
        jp delay_ms
        pad_to 5ECEh, UNUSED
        jp step_in
        pad_to 5F01h, UNUSED
        jp step_out
        pad_to 5F41h, UNUSED
        jp power_on
        pad_to 6000h, UNUSED
