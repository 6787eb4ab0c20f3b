; File names: the drive before one, and the patterns that stand for many.

; Selects the drive in the LONG_NAME_SIZE characters at HL, or the default, and copies the rest to
; wanted_name.
split_name:
        push hl
        call use_default_drive
        pop hl
        call pass_drive
        ld de,wanted_name
        ld bc,FILE_NAME_SIZE
        ldir
        ret

; Passes "D:" or "Dn:" at HL.
pass_drive:
        ld d,h
        ld e,l
        inc de
        ld a,(de)
        ld c,0
        sub "0"
        cp 10
        jr nc,_colon
        add a,"0"
        ld c,a
        inc de
_colon:
        ld a,(de)
        cp ":"
        ret nz
        ld a,(hl)
        call to_upper_case
        cp "D"
        ld a,E_DOS_DEVICE
        jp nz,fail
        inc de
        ex de,hl
        ld a,c
        or a
        ret z
        sub "0"
        jp select_drive

; Takes a name from the calculator's stack.
pop_name:
        call pop_name_text
        jr split_name

; The same where "D2", "D2:" or nothing stands for every file.
pop_pattern:
        call pop_name_or_drive
        ld a,(wanted_name)
        cp " "
        ret nz
match_everything:
        ld a,"*"
        ld (wanted_name),a
        ld (wanted_name + 1),a
        ret

pop_name_or_drive:
        call pop_name_text
        ld a,(name_text + 2)
        cp " "
        jr nz,split_name
        ld a,(name_text + 1)
        sub "0"
        cp 10
        jr nc,split_name
        ld a,(hl)
        call to_upper_case
        cp "D"
        jr nz,split_name
        ld a,":"
        ld (name_text + 2),a
        jr split_name

; HL = name_text.
pop_name_text:
        ld hl,name_text
        ld bc,LONG_NAME_SIZE
        ld a," "
        call fill
        call pop_string
        ld a,c
        dec a
        cp LONG_NAME_SIZE
        jr nc,_invalid
        inc b
        dec b
        jr nz,_invalid
        ld de,name_text
        push de
        ldir
        pop hl
        ret
_invalid:
        ld a,E_FILE_NAME
        jp fail

; Fills BC bytes at HL with A.
fill:
        ld (hl),a
        cpi
        jp pe,fill
        ret

; Z if the entry at HL has wanted_name, in either case. Keeps HL.
name_is_equal:
        push hl
        ld de,wanted_name
        ld b,FILE_NAME_SIZE
_character:
        inc hl
        call same_letter
        jr nz,_done
        inc de
        djnz _character
_done:
        pop hl
        ret

same_letter:
        ld a,(de)
        call to_upper_case
        ld c,a
        ld a,(hl)
        call to_upper_case
        cp c
        ret

; The same where "?" stands for any character and "*" for the rest, or for all up to a "." that follows.
name_matches:
        ld de,wanted_name
name_matches_de:
        push hl
        ld b,FILE_NAME_SIZE
_character:
        inc hl
        ld a,(de)
        cp "*"
        jr z,_star
        cp "?"
        call nz,same_letter
        jr nz,_done
_next:
        inc de
        djnz _character
_done:
        pop hl
        ret
_star:
        inc de
        ld a,(de)
        cp "."
        jr nz,_matched
_seek_dot:
        cp (hl)
        jr z,_next
        inc hl
        djnz _seek_dot
        or a
        jr _done
_matched:
        xor a
        jr _done

; Makes wanted_name from new_pattern, whose "?" and "*" take from the name of the entry at HL. Keeps HL.
name_from_pattern:
        push hl
        ld ix,new_pattern
        ld de,wanted_name
        ld b,FILE_NAME_SIZE
_character:
        inc hl
        ld a,(ix+0)
        cp "*"
        jr z,_old
        inc ix
        cp "?"
        jr nz,_store
_old:
        ld a,(hl)
_store:
        ld (de),a
        inc de
        djnz _character
        pop hl
        ret

copy_name:
        ld bc,FILE_NAME_SIZE
        ldir
        ret
