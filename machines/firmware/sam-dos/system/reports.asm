; The texts of the reports from 81 up, which the ROM prints.

report  macro text, last
        db text, last + 80h
        endm

unused_reports macro count
        ds count, " " + 80h
        endm

reports:
        report "Nonsense in DO", "S"
        unused_reports 1
        report "Statement end erro", "r"
        report "Escape requeste", "d"
        db "TRK-"
bad_sector_track:
        db "   ,SCT-"
bad_sector_number:
        report "  ,Erro", "r"
        db "Format TRK-"
bad_track_number:
        report "    los", "t"
        report "Check disk in driv", "e"
        report "No BOOT fil", "e"
        report "Invalid file nam", "e"
        report "Invalid statio", "n"
        report "Invalid devic", "e"
        report "Variable not foun", "d"
        report "Verify faile", "d"
        report "Wrong file typ", "e"
        report "Merge erro", "r"
        report "Code erro", "r"
        unused_reports 1
        report "Invalid cod", "e"
        report "Reading a write fil", "e"
        report "Writing a read fil", "e"
        report "No AUTO* fil", "e"
        report "Network of", "f"
        report "No such driv", "e"
        report "Disk is write protecte", "d"
        report "Disk ful", "l"
        report "Directory ful", "l"
        report "File not foun", "d"
        report "End of fil", "e"
        report "File name use", "d"
        unused_reports 1
        report "Stream use", "d"
        report "Channel use", "d"
        unused_reports 3
        report "PROTECTED fil", "e"
        report "Needs the original ROM and DO", "S"
        unused_reports 128 - E_NEEDS_OTHER_DOS

; Reports that track D, sector E cannot be read or written.
bad_sector:
        ld a,e
        ld hl,bad_sector_number
        ld b,2
        call store_digits
        ld a,d
        ld hl,bad_sector_track
        ld b,3
        call store_digits
        ld a,d
        ld hl,bad_track_number
        ld b,3
        call store_digits
        ld a,d
        and SIDE_2 - 1
        cp TRACKS_PER_SIDE
        ld a,E_BAD_SECTOR
        jp c,fail
        ld a,E_BAD_TRACK
        jp fail

; Writes A to the right of the B characters at HL. Keeps DE.
store_digits:
        push de
        ld e,b
        ld d,0
        add hl,de
        push hl
        pop ix
        ld l,a
        ld h,d
        ld c,"0"                ; what a nought shows as
_digit:
        dec ix
        ld a,l
        or a
        ld a,c
        jr z,_store
        call divide_by_ten
        add a,"0"
_store:
        ld (ix+0),a
        ld c," "
        djnz _digit
        pop de
        ret
