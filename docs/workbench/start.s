; wirewrap starts a HEX file at its lowest address, so link this first.
        .globl _main
        .area _CODE
        jp _main
