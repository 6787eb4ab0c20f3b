; Wirewrap BASIC: a 16K system ROM for the VZ200 and VZ300.
;
; This file is the ROM's map. Programs call the original at many addresses, so each of those holds
; a jump or a few fixed bytes, and the code fills the gaps between. No file falls through into
; another: one that outgrows its gap stops the build, and can move to any gap with room.
; Nothing changes IX, IY or the alternate registers, which belong to the DOS and to programs.

        include "define/hardware.asm"
        include "define/variables.asm"
        include "define/tokens.asm"
        include "define/macros.asm"

        org 0
        fixed 0000h
        di
        jp cold_start

        fixed 0008h
        jp restart_vectors
        fixed 0010h
        jp restart_vectors + 3
        fixed 0018h
        jp restart_vectors + 6
        fixed 0020h
        jp restart_vectors + 9
        fixed 0028h
        jp restart_vectors + 12
        entry 002Bh, peek_key
        fixed 0030h
        jp restart_vectors + 15
        entry 0038h, interrupt
        entry 0049h, wait_for_key
        fixed 0060h
delay:                                  ; 26 T for each count in BC
        dec bc
        ld a,b
        or c
        jr nz,delay
        ret

        entry 0066h, cold_start
        include "maths/wide.asm"

        entry 00E7h, start_below

        fixed 012Dh
no_extension:
        jp disk_command_error
        include "system/start.asm"

        entry 01C9h, clear_screen
        entry 01D3h, do_random
        include "maths/single_add.asm"

        fixed 02CFh
note_pitches:                           ; semitones, as values for play_tone
        dw 626, 591, 558, 526, 497, 469, 439, 414, 390, 368, 347, 328, 309, 291, 275, 259
        dw 244, 230, 217, 205, 193, 182, 171, 161, 152, 143, 135, 127, 120, 112, 106

        entry 032Ah, print_character
        entry 033Ah, show_character

        fixed 0361h
note_cycles:                            ; of each note, in a beat
        db 10, 11, 12, 12, 13, 14, 15, 15, 16, 17, 18, 19, 21, 22, 23, 25
        db 26, 28, 29, 31, 33, 35, 37, 39, 41, 44, 46, 49, 52, 53, 58

        entry 03E3h, read_command
        include "screen/queue.asm"
        include "statements/jumps.asm"

        entry 053Ah, read_reply
        include "tape/data.asm"

        fixed 058Dh
entry_printer_driver:
        jp drive_printer

        entry 05C4h, printer_status
        include "screen/draw.asm"

        entry 06CCh, reset_and_ready
        include "variables/arrays.asm"
        include "variables/assign.asm"

        fixed 0890h
restore_text:                           ; functions return through here
        pop hl
        ret
        include "statements/loops.asm"

        entry 09B1h, fetch_single
        entry 09B4h, store_single
        entry 09BFh, load_single
        fixed 09C2h
load_single_at:                         ; BCDE = the four bytes at HL, which steps past them
        ld e,(hl)
        inc hl
        ld d,(hl)                       ; 09C4: DBC = a string's descriptor
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ret

        entry 09CBh, save_single
        include "maths/trigonometry.asm"

        entry 0A7Fh, to_integer
        include "system/pause.asm"

        entry 0A9Ah, return_integer
        entry 0A9Dh, mark_integer
        entry 0AB1h, to_single
        entry 0ACFh, integer_to_single
        entry 0ADBh, to_double
        include "interpreter/start_line.asm"

        fixed 0B24h
        dec bc                          ; extensions call this to take back a character
        ret
        include "printer/copy.asm"
        include "text/parse_number.asm"
        include "text/tokenise.asm"
        include "screen/rows.asm"

        entry 0E65h, parse_double
        entry 0E6Ch, parse_number
        include "maths/double.asm"

        entry 0FA7h, print_in_line
        entry 0FAFh, print_unsigned
        entry 0FBDh, format_number
        include "statements/using_number.asm"
        include "statements/using_field.asm"
        include "strings/functions.asm"
        include "maths/integer.asm"

        entry 132Fh, format_five_digits
        include "strings/space.asm"
        include "printer/driver.asm"

        entry 14C9h, rnd_function
        include "interpreter/expression.asm"
        include "tape/signal.asm"

        fixed 1650h
        include "text/keywords.asm"
        include "statements/stop.asm"

        fixed 1929h
ready_text:
        db "READY", CR, 0
        include "system/interrupt.asm"

        entry 197Ah, out_of_memory_error
        entry 1997h, syntax_error
        entry 19A2h, raise_error
        entry 19AEh, reset_stack_then
        include "strings/operators.asm"

        fixed 1A18h
        pop bc
        entry 1A19h, ready
        entry 1A33h, take_command

        fixed 1A81h
        include "interpreter/examine_command.asm"

        entry 1AE8h, adopt_loaded_program
        entry 1AEFh, reset_and_take_command
        entry 1AF8h, relink_program
        entry 1B2Ch, find_line
        fixed 1B49h
        ret nz
        jp clear_and_new                ; 1B4A

        entry 1B4Dh, new_program
        entry 1B59h, end_program_at
        entry 1B5Dh, reset_program
        include "system/tone.asm"

        entry 1B9Ah, move_stack_then
        entry 1BB3h, ask_question
        entry 1BBDh, read_reply
        fixed 1BC0h
