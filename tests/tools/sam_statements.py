"""Seeded SAM BASIC programs, which between them use every keyword, rightly and wrongly."""

import random
import re

# A word in angle brackets stands for one of the forms listed under it; <3-9> for a whole number.
# " | " parts the lines of a program.
GRAMMAR: dict[str, list[str]] = {
    "var": ["a", "b", "n", "total", "my var"],
    "str": ["a$", "b$", "name$"],
    "literal": ["<0-9>", "<0-9>", "<0-300>", "<0-70000>", "<0-99>.<0-999>", ".<1-99>",
                "<1-9>e<0-9>", "<1-9>.<0-9>e-<1-6>", "&<0-99>f", "BIN 1<0-1><0-1><0-1>"],
    "atom": ["<literal>", "<literal>", "<var>", "<var>", "q(<index>)", "m(<index>,<index>)"],
    "index": ["<1-3>", "<1-3>", "<1-3>", "<1-3>", "<1-3>", "n", "<0-5>"],
    "operator": ["+", "-", "*", "/", "+", "-", "*", " MOD ", " DIV ", " AND ", " OR ", "<compare>"],
    "compare": ["=", "<>", "<=", ">=", "<", ">"],
    "number": ["<atom>", "<atom>", "<atom><operator><atom>", "<atom><operator><number>",
               "(<number>)<operator><atom>", "-<atom>", "<function>", "<function>"],
    "function": [
        "SIN <angle>", "COS <angle>", "TAN <angle>", "ASN (<0-11>/10)", "ACS -.<1-99>",
        "ATN <atom>", "LN <atom>", "EXP <angle>", "ABS -<atom>", "SGN (<number>)", "SQR <atom>",
        "INT (<number>)", "<0-9>^<0-5>", "<angle>^<angle>", "PI", "RND", "RND(<0-50>)",
        "NOT <atom>", "(<0-300> BAND <0-300>)", "(<0-300> BOR <0-300>)", "LEN <text_atom>",
        "CODE <text_atom>", 'VAL "<0-99><operator><0-9>"', "VAL STR$ <atom>", "PEEK SVAR <0-5>",
        "DPEEK SVAR 566", "INSTR(<text>,<text_atom>)", "INSTR(<0-4>,<str>,<text_atom>)",
        "LENGTH(<1-2>,m())", "LENGTH(<1-3>,<str>)", "(<text><compare><text>)", "ITEM", "RAMTOP",
        "FN f(<number>)", "(IN 254 BAND 31)", 'UDG "<word>"', "XMOUSE", "YMOUSE", "BUTTON <0-3>",
        "(FREE>50000)", "(XPEN+YPEN>=0)", "POINT(<x>,<y>)", "xrg", "yos"],
    "angle": ["<0-3>.<0-99>", "<0-9>", "n"],
    "word": ["a", "sam", "Coupe", "x y ", "12", "#a", "", "say ''hi''"],
    "text_atom": ['"<word>"', "<str>", "<str>", "t$(<index>)", "<str>(<slice>)"],
    "slice": ["<1-3>", "<1-2> TO <1-3>", "<1-4> TO ", " TO <0-3>", "<0-9> TO <0-9>"],
    "text": ["<text_atom>", "<text_atom>", "<text_atom>+<text>", "CHR$ <32-126>", "STR$ <atom>",
             "HEX$ <0-70000>", "BIN$ <0-999>", "TRUNC$ <text_atom>", "STRING$(<0-4>,<text_atom>)",
             'VAL$ "a$+b$"', "(<text_atom> AND <0-1>)", "MEM$(23040 TO 2304<0-5>)", "INKEY$",
             "FN g$(<text>)", "SCREEN$(<0-3>,<0-9>)", "t$(<index>,<slice>)"],
    "value": ["<number>", "<number>", "<text>"],
    "colour": ["PEN <0-17>", "PAPER <0-17>", "INVERSE <0-1>", "OVER <0-1>", "BRIGHT <0-1>",
               "FLASH <0-1>", "INK <1-7>"],
    "item": ["<value>", "<value>", "<value>", "AT <0-19>,<0-32>", "TAB <0-40>", "<colour>"],
    "items": ["<item>", "<item>;<item>", "<item>,<item>", "<item>'<item>;", "<item>;<items>"],
    "x": ["<0-255>", "<20-230>", "<20-230>", "<0-270>"],
    "y": ["<0-173>", "<20-150>", "<20-150>", "<0-180>"],
    "step": ["<0-20>", "-<0-20>"],
    "condition": ["<atom><compare><atom>", "<0-1>", "<str><compare><text_atom>", "NOT <var>"],
    "simple": ["PRINT <items>", "PRINT <value>", "PRINT <number>", "LET <var>=<number>",
               "LET <str>=<text>", "LET q(<index>)=<number>,m(<index>,<index>)=<atom>",
               "LET t$(<index>)=<text>", "LET <str>(<slice>)=<text>", "DEFAULT z=<atom>,a=9"],
    "graphic": [
        "PLOT <x>,<y>", "PLOT <colour>;<x>,<y>", "PLOT <x>,<y>: DRAW <step>,<step>",
        "DRAW TO <x>,<y>", "DRAW <colour>;<step>,<step>", "CIRCLE <x>,<y>,<0-40>",
        "PLOT 128,88: DRAW <step>,<step>,<angle>", "<colour>", "OVER <0-3>", "BORDER <0-16>",
        "CIRCLE 99,99,<5-30>: FILL <colour>;99,99", "PALETTE <0-16>,<0-128>", "PALETTE",
        "PALETTE <0-15>,<0-127> LINE <y>", "LET xos=<step>,yrg=<100-400>", "FATPIX <0-1>",
        "GRAB g$,<x>,<y>,<1-30>,<1-20>: PUT <x>,<y>,g$", "ROLL <1-4>,<1-2>",
        "SCROLL <1-4>,2,<x>,<y>,<2-40>,<2-20>", "PRINT POINT(<x>,<y>);ATTR(<0-5>,<0-5>)",
        "RECORD TO r$: PLOT <x>,<y>: DRAW <step>,<step>: RECORD STOP: CLS: BLITZ r$",
        "CIRCLE 60,60,30: GRAB g$,0,173,16,16: FILL USING g$,60,60"],
    "display": ["MODE <1-4>", "MODE <0-5>", "CLS", "CLS #", "CLS 1", "CSIZE 8,<6-17>",
                "WINDOW <0-9>,<9-32>,<0-5>,<5-19>", "WINDOW", "BLOCKS <0-1>: PRINT CHR$ <128-143>",
                "OPEN SCREEN <1-3>,<1-4>: SCREEN 2", "DISPLAY <0-2>", "CLOSE SCREEN <1-2>",
                "SCROLL CLEAR", "SCROLL RESTORE", "MODE 3: CSIZE 6,<6-12>"],
    "other": [
        "POKE 40000,<0-256>,<0-9>: PRINT DPEEK 40000", "DPOKE 70000,<0-70000>: PRINT PEEK 70001",
        "POKE 50000,<text>: PRINT PEEK 50000", "OUT 254,<0-7>", "BEEP .0<1-5>,<0-80>", "ZAP",
        "POKE 40000,1,<0-9>,0,201: CALL 40000: PRINT USR 40000", "POW", "BOOM", "ZOOM",
        "POKE 40000,17,0,90,1,1,0,201: PRINT USR$ 40000", "SOUND <0-32>,<0-255>;28,0",
        "PAUSE <1-3>", "RANDOMIZE <1-999>: PRINT RND", "REM <word>", "DIM z(<1-9>),z$(<1-3>,2)",
        "CLEAR", "CLEAR <20000-90000>: PRINT RAMTOP", "OPEN <0-3>", "CLOSE <1-2>", "OPEN TO <3-6>",
        'OPEN #<3-6>;"s": PRINT #5;<value>: CLOSE #5', "LPRINT <value>", "LLIST 10 TO 10",
        "KEY <0-290>,<0-99>", 'DEF KEYCODE <190-200>,"<word>"', 'KEYIN "LET a=<0-9>"',
        'KEYIN "9000 REM <0-9>": LIST 9000', "LIST 100 TO", "LIST FORMAT <0-2>: LIST 100 TO 200",
        "RECORD TO r$: PRINT #16;<items>: RECORD STOP", "DELETE 10 TO 10: LIST TO 10", "DUMP",
        "DEVICE t<35-112>: PRINT PEEK SVAR 7", "POP", "RETURN", "LOOP", "NEXT a", "STOP",
        "END PROC", "missing 1", "PRINT FN missing", "GO TO <0-9>e4+200", "LOCAL a", "READ a$"],
    "statement": ["<simple>", "<simple>", "<simple>", "<graphic>", "<display>", "<other>"],
    "block": [
        "<statement>", "<statement>: <statement>", "<display>: <graphic>: <graphic>",
        "FOR i=<0-3> TO <0-4>: <simple>: NEXT i",
        "FOR i=<0-4> TO <0-2> STEP -<1-2>.<0-9> | <simple> | NEXT i",
        "IF <condition> THEN <simple>", "IF <condition> THEN <simple>: ELSE <simple>",
        "IF <condition> THEN IF <condition> THEN <simple>: ELSE <simple>: ELSE <simple>",
        "IF <condition> | <simple> | ELSE IF <condition> | <simple> | ELSE <simple> | END IF",
        "LET k=0: DO WHILE k< <0-3> | LET k=k+1: <simple> | LOOP",
        "LET k=0: DO: LET k=k+1: LOOP IF k=<1-2>: EXIT IF k=<3-5>: <simple>: LOOP UNTIL k>3",
        "ON <0-3>: <simple>: <simple>", "GO SUB 2000", "GO SUB ON <0-3>;2000,there",
        "RESTORE <985-995>: READ <var>,<str>: PRINT ITEM", "RESTORE: READ LINE <str>,LINE <str>",
        "show <number>,<text>", "show", "twice <var>,<str>,q()", "sum <atom>,<atom>,<atom>",
        "ON ERROR GO SUB 2100 | PRINT <atom>/<0-1>: PRINT unknown | ON ERROR STOP"],
    "direct": [
        "<statement>", "PRINT <number>", "RENUM <100-120> TO 990 LINE <90-500> STEP <1-9>: LIST 90",
        "CONTINUE", "RUN 990", "PRINT <number> <number>", "LET <str>=<number>", "<word> THEN",
        "PRINT PATH$;EOF 1;PTR 1", "PRINT DVAR 1>0", "DIR", "ERASE", "MOVE", "FORMAT", "COPY",
        "RENAME", "PROTECT", "HIDE OFF", "WRITE", 'SAVE ""', 'LOAD "a" CODE -1', "MERGE 1,2",
        'VERIFY "a" DATA', "BOOT 1,2", "INPUT 1;(a)", "GET 1", "AUTO 70000", "NEW 1", "REF a"],
}

