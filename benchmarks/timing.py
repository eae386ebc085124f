"""What the benchmarks share. Times depend on the machine, so each is set beside another from the same run."""

import compileall
import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from typing import NamedTuple

COMMAND = str(Path(sys.executable).with_name("calcsheets"))
IMPORT_FLOOR = [sys.executable, "-c", "import sympy, matplotlib.figure"]


class Run(NamedTuple):
    seconds: float
    megabytes: float


def warm(work: Callable[[int], object], runs: int = 15) -> float:
    """Return the median seconds of a call in this process. It is given a new number each time."""
    work(0)
    times = []
    for run in range(1, runs + 1):
        start = time.perf_counter()
        work(run)
        times.append(time.perf_counter() - start)
    return median(times)


def once(command: Sequence[str | Path]) -> Run:
    """Run a command, and return its time and the peak memory of its largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def compile_package() -> None:
    """As pip does on an ordinary install, and as SymPy and matplotlib have it."""
    compileall.compile_dir(Path(find_spec("calcsheets").origin).parent, quiet=1)


def cold(commands: Mapping[str, Sequence[str | Path]], runs: int = 15) -> dict[str, Run]:
    """Return each command's medians. They take turns, after a round that fills the caches."""
    compile_package()
    rounds = [{name: once(command) for name, command in commands.items()} for _ in range(runs + 1)][1:]
    return {
        name: Run(*map(median, zip(*(results[name] for results in rounds), strict=True))) for name in commands
    }


def in_release(folder: Path, code: str) -> str:
    """Run code with the package and the benchmarks of another checkout, and return what it prints."""
    folder = folder.resolve()
    compileall.compile_dir(folder / "calcsheets", quiet=1)
    paths = {"PYTHONPATH": os.pathsep.join([str(folder), str(folder / "benchmarks")])}
    return subprocess.check_output(
        [sys.executable, "-c", code], cwd=folder, env=os.environ | paths, text=True
    )


def report(work: str, measured: str, target: str = "") -> None:
    print(f"{work:<46} {measured:<44} {target}".rstrip())