tokenise:
        jr name_typed_keywords

        fixed 1BF6h                     ; an extension copies 1BC0-1C8F, and puts its table here
name_typed_keywords:
        ld de,keywords - 1
        jp tokenise_with
        include "text/single_digits.asm"

        entry 1C7Dh, close_tokens
        fixed 1C90h
        include "interpreter/restarts.asm"

        fixed 1D1Eh
        include "interpreter/statement_loop.asm"

        entry 1D9Bh, stop_on_break
        include "keyboard/poll.asm"

        fixed 1DF7h                     ; TRON and TROFF, which have no tokens of their own
        scf
        sbc a,a                         ; 1DF8: carry is clear at the end of a statement
        ld (tracing),a                  ; 1DF9
        ret

        entry 1E00h, do_defstr

        fixed 1E4Ah
entry_function_code_error:
        jp function_code_error

        entry 1E4Fh, parse_range_end
        entry 1E5Ah, parse_line_number
        entry 1E83h, clear_with_space
        include "text/digits.asm"

        entry 1F6Eh, on_error_if_zero
        include "statements/sound.asm"

        entry 1FF4h, do_error
        include "maths/convert.asm"

        entry 20F9h, finish_line
        include "keyboard/layout.asm"

        entry 21BDh, input_from_buffer
        include "system/defaults.asm"
        include "variables/simple.asm"

        fixed 2337h
        dec hl
        inc hl                          ; 2338: the expression after HL
        jp evaluate
        include "statements/graphics.asm"
        include "strings/garbage.asm"
        include "statements/input.asm"

        fixed 25D9h
test_type:                              ; ACC is: minus an integer, Z a string, no carry a double
        ld a,(acc_type)
        sub STRING
        cp DOUBLE - STRING
        jr z,type_tested
        or a
        scf
        ret
type_tested:
        or a
        ret

        entry 260Dh, find_variable
        include "interpreter/memory.asm"
        include "interpreter/operand.asm"

        fixed 27C6h
        di                              ; programs call this to stop the interrupt
        ret

        entry 27C9h, return_free_memory
        include "screen/insert.asm"

        entry 2828h, forbid_direct
        entry 2857h, make_string
        entry 2865h, text_string
        entry 28A7h, print_message
        include "text/output.asm"
        include "keyboard/scan.asm"

        entry 29D7h, free_string
        entry 29DAh, free_acc_descriptor
        include "interpreter/errors.asm"

        fixed 2B01h
        rst NEXT_CHAR
        jp evaluate_integer             ; 2B02

        entry 2B1Ch, evaluate_byte
        include "statements/list_lines.asm"

        entry 2B75h, print_text

        fixed 2BA8h
name_listed_keywords:
        push de
        ld de,keywords                  ; 2BAA: an extension's copy has its table here
        jp list_line_with
        include "tape/loaders.asm"

        entry 2BF5h, do_sound
        include "text/messages.asm"
        include "tape/header.asm"
        include "statements/print.asm"

        fixed 2ED5h
leave_interrupt:
        pop hl
        pop de
        pop bc
        pop af
        ei
        reti

        fixed 2EF4h
entry_scan_keys:
        jp scan_keys

        entry 2EFDh, scan_keys
        include "maths/power.asm"
        include "interpreter/program.asm"

        entry 3106h, draw_character
        include "statements/using.asm"
        include "keyboard/read_line.asm"

        entry 32AFh, fill_bytes
        include "interpreter/commands.asm"
        include "text/format_number.asm"

        entry 3450h, key_beep
        entry 345Ch, play_tone
        entry 3469h, tone_cycle
        entry 3484h, reset_screen
        include "statements/list.asm"

        entry 358Ch, parse_file_name
        entry 35B1h, prepare_status_row
        entry 35E7h, find_file
        include "statements/machine.asm"

        entry 3687h, load_extent
        entry 36C4h, start_loaded_file
        entry 36E9h, run_loaded_program
        entry 36F5h, run_from_start

        entry 3711h, loading_error
        include "tape/status.asm"

        entry 3775h, read_loader_byte
        include "maths/random.asm"

        entry 37F4h, replace_status
        entry 37F9h, replace_status
        entry 3804h, show_status

        fixed 3842h
waiting_text:
        db "WAITING", 0
loading_error_text:                     ; 384A
        db CR, "LOADING ERROR", CR, 0
found_text:                             ; 385A
        db "FOUND", 0
loading_text:                           ; 3860
        db "LOADING", 0

        entry 3868h, read_loader_extent
        entry 388Eh, add_to_loader_sum
        include "maths/single_multiply.asm"
        include "tape/programs.asm"

        entry 3ABAh, send_printer_byte
        entry 3AE2h, send_printer_new_line
        entry 3AE8h, test_break
        entry 3AF8h, stop_on_break
        include "keyboard/editor.asm"

        fixed 3B94h
        include "printer/font.asm"
        include "interpreter/dispatch.asm"
        include "maths/sign.asm"
        include "maths/series.asm"
        include "interpreter/operators.asm"

        fixed 4000h
