; The delays behind the pace macro. The count is the byte after the call.

pause:
        ex (sp),hl
        push bc
        ld b,(hl)
pause_51:
        ex (sp),hl
        ex (sp),hl
        djnz pause_51
pause_done:
        pop bc
        inc hl
        ex (sp),hl
        ret

pause_thousands:
        ex (sp),hl
        push bc
        ld b,(hl)
pause_1000:
        push bc
        ld b,74
pause_13:
        djnz pause_13
        pop bc
        djnz pause_1000
        jr pause_done
