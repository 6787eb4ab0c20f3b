; Everything that the title and the menu say. A row has 32 columns, and a message up to three rows.

title_text:
        db PRINT_AT, 0, 0, PAPER, BLUE, PEN, WHITE, " wirewrap SAM firmware     ", TEXT_END
text_512k:
        db "512K ", PAPER, BLACK, TEXT_END
text_256k:
        db "256K ", PAPER, BLACK, TEXT_END
tagline_text:
        db PRINT_AT, 11, 7, PEN, GREY, "SAM BASIC and DOS", TEXT_END
heading_text:
        db PRINT_AT, HEADING_ROW, 1, PEN, GREY, "Files in drive 1: ", TEXT_END
footer_text:
        db PRINT_AT, 1, 1, PEN, YELLOW, "ESC", PEN, GREY, " BASIC   "
        db PEN, YELLOW, "F9", PEN, GREY, " Start again", TEXT_END

no_disk_message:
        db PEN, YELLOW, "        Ready for a disk", CR
        db PEN, GREY, "  One in drive 1 starts itself.", CR
        db "     Press a key for BASIC.", TEXT_END
reading_message:
        db PEN, GREY, " Reading the disk...", TEXT_END
help_message:
        db PEN, GREY, " Press a letter, or choose with", CR
        db " the arrows and press RETURN.", CR
        db " Left and right turn the page.", TEXT_END
empty_disk_message:
        db PEN, GREY, " The disk is empty.", CR
        db " Press a key for BASIC.", TEXT_END
other_dos_message:
        db PEN, YELLOW, " MasterBASIC and B-DOS need the", CR
        db " original ROM. Files may work.", CR
        db PEN, GREY, " Press a letter to open one.", TEXT_END
loaded_message:
        db PEN, YELLOW, " Loaded. It has no address to", CR
        db " start at: press R to run it", CR
        db " from its first byte.", TEXT_END
data_message:
        db PEN, YELLOW, " This is not a SAM program or", CR
        db " picture, so it does not open.", TEXT_END
too_large_message:
        db PEN, YELLOW, " This file does not fit in the", CR
        db " machine's memory.", TEXT_END
over_stack_message:
        db PEN, YELLOW, " This would load over the stack,", CR
        db " on the original ROM as well.", TEXT_END
disk_fault_message:
        db PEN, YELLOW, " Disk error. It may be damaged", CR
        db " or blank. Change it and press", CR
        db " F9, or FORMAT it from BASIC.", TEXT_END
disk_changed_message:
        db PEN, YELLOW, " The disk has been changed.", TEXT_END
stopped_message:
        db PEN, YELLOW, " Stopped by the break button.", TEXT_END
