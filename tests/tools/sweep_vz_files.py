#!/usr/bin/env python3
"""Opens every distinct loose VZ file below a folder, and checks that it arrives in the machine or
is refused with a cause. Fails on a crash, a hang, or a file that opens but does not arrive.
docs/vz.md has the counts.
"""

import argparse
import hashlib
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

EXTENSIONS = {".vz", ".bas", ".dsk", ".dvz", ".cas", ".cvz", ".wav"}
SECONDS_TO_A_HANG = 120
BAD_INPUT = 2
FRAMES_TO_RUN = 250
FRAMES_PER_TAPE_SECOND = 51
VZ_HEADER_SIZE = 24
VZ_START_OFFSET = 22

# With no steps after `load`, memory can be compared before the program has changed it.
LOAD_ONLY = """format = 1
name = "Load without starting"
[opens.vz-basic]
steps = ["load"]
[opens.vz-code]
steps = ["load"]
[opens.vz-tape]
steps = ["insert", "type CLOAD\\n"]
"""


class Fault(Exception):
    """What should never happen."""


class Refusal(Exception):
    """wirewrap will not open the file, and says why."""


@dataclass(frozen=True)
class Program:
    start: int
    data: bytes
    is_basic: bool

    @staticmethod
    def of(vz_file: bytes) -> "Program":
        start = int.from_bytes(vz_file[VZ_START_OFFSET:VZ_HEADER_SIZE], "little")
        return Program(start, vz_file[VZ_HEADER_SIZE:], vz_file[VZ_START_OFFSET - 1] != 0xF1)

    def peek(self) -> str:
        return f"peek {self.start} {len(self.data)}"

    def is_in(self, memory: bytes) -> bool:
        """BASIC may differ in its links, which start the program and follow each 00."""
        if len(memory) != len(self.data):
            return False
        changed = [at for at, pair in enumerate(zip(memory, self.data)) if pair[0] != pair[1]]
        return all(self.is_basic and (at < 2 or 0 in self.data[at - 2:at]) for at in changed)


class Sweeper:
    def __init__(self, program: Path, firmware: str, scratch: Path) -> None:
        self.program = program
        self.firmware = firmware
        self.load_only = scratch / "load-only.toml"
        self.load_only.write_text(LOAD_ONLY)
        self.converted = scratch / "converted.vz"

    def call(self, arguments: list[str]) -> str:
        try:
            result = subprocess.run([str(self.program), *arguments], capture_output=True,
                                    timeout=SECONDS_TO_A_HANG, check=False)
        except subprocess.TimeoutExpired as hang:
            raise Fault("hangs") from hang
        last_message = (result.stderr.decode(errors="replace").splitlines() or [""])[-1]
        if result.returncode == BAD_INPUT:
            raise Refusal(last_message)
        if result.returncode != 0:
            raise Fault(f"ends with status {result.returncode}: {last_message}")
        return result.stdout.decode()

    def run(self, path: Path, commands: list[str], load_only: bool = False) -> str:
        arguments = ["--headless", "--read-only", "--firmware", self.firmware, str(path)]
        if load_only:
            arguments += ["--with", str(self.load_only)]
        return self.call(arguments + [word for line in commands for word in ("--do", line)])

    def program_in(self, path: Path) -> Program:
        self.converted.unlink(missing_ok=True)
        self.call(["image", "convert", str(path), str(self.converted)])
        return Program.of(self.converted.read_bytes())

    def check_program(self, path: Path, program: Program) -> str:
        if not program.is_in(bytes.fromhex(self.run(path, [program.peek()], load_only=True))):
            raise Fault("memory differs from the file")
        self.run(path, [f"wait {FRAMES_TO_RUN}", "type  \\n"])
        return "loads"

    def check_tape(self, path: Path) -> str:
        length = float(self.run(path, ["tape position"]).split()[2])
        wait = f"wait {int(length * FRAMES_PER_TAPE_SECOND)}"
        try:
            program = self.program_in(path)
        except Refusal:
            self.run(path, [wait])
            return "plays, but is not one plain program"
        if program.is_basic:
            memory = self.run(path, [wait, program.peek()], load_only=True)
        else:  # it starts by itself
            output = self.run(path, [f"break {program.start}", wait, program.peek()])
            memory = output.splitlines()[-1]
        if not program.is_in(bytes.fromhex(memory)):
            raise Fault("memory differs from the tape")
        return "loads"

    def check_disk(self, path: Path) -> str:
        screen = self.run(path, ["type CLS\\nDIR\\n", "wait 1500", "screen"])
        if "READY" not in screen.rpartition("DIR")[2]:
            raise Fault("DIR does not end")
        return "mounts, but DIR reports an error" if "ERROR" in screen else "DIR works"

    def check(self, path: Path) -> str:
        kind = re.search(r"vz-(program|listing|disk)", self.call(["image", "info", str(path)]))
        if kind is None:
            return self.check_tape(path)
        if kind[1] == "disk":
            return self.check_disk(path)
        is_listing = kind[1] == "listing"
        program = self.program_in(path) if is_listing else Program.of(path.read_bytes())
        return self.check_program(path, program)


def distinct_files(folders: list[Path]) -> list[Path]:
    paths = sorted(path for folder in folders for path in folder.rglob("*")
                   if path.suffix.lower() in EXTENSIONS and path.is_file())
    return sorted({hashlib.sha1(path.read_bytes()).digest(): path for path in paths}.values())


def cause_of(refusal: Refusal, path: Path) -> str:
    """Without the file's name and its own numbers, so that like causes count together."""
    return re.sub(r"(?<= )([0-9A-F]{4}|[0-9]+)\b", "N", str(refusal).partition(path.name)[2].lstrip(": "))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--program", type=Path, default=Path("build/wirewrap"))
    parser.add_argument("--firmware", choices=["original", "builtin"], default="original")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth file")
    options = parser.parse_args()

    counts: Counter[tuple[str, str]] = Counter()
    faults = 0
    with tempfile.TemporaryDirectory() as scratch:
        sweeper = Sweeper(options.program, options.firmware, Path(scratch))
        for path in distinct_files(options.folders)[::options.every]:
            try:
                outcome = sweeper.check(path)
            except Refusal as refusal:
                outcome = "refused: " + cause_of(refusal, path)
                print(refusal, file=sys.stderr)
            except Fault as fault:
                outcome = f"FAULT: {fault}"
                faults += 1
                print(f"{path}: {outcome}", file=sys.stderr)
            counts[path.suffix.lower(), outcome] += 1
    for (extension, outcome), count in sorted(counts.items()):
        print(f"{extension:5}{count:5}  {outcome}")
    return 1 if faults or not counts else 0


if __name__ == "__main__":
    sys.exit(main())
