"""Judges whether two recordings of one program show the same behaviour."""

import re
from collections import Counter

from vz_recording import (OPENING_SAMPLES, SAMPLE_FRAMES, TEXT_SIZE, VIDEO_SIZE, Recording,
                          checkpoints, text_of)

TOLERANCE = 0.05
"""The share of a picture that may differ."""
SMALLEST_PICTURE = 40
"""Cells; so that one odd cell on a nearly empty screen is not a large share."""
TIMING_SLACK = 0.25
SHORTEST_TIMED_FRAMES = 100

ERROR = re.compile(r"\?([A-Z' ]+?)(?:\?SYNTAX)? ERROR(?: +> ERROR)? ?IN (\d+)")


def errors(recording: Recording, samples: int | None = None) -> set[str]:
    """The program's errors. Those of commands come from keys typed after it has ended."""
    texts = {text_of(picture) for picture in set(recording.pictures[:samples])}
    found = {f"{name} in {line}" for text in texts for name, line in ERROR.findall(text)}
    # A message may be caught before the last digits of its line number are out.
    return {error for error in found
            if not any(other != error and other.startswith(error) for other in found)}


def fails_by_itself(recording: Recording) -> bool:
    """It restarts the machine, stops with an error before any key, or needs an extension."""
    return (recording.restarted or bool(errors(recording, OPENING_SAMPLES))
            or any(error.startswith("DISK COMMAND") for error in errors(recording)))


def unmatched_share(picture: bytes, others: list[bytes]) -> float:
    """The share of the picture whose cells have that value in none of the others."""
    if any(other.startswith(picture) for other in others):
        return 0.0
    unmatched = sum(cell not in seen for cell, seen in zip(picture, zip(*set(others))))
    background = Counter(picture).most_common(1)[0][1]
    return min(1.0, unmatched / max(len(picture) - background, SMALLEST_PICTURE))


def difference(first: Recording, second: Recording) -> float:
    """The worst unmatched share at any checkpoint, either way, within the timing slack."""
    worst = 0.0
    for one, other in (first, second), (second, first):
        for number, sample in enumerate(checkpoints()):
            if one.graphics[number] not in other.graphics[max(number - 1, 0):number + 2]:
                return 1.0
            size = VIDEO_SIZE if one.graphics[number] else TEXT_SIZE
            slack = round(sample * TIMING_SLACK)
            window = other.pictures[sample - slack:sample + slack + 1]
            worst = max(worst, unmatched_share(one.pictures[sample][:size], window))
    return worst


def disagreement(original: Recording, builtin: Recording) -> str | None:
    """How they differ, if they do."""
    if builtin.restarted != original.restarted:
        return "crashes"
    if errors(builtin) != errors(original):
        return f"errors {sorted(errors(builtin))}, not {sorted(errors(original))}"
    share = difference(original, builtin)
    return f"{share:.0%} of the picture" if share > TOLERANCE else None


def within_own_variation(original: Recording, again: list[Recording], builtin: Recording) -> bool:
    """For programs ruled by chance: `again` are runs on the original, timed a little otherwise."""
    if any(disagreement(run, builtin) is None for run in again):
        return True
    runs = [original, *again]
    if builtin.restarted or all(errors(builtin) != errors(run) for run in runs):
        return False
    variation = max(difference(original, run) for run in again)
    return min(difference(run, builtin) for run in runs) <= variation + TOLERANCE


def time_ratio(original: Recording, builtin: Recording) -> float | None:
    """Built-in over original time to the last picture that both reach before any key."""
    size = VIDEO_SIZE if original.graphics[0] else TEXT_SIZE
    theirs = [picture[:size] for picture in original.pictures[:OPENING_SAMPLES]]
    ours = [picture[:size] for picture in builtin.pictures[:OPENING_SAMPLES]]
    shared = [(theirs.index(picture) + 1, ours.index(picture) + 1)
              for picture in set(theirs) & set(ours)]
    their_time, our_time = max(shared, default=(0, 0))
    return our_time / their_time if their_time * SAMPLE_FRAMES >= SHORTEST_TIMED_FRAMES else None
