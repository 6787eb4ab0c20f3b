; What each add-on's probe starts with. A probe is a system ROM, and keeps its results from 8000h.

keep    macro
        ld (ix+0),a
        inc ix
        endm

put     macro port,value
        ld bc,port
        ld a,value
        out (c),a
        endm

get     macro port
        ld bc,port
        in a,(c)
        endm

finish  macro
        ld a,0EEh               ; shows that the probe got to its end
        keep
        halt
        endm

        org 0
        di
        jp start
        org 38h
        jp (iy)
        org 7FFFh
        db 0

        org 100h
start:  ld a,2                  ; the ASIC's ports are dead at first
        out (251),a
        in a,(251)
        cp 2
        jr nz,start
        ld a,60h                ; mode 4
        out (252),a
        ld sp,8000h
        ld ix,8000h
        im 1
