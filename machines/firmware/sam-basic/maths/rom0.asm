        include "maths/restart.asm"
