"""The AISC Shapes Database, and finding a shape in it by any usual spelling. NOTICE has the credit."""

import math
import re
from functools import cache
from pathlib import Path

from calcsheets.errors import ProblemError, excerpt
from calcsheets.sections.section import PROPERTIES, Lightest, Section
from calcsheets.units import plain_text, read_number, unit

_NAME = re.compile(r"(2L|PIPE|HSS|WT|MT|ST|MC|HP|[WMSCL])[- ]?([\d.].*?)? ?(LLBB|SLBB|STD|XXS|XS)?")
_RESPELLINGS = (
    (r"[×*]", "X"), ("∠", "L"), (r"^2 ?-? ?L", "2L"), (r"(XX|DOUBLE[- ]EXTRA)[- ]?STRONG", "XXS"),
    (r"(X|EXTRA)[- ]?STRONG", "XS"), (r"STANDARD|STD\.", "STD"), (r'"|(?<=\d) ?IN\b\.?', ""),
    (r"^([\d./ -]+(?:STD|XXS|XS)) PIPE$", r"PIPE \1"),
    (r"^(2L.*?) ?([LS]LBB)?(?:,| WITH(?: A)?) ([\d./]+) GAP$", r"\1X\3\2"), (r"^(2L.*)X0(?=[LS]LBB|$)", r"\1"),
)  # fmt: skip
_FAMILIES = {
    "angle": ("L",), "single angle": ("L",), "double angle": ("2L",), "channel": ("C", "MC"), "tee": ("WT",),
}  # fmt: skip
# A round wall is labeled 0.312 in one place and 0.313 in another.
_SAME_SIZE = 0.0011
_LARGEST_IN_INCHES = 44

Parsed = tuple[str, tuple[float, ...], str]


@cache
def _rows() -> tuple[list[str], dict[str, str]]:
    head, *lines = Path(__file__).with_name("shapes.csv").read_text(encoding="utf-8").splitlines()
    return head.split(","), {line[: line.index(",")].upper(): line for line in lines}


@cache
def _section(key: str) -> Section:
    columns, lines = _rows()
    name, family, metric, *numbers = lines[key].split(",")
    properties = {
        column: float(text) * unit(PROPERTIES[column].unit).size
        for column, text in zip(columns[3:], numbers, strict=False)
        if text
    }
    if family == "W" and "h_tw" not in properties:
        properties["h_tw"] = round((properties["d"] - 2 * properties["k"]) / properties["tw"], 1)
    return Section(name, family, properties, metric_name=metric)


@cache
def shapes(family: str | None = None) -> tuple[Section, ...]:
    """Return a family's shapes, or all of them, in the table's order."""
    return tuple(_section(key) for key, line in _rows()[1].items() if family in (None, line.split(",", 2)[1]))


def _parse(text: str) -> Parsed | None:
    spelled = plain_text(text[:100]).upper()
    for pattern, replacement in _RESPELLINGS:
        spelled = re.sub(pattern, replacement, spelled)
    return _split(spelled)


def _split(spelled: str) -> Parsed | None:
    if not (found := _NAME.fullmatch(spelled)):
        return None
    try:
        return (
            found[1],
            tuple(read_number(part) for part in found[2].split("X")) if found[2] else (),
            found[3] or "",
        )
    except ProblemError:
        return None


@cache
def _names(prefix: str) -> list[tuple[Parsed, str, str]]:
    """Return each customary and metric name that starts so: parsed, as written, and the shape's key."""
    rows = [(key, line.split(",", 3)) for key, line in _rows()[1].items() if key.startswith(prefix)]
    named = [
        (_split(fields[column].upper()), fields[column], key) for column in (0, 2) for key, fields in rows
    ]
    return [(parsed, name, key) for parsed, name, key in named if parsed and parsed[0] == prefix]


def _same(first: tuple[float, ...], second: tuple[float, ...]) -> bool:
    return len(first) == len(second) and all(
        abs(a - b) <= _SAME_SIZE for a, b in zip(first, second, strict=True)
    )


def _same_in_whole_millimeters(own: tuple[float, ...], typed: tuple[float, ...]) -> bool:
    """Whether a metric name is this one with sizes rounded, as `HSS152x152x13` is `HSS152.4x152.4x12.7`."""
    return (
        len(own) == len(typed)
        and own[0] > _LARGEST_IN_INCHES
        and all(b in (a, round(a)) for a, b in zip(own[:-1], typed[:-1], strict=True))
        and (own[-1] == typed[-1] or (len(own) == 3 and own[-1] > 10 and typed[-1] == round(own[-1])))
    )


