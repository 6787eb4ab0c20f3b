; FOR and NEXT. A loop's frame on the stack is, from the lowest byte: the FOR token, the sign of
; the step, the variable's address, the place in the text, the line number, the step, the limit.

LOOP_FRAME_SIZE equ 16

do_for:
        call parse_name
        call find_simple_variable
        ld (kept_pointer),de
        call assign_expression
        pop bc
        push hl
        ld de,(kept_pointer)
        ld hl,4
        call find_loop
        pop de
        jr nz,begin_loop
        ld bc,LOOP_FRAME_SIZE           ; a loop on this variable is replaced
        add hl,bc
        ld sp,hl
begin_loop:
        ex de,hl
        call check_stack
        expect TOKEN_TO
        call evaluate
        call loop_value
        push bc
        push de
        ld a,(hl)
        cp TOKEN_STEP
        jr z,read_step
        push hl
        ld hl,1
        call return_integer
        pop hl
        jr step_read
read_step:
        inc hl
        call evaluate
step_read:
        call loop_value
        push bc
        push de
        ld de,(current_line)
        push de
        push hl
        ld de,(kept_pointer)
        push de
        push hl
        call sign_of_number
        pop hl
        ld b,a
        ld c,TOKEN_FOR
        push bc
        jp next_statement

; BCDE = ACC in the type of the loop's variable.
loop_value:
        push hl
        ld hl,(kept_pointer)
        dec hl
        dec hl
        dec hl
        ld a,(hl)
        cp DOUBLE
        jp z,type_mismatch_error
        cp STRING
        jp z,type_mismatch_error
        call convert_to_type
        pop hl
        jp load_single

; Looks from SP + HL for the loop on the variable at DE, or any if D is 0. Z and HL if found.
find_loop:
        add hl,sp
try_frame:
        ld a,(hl)
        cp TOKEN_FOR
        ret nz
        ld a,d
        or a
        ret z
        push hl
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        rst COMPARE_HL_DE
        pop hl
        ret z
        ld bc,LOOP_FRAME_SIZE
        add hl,bc
        jr try_frame

do_next:
        pop bc
        ld d,0
next_named_loop:
        call nz,find_variable
        ld (saved_text),hl
        ld hl,2
        call find_loop
        jp nz,next_without_for_error
        ld sp,hl
        inc hl
        ld a,(hl)
        push af
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld bc,5
        add hl,bc
        call step_loop                  ; the variable has passed the limit
        pop bc
        add a,b
        jr z,loop_finished
        ld hl,4
        add hl,sp
        call load_single_at
        ld (current_line),bc
        ex de,hl
        jp next_statement

loop_finished:
        ld hl,LOOP_FRAME_SIZE
        add hl,sp
        ld sp,hl
        ld hl,(saved_text)
        ld a,(hl)
        cp ','
        jp nz,next_statement
        rst NEXT_CHAR
        or 1
        jr next_named_loop

; Adds the step at HL to the variable at DE. A = the sign of the limit less the variable.
step_loop:
        push de
        dec de
        dec de
        dec de
        ld a,(de)
        call load_single_at
        ex (sp),hl
        cp INTEGER
        jr z,step_integer_loop
        pace 400
        push hl
        push bc
        push de
        call fetch_single
        pop de
        pop bc
        call add_single
        pop hl
        call save_single
        pop de
        inc de
        inc de
        inc de
        ld b,SINGLE
        jp compare_float

step_integer_loop:
        pace 200
        push hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        or a
        adc hl,de
        jp pe,overflow_error
        ex de,hl
        pop hl
        ld (hl),e
        inc hl
        ld (hl),d
        pop hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ex de,hl
        jp compare_integers
