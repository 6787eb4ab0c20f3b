"""What a running SAM shows and sounds like, and whether two of them are alike.

Programs do not reach the same point in the same frame on two ROMs, so a moving picture is judged by its
text and by how much of it each colour covers.
"""

import hashlib
import struct
import wave
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from sam_prompt import Prompt

SAMPLES = 3
FRAMES_BETWEEN_SAMPLES = 17  # a flashing cell or palette changes within this
LEAST_SHARED_COLOUR = 0.9
SILENCE = 50  # of 32767

# SAMDOS reports a disk with no auto file, and MasterDOS and ours do not.
NOTHING_TO_RUN = "101 no AUTO* file, 0:1"
OK = "0 OK, 0:1"


@dataclass(frozen=True)
class Observation:
    text: tuple[str, ...]
    pictures: frozenset[str]
    last_picture: Path
    sounds: bool
    has_nothing_to_run: bool


def observe(sam: Prompt, picture: Path) -> Observation:
    sound = sam.picture.with_suffix(".wav")
    sound.unlink(missing_ok=True)
    sam.do(f"record {sound}")
    pictures = set()
    for _ in range(SAMPLES):
        sam.do(f"wait {FRAMES_BETWEEN_SAMPLES}", f"screenshot {picture}")
        pictures.add(hashlib.sha1(picture_rows(picture)).hexdigest())
    sam.do("record stop")
    with wave.open(str(sound)) as recording:
        levels = memoryview(recording.readframes(recording.getnframes())).cast("h")[::14]
    text = tuple(row for row in sam.do("screen") if row)
    return Observation(text, frozenset(pictures), picture, max(levels) - min(levels) > SILENCE,
                       text == (NOTHING_TO_RUN,))


def picture_rows(path: Path) -> bytes:
    """A PNG's rows, each still under its filter."""
    data, packed, place = path.read_bytes(), b"", 8
    while place < len(data):
        size, kind = struct.unpack_from(">I4s", data, place)
        if kind == b"IDAT":
            packed += data[place + 8:place + 8 + size]
        place += size + 12
    return zlib.decompress(packed)


def colours(path: Path) -> Counter[bytes]:
    """How many pixels have each colour."""
    width, _, _, colour_type = struct.unpack_from(">IIBB", path.read_bytes(), 16)
    step = 4 if colour_type == 6 else 3
    size = width * step
    data = picture_rows(path)
    counts: Counter[bytes] = Counter()
    above = bytearray(size + step)
    for start in range(0, len(data), size + 1):
        kind, row = data[start], bytearray(step) + data[start + 1:start + 1 + size]
        for at in range(step, size + step) if kind else ():
            left, up, corner = row[at - step], above[at], above[at - step]
            guess = left + up - corner
            nearest = min(left, up, corner, key=lambda value: abs(guess - value)) if kind == 4 else 0
            row[at] = row[at] + (0, left, up, (left + up) // 2, nearest)[kind] & 0xFF
        counts.update(bytes(row[at:at + 3]) for at in range(step, size + step, step))
        above = row
    return counts


def difference(original: Observation, builtin: Observation) -> str:
    """Empty if they are alike."""
    if original.sounds != builtin.sounds:
        return f"only the {'original' if original.sounds else 'built-in firmware'} makes sound"
    if original.pictures & builtin.pictures or original.has_nothing_to_run and builtin.text == (OK,):
        return ""
    if original.text != builtin.text:
        return " against ".join(repr([row for row in one.text if row not in other.text][:3])
                                for one, other in ((original, builtin), (builtin, original)))
    if len(original.pictures) == 1 and len(builtin.pictures) == 1:
        return "the still pictures differ"
    first, second = colours(original.last_picture), colours(builtin.last_picture)
    shared = (first & second).total() / first.total()
    return "" if shared >= LEAST_SHARED_COLOUR else f"the moving pictures share {shared:.0%} of their colour"
