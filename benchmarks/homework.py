"""Time a class: marking it, and typesetting its keys. It needs Linux, whose /proc shows all the workers."""

import argparse
import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

from jobs import ROUNDS, Use, medians, watched
from timing import COMMAND, compile_package, in_release, report

from calcsheets.homework.course.question import Asked
from calcsheets.homework.course.record import questions_of, read_record
from calcsheets.resources import PROBLEMS
from calcsheets.spreadsheet import to_csv

FOURTH_PROBLEM = """
  - file: ../braced-beam-column.yaml
    statement: A {section} is {length} long. Is it adequate?
    vary:
      section: [W12x65, W12x72, W12x79, W14x74, W14x82]
      length: {from: 12 ft, to: 18 ft, step: 0.5 ft}
      forces.live.P: {from: 60 kips, to: 200 kips, step: 10 kips}
    ask: [Pc, Mcx, B1x, ratio, verdict]
"""
COLUMN = """
  - file: ../pinned-column.yaml
    title: A column
    vary:
      length: {from: 12 ft, to: 24 ft, step: 1 ft}
      section: [%s]
    ask: [slenderness, Fe, Fcr, Pc]
"""
SHAPES = [
    "W10x45, W10x49, W12x53",
    "W12x58, W12x65, W12x72",
    "W14x61, W14x68, W14x74",
    "W8x40, W8x48, W10x60",
]
KEYS_ALONE = (
    "import sys; from pathlib import Path; from calcsheets.homework.setting.assigning import Assigner; "
    "from calcsheets.homework.setting.assignment import read_assignment; "
    "output, assignment, roster = map(Path, sys.argv[1:]); "
    "Assigner(output, ['key']).assign(read_assignment(assignment, []), roster)"
)
# One answer in five is wrong: by a factor that a known slip gives, or by one that none explains.
WRONG, FACTORS = 0.2, (12, 1 / 12, 1 / 0.9, 2 / 3, 1.37, 0.81)


def mixed(problems: Path) -> str:
    """A column, a beam, a lightest beam and a beam-column."""
    example = (problems / "homework" / "homework-6.yaml").read_text(encoding="utf-8")
    return (example + FOURTH_PROBLEM).replace("../", f"{problems}/")


def columns(count: int) -> str:
    entries = "".join(COLUMN % shapes for shapes in SHAPES[:count])
    return f"title: Columns\nseed: 2026\nproblems:{entries}".replace("../", f"{PROBLEMS}/")


def write_class(root: Path, assignment: str, students: int) -> tuple[Path, Path, Path]:
    """Return the folder to assign into, the assignment and the roster."""
    folder = Path(tempfile.mkdtemp(dir=root))
    (folder / "assignment.yaml").write_text(assignment, encoding="utf-8")
    rows = [["id", "name"], *([f"{n:05}", f"Student {n}"] for n in range(students))]
    (folder / "roster.csv").write_bytes(to_csv(rows))
    return folder / "class", folder / "assignment.yaml", folder / "roster.csv"


def answer(asked: Asked, chance: random.Random) -> str:
    is_wrong = chance.random() < WRONG
    if not asked.variable:
        return {"OK": "NG", "NG": "OK"}.get(asked.word, "W24x62") if is_wrong else asked.word
    value = asked.variable.value / asked.variable.unit.size * (chance.choice(FACTORS) if is_wrong else 1)
    return f"{value:.4g} {asked.variable.unit.name}"


def write_answers(folder: Path) -> None:
    record, chance = read_record(folder), random.Random(1)
    titles = [f"{number}.{name}" for number, task in enumerate(record.tasks, 1) for name in task.points]
    rows = [
        [dealt.student.id]
        + [
            answer(asked, chance)
            for each in questions_of(dealt, record.tasks, folder)
            for asked in each.asked()
        ]
        for dealt in record.dealt
    ]
    (folder / "answers.csv").write_bytes(to_csv([["id", *titles], *rows]))


def marked(folder: Path) -> Use:
    """Each round marks a copy that has no grades yet."""
    write_answers(folder)
    copies = (shutil.copytree(folder, f"{folder}-{round}") for round in range(ROUNDS))
    return medians(watched([COMMAND, "grade", copy, folder / "answers.csv", "--no-pdf"]) for copy in copies)


def keys_in_release(release: Path, root: Path, students: int) -> Use:
    code = in_release(release, "import homework; print(homework.KEYS_ALONE)")
    command = [sys.executable, "-P", "-c", code, *write_class(root, mixed(release / "problems"), students)]
    return watched(command, os.environ | {"PYTHONPATH": str(release)})


def main(root: Path, students: int, release: Path | None, growth: bool) -> None:
    compile_package()
    for count, words in ((1, "one column, four answers"), (4, "four columns, 16 answers")):
        folder, assignment, roster = write_class(root, columns(count), students)
        watched([COMMAND, "assign", assignment, "--roster", roster, "-o", folder, "--no-pdf"])
        report(f"Marking {students}: {words}", str(marked(folder)), "2 imports")
    uses = []
    for size in (students, *[max(students // 10, 1)] * growth):
        paths = write_class(root, mixed(PROBLEMS), size)
        uses.append((watched([sys.executable, "-P", "-c", KEYS_ALONE, *paths]), marked(paths[0])))
        keys, marks = uses[-1]
        report(f"Marking {size}: four mixed problems", str(marks), "200 in 10 s, under 1 GB")
        report(f"Keys for {size}: four mixed problems", str(keys), "200 in 60 s, under 1 GB")
    if release:
        before = keys_in_release(release.resolve(), root, students)
        report(f"Keys for {students} in the release", str(before))
        report("  now, against the release", uses[0][0].over(before), "0.5")
    for work, many, few in zip(("Keys", "Marking"), *uses, strict=True) if growth else ():
        report(f"{work}, against a tenth of the class", many.over(few), "about 10, or less")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("students", type=int, nargs="?", default=200)
    parser.add_argument("--release", type=Path, help="a checkout of a release, to time its keys too")
    parser.add_argument("--growth", action="store_true", help="also time a tenth of the class")
    with tempfile.TemporaryDirectory() as name:
        main(Path(name), **vars(parser.parse_args()))
