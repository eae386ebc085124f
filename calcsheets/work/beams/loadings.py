"""The sets of loads that a beam is tried under: each combination, with each pattern of live load."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import combinations as subsets
from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.loads import Combination, combine
from calcsheets.sections.section import Lightest
from calcsheets.sheet import Calc
from calcsheets.standards.asce7.combinations import RESISTING_DEAD
from calcsheets.statics.analysis import Load, Response
from calcsheets.statics.free_bodies import FreeBodies
from calcsheets.statics.geometry import Action, Geometry, Region, Spot
from calcsheets.work.beams.service_loads import Place, ServiceLoads

PATTERNED = ("live", "roof_live")
# Up to this many loaded regions, every subset is tried. Beyond it, those that the influence lines call for.
MOST_FOR_EVERY_PATTERN = 6
# Loadings times loads and braces, which the time and memory of a run follow. A search makes many runs.
MOST_WORK, MOST_WORK_IN_A_SEARCH = 50_000, 15_000
_FULLY_LOADED: list[frozenset[Region]] = [frozenset()]


class Piece(NamedTuple):
    """The part of a place's load that lies in one region, or with `letter` right on that support."""

    place: Place
    start: Spot
    end: Spot
    region: Region
    letter: str = ""


class Loadings:
    """Every loading of one beam. A loading is made once, so that the sheet works it once."""

    def __init__(self, loads: ServiceLoads) -> None:
        self.service = loads
        self.geometry = loads.geometry
        self.pieces = [piece for place in loads.places for piece in self._pieces(place)]
        self.patterned = loads.posed.pattern and len(self.geometry.regions) > 1
        self._marks = len(self.pieces) + len({at for _, at in loads.posed.braces})
        self._worked: dict[tuple[tuple[tuple[str, float], ...], frozenset[Region]], Loading] = {}

    def _pieces(self, place: Place) -> Iterator[Piece]:
        geometry = self.geometry
        if place.kind == "line":
            for region in geometry.regions:
                start, end = max(place.start, region.start), min(place.end, region.end)
                if start.at < end.at:
                    yield Piece(place, start, end, region)
            return
        sides = geometry.region_at(place.start.at, 1), geometry.region_at(place.start.at, -1)
        region = next((side for side in sides if side.is_span), sides[0])
        letter = region.support_at(place.start)
        # A fixed support takes a couple straight from the beam; any other passes it into its span.
        direct = letter and (place.kind == "point" or geometry.support(letter).fixed)
        yield Piece(place, place.start, place.end, region, letter if direct else "")

    def of(self, combinations: Iterable[Combination]) -> list["Loading"]:
        """Return every loading of these combinations. Of each, the one with all its load comes first."""
        found = []
        for combination in self._with_resisting_weight(combinations):
            movable = [case for case in PATTERNED if self.patterned and case in combination.factors]
            pieces = self.pieces if movable else ()
            loaded = {piece.region for piece in pieces if any(case in piece.place.sizes for case in movable)}
            for bare in _bare_regions(self.geometry.regions, loaded) if loaded else _FULLY_LOADED:
                if not (loading := self._worked.get(key := (combination.terms, bare))):
                    loading = self._worked[key] = Loading(self.service, self.pieces, combination, bare)
                found.append(loading)
        self._limit_work(len(found))
        return found

    def _with_resisting_weight(self, combinations: Iterable[Combination]) -> Iterator[Combination]:
        """Factored loads do not say which factor the beam's weight takes. Where it can help, try the least too."""
        for combination in combinations:
            yield combination
            if combination.factors.keys() == {"factored", "dead"} and self._weight_can_resist():
                least = RESISTING_DEAD[self.service.calc.method]
                yield Combination((("factored", 1.0), ("dead", least)))

    def _weight_can_resist(self) -> bool:
        calc = self.service.calc
        return len(self.geometry.regions) > 1 or any(
            place.kind == "couple" or any(calc[name] < 0 for name in place.sizes.get("factored", ()))
            for place in self.service.places
        )

    def of_case(self, case: str) -> list["Loading"]:
        """Return every loading of one case alone, unfactored."""
        return self.of([_alone(case)])

    def _limit_work(self, loadings: int) -> None:
        member, marks = self.service.posed.member, self._marks
        searching = member.find or isinstance(member.section, Lightest)
        most = MOST_WORK_IN_A_SEARCH if searching else MOST_WORK
        self.service.calc.effort += loadings * marks
        if loadings * marks > most:
            raise ProblemError(
                f"{loadings:,} combinations and patterns times {marks:,} loads and braces is more than the "
                f"{most:,} that a beam may have{' with lightest or find' if searching else ''}; replace rows of "
                "point loads with line loads, list fewer combinations, or model fewer spans.",
                ("loads",),
            )


