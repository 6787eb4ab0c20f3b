; Printing and asking, through the ROM. Printing keeps BC, DE and HL.

print_space:
        ld a," "
        jr print_character
print_new_line:
        ld a,CR
print_character:
        push bc
        push de
        push hl
        rom PRINT_CHARACTER
        pop hl
        pop de
        pop bc
        ret

; Prints the text that follows the call.
print_inline:
        ex (sp),hl
        call print_text
        ex (sp),hl
        ret

; Prints the text for A from a list at HL, in which each follows its key. The key 0 stands for any other.
print_text_for:
        inc (hl)
        dec (hl)
        jr z,_found
        cp (hl)
        jr z,_found
_pass:
        inc hl
        bit 7,(hl)
        jr z,_pass
        inc hl
        jr print_text_for
_found:
        inc hl
; Leaves HL after the text.
print_text:
        ld a,(hl)
        inc hl
        cp TEXT_END
        ret z
        call print_character
        jr print_text

; Prints the file name at HL, with "?" for what would act as a control code or a keyword.
print_name:
        push bc
        push hl
        ld b,FILE_NAME_SIZE
_character:
        ld a,(hl)
        sub " "
        cp 80h - " "
        ld a,(hl)
        jr c,_plain
        ld a,"?"
_plain:
        call print_character
        inc hl
        djnz _character
        pop hl
        pop bc
        ret

print_word:
        ld b,0
; Prints HL, or AHL, to the right of a field of B columns. These change HL.
print_word_in_field:
        xor a
print_long_in_field:
        push de
        ld d,a
        call _digits
        pop de
        ret
_digits:
        call divide_by_ten
        add a,"0"
        push af
        dec b
        ld a,d
        or h
        or l
        jr z,_pad
        call _digits
        jr _digit
_space:
        call print_space
_pad:
        dec b
        jp p,_space
_digit:
        pop af
        jr print_character

; Divides DHL. A = the remainder. Changes E.
divide_by_ten:
        xor a
        ld e,24
_bit:
        add hl,hl
        rl d
        rla
        cp 10
        jr c,_next
        sub 10
        inc l
_next:
        dec e
        jr nz,_bit
        ret

select_stream:
        rom JSETSTRM
        ret

clear_lower_window:
        rom JCLSLOWER
        ret

; Asks whether to do what the text at HL says to the file named at DE. Z for yes.
confirm_for_file:
        push de
        push hl
        call clear_lower_window
        pop hl
        call print_text
        say ' "'
        pop hl
        call print_name
        say '"'
; Ends a question in the lower window.
confirm:
        call flush_keys
        say " (y/n)"
_wait:
        call escape_is_down
        ld a,E_ESCAPE
        jp z,fail
        call poll_key
        jr nc,_wait
        push af
        call clear_lower_window
        pop af
        cp "Y"
        ret

flush_keys:
        rom JKBFLUSH
        ret

; Lets a frame pass. With carry, A is a key, in upper case.
poll_key:
        call halt_in_rom
; The same at once.
take_key:
        in a,(HMPR)
        ld c,a
        call page_in_system
        ld a,(FLAGS + IN_C)
        ld b,a
        ld a,c
        out (HMPR),a
        or a
        bit FLAGS_KEY_BIT,b     ; on some ROMs JWAITKEY waits
        ret z
        rom JWAITKEY
        ret nc
        call to_upper_case
        scf
        ret

; Z if it is.
escape_is_down:
        ld a,ESCAPE_ROW
        in a,(STATUS)
        and ESCAPE_COLUMN
        ret

to_upper_case:
        cp "a"
        ret c
        cp "z" + 1
        ret nc
        sub "a" - "A"
        ret
