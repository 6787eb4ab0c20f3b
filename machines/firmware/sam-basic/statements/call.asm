; CALL, USR and USR$.

; Each parameter is followed on the calculator's stack by FLAGS, which tells its type.
do_call:
        call expect_number
        call is_running
        call nz,pop_basic_address
        push af
        push hl
        ld b,0
_parameter:
        accept ','
        jr nz,_call
        push bc
        call expect_expression
        ld a,(FLAGS)
        and 1 shl FLAGS_RUNNING_BIT or 1 shl FLAGS_NUMERIC_BIT
        call m,push_byte
        pop bc
        inc b
        jr _parameter
_call:
        call end_statement
        pop hl
        pop af
        jr enter_code

op_usr:
        call call_from_function
        ld h,b
        ld l,c
        jp push_word

; The code returns BC bytes at DE in page A.
op_usr_s:
        call call_from_function
        ex de,hl
        bit 7,h
        call z,page_0_pointer
        and PAGE_MASK
        out (HMPR),a
        jp push_here

call_from_function:
        call pop_basic_address
        ld b,0
        jr enter_code

; Calls HL in page A, as CALL does.
call_code:
        inc a
        call to_linear
        ld b,0
; Calls BASIC address AHL with B parameters, and puts ROM 1 back as it was.
enter_code:
        call reach_address
        in a,(LMPR)
        push af
        ld a,SYSTEM_PAGING
        out (LMPR),a
        ld a,b
        ld b,h
        ld c,l
        call jump_hl
        ex (sp),hl
        push af
        ld a,h
        out (LMPR),a
        pop af
        pop hl
        ret

pop_and_reach:
        call pop_basic_address
; Pages in BASIC address AHL as HL. One below 65536 is where it says.
reach_address:
        or a
        jr nz,_far
        inc a
        jr _page_in
_far:
        call far_from_address
_page_in:
        out (HMPR),a
        ret
