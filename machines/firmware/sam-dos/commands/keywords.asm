; Making MasterDOS's functions known to BASIC, through two vectors. Their routines must be in the
; system page, and go where MasterDOS has its own.

STUBS           equ DIFA + HEADER_SIZE
FUNCTION_COUNT  equ FN_FPAGES - FN_DIR_S + 1

stubs:
TO_STUBS        equ STUBS - stubs       ; added to a label below, gives its address there
evaluate_stub:
        cp FN_PI - EVALUV_BIAS
        jr c,_ours
        ld hl,spare_codes + TO_STUBS
        ld bc,FUNCTION_COUNT
        cpir
        ret nz
_ours:
        rst 08h
        db HOOK_FUNCTION
stub_answer equ $ + 1
        ld de,0                 ; the ROM has the code in DE too
        ld a,e
        ret
stub_resume_text:
        db FUNCTION_MARK, FN_RESUME

; The ROM can store a word only as one of its own functions. So each becomes one that it does not use,
; and gets its true code when the line is checked.
match_stub:
        ld hl,function_names - 1 + TO_STUBS
        ld a,FUNCTION_COUNT + 1
        call JGTTOK
        ret z
        add a,low (spare_codes - 1 + TO_STUBS)
        ld c,a
        ld b,high STUBS
        ld a,(bc)
        sub FN_PI - 1 - EVALUV_BIAS
        ret
spare_codes:
        db 49h - EVALUV_BIAS, 4Eh - EVALUV_BIAS, 51h - EVALUV_BIAS, 52h - EVALUV_BIAS
function_names:
        db 80h, "DIR", "$" + 80h, "FSTA", "T" + 80h, "DSTA", "T" + 80h, "FPAGE", "S" + 80h
STUBS_SIZE      equ $ - stubs

; If A is one of the spare codes, puts the true one at CHAD. Either way A is then the true code.
true_function_code:
        ld hl,spare_codes
        ld bc,FUNCTION_COUNT
        cpir
        jr z,_spare
        add a,EVALUV_BIAS
        ret
_spare:
        call page_in_system
        ld hl,(CHAD + IN_C)
        call page_in_text
        ld a,FN_FPAGES
        sub c
        ld (hl),a
        ret

; NEW clears the vectors, so this is tried at each report. Another program's are left alone.
install_keywords:
        call page_in_system
        ld a,(EVALUV + 1 + IN_C)
        ld hl,MTOKV + 1 + IN_C
        or (hl)
        ret nz
        ld hl,stubs
        ld de,STUBS + IN_C
        ld bc,STUBS_SIZE
        ldir
        ld hl,evaluate_stub + TO_STUBS
        ld de,match_stub + TO_STUBS
set_keyword_vectors:
        ld (EVALUV + IN_C),hl
        ld (MTOKV + IN_C),de
        ret

remove_keywords:
        call page_in_system
        ld a,(EVALUV + 1 + IN_C)
        cp high STUBS
        ret nz
        ld hl,0
        ld d,h
        ld e,l
        jr set_keyword_vectors
