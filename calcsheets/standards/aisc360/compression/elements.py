"""Table B4.1a: the plate elements of a section, and which of them are slender in compression."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from calcsheets.formula import Condition, Formula, formula_from
from calcsheets.sections.section import Part, Section
from calcsheets.sheet import Calc


class Kind(NamedTuple):
    """A case of the table, with its imperfection factors from Table E7.1."""

    limit: Formula
    c1: float = 0.22
    c2: float = 1.49


def _limit(text: str, id: str) -> Formula:
    return Formula(f"lambda_r = {text}", "Limit", "", id=f"slender_{id}")


ROLLED_FLANGE = Kind(_limit("0.56*sqrt(E/Fy)", "rolled_flange"))
WELDED_FLANGE = Kind(_limit("0.64*sqrt(kc*E/Fy)", "welded_flange"))
LEG = Kind(_limit("0.45*sqrt(E/Fy)", "leg"))
STEM = Kind(_limit("0.75*sqrt(E/Fy)", "stem"))
WEB = Kind(_limit("1.49*sqrt(E/Fy)", "web"), 0.18, 1.31)
WALL = Kind(_limit("1.40*sqrt(E/Fy)", "wall"), 0.20, 1.38)
ROUND = Kind(_limit("0.11*E/Fy", "round"))
COVER_PLATE = Kind(_limit("1.40*sqrt(E/Fy)", "cover_plate"))

FLANGE_RESTRAINT = Formula("kc = min(max(4/sqrt(h_tw), 0.35), 0.76)", "Flange restraint", "", id="column_kc")
IS_NOT_SLENDER = Condition("lambda <= lambda_r")


class Element(NamedTuple):
    """A `number` of like elements. `ratio` and `width` are formulas, and `thickness` a name, in a shape's properties.

    The steps of an element are in the scope `id`. In a built-up section, `owner` ends the names of its part's
    properties.
    """

    id: str
    title: str
    kind: Kind
    ratio: str
    width: str
    thickness: str
    number: int
    owner: str = ""

    def written(self, calc: Calc, text: str, label: str, unit: str, symbol: str = "") -> None:
        """Work `name = formula` from the shape's properties. A lone property only takes the new name."""
        name, _, formula = text.partition(" = ")
        if formula.isidentifier():
            calc.alias(name, formula + self.owner)
        else:
            parsed = formula_from(text, label, unit)
            calc.step(
                parsed, symbol=symbol, **{used: used + self.owner for used in parsed.names if self.owner}
            )

    def results(self, *names: str) -> dict[str, str]:
        """Return the longer names by which this element's values go outside its scope."""
        return {name: f"{name}_{self.id}" for name in names}


def _flange(kind: Kind, count: int, side: str = "") -> Element:
    end = f"_{side}" if side else ""
    title = f"{side} flange".strip()
    return Element(f"flange{end}", title, kind, f"bf{end}/(2*tf{end})", f"bf{end}/2", f"tf{end}", count)


def _pair(
    sizes: Mapping[str, float], first: str, second: str, word: str, kind: Kind, count: int
) -> list[Element]:
    """Return the two legs of an angle, or the two pairs of walls of a tube: as one, if they are alike."""
    if sizes[first] == sizes[second]:
        return [Element(word, word, kind, "b/t", "b", "t", 2 * count)]
    ordered = sorted((first, second), key=lambda name: -sizes[name])
    return [
        Element(f"{size}_{word}", f"{size} {word}", kind, f"{name}/t", name, "t", count)
        for size, name in zip(("long", "short"), ordered, strict=True)
    ]


@lru_cache(maxsize=256)
def _elements_of(section: Section) -> list[Element]:
    web = Element("web", "web", WEB, "h_tw", "h" if section.family == "welded I" else "h_tw*tw", "tw", 1)
    match section.form:
        case "I" if section.symmetry != "both":
            return [_flange(WELDED_FLANGE, 2, "top"), _flange(WELDED_FLANGE, 2, "bottom"), web]
        case "I":
            return [_flange(WELDED_FLANGE if section.family == "welded I" else ROLLED_FLANGE, 4), web]
        case "channel":
            return [Element("flange", "flange", ROLLED_FLANGE, "bf/tf", "bf", "tf", 2), web]
        case "tee":
            return [_flange(ROLLED_FLANGE, 2), Element("stem", "stem", STEM, "d/tw", "d", "tw", 1)]
        case "angle" | "double angle":
            return _pair(section.properties, "b", "d", "leg", LEG, 1 if section.form == "angle" else 2)
        case "box":
            return _pair(section.properties, "h", "b", "wall", WALL, 2)
        case "round":
            return [Element("wall", "wall", ROUND, "D/t", "D", "t", 1)]
    return []


def _plate_elements(calc: Calc, core: Section, part: Part, owner: str) -> list[Element]:
    """Return a plate's span across the core, to which it is joined, and any overhang beyond that."""
    sizes = ("bf", "B") if part.turned else ("d", "Ht")
    face = next((f"{name}_part1" for name in sizes if name in core.properties), None)
    if not face or calc[f"b{owner}"] <= calc[face]:
        return [Element("plate", "plate", COVER_PLATE, "b/t", "b", "t", 1)]
    calc.alias(f"face{owner}", face)
    return [
        Element("plate", "plate", COVER_PLATE, "face/t", "face", "t", 1),
        Element("overhang", "overhang", ROLLED_FLANGE, "(b - face)/(2*t)", "(b - face)/2", "t", 2),
    ]


def _elements_of_parts(calc: Calc, section: Section) -> Iterator[Element]:
    """Yield the elements of each different part, under a heading of its own."""
    alike: dict[object, list[int]] = {}
    for number, part in enumerate(section.parts, 1):
        alike.setdefault((*part.section.properties.items(), part.turned), []).append(number)
    core = section.parts[0].section
    for numbers in alike.values():
        part, owner = section.parts[numbers[0] - 1], f"_part{numbers[0]}"
        is_plate = part.section.form == "plate"
        calc.heading("{part}", level=2, part="Plate" if is_plate else part.section.label())
        for element in _plate_elements(calc, core, part, owner) if is_plate else _elements_of(part.section):
            yield element._replace(id=element.id + owner, number=element.number * len(numbers), owner=owner)


def slender_elements(calc: Calc, section: Section) -> list[Element]:
    """Classify every element, and return the slender ones. Each defines `lambda` and `lambda_r` in its scope."""
    if section.form in ("plate", "rod"):
        return []
    calc.heading("Local buckling", "Table B4.1a")
    slender = []
    limits: dict[Kind, str] = {}
    for element in _elements_of_parts(calc, section) if section.parts else _elements_of(section):
        with calc.scope(element.id):
            element.written(calc, f"lambda = {element.ratio}", element.title.capitalize(), "")
            if element.kind is WELDED_FLANGE:
                calc.step(FLANGE_RESTRAINT, h_tw="h_tw" + element.owner)
            if element.kind in limits:
                calc.alias("lambda_r", limits[element.kind])
            else:
                calc.step(element.kind.limit, label=f"{element.title.split()[-1].capitalize()} limit")
                limits[element.kind] = f"lambda_r_{element.id}"
            reason = f"the {element.title} is"
            if not calc.holds(IS_NOT_SLENDER, then=f"{reason} not slender", otherwise=f"{reason} slender"):
                slender.append(element)
    return slender
