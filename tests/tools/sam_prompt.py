"""A SAM at its BASIC prompt, driven through wirewrap's standard input."""

import hashlib
import subprocess
from dataclasses import dataclass
from pathlib import Path

FONT = 0x5190
FONT_SIZE = 8 * (169 - 32)
PALETTE = 0x55D8
SAVARS, NVARS, WKEND, WORKSP, ELINE = 0x5A81, 0x5A87, 0x5A8D, 0x5A90, 0x5A93
KCUR, ERRNR, FLAGS = 0x5A99, 0x5C3A, 0x5C3B
KEY_WAITING, RUNNING = 0x20, 0x80
SYSTEM_PAGE_END = 0x8000
NO_REPORT = 0xFE
FLASH_PERIOD = 32
LONGEST_RUN = 1500  # frames
END_MARK = 0xFF


@dataclass(frozen=True)
class Outcome:
    """What a case left behind. Two are alike if they are equal."""

    text: tuple[str, ...]
    picture: str
    palette: bytes
    variables: tuple[tuple[str, object], ...]


def number(value: bytes) -> str:
    """A stored number to seven digits, since the eighth is the last that BASIC prints."""
    if value[0] == 0:
        return f"{int.from_bytes(value[2:4], 'little') - (65536 if value[1] else 0):.7g}"
    mantissa = int.from_bytes(value[1:5], "big") | 1 << 31
    return f"{(-1 if value[1] & 0x80 else 1) * mantissa * 2.0 ** (value[0] - 160):.7g}"


def numeric_variables(area: bytes) -> list[tuple[str, object]]:
    found: list[tuple[str, object]] = []
    for letter in range(26):
        link = 2 * letter
        while link + 1 < len(area) and area[link + 1] != END_MARK:
            start = link + 1 + int.from_bytes(area[link:link + 2], "little")
            if start + 8 > len(area):
                break
            value = start + 3 + (area[start] & 0x1F)
            if not area[start] & 0xA0:
                name = chr(ord("a") + letter) + area[start + 3:value].decode("latin-1")
                count = 3 if area[start] & 0x40 else 1
                found.append((name, [number(area[value + 5 * n:][:5]) for n in range(count)]))
            link = start + 1
    return found


def strings_and_arrays(area: bytes) -> list[tuple[str, object]]:
    found: list[tuple[str, object]] = []
    while len(area) >= 14 and area[0] != END_MARK:
        size = area[11] * 0x4000 + int.from_bytes(area[12:14], "little")
        name, data = area[1:1 + (area[0] & 0x1F)].decode("latin-1"), area[14:14 + size]
        if not area[0] & 0x80:
            if area[0] & 0x20:
                cells = range(1 + 2 * data[0], len(data) - 4, 5)
                found.append((name + "()", [number(data[at:at + 5]) for at in cells]))
            else:
                found.append((name + "$", data))
        area = area[14 + size:]
    return found


class Prompt:
    def __init__(self, wirewrap: Path, options: list[str], start: list[str], folder: Path) -> None:
        self.process = subprocess.Popen(
            [wirewrap, "--headless", "-m", "sam", "--read-only", "--stdin", *options], text=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.state = folder / f"{self.process.pid}.wws"
        self.picture = self.state.with_suffix(".png")
        self.frames = 0
        self.do(*start)

    def close(self) -> None:
        self.process.communicate()

    def do(self, *commands: str) -> list[str]:
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write("\n".join([*commands, "status\n"]))
        self.process.stdin.flush()
        lines = []
        while not (line := self.process.stdout.readline()).startswith("{"):
            if not line:
                raise RuntimeError("wirewrap has ended")
            lines.append(line.rstrip())
        return lines

    def peek(self, address: int, size: int) -> bytes:
        return bytes.fromhex(" ".join(self.do(f"peek {address} {size}"))) if size > 0 else b""

    def poke(self, address: int, data: bytes) -> None:
        self.do(f"poke {address} " + " ".join(map(str, data)))

    def pointer(self, variable: int) -> int:
        page, low, high = self.peek(variable, 3)
        return 0x4000 * (1 + page % 32) + (high & 0x7F) * 256 + low

    def remember(self, font: bytes) -> None:
        """Each case starts from here. Both ROMs get one font, so that their pictures can agree."""
        self.poke(FONT, font)
        self.do(f"save-state {self.state}")

    def enter(self, line: str) -> int:
        """Puts a line in the editor, which is quicker than typing it, and presses RETURN.
        Returns the frames until its report, if it gives one."""
        self.do("press RIGHT 2")  # takes away any report
        self.await_editor()
        start = self.pointer(ELINE)
        text = line.encode("latin-1") + bytes([13, END_MARK])
        self.poke(start, text)
        for variable in (WORKSP, WKEND):
            self.poke(variable, b"\0" + (start + len(text) + 0x4000).to_bytes(2, "little"))
        self.poke(KCUR, b"\0" + (start + len(line) + 0x4000).to_bytes(2, "little"))
        self.poke(ERRNR, bytes([NO_REPORT]))
        self.do("press RETURN 2")
        frames = 0
        while frames < LONGEST_RUN and not line[:1].isdigit() and self.is_running():
            step = 1 + frames // 20
            self.do(f"wait {step}")
            frames += step
        self.do("wait 10")
        return frames

    def await_editor(self) -> None:
        """Waits until the key just pressed has been taken."""
        for _ in range(LONGEST_RUN // 10):
            self.do("wait 10")
            if not self.peek(FLAGS, 1)[0] & KEY_WAITING:
                break
        self.do("wait 6")

    def is_running(self) -> bool:
        report, flags = self.peek(ERRNR, 2)
        return report == NO_REPORT or bool(flags & RUNNING)

    def run(self, lines: list[str]) -> Outcome:
        self.do(f"load-state {self.state}")
        for line in lines:
            self.frames = self.enter(line)
        self.do("wait 30")
        return self.outcome()

    def outcome(self) -> Outcome:
        text = tuple(row for row in self.do("screen") if row)
        pictures = set()
        for _ in range(2):
            self.do(f"wait {FLASH_PERIOD // 2}", f"screenshot {self.picture}")
            pictures.add(hashlib.sha1(self.picture.read_bytes()).hexdigest()[:8])
        numbers, arrays, end = (self.pointer(variable) for variable in (NVARS, SAVARS, ELINE))
        end = min(end, SYSTEM_PAGE_END)
        variables = (numeric_variables(self.peek(numbers, min(arrays, end) - numbers)) +
                     strings_and_arrays(self.peek(arrays, end - arrays)))
        return Outcome(text, " ".join(sorted(pictures)), self.peek(PALETTE, 40),
                       tuple(sorted(dict(reversed(variables)).items())))  # the first of a name counts
