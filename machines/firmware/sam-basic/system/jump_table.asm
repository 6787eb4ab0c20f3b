; The technical manual's jump table. Each entry is three bytes: a jump, or a way into ROM 1.

        jp select_screen        ; 0100h JSCRN
        jp call_with_system_page ; JSVIN
        jp reserve_heap         ; JHEAPROOM
        jp work_room            ; JWKROOM
        jp make_room_pages      ; JMKRBIG
        jp call_basic           ; JCALLBAS
        jp select_stream        ; JSETSTRM
        jp print_message        ; JPOMSG
        jp expect_number        ; JEXPT1NUM
        jp expect_string        ; JEXPTSTR
        jp expect_expression    ; JEXPTEXPR
        jp pop_word             ; JGETINT
        jp pop_value            ; JSTKFETCH
        jp push_value           ; JSTKSTORE
        jp pop_short_string     ; JSBUFFET
        jp far_ldir             ; JFARLDIR
        jp far_lddr             ; JFARLDDR
        jp put_block         ; JPUT
        jp grab_block        ; JGRAB
        jp plot              ; JPLOT
        jp draw              ; JDRAW
        jp draw_to           ; JDRAWTO
        jp circle            ; JCIRCLE
        jp fill              ; JFILL
        jp blitz             ; JBLITZ
        jp roll              ; JROLL
        jp clear_screen      ; JCLSBL
        jp clear_lower_window ; JCLSLOWER
        jp set_palette       ; JPALET
        jp open_screen       ; JOPSCR
        jp set_mode          ; JMODE
        jp text_dump         ; JTDUMP
        jp graphic_dump      ; JGDUMP
        jp reclaim              ; JRECLAIM
        jp flush_keys        ; JKBFLUSH
        jp read_key          ; JREADKEY
        jp take_key          ; JWAITKEY
        jp beep              ; JBEEP
        jp save_block        ; JSAVE
        jp load_block        ; JLOAD
        jp load_data         ; JLDVD
        jp tape_edges        ; JEDGE2
        jp number_to_text    ; JSTR$
        jp send_to_printer   ; JSENDA
        jp match_character   ; JMCHAR
        jp compress_graphics ; JGRCOMP
        jp match_keyword        ; JGTTOK
        jp close_screen      ; 018Dh JCLSCR

