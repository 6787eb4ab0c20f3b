#!/usr/bin/env python3
"""Runs wirewrap and MAME in turn on the same probes, and prints the ratio of their CPU time.

Start-up is excluded by timing a short run and a long one, and taking the difference.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Work:
    probe: str
    machine: str
    mame_driver: str
    mame_rom: str


@dataclass(frozen=True)
class Usage:
    cpu_seconds: float
    wall_seconds: float
    output: str


WORKS = [
    Work("sam/bench_busy", "sam", "samcoupe", "rom31.z5"),
    Work("sam/bench_samples", "sam", "samcoupe", "rom31.z5"),
    Work("vz/bench_busy", "vz300", "vz300", "vtechv20.u12"),
]
FRAMES_A_SECOND = 50


def measure(command: list[str], folder: Path) -> Usage:
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    after, wall = os.times(), time.perf_counter() - start
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Usage(cpu, wall, done.stdout)


def speed(run: Callable[[int], tuple[float, float]], seconds: int) -> float:
    """Times real time, from a function that gives emulated and CPU seconds."""
    short_emulated, short_cpu = run(2)
    long_emulated, long_cpu = run(2 + seconds)
    return (long_emulated - short_emulated) / (long_cpu - short_cpu)


def compare(work: Work, build: Path, mame: str, seconds: int, rounds: int, folder: Path) -> None:
    rom = build / "probes" / f"{work.probe}.rom"
    (folder / work.mame_driver).mkdir(exist_ok=True)
    shutil.copy(rom, folder / work.mame_driver / work.mame_rom)

    def ours(length: int) -> tuple[float, float]:
        usage = measure([str(build / "wirewrap"), "--headless", "-m", work.machine, "--rom", f"rom={rom}",
                         "--do", f"wait {length * FRAMES_A_SECOND}", "--do", "status"], folder)
        return json.loads(usage.output)["seconds"], usage.cpu_seconds

    def theirs(length: int) -> tuple[float, float]:
        usage = measure([mame, work.mame_driver, "-noreadconfig", "-rompath", str(folder), "-video", "none",
                         "-sound", "none", "-nothrottle", "-seconds_to_run", str(length)], folder)
        return length, usage.cpu_seconds

    pairs = [(speed(ours, 4 * seconds), speed(theirs, seconds)) for _ in range(rounds)]
    ratios = [our_speed / their_speed for our_speed, their_speed in pairs]
    print(f"{work.probe:18} wirewrap {statistics.median(pair[0] for pair in pairs):4.0f}x real time, "
          f"MAME {statistics.median(pair[1] for pair in pairs):3.0f}x, "
          f"ratio {statistics.median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})", flush=True)


def start_up(machine: str, build: Path, folder: Path) -> None:
    command = [str(build / "wirewrap"), "--headless", "-m", machine, "--do"]
    first_frame = statistics.median(measure([*command, "wait 1"], folder).wall_seconds for _ in range(21))
    # GNU time, because a child of Python starts with Python's own peak.
    peaks = []
    for frames in (3_000, 30_000):
        measure(["/usr/bin/time", "-f", "%M", "-o", "peak", *command, f"wait {frames}"], folder)
        peaks.append(int((folder / "peak").read_text()) / 1024)
    print(f"{machine:18} first frame in {first_frame * 1000:.0f} ms, peak {peaks[0]:.1f} MB, "
          f"{peaks[1]:.1f} MB in a run ten times as long", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path(__file__).parents[2] / "build")
    parser.add_argument("--seconds", type=int, default=60, help="emulated by MAME; wirewrap does 4 times as many")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    mame = shutil.which("mame") or shutil.which("/usr/games/mame")
    if mame is None:
        parser.error("MAME is not installed; on Debian, install the package mame")
    with tempfile.TemporaryDirectory() as name:
        for work in WORKS:
            compare(work, arguments.build.resolve(), mame, arguments.seconds, arguments.rounds, Path(name))
        for machine in dict.fromkeys(work.machine for work in WORKS):
            start_up(machine, arguments.build.resolve(), Path(name))


if __name__ == "__main__":
    main()
