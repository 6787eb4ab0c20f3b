; RST 28h: performs the codes that follow it. B passes through BCREG; IX, IY and HMPR are kept.
; On return HL is the top value and DE is STKEND.
calculator:
        ex (sp),ix
        in a,(LMPR)
        far run_codes
        ex (sp),ix
        ret nc
        inc sp                  ; EXIT2 returns for the caller too
        inc sp
        ret
