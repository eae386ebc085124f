"""Time a package, from nothing and after one edit. `python benchmarks/package.py [MEMBERS...]`, on Linux."""

import sys
import tempfile
from pathlib import Path

from jobs import ROUNDS, Use, medians, watched
from timing import COMMAND, compile_package, report

TARGETS = {100: ("5 imports", "1.5 imports"), 1000: ("800 MB", "")}
PATTERNS = {
    "beams": """check: beam
section: lightest W
bracing: continuous
tributary_width: 8 ft
loads: {dead: {area: 75 psf}, live: {area: 80 psf}}
deflection: {total: L/240, live: L/360}
""",
    "girders": """check: beam
section: lightest W
span: 24 ft
bracing: continuous
carries: {every: 8 ft, count: 2}
deflection: {total: L/240, live: L/360}
""",
    "columns": "check: column\nsection: lightest W12\nlength: 14 ft\ncarries: {count: 2}\n",
}


def write_building(folder: Path, members: int, first_span: float = 20) -> Path:
    """Of each five members, three are beams, one is a girder on the first of them, and one a column under that.

    Every shape is chosen by `lightest`, and no two beams are alike.
    """
    bays = members // 5
    spans = [first_span, *(20 + 15 * number / (3 * bays) for number in range(1, 3 * bays))]
    rows = {
        "beams": ["mark,span (ft)", *(f"B{number},{span:.3f}" for number, span in enumerate(spans))],
        "girders": ["mark,carries.member", *(f"G{bay},B{3 * bay}" for bay in range(bays))],
        "columns": ["mark,carries.member", *(f"C{bay},G{bay}" for bay in range(bays))],
    }
    for name, pattern in PATTERNS.items():
        (folder / f"{name}.yaml").write_text(pattern)
        (folder / f"{name}.csv").write_text("\n".join(rows[name]))
    package = folder / "building.yaml"
    package.write_text(
        "sheets:\n" + "".join(f"- {{schedule: {name}.csv, file: {name}.yaml}}\n" for name in rows)
    )
    return package


def build(package: Path) -> Use:
    return watched([COMMAND, "build", package, "-o", package.parent / "output"])


def built_twice(members: int) -> tuple[Use, Use, int]:
    """Return the first build, the one after an edit, and the bytes of the PDF."""
    with tempfile.TemporaryDirectory() as name:
        first = build(write_building(Path(name), members))
        again = build(write_building(Path(name), members, first_span=19))
        return first, again, Path(name, "output/building.pdf").stat().st_size


def main() -> None:
    compile_package()
    for members in map(int, sys.argv[1:] or ["100"]):
        whole, edit = TARGETS.get(members, ("", ""))
        firsts, agains, sizes = zip(
            *(built_twice(members) for _ in range(ROUNDS if members <= 100 else 1)), strict=True
        )
        report(f"{members:,} members", str(medians(firsts)), whole)
        report("  after an edit that reaches three of them", str(medians(agains)), edit)
        report("  the PDF", f"{sizes[0] / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
