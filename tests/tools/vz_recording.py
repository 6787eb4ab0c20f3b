"""Runs a .vz program in a headless wirewrap, pressing a few keys, and records what it shows."""

import subprocess
import tempfile
import zlib
from dataclasses import dataclass
from pathlib import Path

SAMPLE_FRAMES = 10
OPENING_SAMPLES = 40
KEYS = ["SPACE", "RETURN", "S", "Y", "N", "1", "RETURN"]
KEY_FRAMES = 6
SAMPLES_AFTER_KEY = 10

SCREEN = 0x7000
TEXT_SIZE = 512
VIDEO_SIZE = 2048
COLUMNS = 32
CURSOR = 0x7820
EDITOR_FLAGS = 0x7839
UNDER_CURSOR = 0x783C
USR_ADDRESS = 0x788E
USR_AFTER_RESET = 0x1E4A
CURRENT_LINE = 0x78A2
DIRECT_MODE = 0xFFFF
PROGRAM_END = 0x78F9
EMPTY_PROGRAM_END = 0x7AEB
PEEK_SIZE = PROGRAM_END + 2 - SCREEN

BANNERS = [("VIDEO TECHNOLOGY", "BASIC V2.0"), ("WIREWRAP BASIC", "FOR THE VZ")]
BLANK = 0x60
BRIGHT_BORDER = 150


class Refused(Exception):
    """wirewrap would not run the file."""


@dataclass(frozen=True)
class Capture:
    memories: list[bytes]
    """The video RAM and system variables, every SAMPLE_FRAMES."""
    graphics: list[bool]


@dataclass(frozen=True)
class Recording:
    pictures: list[bytes]
    """The video RAM at each sample, without the cursor or the ROM's banner."""
    graphics: list[bool]
    """The display mode at each checkpoint."""
    restarted: bool


def checkpoints() -> list[int]:
    """The last sample before each key, and the last of all."""
    return [OPENING_SAMPLES - 1 + SAMPLES_AFTER_KEY * n for n in range(len(KEYS) + 1)]


def text_of(picture: bytes) -> str:
    def character(cell: int) -> str:
        code = cell & 0x3F
        return "#" if cell & 0x80 else chr(code + 0x40 if code < 0x20 else code)

    return "".join(map(character, picture[:TEXT_SIZE]))


def cells_of(text: str) -> bytes:
    return bytes(ord(letter) & 0x3F | 0x40 for letter in text)


def word(memory: bytes, address: int) -> int:
    return int.from_bytes(memory[address - SCREEN:address - SCREEN + 2], "little")


def is_editing(memory: bytes) -> bool:
    return not memory[EDITOR_FLAGS - SCREEN] & 1


def is_at_prompt(memory: bytes) -> bool:
    cursor = word(memory, CURSOR) - SCREEN
    return (is_editing(memory) and word(memory, CURRENT_LINE) == DIRECT_MODE
            and "READY" in text_of(memory)[max(cursor - 4 * COLUMNS, 0):cursor])


def picture_in(memory: bytes) -> bytes:
    picture = bytearray(memory[:VIDEO_SIZE])
    cursor = word(memory, CURSOR) - SCREEN
    if is_editing(memory) and 0 <= cursor < TEXT_SIZE:
        picture[cursor] = memory[UNDER_CURSOR - SCREEN]
    return bytes(picture)


def has_restarted(memory: bytes) -> bool:
    return (word(memory, USR_ADDRESS) == USR_AFTER_RESET
            and word(memory, PROGRAM_END) == EMPTY_PROGRAM_END
            and any(text_of(memory).startswith(banner[0]) for banner in BANNERS))


def without_banner(picture: bytes) -> bytes:
    """Blanks the ROM's name wherever it has scrolled to, and what is left of it in the top rows."""
    lines = [(row, cells_of(line)) for banner in BANNERS for row, line in enumerate(banner)]
    cells = bytearray(picture)
    for _, line in lines:
        cells = cells.replace(line, bytes([BLANK]) * len(line))
    for row, line in lines:
        for place, cell in enumerate(line, row * COLUMNS):
            if cells[place] == cell:
                cells[place] = BLANK
    return bytes(cells)


def shows_graphics(png: bytes) -> bool:
    """Only mode 1 has a bright border. No PNG filter changes the first pixel."""
    start = png.index(b"IDAT") + 4
    _filter, _red, green = zlib.decompressobj().decompress(png[start:], 3)
    return green > BRIGHT_BORDER


def script(shots: Path, key_delay: int) -> str:
    sample = [f"wait {SAMPLE_FRAMES}", f"peek {SCREEN} {PEEK_SIZE}"]
    lines = sample * OPENING_SAMPLES + [f"screenshot {shots}/0.png", f"wait {1 + key_delay}"]
    for number, key in enumerate(KEYS, 1):
        lines += [f"press {key} {KEY_FRAMES}", *sample * SAMPLES_AFTER_KEY]
        lines.append(f"screenshot {shots}/{number}.png")
    return "\n".join(lines) + "\n"


def capture(wirewrap: Path, program: Path, options: list[str], key_delay: int = 0) -> Capture:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "script").write_text(script(folder, key_delay))
        result = subprocess.run(
            [str(wirewrap), "--headless", "-m", "vz300", "--with", "vz-64k", *options,
             "--script", str(folder / "script"), str(program.resolve())],
            capture_output=True, text=True, errors="replace", check=False)
        if result.returncode != 0:
            raise Refused(result.stderr.strip())
        return Capture([bytes.fromhex(line) for line in result.stdout.splitlines()],
                       [shows_graphics((folder / f"{number}.png").read_bytes())
                        for number in range(len(KEYS) + 1)])


def recording_of(captured: Capture) -> Recording:
    memories = captured.memories
    before_last_key = checkpoints()[-2]
    # If the program has ended, the last RETURN only enters the other keys as a command.
    if is_at_prompt(memories[before_last_key]):
        memories = [memories[min(sample, before_last_key)] for sample in range(len(memories))]
    return Recording([without_banner(picture_in(memory)) for memory in memories],
                     captured.graphics, any(map(has_restarted, memories)))
