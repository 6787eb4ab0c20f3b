; Everything that the firmware says. A row has 32 columns, and a message up to five rows.

title_text:
        db PAPER, BLUE, PEN, WHITE, " wirewrap SAM firmware     ", TEXT_END
text_512k:
        db "512K ", PAPER, BLACK, TEXT_END
text_256k:
        db "256K ", PAPER, BLACK, TEXT_END
tagline_text:
        db PRINT_AT, 11, 1, PEN, GREY, "Runs machine code from a disk.", TEXT_END
heading_text:
        db PRINT_AT, HEADING_ROW, 1, PEN, GREY, "Files in drive 1: ", TEXT_END

no_disk_message:
        db PEN, YELLOW, "       Ready for a disk", CR, CR
        db PEN, GREY, " Put one in drive 1: it starts", CR
        db " by itself.", TEXT_END
reading_message:
        db PEN, GREY, " Reading the disk...", TEXT_END
loading_message:
        db PEN, GREY, " Loading...", TEXT_END
help_message:
        db PEN, GREY, " Press a letter, or choose with", CR
        db " the arrows and press RETURN.", CR
        db " Left and right turn the page.", CR
        db " F9 starts the disk again.", TEXT_END
loaded_message:
        db PEN, YELLOW, " Loaded. It has no address to", CR
        db " start at: press R to run it", CR
        db " from its first byte.", TEXT_END
original_rom_message:
        db PEN, YELLOW, " This needs the original ROM,", CR
        db " which has SAM BASIC. Take", CR
        db " samcoupe.rom from SimCoupe and", CR
        db " run this on your computer:", CR
        db PEN, WHITE, " wirewrap roms import FILE", TEXT_END
too_large_message:
        db PEN, YELLOW, " This file does not fit in the", CR
        db " machine's memory.", TEXT_END
disk_fault_message:
        db PEN, YELLOW, " Disk error. It may be blank,", CR
        db " damaged or write-protected.", CR
        db " Change it, then press F9.", TEXT_END
missing_file_message:
        db PEN, YELLOW, " The program asked for a file", CR
        db " that is not on this disk.", TEXT_END
disk_changed_message:
        db PEN, YELLOW, " The disk has been changed.", TEXT_END
stopped_message:
        db PEN, YELLOW, " Stopped by the break button.", TEXT_END
finished_message:
        db PRINT_AT, 1, 0, "Finished. Press a key.", TEXT_END
