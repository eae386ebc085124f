"""Gather a beam's loads by the place where they act, and work each case's total there."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from calcsheets.errors import Key, ProblemError
from calcsheets.keys.beam import SpanLoad
from calcsheets.keys.span import PosedBeam
from calcsheets.loads import CASES, base_case
from calcsheets.loads.cases import in_order, in_words
from calcsheets.sheet import Calc, Span, Value
from calcsheets.statics.analysis import Kind
from calcsheets.statics.geometry import Geometry, Spot
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.load_table import StatedLoads, state_loads
from calcsheets.work.beams.positions import Ruler

_SLAB_DENSITY = Quantity(150 * unit("pcf").size, unit("pcf"))
_KINDS: dict[str, Kind] = {"point": "point", "moment": "couple"}
_LETTERS = {"line": "w", "couple": "C"}
_UNITS = {"line": "kip/ft", "point": "kips", "couple": "kip-ft"}


@dataclass(eq=False)
class Place:
    """Where loads of one kind act. `sizes` names each case's load, at both ends if it varies.

    `tag` tells it from other places of its kind. The load over the whole beam has none.
    """

    kind: Kind
    start: Spot
    end: Spot
    tag: str
    varies: bool = False
    sizes: dict[str, tuple[str, str]] = field(default_factory=dict)
    bearing: Quantity | None = None
    point_letter: str = "P"

    @property
    def letter(self) -> str:
        return _LETTERS.get(self.kind, self.point_letter)


class _Where(NamedTuple):
    start: float
    end: float
    kind: Kind
    varies: bool


class ServiceLoads:
    """Defines the loads. With `weighed`, the section's weight joins the dead load over the whole beam.

    In the `reduced` cases, each load that may be is multiplied by `k_live` or `k_roof`.
    """

    def __init__(
        self,
        calc: Calc,
        posed: PosedBeam,
        geometry: Geometry,
        ruler: Ruler,
        weighed: bool,
        reduced: frozenset[str] = frozenset(),
    ) -> None:
        self.calc = calc
        self.posed = posed
        self.reduced = reduced
        self.geometry = geometry
        self.places: list[Place] = []
        self.rows: list[StatedLoads] = []
        self._count: dict[str, int] = defaultdict(int)
        gathered = _gather(posed, ruler)
        whole = _Where(0.0, geometry.length, "line", False)
        if weighed:
            gathered[whole].setdefault("dead", [])
        if posed.tributary_width:
            calc.given("s_trib", posed.tributary_width, symbol="s")
        positions = sorted(
            {at for where in gathered for at in (where.start, where.end)} - geometry.spots.keys()
        )
        for number, at in enumerate(positions, 1):
            geometry.spot(calc, at, f"a_{number}" if len(positions) > 1 else "a")
        for where in sorted(gathered, key=lambda where: (where != whole, where.kind, where)):
            alone = where == whole or (
                where.kind != "line" and sum(other.kind == where.kind for other in gathered) == 1
            )
            tag = "" if alone else self._next(where.kind)
            place = Place(
                where.kind, geometry.spots[where.start], geometry.spots[where.end], tag, where.varies
            )
            place.point_letter = posed.point_letter
            self._define(place, gathered[where], weighed and where == whole)
            self.places += self._split(place)
        self.cases = frozenset(case for place in self.places for case in place.sizes)

    def _next(self, kind: str) -> str:
        self._count[kind] += 1
        return str(self._count[kind])

    def width(self, case: str) -> str:
        """Return the formula of the width that a case's area loads act on."""
        return "s_trib"

    def state(self) -> None:
        """List the loads among the givens, and the width that area loads act on."""
        state_loads(self.calc, self.rows)
        if self.posed.tributary_width:
            self.calc.state("Width", "{s_trib}, tributary to the beam")

    def _define(self, place: Place, by_case: dict[str, list[SpanLoad]], weighed: bool) -> None:
        stated: dict[str, list[Span]] = defaultdict(list)
        notes = {load.note for loads in by_case.values() for load in loads}
        # A note that is not of all the loads at a place stands by its own.
        shared = notes.pop() if len(notes) == 1 else ""
        for case in in_order(by_case):
            name = f"{place.letter}_{CASES[case]}{place.tag}"
            ends = (f"{name}a", f"{name}b") if place.varies else (name,)
            for end, total in enumerate(ends):
                for load, givens in self._total(
                    total, place, case, by_case[case], end, weighed and case == "dead"
                ):
                    stated[case] += [span for own in givens for span in (", ", Value(self.calc.visible[own]))]
                    if load.note and not shared and total == ends[-1]:
                        stated[case].append(f" ({load.note})")
            place.sizes[case] = ends[0], ends[-1]
        bearings = [load.bearing for loads in by_case.values() for load in loads if load.bearing]
        place.bearing = min(bearings, key=lambda bearing: bearing.value, default=None)
        if stated and self.calc.recording:
            label = {"line": "Line load", "point": "Point load", "couple": "Couple"}[place.kind]
            if all(load.slab or load.area for loads in by_case.values() for load in loads):
                label = "Area load"
            where = (*self._whereabouts(place), *[f" ({shared})"] * bool(shared))
            self.rows.append(
                StatedLoads(label, where, {case: tuple(own[1:]) for case, own in stated.items()})
            )

    def _total(
        self, name: str, place: Place, case: str, loads: list[SpanLoad], end: int, weighed: bool
    ) -> list[tuple[SpanLoad, list[str]]]:
        """Define one case's load at a place, and return each load that goes into it with its givens."""
        calc = self.calc
        terms, parts = [], []
        given: dict[str, tuple[Quantity, str]] = {}
        for index, load in enumerate(loads, 1):
            before = len(given)
            factor = ""
            if case in self.reduced:
                factor = (
                    "k_live*" * load.may_be_reduced
                    if case == "live"
                    else "k_roof*" * (load.reducible is not False)
                )
            part = name[2:] + (f"_{index}" if len(loads) > 1 else "")
            width = self.width(case)
            if load.width:
                given[f"s_{part}"], width = (load.width, ""), width.replace("s_trib", f"s_{part}")
            if load.slab:
                given |= {
                    f"t_{part}": (load.slab, "t_slab"),
                    f"gamma_{part}": (load.density or _SLAB_DENSITY, "gamma_c"),
                }
                terms.append(f"{factor}t_{part}*gamma_{part}*{width}")
            elif load.area:
                given[f"q_{part}"] = load.area, ""
                terms.append(f"{factor}q_{part}*{width}")
            else:
                as_given = not (weighed or factor)
                own = name if len(loads) == 1 and as_given else f"{name}_{index}"
                size = load.linear[end] if load.linear else getattr(load, load.kind)
                # A lone load that goes into a total is set apart from it by a subscript.
                lone = name + ("_o" if factor else "0")
                given[own] = size, _symbol(own if len(loads) > 1 or as_given else lone)
                terms.append(factor + own)
            parts.append((load, list(given)[before:]))
        for own, (size, symbol) in given.items():
            calc.given(own, size, symbol=symbol or _symbol(own))
        if name not in given:
            label = f"{in_words(case).capitalize()} load"
            calc.let(
                f"{name} = {' + '.join(terms + ['weight'] * weighed)}",
                label,
                _UNITS[place.kind],
                symbol=_symbol(name),
            )
        return parts

    def _whereabouts(self, place: Place) -> list[Span]:
        def position(spot: Spot) -> Span:
            return Value(self.calc.visible[spot.name]) if spot.name else "the left end"

        if place.kind != "line":
            return [" at ", position(place.start)]
        if (place.start.at, place.end.at) == (0.0, self.geometry.length):
            return []
        return [" from ", position(place.start), " to ", position(place.end)]

    def _split(self, place: Place) -> list[Place]:
        """Cut a varying load at each support that it crosses, so that every piece lies in one region."""
        cuts = [
            region.end for region in self.geometry.regions if place.start.at < region.end.at < place.end.at
        ]
        if not (place.varies and cuts):
            return [place]
        gap = self.geometry.regions[0].gap
        sizes = {case: [first] for case, (first, _) in place.sizes.items()}
        for case, (first, last) in place.sizes.items():
            for cut in cuts:
                letter = cut.name.removeprefix("x_")
                name = f"{first[:-1]}_{letter}"
                sizes[case].append(name)
                share = f"{gap(place.start, cut)}/{gap(place.start, place.end)}"
                self.calc.let(
                    f"{name} = {first} + ({last} - {first})*{share}",
                    f"Load over {letter}",
                    "kip/ft",
                    symbol=_symbol(name),
                )
            sizes[case].append(last)
        pieces = []
        for index, (start, end) in enumerate(pairwise([place.start, *cuts, place.end])):
            tag = self._next("line") if index else place.tag
            at_ends = {case: (names[index], names[index + 1]) for case, names in sizes.items()}
            pieces.append(Place("line", start, end, tag, varies=True, sizes=at_ends))
        return pieces


def _symbol(name: str) -> str:
    """A load that is already factored has the subscript of a required strength."""
    return name.replace("_F", "_{r}", 1)


def _gather(posed: PosedBeam, ruler: Ruler) -> dict[_Where, dict[str, list[SpanLoad]]]:
    gathered: dict[_Where, dict[str, list[SpanLoad]]] = defaultdict(lambda: defaultdict(list))
    for case, loads in posed.loads.items():
        for index, load in enumerate(loads):
            key: Key = ("loads", case, index) if case in CASES else ("loads", base_case(case))
            if load.needs_width and not posed.tributary_width:
                raise ProblemError(
                    "a floor load needs the width of floor; add tributary_width.", (*key, load.kind)
                )
            if load.at:
                start = end = ruler(load.at, (*key, "at"))
            else:
                start = ruler(load.start, (*key, "from")) if load.start else 0.0
                end = ruler(load.end, (*key, "to")) if load.end else ruler.length.value
                if end <= start:
                    raise ProblemError(
                        "this load ends where it starts, or before; make from less than to.", key
                    )
            where = _Where(start, end, _KINDS.get(load.kind, "line"), bool(load.linear))
            gathered[where][case].append(load)
    return gathered
