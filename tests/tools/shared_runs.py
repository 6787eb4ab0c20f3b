#!/usr/bin/env python3
"""Lists the runs of our firmware that match an original instruction for instruction, wherever they
lie and whatever addresses they name. It prints our labels and lengths, never the original's code.

Exits with 1 if there is such a run, and with 2 if there is nothing to compare.
"""

import argparse
import functools
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

# Each folder of source, with pasmo's options for it and the file names of its originals.
FIRMWARE: dict[str, tuple[list[str], list[str]]] = {
    "vz-basic": ([], ["vzrom.v20"]),
    "vz-dos": ([], ["vzdos.rom", "dos_basic_v1.2.rom"]),
    "sam-basic": (["--alocal"], ["samcoupe.rom"]),
    "sam-dos": (["--alocal"], ["samdos2.sbt"]),
}
SHORTEST_RUN = 10

JUMP = b"\xC3"
INDEX_PREFIXES = (0xDD, 0xFD)
EXTENDED_PREFIX = 0xED
RELATIVE_JUMPS = {0x10, 0x18, 0x20, 0x28, 0x30, 0x38}
WITH_WORD = {0x01, 0x11, 0x21, 0x31, 0x22, 0x2A, 0x32, 0x3A, 0xC3, 0xCD,
             *range(0xC2, 0x100, 8), *range(0xC4, 0x100, 8)}
EXTENDED_WITH_WORD = set(range(0x43, 0x80, 8))

LABEL_LINE = re.compile(r"[0-9A-F]{4}:\s+(?:local )?label (\w+)")
BYTES_LINE = re.compile(r"([0-9A-F]{4}):((?:[0-9A-F]{2})+)\s*(\w*)")


@dataclass(frozen=True)
class Item:
    """An instruction of ours, or some bytes of data."""
    address: int
    place: str
    fixed: bytes
    """What must match: all but a word or a jump's distance."""
    size: int
    is_code: bool


@dataclass(frozen=True)
class Run:
    address: int
    place: str
    instructions: int
    size: int


def without_address(instruction: bytes) -> bytes:
    if instruction[0] == EXTENDED_PREFIX:
        return instruction[:2] if instruction[1] in EXTENDED_WITH_WORD else instruction
    prefix = int(instruction[0] in INDEX_PREFIXES)
    names_address = instruction[prefix] in WITH_WORD | RELATIVE_JUMPS
    return instruction[:prefix + 1] if names_address else instruction


def items_in(listing: str) -> list[Item]:
    """Reads pasmo's listing, which tells instructions from data."""
    items = []
    label, label_address = "the start", 0
    for line in listing.splitlines():
        if named := LABEL_LINE.match(line):
            if not named[1].startswith("_") and not named[1][0].isdigit():
                label, label_address = named[1], int(line[:4], 16)
        elif found := BYTES_LINE.match(line):
            address, code = int(found[1], 16), bytes.fromhex(found[2])
            is_code = found[3] != "" and not found[3].startswith("DEF")
            place = label if address == label_address else f"{label}+{address - label_address}"
            items.append(Item(address, place, without_address(code) if is_code else code,
                              len(code), is_code))
    return items


def shared_runs(items: list[Item], original: bytes, shortest: int = SHORTEST_RUN) -> list[Run]:
    """Data between instructions, such as a restart's operand, must match but does not count.
    A table of jumps, whose layout programs rely on, counts as one instruction."""
    @functools.cache
    def offsets_of(fixed: bytes) -> int:
        matches = re.finditer(b"(?=" + re.escape(fixed) + b")", original)
        return sum(1 << match.start() for match in matches)

    def longest_from(first: int) -> tuple[Run, int]:
        start = items[first]
        run, following = Run(start.address, start.place, 0, 0), first + 1
        candidates, size = -1, 0
        for index in range(first, len(items)):
            item = items[index]
            candidates &= offsets_of(item.fixed) >> size
            if not candidates or item.address != start.address + size:
                break
            size += item.size
            if item.is_code:
                in_table = index > first and item.fixed == items[index - 1].fixed == JUMP
                run = Run(start.address, start.place, run.instructions + (not in_table), size)
                following = index + 1
        return run, following

    runs = []
    first = 0
    while first < len(items):
        if items[first].is_code:
            run, following = longest_from(first)
            if run.instructions >= shortest:
                runs.append(run)
                first = following
                continue
        first += 1
    return runs


def listing_of(folder: Path, options: list[str]) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        return subprocess.run(
            ["pasmo", "-d", *options, "-I", str(folder), "-I", str(folder.parent), "--bin",
             str(folder / "main.asm"), str(Path(scratch) / "image")],
            stdout=subprocess.PIPE, text=True, errors="replace", check=True).stdout


def report(title: str, runs: list[Run]) -> None:
    print(f"{title}: {len(runs)} runs, {sum(run.size for run in runs)} bytes")
    for run in runs:
        print(f"  {run.address:04X} {run.place}: {run.instructions} instructions, {run.size} bytes")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("firmware", nargs="*", help=f"any of {', '.join(FIRMWARE)}; all by default")
    parser.add_argument("--source", type=Path, help="the folder of our firmware's source",
                        default=Path(__file__).resolve().parents[2] / "machines" / "firmware")
    parser.add_argument("--rom-dir", type=Path, default=os.environ.get("WIREWRAP_ROMS"),
                        help="where the dumps are; WIREWRAP_ROMS by default")
    parser.add_argument("--shortest", type=int, default=SHORTEST_RUN,
                        help="the fewest instructions that make a run")
    arguments = parser.parse_args()
    if unknown := set(arguments.firmware) - set(FIRMWARE):
        parser.error(f"there is no firmware called {', '.join(sorted(unknown))}")
    if arguments.rom_dir is None:
        parser.error("name the folder of the dumps with --rom-dir or WIREWRAP_ROMS")
    dumps = {path.name.lower(): path for path in arguments.rom_dir.rglob("*")}
    counts = []
    for firmware in arguments.firmware or FIRMWARE:
        options, names = FIRMWARE[firmware]
        at_hand = [dumps[name] for name in names if name in dumps]
        if not at_hand:
            print(f"{firmware} is not compared: {arguments.rom_dir} has no {' or '.join(names)}")
            continue
        items = items_in(listing_of(arguments.source / firmware, options))
        for dump in at_hand:
            runs = shared_runs(items, dump.read_bytes(), arguments.shortest)
            report(f"{firmware} against {dump.name}", runs)
            counts.append(len(runs))
    return int(any(counts)) if counts else 2


if __name__ == "__main__":
    sys.exit(main())
