"""Times two pieces of work in turns, so that a busy machine slows both alike."""

import gc
import re
import statistics
import subprocess
import time
import tracemalloc
from contextlib import suppress
from pathlib import Path

from shaftwise.engine.hosting.collector import collector_paused


def medians(first, second, turns, in_a_row=1):
    """Median seconds of a run of each. The first turn is not counted."""
    times = [], []
    for _ in range(turns + 1):
        for work, taken in zip((first, second), times, strict=True):
            for _ in range(in_a_row):
                start = time.perf_counter()
                work()
                taken.append(time.perf_counter() - start)
    return tuple(statistics.median(taken[in_a_row:]) for taken in times)


def with_its_garbage(work):
    """The work and the collection of what it leaves, which would else be charged to the next one."""

    def run():
        with collector_paused():
            work()
            gc.collect(0)

    return run


def peak_allocated(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


class Process:
    """A command to time. `megabytes` is the sum of the peak resident sizes of its processes, on Linux."""

    def __init__(self, *command, code=0):
        self.command, self.code = [str(part) for part in command], code

    def __call__(self):
        done = subprocess.run(self.command, capture_output=True, text=True, check=False)
        assert done.returncode == self.code, done.stderr

    def megabytes(self):
        peaks = {}
        with subprocess.Popen(self.command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            while process.poll() is None:
                with suppress(OSError):  # one has just ended
                    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
                    for each in (Path(f"/proc/{number}") for number in (process.pid, *children)):
                        # By command line: until a child starts its own program, it shows its parent's memory.
                        peak = re.search(r"VmHWM:\s*(\d+)", (each / "status").read_text())
                        if peak and (command := (each / "cmdline").read_bytes()):
                            peaks[command] = int(peak[1])
                time.sleep(0.005)
        return sum(peaks.values()) / 1e3
