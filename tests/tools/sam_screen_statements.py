"""Seeded SAM BASIC programs that print and draw in every mode, with colours and windows mixed."""

import random

from sam_statements import GRAMMAR, expand

SCREEN_GRAMMAR: dict[str, list[str]] = {
    **GRAMMAR,
    "code": ["<6-14>", "<0-15>", "<127-168>"],
    "item": ['"<word>"', '"<word>"', "<0-999>", "<colour>", "AT <0-5>,<0-7>", "AT <0-20>,<0-33>",
             "TAB <0-40>", "CHR$ <code>", 'STRING$(<1-60>,"xy")'],
    "colours": ["", "", "<colour>;", "<colour>,OVER <0-3>;"],
    "area": ["<x>,<y>,<1-60>,<1-40>"],
    "text_step": [
        "PRINT <items>", "PRINT <items>", "PRINT #0;<items>", "<colour>", "<display>",
        "FOR i=1 TO <5-25>: PRINT PAPER i MOD 8;i: NEXT i", "BORDER <0-15>",
        "PRINT SCREEN$(<0-2>,<0-5>)"],
    "drawing_step": [
        "<graphic>", "DRAW <colours><0-90>,<step>", "DRAW TO <colours><x>,<y>",
        "CIRCLE <colours><x>,<y>,<0-120>", "FILL <colours><x>,<y>", "LET xrg=<200-999>",
        "GRAB g$,<area>: PUT <colours><x>,<y>,g$", "ROLL <1-4>,<1-70>", "SCROLL <1-4>,<1-9>,<area>",
        "GRAB g$,0,173,20,9: GRAB h$,2,170,20,9: PUT <colours><x>,<y>,g$,h$"],
    "screen_step": ["<text_step>", "<drawing_step>"],
}


def program(seed: int) -> list[str]:
    """The lines to enter after those of sam_statements."""
    dice = random.Random(seed)
    steps = [expand("<screen_step>", dice, SCREEN_GRAMMAR) for _ in range(dice.randint(2, 6))]
    return [f"100 MODE {dice.randint(1, 4)}: " + ": ".join(steps), "RUN"]
