#!/usr/bin/env python3
"""Runs every distinct .vz below a folder on the original VZ BASIC and on the built-in one, and
reports the share that behave alike. docs/vz-basic.md explains the method.

The original must be in a folder that WIREWRAP_ROMS or --rom-dir names.
"""

import argparse
import enum
import gzip
import hashlib
import pickle
import random
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from vz_recording import Capture, Refused, capture, recording_of, script
from vz_verdict import (TIMING_SLACK, disagreement, fails_by_itself, time_ratio,
                        within_own_variation)

TYPE_OFFSET = 21
HEADER_SIZE = 24
KINDS = {0xF0: "BASIC", 0xF1: "machine code"}
TARGETS = {"BASIC": 0.95, "machine code": 0.90}

# Fields 5% shorter or longer, and the keys a few frames later, change what chance gives.
RETIMINGS = [(["--set", "stuffer.lines=[17,17]"], 3), (["--set", "stuffer.lines=[33,33]"], 7)]


class Verdict(enum.Enum):
    ALIKE = "alike"
    ALIKE_BY_CHANCE = "alike, given its own variation"
    DIFFERENT = "different"
    NOT_RUNNING = "does not run on the original"


@dataclass(frozen=True)
class Program:
    path: Path
    kind: str
    digest: str


@dataclass(frozen=True)
class Result:
    program: Program
    verdict: Verdict
    detail: str = ""
    time_ratio: float | None = None


@dataclass(frozen=True)
class Comparison:
    wirewrap: Path
    original_options: list[str]
    builtin_options: list[str]
    cache: Path | None

    def on_original(self, program: Program, options: list[str], key_delay: int) -> Capture:
        options = self.original_options + options
        if self.cache is None:
            return capture(self.wirewrap, program.path, options, key_delay)
        method = script(Path(), key_delay)
        key = hashlib.sha1(f"{program.digest}{options}{method}".encode()).hexdigest()
        file = self.cache / key
        if file.exists():
            cached: Capture = pickle.loads(gzip.decompress(file.read_bytes()))
            return cached
        captured = capture(self.wirewrap, program.path, options, key_delay)
        partial = file.with_suffix(".partial")
        partial.write_bytes(gzip.compress(pickle.dumps(captured), compresslevel=1))
        partial.replace(file)
        return captured

    def judge(self, program: Program) -> Result:
        try:
            original = recording_of(self.on_original(program, [], 0))
        except Refused:
            return Result(program, Verdict.NOT_RUNNING)
        if fails_by_itself(original):
            return Result(program, Verdict.NOT_RUNNING)
        try:
            builtin = recording_of(capture(self.wirewrap, program.path, self.builtin_options))
        except Refused as refusal:
            return Result(program, Verdict.DIFFERENT, str(refusal))
        ratio = time_ratio(original, builtin)
        detail = disagreement(original, builtin)
        if detail is None:
            return Result(program, Verdict.ALIKE, "", ratio)
        again = [recording_of(self.on_original(program, *retiming)) for retiming in RETIMINGS]
        by_chance = within_own_variation(original, again, builtin)
        return Result(program, Verdict.ALIKE_BY_CHANCE if by_chance else Verdict.DIFFERENT,
                      detail, ratio)


def distinct_programs(folder: Path) -> list[Program]:
    """Files that differ only in their name are one program."""
    programs: dict[str, Program] = {}
    for path in sorted(folder.rglob("*.[vV][zZ]")):
        contents = path.read_bytes() if path.is_file() else b""
        if len(contents) > HEADER_SIZE and contents[TYPE_OFFSET] in KINDS:
            digest = hashlib.sha1(contents[TYPE_OFFSET:]).hexdigest()
            programs.setdefault(digest, Program(path, KINDS[contents[TYPE_OFFSET]], digest))
    return list(programs.values())


def remark_on(result: Result, folder: Path) -> None:
    name = f"{result.program.kind}: {result.program.path.relative_to(folder)}"
    if result.verdict in (Verdict.DIFFERENT, Verdict.ALIKE_BY_CHANCE):
        print(f"{result.verdict.value}: {name}: {result.detail}", flush=True)
    if result.time_ratio is not None and abs(result.time_ratio - 1) > TIMING_SLACK:
        print(f"off the pace: {name}: {result.time_ratio:.2f} of the time", flush=True)


def report(kind: str, results: list[Result]) -> bool:
    """Prints the figures for one kind of program, and says if they meet its target."""
    counts = {verdict: sum(result.verdict is verdict for result in results) for verdict in Verdict}
    running = len(results) - counts[Verdict.NOT_RUNNING]
    print(f"{kind}: {len(results)} programs")
    for verdict, count in counts.items():
        print(f"  {count:5} {verdict.value}")
    if running == 0:
        return True
    share = 1 - counts[Verdict.DIFFERENT] / running
    print(f"  {share:.1%} of the {running} that run behave alike (target {TARGETS[kind]:.0%})")
    ratios = [result.time_ratio for result in results if result.time_ratio is not None]
    if ratios:
        near = sum(abs(ratio - 1) <= TIMING_SLACK for ratio in ratios)
        print(f"  time over the original's: median {statistics.median(ratios):.2f}, "
              f"within {TIMING_SLACK:.0%} for {near} of the {len(ratios)} that can be timed")
    return share >= TARGETS[kind]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--wirewrap", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build" / "wirewrap")
    parser.add_argument("--rom-dir", help="where the original ROM is")
    parser.add_argument("--rom", help="test this image in place of the built-in one")
    parser.add_argument("--cache", type=Path, help="keep the original's recordings in this folder")
    parser.add_argument("--sample", type=int, help="run only this many programs, picked by --seed")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=1)
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    rom_dir = ["--rom-dir", arguments.rom_dir] if arguments.rom_dir else []
    rom = ["--rom", f"rom={arguments.rom}"] if arguments.rom else []
    comparison = Comparison(arguments.wirewrap, ["--firmware", "original", *rom_dir],
                            ["--firmware", "builtin", *rom], arguments.cache)
    start = [str(arguments.wirewrap), "--headless", "-m", "vz300", *comparison.original_options]
    if subprocess.run([*start, "--do", "expect 100 BASIC V2.0"], check=False).returncode != 0:
        print("The comparison needs the original VZ BASIC 2.0.", file=sys.stderr)
        return 2
    programs = distinct_programs(arguments.folder)
    if not programs:
        print(f"There is no .vz program below {arguments.folder}.", file=sys.stderr)
        return 2
    if arguments.sample:
        random.Random(arguments.seed).shuffle(programs)
        del programs[arguments.sample:]
    if arguments.cache:
        arguments.cache.mkdir(parents=True, exist_ok=True)

    results = []
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for result in pool.map(comparison.judge, programs):
            results.append(result)
            remark_on(result, arguments.folder)
    met = [report(kind, [result for result in results if result.program.kind == kind])
           for kind in KINDS.values()]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
