; GOTO, GOSUB, RETURN, ON and IF.
; A GOSUB leaves on the stack its token (one byte), the line number and the place in the text.

do_gosub:
        call check_stack
        pop bc
        push hl
        ld de,(current_line)
        push de
        ld a,TOKEN_GOSUB
        push af
        inc sp
        push bc
do_goto:
        call parse_line_number
go_to_line:
        call skip_line
        inc hl
        push hl
        ld hl,(current_line)
        rst COMPARE_HL_DE
        pop hl
        jr c,search_onward
        ld hl,(program_start)
search_onward:
        call find_line_from
        jp nc,undefined_line_error
        ld h,b
        ld l,c
        dec hl
        ret

do_return:
        ret nz
        pop bc
        ld hl,-LOOP_FRAME_SIZE
        add hl,sp
        ld de,LOOP_FRAME_SIZE
drop_loop:
        add hl,de
        ld a,(hl)
        cp TOKEN_FOR
        jr z,drop_loop
        cp TOKEN_GOSUB
        jp nz,return_without_gosub_error
        inc hl
        ld sp,hl
        pop hl
        ld (current_line),hl
        pop hl
        push bc
; Moves HL to the colon or 00 that ends the statement.
skip_statement:
        dec hl
skip_character:
        call next_unquoted
        ret z
        cp ':'
        jr nz,skip_character
        ret

; Steps HL to the next byte that is outside quotes; Z at the end of the line.
next_unquoted:
        inc hl
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        ret nz
skip_quoted:
        inc hl
        ld a,(hl)
        or a
        ret z
        cp QUOTE
        jr nz,skip_quoted
        jr next_unquoted

skip_line:
        ld a,(hl)                       ; as slowly as the original
        or a
        ret z
        inc hl
        push hl
        pop hl
        push hl
        pop hl
        jr skip_line

do_on:
        cp TOKEN_ERROR
on_error_if_zero:
        jp z,on_error
        call evaluate_byte
        ld c,a
        ld a,(hl)
        ld b,a
        cp TOKEN_GOSUB
        jr z,next_choice
        cp TOKEN_GOTO
        jp nz,syntax_error
next_choice:
        dec c
        ld a,b
        jp z,dispatch_choice
        inc hl
        call parse_line_number
        cp ','
        jr z,next_choice
        ret
dispatch_choice:
        or a
        jp dispatch_statement

do_if:
        call evaluate
        push hl
        call sign_of_number
        pop hl
        or a
        jr z,find_else
        ld a,(hl)
        cp ','
        jr nz,condition_read
        rst NEXT_CHAR
condition_read:
        cp TOKEN_THEN
        jr z,run_branch
        dec hl
run_branch:
        rst NEXT_CHAR
        jp c,do_goto
        jp dispatch_statement

find_else:
        ld b,1                          ; each IF on the way claims an ELSE
        dec hl
skip_to_else:
        call next_unquoted
        ret z
        cp TOKEN_IF
        jr nz,not_nested_if
        inc b
not_nested_if:
        cp TOKEN_ELSE
        jr nz,skip_to_else
        dec hl
        ld a,(hl)
        inc hl
        cp ':'
        jr nz,skip_to_else
        djnz skip_to_else
        jr run_branch
