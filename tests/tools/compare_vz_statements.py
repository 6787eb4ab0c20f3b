#!/usr/bin/env python3
"""Runs seeded VZ BASIC statements on the original ROM and on the built-in one, and lists those
that print something different. Exits with 1 if any does.

The original must be in a folder that WIREWRAP_ROMS names.
"""

import argparse
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from sam_statements import expand

# A word in angle brackets stands for one of the forms listed under it; <3-9> for a whole number.
GRAMMAR: dict[str, list[str]] = {
    "literal": ["<0-9>", "<0-300>", "<0-70000>", "<0-99>.<0-999>", ".<1-99999>", "<1-9>E<0-12>",
                "<1-9>.<0-99>E-<1-9>"],
    "atom": ["<literal>", "<literal>", "<literal>", "A", "B", "N%", "Q(<0-4>)"],
    "operator": ["+", "-", "*", "/", "*", "/", "<compare>"],
    "compare": ["=", "<>", "<=", ">=", "<", ">"],
    "number": ["<atom>", "-<atom>", "<atom><operator><atom>", "<atom><operator><atom>",
               "(<number>)<operator><atom>", "<function>"],
    "function": ["INT(<number>)", "ABS(<number>)", "SGN(<number>)", "{FIX}(<number>)",
                 "{CINT}(<atom>)", "NOT <0-300>", "(<0-300> AND <0-300>)", "(<0-300> OR N%)",
                 "LEN(<text>)", "ASC(<text>)", "VAL(<text>)", "(<text><compare><text>)"],
    "maths": ["SIN(<angle>)", "COS(<angle>)", "TAN(<angle>)", "ATN(<atom>)", "LOG(<atom>)",
              "EXP(<angle>)", "SQR(<atom>)", "<angle>^<angle>"],
    "angle": ["<0-3>.<0-99>", "<0-9>"],
    "text": ["A$", '"VZ <0-300>"', '""', '"<literal>"', "A$+<text>", "LEFT$(<text>,<0-6>)",
             "RIGHT$(<text>,<0-6>)", "MID$(<text>,<0-6>,<0-4>)", "STR$(<number>)", "CHR$(<48-90>)",
             "{STRING$}(<0-4>,<65-90>)"],
    "whole": ["#", "##", "###", "#####", "#,###", "###,###", "**##", "$$##", "**$###"],
    "fraction": ["", "", ".", ".#", ".##", ".####"],
    "field": ["<whole><fraction>", "<whole><fraction>", "+<whole><fraction>", ".##",
              "<whole><fraction>-", "<whole><fraction>+", "<whole><fraction>[[[[",
              "+<whole><fraction>[[[[", "<whole><fraction>[[[[-"],
    "value": ["<number>", "<text>"],
}
KINDS = {
    "arithmetic": ["PRINT <number>", "N%=<number>:PRINT N%", "PRINT <atom>/<1-999>#"],
    "functions": ["PRINT <maths>"],
    "strings": ["PRINT <text>", "B$=<text>:PRINT B$;LEN(B$)"],
    "layout": ["PRINT <value>;<value>", "PRINT <atom>,<value>", "PRINT TAB(<0-40>);<value>"],
    "using": ['PRINT USING "<field>";<number>', 'PRINT USING "<field>";-<atom>',
              'PRINT USING "! %  %";<text>;<text>'],
    "flow": ["IF <number> THEN PRINT 1 ELSE PRINT 2",
             "FOR I=<0-3> TO <0-5> STEP <1-2>.<0-9>:PRINT I;:NEXT"],
}
BATCH = 50
# After each statement the program shows DONE and waits for this byte to be poked.
GO_ON = 0x7700
PREAMBLE = ["1 CLEAR 500:DIM Q(3):Q(1)=7:Q(2)=-.3:{ON} SOUND GOTO 4:GOTO 10",
            f'2 PRINT@480,"DONE";:POKE {GO_ON},0',
            f'3 IF PEEK({GO_ON})=0 THEN 3 ELSE CLS:RETURN',
            '4 PRINT "ERROR";{ERR}:{RESUME} NEXT',
            '10 CLS:A=3:B=-2.5:N%=12:A$="HELLO"']


def statement(seed: int) -> tuple[str, str]:
    """Its kind and its text."""
    dice = random.Random(seed)
    kind = dice.choice(list(KINDS))
    return kind, expand(dice.choice(KINDS[kind]), dice, GRAMMAR)


def printed_by(statements: list[str], command: list[str]) -> list[str]:
    lines = [line for index, text in enumerate(statements)
             for line in (f"{100 + 2 * index} {text}", f"{101 + 2 * index} GOSUB 2")]
    step = ["expect 500 DONE", "wait 2", "screen", f"poke {GO_ON} 1", "wait 5"]
    with tempfile.TemporaryDirectory() as name:
        listing, script = Path(name) / "statements.bas", Path(name) / "script"
        listing.write_text("\n".join(PREAMBLE + lines) + "\n")
        script.write_text("\n".join(step * len(statements)) + "\n")
        result = subprocess.run([*command, "--script", str(script), str(listing)],
                                capture_output=True, text=True, errors="replace", check=False)
    if result.returncode != 0:
        raise RuntimeError(result.stderr.strip())
    return ["|".join(row.rstrip() for row in screen.splitlines()).strip("|")
            for screen in result.stdout.split("DONE")[:-1]]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wirewrap", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build" / "wirewrap")
    parser.add_argument("--rom", help="test this image in place of the built-in one")
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0, help="that of the first statement")
    arguments = parser.parse_args()
    start = [str(arguments.wirewrap), "--headless", "-m", "vz300", "--firmware"]
    rom = ["--rom", f"rom={arguments.rom}"] if arguments.rom else []
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    verdicts: dict[str, list[bool]] = {kind: [] for kind in KINDS}
    for first in range(0, len(seeds), BATCH):
        batch = [statement(seed) for seed in seeds[first:first + BATCH]]
        texts = [text for _, text in batch]
        try:
            original = printed_by(texts, [*start, "original"])
            builtin = printed_by(texts, [*start, "builtin", *rom])
        except RuntimeError as failure:
            print(f"The statements from seed {seeds[first]} stopped: {failure}", file=sys.stderr)
            return 2
        for (kind, text), wanted, got in zip(batch, original, builtin, strict=True):
            verdicts[kind].append(got == wanted)
            if got != wanted:
                print(f"{text}: {got!r}, not {wanted!r}", flush=True)
    for kind, alike in verdicts.items():
        print(f"{kind}: {sum(alike)} of {len(alike)} alike")
    return 0 if all(map(all, verdicts.values())) else 1


if __name__ == "__main__":
    sys.exit(main())
