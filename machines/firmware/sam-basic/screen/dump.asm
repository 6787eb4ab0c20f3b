; Screen dumps.

; JTDUMP and JGDUMP: a dump is the work of a utility, if one is loaded.
text_dump:
graphic_dump:
        ld hl,DMPV
        jp call_vector

; JGRCOMP serves only the original's own dump utility, and the manual gives no contract for it.
compress_graphics equ needs_original