@cache
def _alone(case: str) -> Combination:
    return Combination(((case, 1.0),))


def _bare_regions(regions: list[Region], loaded: set[Region]) -> list[frozenset[Region]]:
    """Return each choice of regions to leave without their live load."""
    ordered = [region for region in regions if region in loaded]
    if len(ordered) <= MOST_FOR_EVERY_PATTERN:
        return [frozenset(bare) for count in range(len(ordered) + 1) for bare in subsets(ordered, count)]
    choices = [[], regions, regions[::2], regions[1::2]]
    for support in range(1, len(regions)):
        beside = regions[support - 1 :: -2] + regions[support::2]
        choices += [beside, [region for region in regions if region not in beside]]
    return list(dict.fromkeys(frozenset(bare) & frozenset(loaded) for bare in choices))


@dataclass(eq=False)
class Loading:
    """One combination, with no live load on the `bare` regions.

    Once it is `worked`, `names` has the name of each piece's combined load at its two ends. It does not refer back to
    its `Loadings`, since that cycle would keep each run of a search in memory.
    """

    service: ServiceLoads
    pieces: list[Piece]
    combination: Combination
    bare: frozenset[Region]
    names: dict[Piece, tuple[str, str]] = field(default_factory=dict)
    _beam: FreeBodies | None = None

    @property
    def geometry(self) -> Geometry:
        return self.service.geometry

    @property
    def label(self) -> str:
        if not self.bare:
            return self.combination.label
        names = [region.label for region in self.geometry.regions if region in self.bare]
        return f"{self.combination.label} (no live load on {' or '.join(names)})"

    def cases_on(self, piece: Piece) -> list[str]:
        absent = PATTERNED if piece.region in self.bare else ()
        return [case for case in piece.place.sizes if case in self.combination.factors and case not in absent]

    def load_on(self, piece: Piece) -> Load:
        calc, factors, sizes = self.service.calc, self.combination.factors, piece.place.sizes
        cases = self.cases_on(piece)
        first = last = sum([factors[case] * calc[sizes[case][0]] for case in cases])
        if piece.place.varies:
            last = sum([factors[case] * calc[sizes[case][1]] for case in cases])
        return Load(piece.place.kind, first, last, piece.start.at, piece.end.at)

    @cached_property
    def response(self) -> Response:
        geometry = self.geometry
        return Response(geometry.length, geometry.supports, [self.load_on(piece) for piece in self.pieces])

    @property
    def is_worked(self) -> bool:
        return self._beam is not None

    def worked(self, calc: Calc, suffix: str, service: bool = False) -> FreeBodies:
        """Return the beam under these loads. The first call works them, under names that end in `suffix`."""
        if self._beam is None:
            actions = self._work_loads(calc, suffix, service)
            self._beam = FreeBodies(calc, self.geometry, actions, self.response, suffix)
        return self._beam

    def _work_loads(self, calc: Calc, suffix: str, service: bool) -> dict[Region | str, list[Action]]:
        defined: dict[str, str] = {}
        actions: dict[Region | str, list[Action]] = defaultdict(list)
        loaded = [piece for piece in self.pieces if self.cases_on(piece)]
        for piece in sorted(loaded, key=lambda piece: (piece.place.kind, piece.region in self.bare)):
            first = last = self._combined(calc, piece, 0, suffix, service, defined)
            if piece.place.varies:
                last = self._combined(calc, piece, 1, suffix, service, defined)
            self.names[piece] = first, last
            # A couple on a fixed support does nothing to the beam.
            if not (piece.letter and piece.place.kind == "couple"):
                action = Action(piece.place.kind, first, last, piece.start, piece.end)
                actions[piece.letter or piece.region].append(action)
        return actions

    def _combined(
        self, calc: Calc, piece: Piece, end: int, suffix: str, service: bool, defined: dict[str, str]
    ) -> str:
        """Work a piece's combined load unless another piece has the same, and return its name."""
        place = piece.place
        sizes = {case: place.sizes[case][end] for case in self.cases_on(piece)}
        text = self.combination.written(sizes)
        if text in defined:
            return defined[text]
        tag = place.tag + ("ab"[end] if place.varies else "")
        name, symbol = f"{place.letter}u_{tag}" if tag else f"{place.letter}u", place.letter
        label = "Service load" if service or calc.method == "ASD" else "Factored load"
        if len(sizes) < sum(case in self.combination.factors for case in place.sizes):
            label = "Without live load"
            if name + suffix in defined.values():
                name, symbol = f"{name}_bare", f"{symbol}'"
        if subscript := tag if service else f"{{r}}{tag}":
            symbol += f"_{subscript}"
        name = defined[text] = name + suffix
        if text in sizes.values():
            calc.alias(name, text)
        else:
            combine(calc, name, self.combination, sizes, label, symbol)
        return name
