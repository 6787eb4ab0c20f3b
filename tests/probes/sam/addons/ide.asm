; Through the IDE interface that 4000h names (1 SD, 2 Atom, else Atom Lite's latch port), reads
; IDENTIFY to 9000h, writes this ROM's first 1K to sectors 299 and 300, and reads it to A000h.

        include "start.asm"
        xor a
        ld (4000h),a
choose: ld a,(4000h)
        or a
        jr z,choose
        ld hl,wide
        cp 3
        jr c,setup
        ld hl,narrow
setup:  call registers
        ld hl,identify
        call registers
        ld hl,9000h
        call read
        ld hl,by_number
        call registers
        ld hl,0
        call write
        call write
        ld hl,by_place
        call registers
        ld hl,0A000h
        call read
        call read
        call status
        finish

; Register, value; 0 ends.
narrow: db 1,1, 7,0EFh
wide:   db 0
identify: db 6,0A0h, 7,0ECh, 0
by_number: db 2,2, 3,2Bh, 4,1, 5,0, 6,0E0h, 7,30h, 0
by_place: db 2,2, 3,12, 4,1, 5,0, 6,0A1h, 7,20h, 0      ; with 8 heads of 32 sectors

registers:
        ld a,(hl)
        or a
        ret z
        call select
        inc hl
        ld e,(hl)
        inc hl
        ld a,(4000h)
        cp 3
        call c,put_word
        call nc,put_byte
        jr registers

status: ld a,7
        call select
        ld a,(4000h)
        cp 3
        call c,get_word
        call nc,get_byte
        ld a,e
        keep
        xor a
select: or 30h
        ld b,a
        ld a,(4000h)
        ld c,0BFh
        cp 2
        jr c,latch
        ld c,0F5h
        jr z,latch
        ld c,a
latch:  out (c),b
        inc c
        ret

read:   call status
        ld b,0
take:   call get_word
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        djnz take
        ret

write:  call status
        ld b,0
give:   ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        call put_word
        djnz give
        ret

; These move DE or E, with C the port after the latch. The word routines return with carry set.
get_word:
        ld a,(4000h)
        cp 2
        jr z,get_split
        jr nc,get_both
        ld c,0BDh
get_both: in e,(c)
        in d,(c)
        scf
        ret
get_split: in a,(0F6h)
        ld d,a
        in a,(0F7h)
        ld e,a
        scf
        ret
get_byte: in e,(c)
        ret

put_word:
        ld a,(4000h)
        cp 2
        jr z,put_split
        jr nc,put_both
        ld c,0BDh
put_both: out (c),e
        out (c),d
        scf
        ret
put_split: ld a,d
        out (0F6h),a
        ld a,e
        out (0F7h),a
        scf
        ret
put_byte: out (c),e
        ret
