; Calls a routine in ROM 1 from ROM 0. Every register and flag passes both ways.
far     macro routine
        rst 30h
        dw routine
        endm

; Stops with a report.
fail    macro report
        rst 08h
        db report
        endm

; Z, and the character is passed, if it is next in the line. A is then the one that follows.
accept  macro character
        call accept_inline
        db character
        endm

; The same for a function's code, with its FUNCTION_MARK.
accept_function macro code
        call accept_function_inline
        db code
        endm

; Passes a character that must be next in the line.
require macro character
        call require_inline
        db character
        endm

; Spends about this many T-states, keeping every register. Programs time themselves by how long the
; original takes, so where ours would be much quicker it waits.
pace    macro t_states
        call wait_inline
        db t_states / PACE_UNIT
        endm
PACE_UNIT       equ 100
