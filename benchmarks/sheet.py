"""Time one sheet: solving, printing, building cold and warm, choosing a shape, and growing tenfold.

    python benchmarks/sheet.py [--peers FOLDER --peer-python PYTHON] [--runs 15]

FOLDER holds with_handcalcs.py and with_efficalc.py, each with `sheet(live_kips) -> str` for the beam of
problems/transfer-beam.yaml, and PYTHON has those two packages. Our side of that comparison is what a user calls,
`calcsheets.solve(file).to_latex()`, figures included.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from timing import COMMAND, IMPORT_FLOOR, cold, report, warm

import calcsheets
from calcsheets.problem.validation import validate_problem
from calcsheets.render.latex import to_latex
from calcsheets.resources import PROBLEMS
from calcsheets.sheet import Sheet
from calcsheets.solver import solve_problem

PEER = "import timing, with_{0}; print(timing.warm(lambda run: with_{0}.sheet(250.0 + run)))"
OURS = "import sheet; print(sheet.to_latex_seconds())"
ROUNDS = 5
SELECTIONS: dict[str, dict[str, Any]] = {
    "floor beam": {
        "check": "beam", "span": "38 ft", "bracing": "continuous", "deflection": {"total": "L/240"},
        "loads": {"dead": {"uniform": "0.6 klf"}, "live": {"uniform": "0.88 klf"}},
    },
    "unbraced girder": {
        "check": "beam", "span": "40 ft", "bracing": "ends",
        "loads": {"dead": {"uniform": "2 klf"}, "live": {"point": "60 kips", "at": "15 ft"}},
    },
    "column": {"check": "column", "length": "24 ft", "forces": {"dead": {"P": "500 kips"}, "live": {"P": "700 kips"}}},
    "beam-column": {
        "check": "beam-column", "length": "14 ft",
        "forces": {"dead": {"P": "200 kips", "Mx": "90 kip-ft"}, "live": {"P": "300 kips", "Mx": "160 kip-ft"}},
    },
}  # fmt: skip


def solve(keys: dict[str, Any], _run: int = 0) -> Sheet:
    return solve_problem(validate_problem(keys))


def transfer_beams(folder: Path, count: int) -> list[Path]:
    """Write the example with a new live load in each file, as the peers' sheets get one in each run."""
    text = (PROBLEMS / "transfer-beam.yaml").read_text(encoding="utf-8")
    if text.count("280 kips") != 1:
        sys.exit("The transfer beam's live load is no longer 280 kips.")
    files = [folder / f"{run}.yaml" for run in range(count)]
    for run, file in enumerate(files):
        file.write_text(text.replace("280 kips", f"{250 + run} kips"), encoding="utf-8")
    return files


def to_latex_seconds() -> float:
    with tempfile.TemporaryDirectory() as folder:
        files = transfer_beams(Path(folder), 16)
        return warm(lambda run: calcsheets.solve(files[run]).to_latex())


def beside_peers(folder: Path, python: str) -> None:
    """Each round starts a process for each of the three, so that all have the same warm-up and machine load."""

    def seconds(program: str, code: str) -> float:
        paths = f"import sys; sys.path += {[str(folder), str(Path(__file__).parent)]}"
        return float(subprocess.check_output([program, "-Bc", f"{paths}; {code}"]))

    for peer, target in (("efficalc", 20), ("handcalcs", 70)):
        rounds = [(seconds(sys.executable, OURS), seconds(python, PEER.format(peer))) for _ in range(ROUNDS)]
        times, theirs = (
            median(theirs / ours for ours, theirs in rounds),
            median(theirs for _, theirs in rounds),
        )
        report(
            f"  beside {peer}",
            f"{times:.1f} times as fast as its {1000 * theirs:.0f} ms",
            f"at least {target}",
        )


def many_loads(count: int) -> dict[str, Any]:
    points = [{"point": "1 kips", "at": f"{(index + 0.5) * 40 / count:.3f} ft"} for index in range(count)]
    return {
        "check": "beam",
        "section": "W36x150",
        "span": "40 ft",
        "bracing": "ends",
        "loads": {"live": points},
    }


def many_steps(count: int) -> dict[str, Any]:
    steps = [f"x_{index + 1} = x_{index} + w*L^2/{index + 8}" for index in range(count)]
    return {"check": "sheet", "given": {"w": "2 klf", "L": "20 ft", "x_0": "1 kip-ft"}, "steps": steps}


def growth(problem: Callable[[int], dict[str, Any]], count: int) -> float:
    small, large = (
        warm(lambda _, size=size: to_latex(solve(problem(size))), 5) for size in (count, 10 * count)
    )
    return large / small


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--peers", type=Path)
    parser.add_argument("--peer-python", default=sys.executable)
    parser.add_argument("--runs", type=int, default=15, help="of each cold command")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        files = transfer_beams(Path(folder), 16)
        solving = warm(lambda run: calcsheets.solve(files[run]))
    report("file to solution", f"{1000 * solving:.2f} ms")
    report("file to LaTeX, with figures", f"{1000 * to_latex_seconds():.2f} ms")
    if options.peers:
        beside_peers(options.peers, options.peer_python)

    with tempfile.TemporaryDirectory() as folder:
        build = [COMMAND, "build", PROBLEMS / "transfer-beam.yaml", "-o", folder, "--engine"]
        commands = {"cold build, Typst": ([*build, "typst"], 1.0), "--help": ([COMMAND, "--help"], 0.3)}
        commands["shape"] = [COMMAND, "shape", "W24x55"], 0.3
        if shutil.which("pdflatex"):
            commands["cold build, LaTeX"] = [*build, "latex"], 1.9
        timed = {name: command for name, (command, _) in commands.items()}
        runs = cold({"floor": IMPORT_FLOOR} | timed, options.runs)
        # This comes last, since a command's peak memory starts from that of this process.
        beams = transfer_beams(Path(folder), 16)
        again = warm(lambda run: calcsheets.solve(beams[run]).to_pdf(Path(folder, "sheet.pdf"), "typst"))
    floor = runs["floor"].seconds
    report("import sympy, matplotlib.figure", f"{floor:.3f} s")
    for name, (_, most) in commands.items():
        memory = f", {runs[name].megabytes:.0f} MB" if "build" in name else ""
        report(name, f"{runs[name].seconds / floor:.2f} times the import{memory}", f"at most {most}")
    report("build in a running process, Typst", f"{again / floor:.2f} times the import", "at most 0.2")

    for name, keys in SELECTIONS.items():
        chosen = solve(keys | {"section": "lightest W"}).section
        search, plain = (
            warm(partial(solve, keys | {"section": section})) for section in ("lightest W", chosen)
        )
        report(f"lightest W, {name} ({chosen})", f"{search / plain:.1f} plain solves", "at most 25")
    report("ten times the loads (20 to 200)", f"{growth(many_loads, 20):.1f} times the time", "at most 12")
    report("ten times the steps (40 to 400)", f"{growth(many_steps, 40):.1f} times the time", "at most 12")


if __name__ == "__main__":
    main()
