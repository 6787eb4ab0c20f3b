#!/usr/bin/env python3
"""Enters the same BASIC on the original SAM ROM and on the built-in one, and reports the share of
cases that leave the same screen, palette and variables. docs/sam-basic.md explains the method.

The original must be in a folder that WIREWRAP_ROMS names.
"""

import argparse
import dataclasses
import re
import statistics
import sys
import tempfile
from pathlib import Path

import sam_screen_statements
import sam_statements
from sam_prompt import FONT, FONT_SIZE, Outcome, Prompt

TARGET = 0.98
TO_THE_PROMPT = ["wait 200", "press RETURN", "wait 20"]
SHORTEST_TIMED_RUN = 10  # frames


def examples(manual: Path) -> list[list[str]]:
    """The listings in a scanned Users' Manual: each run of lines whose numbers rise."""
    listings: list[list[str]] = []
    previous, previous_row = 0, 0
    for row, text in enumerate(manual.read_text(errors="replace").splitlines()):
        match = re.search(r"(?:^\s*|\s{3})(\d+0) ([A-Z]{2,}\b.*)", text)
        if not match:
            continue
        line = re.sub(r"[“”]", '"', match[2]).encode("ascii", "ignore").decode().strip()
        line = re.sub(r"\b((?:LET|FOR|IF) \w+\$?) ?-", r"\1=", line)  # the scan's = is often -
        if int(match[1]) <= previous or row > previous_row + 6 or not listings:
            listings.append([])
        listings[-1].append(f"{match[1]} {line}")
        previous, previous_row = int(match[1]), row
    return [[*listing, "RANDOMIZE 1: RUN"] for listing in listings]


def differences(original: Outcome, builtin: Outcome) -> list[str]:
    lines = []
    for field in dataclasses.fields(Outcome):
        theirs, ours = getattr(original, field.name), getattr(builtin, field.name)
        if theirs == ours:
            continue
        if isinstance(theirs, tuple):
            theirs, ours = [x for x in theirs if x not in ours], [x for x in ours if x not in theirs]
        lines.append(f"    {field.name}: {theirs} on the original, {ours} on ours")
    return lines


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wirewrap", type=Path, default=Path("build/wirewrap"))
    parser.add_argument("--rom", type=Path, help="an image to test in place of the built-in one")
    parser.add_argument("--seed", type=int, default=0, help="that of the first case")
    parser.add_argument("--count", type=int, default=500)
    parser.add_argument("--manual", type=Path, help="take the cases from this text instead")
    parser.add_argument("--screen", action="store_true", help="only print and draw")
    arguments = parser.parse_args()

    ours = ["--rom", f"rom={arguments.rom}"] if arguments.rom else ["--firmware", "builtin"]
    grammar = sam_screen_statements if arguments.screen else sam_statements
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    cases = (dict(enumerate(examples(arguments.manual))) if arguments.manual else
             {seed: grammar.program(seed) for seed in seeds})
    alike, paces = 0, []
    with tempfile.TemporaryDirectory() as folder:
        original, builtin = (Prompt(arguments.wirewrap, options, TO_THE_PROMPT, Path(folder))
                             for options in (["--firmware", "original"], ours))
        font = builtin.peek(FONT, FONT_SIZE)
        for prompt in (original, builtin):
            for line in [] if arguments.manual else sam_statements.BEFORE + sam_statements.AFTER:
                prompt.enter(line)
            prompt.remember(font)
        for name, lines in cases.items():
            found = differences(original.run(lines), builtin.run(lines))
            alike += not found
            if found:
                print(f"{name}: " + " | ".join(lines), *found, sep="\n", flush=True)
            elif original.frames >= SHORTEST_TIMED_RUN:
                paces.append(builtin.frames / original.frames)
        original.close()
        builtin.close()
    print(f"{alike} of {len(cases)} alike ({alike / len(cases):.1%})")
    if paces:
        print(f"median time, built-in over original: {statistics.median(paces):.2f}")
    return 0 if alike >= TARGET * len(cases) else 1


if __name__ == "__main__":
    sys.exit(main())
