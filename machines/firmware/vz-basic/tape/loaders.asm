; Services for programs that read a tape themselves. They keep their checksum at IX, and take
; carry to mean a fault in the signal.

read_loader_byte:
        call read_tape_byte
        or a
        ret

; DE = the file's start and HL = its end + 1. The checksum begins with them.
read_loader_extent:
        ld (ix + 0),0
        ld (ix + 1),0
        call read_loader_word
        ex de,hl
read_loader_word:
        call read_tape_byte
        ld l,a
        call add_to_loader_sum
        call read_tape_byte
        ld h,a
add_to_loader_sum:
        add a,(ix + 0)
        ld (ix + 0),a
        ret nc
        inc (ix + 1)
        or a
        ret