BEFORE = ["10 DIM q(3),m(3,3),t$(3,5): RANDOMIZE 1: SCROLL CLEAR",
          '20 LET a=3,b=-2.5,n=2,total=1000,my var=.125,a$="hello",b$="wo rld ",name$="Sam"']
AFTER = ["990 STOP",
         '995 DATA 1+a,"two",3.5,b$',
         "1000 DEF FN f(x)=x*a+1: DEF FN g$(x$)=x$+a$(1)",
         "1100 DEF PROC show a,a$: DEFAULT a=7: LOCAL b: LET b=a*2: PRINT b;a$: END PROC",
         "1200 DEF PROC twice REF x,REF x$,REF v(): LET x=x*2,x$=x$+x$,v(1)=x: END PROC",
         "1300 DEF PROC sum DATA: DO WHILE ITEM: READ z: LET total=total+z: LOOP: END PROC",
         '2000 LABEL there: PRINT "sub": RETURN',
         "2100 PRINT error;lino;stat: RETURN"]


def expand(form: str, dice: random.Random, grammar: dict[str, list[str]] = GRAMMAR) -> str:
    def choose(match: re.Match[str]) -> str:
        if match[1] in grammar:
            return expand(dice.choice(grammar[match[1]]), dice, grammar)
        low, high = match[1].split("-")
        return str(dice.randint(int(low), int(high)))

    return re.sub(r"<([a-z_]+|\d+-\d+)>", choose, form).replace("''hi''", '""hi""')


def program(seed: int) -> list[str]:
    """The lines to enter after BEFORE and AFTER: a few of the program's, RUN, and maybe one more."""
    dice = random.Random(seed)
    blocks = " | ".join(expand("<block>", dice) for _ in range(dice.randint(1, 3))).split(" | ")
    lines = [f"{100 + 10 * index} {line}" for index, line in enumerate(blocks)]
    return [*lines, "RUN", *([expand("<direct>", dice)] if dice.random() < 0.25 else [])]
