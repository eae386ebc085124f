"""Measure a command that starts workers. Linux only."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

from timing import IMPORT_FLOOR, once

ROUNDS = 5  # of a job that takes only seconds
_SECONDS_BETWEEN_LOOKS = 0.5


class Use(NamedTuple):
    """Processor time changes least when the machine is busy."""

    seconds: float
    cpu: float
    megabytes: float
    imports: float

    def __str__(self) -> str:
        took = f"{self.seconds:.1f} s ({self.imports:.2f} imports)"
        return f"{took}, CPU {self.cpu:.1f} s, {self.megabytes:,.0f} MB"

    def over(self, other: "Use") -> str:
        return f"{self.seconds / other.seconds:.2f} times as long, {self.cpu / other.cpu:.2f} times the CPU"


def medians(uses: Iterable[Use]) -> Use:
    return Use(*map(median, zip(*uses, strict=True)))


def megabytes_of(process: Path) -> float:
    """Return the memory of a process and all that it has started, with shared pages counted once."""
    total = 0.0
    with suppress(OSError, StopIteration):
        lines = (process / "smaps_rollup").read_text().splitlines()
        total += int(next(line for line in lines if line.startswith("Pss:")).split()[1]) / 1024
        for listing in process.glob("task/*/children"):
            total += sum(megabytes_of(Path("/proc", id)) for id in listing.read_text().split())
    return total


def watched(command: Sequence[str | Path], env: Mapping[str, str] | None = None) -> Use:
    """Run a command between two runs of the import, since the machine's speed may change from minute to minute.

    Its peak memory is of all its processes together, or of the largest if that is more.
    """
    peaks, done, before = [], threading.Event(), once(IMPORT_FLOOR).seconds

    def watch() -> None:
        while not done.wait(_SECONDS_BETWEEN_LOOKS):
            peaks.append(megabytes_of(Path("/proc", str(process.pid))))

    with tempfile.TemporaryFile("w+") as said:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=said, stderr=said, env=env)
        threading.Thread(target=watch, daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        done.set()
        if status:
            said.seek(0)
            sys.exit(f"{command} failed: {said.read()}")
    floor = (before + once(IMPORT_FLOOR).seconds) / 2
    return Use(
        seconds, usage.ru_utime + usage.ru_stime, max([usage.ru_maxrss / 1024, *peaks]), seconds / floor
    )
