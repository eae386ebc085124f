"""Time a frame of 2 bays and 3 stories under ten combinations, and one with ten times the members.

python benchmarks/frame.py
"""

import os
import sys
import time
from statistics import median
from typing import Any

from timing import IMPORT_FLOOR, cold, report

from calcsheets.problem.validation import validate_problem
from calcsheets.solver import solve_problem

COMBINATIONS = [
    "1.4D", "1.2D + 1.6L", "1.2D + 1.6L + 0.3S", "1.2D + S", "1.2D + S + L", "1.2D + S + 0.5W", "1.2D + W",
    "1.2D + W + L", "1.2D + W + L + 0.3S", "0.9D + W",
]  # fmt: skip


def frame(bays: int, stories: int, run: int) -> dict[str, Any]:
    lines, floors = range(bays + 1), range(1, stories + 1)
    columns = {
        f"C{i}-{j}": {"from": f"N{i}-{j - 1}", "to": f"N{i}-{j}", "section": "W14x132"}
        for i in lines
        for j in floors
    }
    beams = {
        f"B{i}-{j}": {
            "from": f"N{i - 1}-{j}",
            "to": f"N{i}-{j}",
            "section": "W21x62",
            "length": {"y": "7 ft"},
        }
        for i in lines[1:]
        for j in floors
    }
    loads = {
        case: [{"member": name, "uniform": f"{size + run / 1000} klf"} for name in beams]
        for case, size in (("dead", 1.8), ("live", 1.3), ("snow", 0.2))
    }
    return {
        "check": "frame", "sway": "as given", "combinations": COMBINATIONS, "members": columns | beams,
        "nodes": {f"N{i}-{j}": [f"{28 * i} ft", f"{13 * j} ft"] for i in lines for j in (0, *floors)},
        "supports": {f"N{i}-0": "fixed" for i in lines},
        "loads": loads | {"wind": [{"node": f"N0-{j}", "point": "13 kips", "direction": "right"} for j in floors]},
    }  # fmt: skip


def seconds(bays: int, stories: int) -> float:
    """Return the median processor time, since a busy machine interrupts a long solve more than a short one."""
    times = []
    for run in range(6):
        start = time.process_time()
        solve_problem(validate_problem(frame(bays, stories, run)))
        times.append(time.process_time() - start)
    return median(times[1:])


if __name__ == "__main__":
    runs = cold({"floor": IMPORT_FLOOR, "numpy": [sys.executable, "-c", "import numpy.polynomial"]}, 3)
    # numpy's other threads spin while they wait, which would count as work.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    small, large, floor = seconds(2, 3), seconds(7, 10), runs["floor"].seconds
    report(
        "15 members, ten combinations",
        f"{1000 * small:.0f} ms, {small / floor:.2f} times the import",
        "at most 0.5",
    )
    report(
        "The same, with starting Python and numpy",
        f"{(small + runs['numpy'].seconds) / floor:.2f} times the import",
    )
    report("150 members", f"{large / small:.1f} times as long", "at most 15")