def find_shape(text: str) -> Section:
    """Return the shape of a name such as `W24x55`, `HSS 6×6×½`, `Pipe 8 XS` or `W610x82`."""
    if text.upper() in _rows()[1]:
        return _section(text.upper())
    if not (parsed := _parse(text)):
        if re.match(r"TS ?\d", text, re.IGNORECASE):
            raise ProblemError(
                f"{excerpt(text)} is an old tube, which is not in the table; name the HSS of that size, whose "
                "design wall is thinner."
            )
        raise ProblemError(
            f"{excerpt(text)} is not a shape; write a name such as W24x55, HSS6x4x3/8 or L4x4x1/4."
        )
    prefix, sizes, suffix = parsed
    if not sizes:
        raise ProblemError(
            f"{excerpt(text)} is a family; name one of its shapes, or write lightest {prefix}."
        )
    if prefix == "2L" and sizes[:1] == sizes[1:2]:
        suffix = ""
    for same in (_same, _same_in_whole_millimeters):
        for (_, own, own_suffix), _, key in _names(prefix):
            if own_suffix == suffix and same(own, sizes):
                return _section(key)
    if prefix in ("L", "2L", "HSS") and len(sizes) > 2:
        # These are named longer side first. It is not swapped silently, because the user may mean the axes so.
        sizes = (*sorted(sizes[:2], reverse=True), *sizes[2:])

    def distance(other: Parsed) -> float:
        apart = [abs(math.log(max(a, 1e-3) / b)) for a, b in zip(sizes, other[1], strict=False)]
        return (
            3 * sum(apart[:1])
            + sum(apart[1:])
            + abs(len(sizes) - len(other[1]))
            + 0.01 * (suffix != other[2])
        )

    nearest = min(_names(prefix), key=lambda entry: distance(entry[0]))[1]
    nearest = nearest if prefix == "PIPE" else nearest.replace("X", "x")
    raise ProblemError(f"{' '.join(text.split())} is not a shape; did you mean {nearest}?")


def find_group(text: str) -> list[Section]:
    """Return the shapes of a family or a nominal size: `W`, `W12`, `HSS6x6`, `round HSS`, `square HSS8`."""
    if families := _FAMILIES.get(re.sub(r"[\s-]+", " ", text.strip().lower()).removesuffix("s")):
        return [shape for family in families for shape in shapes(family)]
    outline, rest = re.fullmatch(r"(?:(round|square|rect\w*\.?) *)?(.*)", text.strip(), re.I | re.S).groups()  # type: ignore[union-attr]
    outline = (outline or "").lower()
    found: list[Section] = []
    if parsed := _parse(re.sub(r"[- ]?(shapes?|sections?)$", "", rest, flags=re.IGNORECASE)):
        prefix, sizes, suffix = parsed
        named = [
            (name, key)
            for (_, own, end), name, key in _names(prefix)
            if _same(own[: len(sizes)], sizes) and suffix in ("", end)
        ]
        # Pipe20 is a size in inches and in millimeters. The customary name wins.
        keys = [key for name, key in named if name.upper() == key] or [key for _, key in named]
        found = [_section(key) for key in keys]
        if prefix == "HSS":
            # HSS6.000 and HSS8.625 are round sizes; a bare HSS6 means the rectangular ones.
            is_round = outline == "round" or (len(sizes) == 1 and bool(re.search(r"\.\d{3}", rest)))
            found = [shape for shape in found if (shape.form == "round") == is_round]
            found = [
                shape
                for shape in found
                if outline != "square" or shape.properties["Ht"] == shape.properties["B"]
            ]
        elif outline and (outline, prefix) != ("round", "PIPE"):
            found = []
    if not found:
        raise ProblemError(
            f"{excerpt(text)} names no shapes; write a family or a size, such as W, W12, HSS6 or angle."
        )
    return found


@cache
def lightest_of(groups: str) -> Lightest:
    """Read what follows the word `lightest`: one group, or several such as `W12, W14`."""
    parts = [part.strip() for part in re.split(r",|\bor\b|\band\b", groups) if part.strip()] or ["W"]
    candidates = dict.fromkeys(shape for part in parts for shape in find_group(part))
    return Lightest(
        " or ".join(parts), tuple(sorted(candidates, key=lambda shape: shape.properties["weight"]))
    )


def one_angle_of(pair: Section) -> Section:
    """Return the angle that a double angle is two of."""
    return find_shape("L" + "X".join(re.sub(r"^2L|[LS]LBB$", "", pair.name).split("X")[:3]))


def gap_of(section: Section) -> float:
    """Return the space between the backs of a double angle, which only its name tells."""
    parsed = _parse(section.name)
    return sum(parsed[1][3:]) if parsed else 0.0
