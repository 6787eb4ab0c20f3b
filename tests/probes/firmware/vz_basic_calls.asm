; Machine code for 9000h that calls the VZ BASIC's entry points, and prints what they give.

RST_EXPECT      equ 08h
RST_NEXT_CHAR   equ 10h
RST_COMPARE     equ 18h
WAIT_FOR_KEY    equ 0049h
CLEAR_SCREEN    equ 01C9h
PRINT_CHARACTER equ 032Ah
SHOW_CHARACTER  equ 033Ah
READ_REPLY      equ 053Ah
STORE_SINGLE    equ 09B4h
TO_INTEGER      equ 0A7Fh
MARK_INTEGER    equ 0A9Dh
HL_TO_SINGLE    equ 0ACFh
PRINT_UNSIGNED  equ 0FAFh
FORMAT_NUMBER   equ 0FBDh
FIVE_DIGITS     equ 132Fh
RND             equ 14C9h
READY           equ 1A19h
PARSE_DECIMAL   equ 1E5Ah
EVALUATE        equ 2337h
PRINT_MESSAGE   equ 28A7h
PRINT_TEXT      equ 2B75h
LEAVE_INTERRUPT equ 2ED5h
INTERRUPT_HOOK  equ 787Dh
TOKEN_TIMES     equ 0CFh

        org 9000h
        call CLEAR_SCREEN
        ld hl,quoted_text
        call PRINT_MESSAGE              ; stops at the quote
        ld hl,quoted_text
        call PRINT_TEXT                 ; does not
        call new_line

        ld hl,decimal_text
        rst RST_EXPECT
        db "="
        call PARSE_DECIMAL
        rst RST_NEXT_CHAR
        call SHOW_CHARACTER
        ld hl,1233
        rst RST_COMPARE
        call c,print_de
        call new_line

        ld de,42
        call STORE_SINGLE
        call MARK_INTEGER
        ld hl,scratch
        ld bc,0
        call FIVE_DIGITS
        ld hl,scratch
        call PRINT_TEXT
        ld hl,product_text
        call EVALUATE
        call print_acc
        ld hl,100
        call HL_TO_SINGLE
        call RND
        call TO_INTEGER
        call print_acc
        call new_line

; A hook that leaves by itself must find the registers where the handler pushed them.
        di
        ld hl,count_field
        ld (INTERRUPT_HOOK + 1),hl
        ld a,0C3h
        ld (INTERRUPT_HOOK),a
        ld de,4321
        ei
await_fields:
        ld a,(fields)
        cp 3
        jr c,await_fields
        ld a,0C9h
        ld (INTERRUPT_HOOK),a
        call print_de
        call new_line

        ld a,"?"
        call PRINT_CHARACTER
        call READ_REPLY
        inc hl
        call PRINT_TEXT
        call new_line
await_letter:
        call WAIT_FOR_KEY
        cp "A"
        jr c,await_letter
        call SHOW_CHARACTER
        call new_line
await_release:
        ld a,(6800h)
        or 0C0h
        inc a
        jr nz,await_release
        jp READY

count_field:
        ld hl,fields
        inc (hl)
await_picture:
        ld a,(6800h)                    ; /INT is low until then
        rla
        jr nc,await_picture
        ld de,0
        pop hl
        jp LEAVE_INTERRUPT

print_de:
        ex de,hl
        jp PRINT_UNSIGNED

print_acc:
        call FORMAT_NUMBER
        jp PRINT_TEXT

new_line:
        ld a,0Dh
        jp SHOW_CHARACTER

quoted_text:
        db "AB", 22h, "C", 0
decimal_text:
        db "=1234; Z", 0
product_text:
        db "2.5", TOKEN_TIMES, "3", 0
fields:
        db 0
scratch:
        ds 6
