        include "editor/define.asm"
        include "editor/interrupt.asm"
        include "editor/line_interrupt.asm"
        include "editor/key_queue.asm"
