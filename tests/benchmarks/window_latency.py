#!/usr/bin/env python3
"""Times the real window under Xvfb and openbox: loading, typing, pasting, idling and recording.

usage: window_latency.py [SAM DISK...]

The sample disk is used if none is given. With WIREWRAP_ROMS set, the original ROMs are used.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
FRAMES_PER_SECOND = 50


@contextmanager
def running(*words: str) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def read_line(process: "subprocess.Popen[str]") -> str:
    assert process.stdout
    line = process.stdout.readline()
    if not line:
        sys.exit(f"{process.args!r} ended")
    return line


def xdotool(*words: str) -> None:
    subprocess.run(["xdotool", *words], check=True, stdout=subprocess.DEVNULL)


class Window:
    """The program, watched through --stdin."""

    def __init__(self, process: "subprocess.Popen[str]") -> None:
        self.process = process
        self.frames = 0
        self.ask("")
        xdotool("search", "--sync", "--onlyvisible", "--name", "wirewrap",
                "windowactivate", "--sync")

    def ask(self, command: str) -> str:
        print(command, "status", sep="\n", file=self.process.stdin, flush=True)
        output = ""
        while not (line := read_line(self.process)).startswith('{"machine"'):
            output += line
        self.frames = json.loads(line)["frames"]
        return output

    def count(self, name: str) -> int:
        lines = (line.partition(" ") for line in self.ask("window-info").splitlines())
        return next(int(value) for key, _, value in lines if key == name)

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


@contextmanager
def at_prompt(machine: str) -> Iterator[Window]:
    steps = ["show welcome off", "speed max", "wait 200", "press SPACE", "press RETURN",
             "speed 100"]
    options = [word for step in steps for word in ("--do", step)]
    with running(str(BUILD / "wirewrap"), "--stdin", "--read-only", "-m", machine,
                 *options) as process:
        window = Window(process)
        window.ask("wait 50")
        yield window


def seconds_until(condition: Callable[[], bool]) -> float:
    start = time.monotonic()
    while not condition():
        if time.monotonic() - start > 60:
            sys.exit("gave up waiting")
    return time.monotonic() - start


def time_loading(disk: str) -> None:
    """The load is over with the last hurried frame that three seconds of true speed follow."""
    with at_prompt("sam") as window:
        first_hurried = hurried = window.count("hurried-frames")
        first_paced = paced = window.count("paced-frames")
        start = end = time.monotonic()
        window.ask(f"open {disk}")
        while window.count("paced-frames") < paced + 3 * FRAMES_PER_SECOND:
            if (now_hurried := window.count("hurried-frames")) != hurried:
                hurried, paced, end = now_hurried, window.count("paced-frames"), time.monotonic()
            time.sleep(0.02)
        print(f"{Path(disk).name}: loaded in {end - start:.2f} s; {hurried - first_hurried} "
              f"frames hurried, {paced - first_paced} at true speed")


def time_typing(machine: str) -> None:
    line = "10 REM 15 KEYS A SECOND, 1+1=2"
    with at_prompt(machine) as window:
        start = time.monotonic()
        xdotool("type", "--delay", "133", line)
        rate = len(line) / (time.monotonic() - start)
        lag = seconds_until(lambda: line in window.ask("screen"))
        print(f"{machine}: a line typed at {rate:.1f} keys a second ends {1000 * lag:.0f} ms late")


def time_key_in_basic() -> None:
    with at_prompt("vz300") as window:
        window.ask("type 10 A$=INKEY$:GOTO 10\\nRUN\\n")
        window.ask("wait 25")
        delays = []
        for _ in range(10):
            xdotool("key", "a", "keydown", "w")
            frames = 0
            while window.ask("peek 0x68FE 1")[1] == "F":  # each answer takes a frame
                frames += 1
            delays.append(frames)
            xdotool("keyup", "w")
            window.ask("wait 5")
        print(f"vz300: a second key reaches running BASIC within {max(delays)} frames")


def time_paste(machine: str) -> None:
    text = "".join(f'{10 * i + 10:04} PRINT "LINE NUMBER {i:03}."\n' for i in range(100))
    with at_prompt(machine) as window:
        subprocess.run(["xclip", "-selection", "clipboard"], input=text, text=True, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        # xclip returns before it has taken the clipboard.
        seconds_until(lambda: subprocess.run(["xclip", "-o", "-selection", "clipboard"], text=True,
                                             capture_output=True, check=False).stdout == text)
        start, cpu = time.monotonic(), window.cpu_seconds()
        window.ask("paste")
        seconds, cpu = time.monotonic() - start, window.cpu_seconds() - cpu
        seconds_until(lambda: "NUMBER 099" in window.ask("screen"))
        print(f"{machine}: {len(text)} bytes pasted in {seconds:.2f} s ({cpu:.2f} s of CPU)")


def time_idling() -> None:
    with at_prompt("vz300") as window:
        def report(state: str) -> None:
            window.ask("wait 25")
            drawn, cpu = window.count("pictures-drawn"), window.cpu_seconds()
            window.ask(f"wait {4 * FRAMES_PER_SECOND}")
            print(f"{state}: {window.count('pictures-drawn') - drawn} pictures in 4 s, "
                  f"{(window.cpu_seconds() - cpu) / 4:.0%} of a core")

        window.ask("type 10 GOTO 10\\nRUN\\n")
        report("unchanged")
        window.ask(f"open {BUILD / 'samples/livewire.vz'}")
        xdotool("getactivewindow", "windowminimize")
        report("minimised")


def time_recording(file: Path) -> None:
    def cpu_of_children() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    seconds = 10
    start, cpu = time.monotonic(), cpu_of_children()
    subprocess.run([BUILD / "wirewrap", "--headless", "--read-only",
                    BUILD / "samples/sam-modes.mgt", "--do", "wait 500", "--do", f"record {file}",
                    "--do", f"wait {seconds * FRAMES_PER_SECOND}"],
                   check=True, stderr=subprocess.DEVNULL)
    print(f"{file.suffix}: {seconds / (time.monotonic() - start):.1f} times real time "
          f"({(cpu_of_children() - cpu) / seconds:.0%} of a core)")


def main() -> None:
    with (tempfile.TemporaryDirectory() as folder,
          running("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-noreset") as server):
        os.environ.update(DISPLAY=f":{read_line(server).strip()}", ALSOFT_DRIVERS="null",
                          XDG_CONFIG_HOME=folder, XDG_DATA_HOME=folder, XDG_STATE_HOME=folder,
                          XDG_CACHE_HOME=folder)
        with running("openbox", "--sm-disable", "--startup", "echo ready") as manager:
            read_line(manager)
            for disk in sys.argv[1:] or [str(BUILD / "samples/sam-modes.mgt")]:
                time_loading(disk)
            for machine in ("vz300", "sam"):
                time_typing(machine)
                time_paste(machine)
            time_key_in_basic()
            time_idling()
        for extension in ("mp4", "webm", "webp"):
            time_recording(Path(folder) / f"video.{extension}")


if __name__ == "__main__":
    main()
