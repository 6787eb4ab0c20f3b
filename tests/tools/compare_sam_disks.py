#!/usr/bin/env python3
"""Compares SAM disks on the built-in firmware and on the original ROM.

Each disk below the folder is started, and each BASIC program on it is loaded and run, as is its first
CODE file that starts itself. After the first screen come a few keys, and after each the two machines
are looked at. WIREWRAP_ROMS must hold the original ROM and SAMDOS.
"""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from sam_observation import Observation, difference, observe
from sam_prompt import FONT, FONT_SIZE, Prompt

TARGET = 0.95
KEYS = ["SPACE", "RETURN", "1", "DOWN"]
FRAMES_AFTER_KEY = 60
LONGEST_LOAD = 3000  # frames
BASIC, CODE = 16, 19
NO_START = 0xFF
DOSFLG = 0x5BC2


@dataclass(frozen=True)
class Entry:
    number: int
    name: str
    kind: int
    starts_itself: bool


def directory(wirewrap: Path, disk: Path, scratch: Path) -> list[Entry] | None:
    """The first 80 entries; None unless it is a disk of the SAM's own layout."""
    plain = scratch / "plain.mgt"
    plain.unlink(missing_ok=True)
    subprocess.run([wirewrap, "image", "convert", disk, plain], capture_output=True, check=False)
    image = plain.read_bytes() if plain.exists() else b""
    if len(image) != 819200:
        return None
    entries = []
    for slot in range(80):
        entry = image[slot // 20 * 10240 + slot % 20 * 256:][:256]
        if entry[:2] == b"\0\0":
            break
        if entry[0]:
            entries.append(Entry(slot + 1, entry[1:11].decode("latin-1").rstrip(), entry[0] & 0x1F,
                                 entry[242] != NO_START))
    return entries


class Sam(Prompt):
    """One of the two machines."""

    def __init__(self, wirewrap: Path, firmware: str, scratch: Path) -> None:
        super().__init__(wirewrap, ["--firmware", firmware], ["wait 200", "press RETURN", "wait 20"],
                         scratch)
        self.is_builtin = firmware == "builtin"
        self.font = b""

    def finish_loading(self) -> None:
        """Runs until the disk has been left alone for a while."""
        quiet = 0
        for _ in range(LONGEST_LOAD // 10):
            before = self.drive_registers()
            self.do("wait 10")
            quiet = quiet + 1 if self.drive_registers() == before else 0
            if quiet == 10:
                return

    def drive_registers(self) -> list[str]:
        return self.do("print in(0xE1)", "print in(0xE2)")

    def start_disk(self, disk: Path) -> None:
        self.do(f"open {disk}")
        if not self.is_builtin:
            self.take_font()
        self.finish_loading()
        # Where the original gives a report, the built-in firmware offers its menu first.
        if self.is_builtin and any("ESC BASIC" in row or "Finished" in row for row in self.do("screen")):
            self.do("press ESC", "wait 20")

    def take_font(self) -> None:
        """With one font the pictures can agree. It goes in when the DOS is not paged over it."""
        for _ in range(LONGEST_LOAD):
            if self.do("print in(0xFA) & 0x3F == 0x1F")[0].startswith("1"):
                self.poke(FONT, self.font)
                return
            self.do("step 200")

    def load_dos(self, disk: Path, spare_dos: Path) -> None:
        """Leaves a state with the disk's own DOS, or else SAMDOS, and nothing run."""
        self.do("restart", "eject drive1", "wait 200", "press RETURN", "wait 20")
        for boot_disk in (disk, spare_dos):
            if not self.peek(DOSFLG, 1)[0]:
                self.do(f"insert drive1 {boot_disk}", "type BOOT 1\\n")
                self.finish_loading()
        self.do(f"insert drive1 {disk}", "type CLS\\n", "wait 10")
        self.remember(self.font)

    def start_file(self, entry: Entry) -> None:
        self.do(f"load-state {self.state}", f"type LOAD {entry.number}\\n")
        self.finish_loading()
        if not entry.starts_itself:
            self.do("type RUN\\n")
            self.finish_loading()

    def drive(self, pictures: Path) -> Iterator[Observation]:
        yield observe(self, pictures.with_suffix(".0.png"))
        for number, key in enumerate(KEYS, 1):
            if self.is_at_prompt():
                return
            self.do(f"press {key} 5", f"wait {FRAMES_AFTER_KEY}")
            if self.drive_is_busy():
                self.finish_loading()
            yield observe(self, pictures.with_suffix(f".{number}.png"))

    def drive_is_busy(self) -> bool:
        return int(self.do("print in(0xE0) & 0x80")[0].split()[0]) != 0

    def is_at_prompt(self) -> bool:
        return any(is_report(row) for row in self.do("screen")[-2:])


def is_report(row: str) -> bool:
    number, _, text = row.partition(" ")
    return number.isdigit() and (", " in text and ":" in text or len(text) > 16)


def compare(machines: tuple[Sam, Sam], name: str, keep: Path) -> bool:
    stem = "".join(letter if letter.isalnum() else "_" for letter in name)
    runs = [list(sam.drive(keep / f"{stem}-{'builtin' if sam.is_builtin else 'original'}"))
            for sam in machines]
    faults = [f"{'first screen' if step == 0 else 'after ' + KEYS[step - 1]}: {fault}"
              for step, pair in enumerate(zip(*runs)) if (fault := difference(*pair))]
    if len(runs[0]) != len(runs[1]):
        faults.append("only one of them has stopped")
    print(f"{'DIFFERS' if faults else 'alike  '} {name}", *faults[:2], sep="\n    ", flush=True)
    if not faults:
        for picture in keep.glob(f"{stem}-*"):
            picture.unlink()
    return not faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="disk images, at any depth")
    parser.add_argument("--samdos", type=Path, required=True, help="samdos2.sbt")
    parser.add_argument("--wirewrap", type=Path, default=Path("build/wirewrap"))
    parser.add_argument("--reference", type=Path, help="another build, to run the original ROM")
    parser.add_argument("--only", nargs="*", default=[""], help="parts of the disks' paths")
    parser.add_argument("--keep", type=Path, default=Path("differences"), help="for their pictures")
    arguments = parser.parse_args()
    arguments.keep.mkdir(exist_ok=True)

    disks = alike_disks = programs = alike_programs = 0
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        machines = (Sam(arguments.reference or arguments.wirewrap, "original", scratch),
                    Sam(arguments.wirewrap, "builtin", scratch))
        for sam in machines:
            sam.font = machines[1].peek(FONT, FONT_SIZE)
        for disk in sorted(arguments.folder.rglob("*")):
            label = str(disk.relative_to(arguments.folder))
            if not disk.is_file() or not any(part in label for part in arguments.only):
                continue
            entries = directory(arguments.wirewrap, disk, scratch)
            if entries is None:
                continue
            for sam in machines:
                sam.start_disk(disk)
            results = [compare(machines, label, arguments.keep)]
            others = [entry for entry in entries if not entry.name.lower().startswith("auto")]
            chosen = [entry for entry in others if entry.kind == BASIC]
            chosen += [entry for entry in others if entry.kind == CODE and entry.starts_itself][:1]
            for sam in machines if chosen else ():
                sam.load_dos(disk, arguments.samdos)
            for entry in chosen:
                for sam in machines:
                    sam.start_file(entry)
                results.append(compare(machines, f"{label}: {entry.name}", arguments.keep))
            disks += 1
            alike_disks += all(results)
            programs += len(results)
            alike_programs += sum(results)
        for sam in machines:
            sam.close()
    print(f"{alike_disks} of {disks} disks alike, and {alike_programs} of {programs} runs")
    return 0 if disks and alike_disks >= TARGET * disks else 1


if __name__ == "__main__":
    sys.exit(main())
