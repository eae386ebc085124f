"""Solve a prismatic beam exactly, to find where its shear, moment and deflection peak.

Loads are positive downward and clockwise, reactions upward, moments sagging and deflections downward.
Deflections are times EI. `free_bodies` then writes the equilibrium at those places as steps.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise
from operator import add, mul
from typing import Literal, NamedTuple

from calcsheets.formula import root_between

Kind = Literal["line", "point", "couple"]
Side = Literal[-1, 1]  # just left or just right of a place, where a diagram jumps
_Where = tuple[float, int]  # a place, and the order of a derivative there

# How many times the deflection is differentiated.
DEFLECTION, SLOPE, MOMENT, SHEAR, _LOAD, _LOAD_RATE = range(6)
_LENGTHS_TO_A_MOMENT = {"couple": 0, "point": 1, "line": 2}


class Support(NamedTuple):
    at: float
    fixed: bool = False


class Load(NamedTuple):
    """A line load goes from `first` at `start` to `last` at `end`. The others are `first`, at `start`."""

    kind: Kind
    first: float
    last: float
    start: float
    end: float


class Peak(NamedTuple):
    value: float
    at: float
    side: Side


class Response:
    """The reactions, and the diagrams as one polynomial for each stretch between loads and supports."""

    def __init__(self, length: float, supports: tuple[Support, ...], loads: Sequence[Load]) -> None:
        self.length = length
        self._turns: dict[tuple[int, float, float], list[Peak]] = {}
        jumps = {place: [0.0] * 6 for place in (0.0, length, *[support.at for support in supports])}
        size_of_loads = 0.0
        for load in loads:
            size_of_loads += max(abs(load.first), abs(load.last)) * length ** _LENGTHS_TO_A_MOMENT[load.kind]
            for place, order, size in _jumps(load):
                jumps.setdefault(place, [0.0] * 6)[order] += size
        self.places = sorted(jumps)
        free = dict(zip(self.places, _march(self.places, jumps), strict=True))
        conditions, unknowns = _solved(length, supports)
        misfit = [free[place][order] * length**order for place, order in conditions]
        for (place, order), row in unknowns:
            size = -sum(map(mul, row, misfit)) / length**order
            jumps[place][order] += size
            free[place][order] = size
        self.reactions = [free[support.at][SHEAR] for support in supports]
        self.states = _march(self.places, jumps)
        # A moment below this is rounding noise.
        self.noise = 1e-9 * size_of_loads

    def value(self, order: int, at: float, side: Side = 1) -> float:
        """Return a diagram's value at a place on the beam."""
        places = self.places
        index = (bisect_right if side > 0 else bisect_left)(places, at, 1, len(places) - 1) - 1
        return _taylor(self.states[index], order, at - places[index]) * (-1 if order < MOMENT else 1)

    def curve(self, order: int, start: float, end: float, stray: float) -> list[tuple[float, float]]:
        """Return places and values inside a stretch that has no load's end in it.

        Straight lines through them `stray` about that far from the diagram, so a straight one needs none.
        """
        index = bisect_right(self.places, start, 1, len(self.places) - 1) - 1
        origin, state, sign = self.places[index], self.states[index], -1 if order < MOMENT else 1
        if not any(state[order + 2 :]):
            return []
        bend = max([abs(_taylor(state, order + 2, at - origin)) for at in (start, (start + end) / 2, end)])
        count = math.ceil((end - start) * math.sqrt(bend / (8 * stray)))
        places = [start + (end - start) * part / count for part in range(1, count)]
        return [(at, sign * _taylor(state, order, at - origin)) for at in places]

    def turning_points(self, order: int, start: float, end: float) -> list[Peak]:
        """Return a diagram's values on both sides of each load and wherever it is level, from left to right."""
        if (key := (order, start, end)) not in self._turns:
            self._turns[key] = self._turning_points(order, start, end)
        return self._turns[key]

    def _turning_points(self, order: int, start: float, end: float) -> list[Peak]:
        sign, places, points = -1 if order < MOMENT else 1, self.places, []
        for index in range(max(bisect_right(places, start) - 1, 0), bisect_left(places, end)):
            origin, state = places[index], self.states[index]
            low, high = max(start, origin), min(end, places[index + 1])
            points.append(Peak(sign * _taylor(state, order, low - origin), low, 1))
            for offset in _zeros(state, order + 1, low - origin, high - origin):
                points.append(Peak(sign * _taylor(state, order, offset), origin + offset, 1))
            points.append(Peak(sign * _taylor(state, order, high - origin), high, -1))
        return points

    def peak(self, order: int, start: float = 0.0, end: float | None = None, sign: int = 0) -> Peak:
        """Return the highest value for `sign` 1, the lowest for -1, else the largest. The leftmost wins a tie."""
        points = self.turning_points(order, start, self.length if end is None else end)
        sizes = [sign * point.value if sign else abs(point.value) for point in points]
        top = max(sizes)
        tied, index = top - 1e-11 * abs(top), 0
        while sizes[index] < tied:
            index += 1
        return points[index]


def _jumps(load: Load) -> list[tuple[float, int, float]]:
    """Return where a load makes which derivative of the upward deflection jump, and by how much."""
    if load.kind != "line":
        return [
            (load.start, SHEAR, -load.first) if load.kind == "point" else (load.start, MOMENT, load.first)
        ]
    rate = (load.last - load.first) / (load.end - load.start)
    return [
        (load.start, _LOAD, -load.first),
        (load.start, _LOAD_RATE, -rate),
        (load.end, _LOAD, load.last),
        (load.end, _LOAD_RATE, rate),
    ]


def _taylor(state: list[float], order: int, offset: float) -> float:
    """Horner's rule, written out since it is where most of an analysis goes."""
    deflection, slope, moment, shear, load, rate = state
    if order == MOMENT:
        return moment + (shear + (load + rate * offset / 3.0) * offset / 2.0) * offset
    if order == SHEAR:
        return shear + (load + rate * offset / 2.0) * offset
    if order == SLOPE:
        return (
            slope + (moment + (shear + (load + rate * offset / 4.0) * offset / 3.0) * offset / 2.0) * offset
        )
    if order == DEFLECTION:
        inner = moment + (shear + (load + rate * offset / 5.0) * offset / 4.0) * offset / 3.0
        return deflection + (slope + inner * offset / 2.0) * offset
    return load + rate * offset if order == _LOAD else rate


def _moved(state: list[float], offset: float) -> tuple[float, ...]:
    """Return `_taylor` of every order at once."""
    deflection, slope, moment, shear, load, rate = state
    inner = moment + (shear + (load + rate * offset / 5.0) * offset / 4.0) * offset / 3.0
    return (
        deflection + (slope + inner * offset / 2.0) * offset,
        slope + (moment + (shear + (load + rate * offset / 4.0) * offset / 3.0) * offset / 2.0) * offset,
        moment + (shear + (load + rate * offset / 3.0) * offset / 2.0) * offset,
        shear + (load + rate * offset / 2.0) * offset,
        load + rate * offset,
        rate,
    )


def _march(places: list[float], jumps: dict[float, list[float]]) -> list[list[float]]:
    """Return the upward deflection and its five derivatives just right of each place."""
    states = [list(jumps[places[0]])]
    for before, place in pairwise(places):
        states.append(list(map(add, _moved(states[-1], place - before), jumps[place])))
    return states


def _zeros(state: list[float], order: int, low: float, high: float) -> list[float]:
    """Return where a derivative changes sign. It is monotonic between the zeros of the next one."""
    if not any(state[order + 1 :]):
        return []
    margin = 1e-9 * (high - low)
    if not any(state[order + 3 :]):
        roots = _parabola_zeros(*state[order : order + 3])
        return [root for root in roots if low + margin < root < high - margin]
    curve = partial(_taylor, state, order)
    ends = [low + margin, *_zeros(state, order + 1, low, high), high - margin]
    signs = pairwise(map(curve, ends))
    return [
        root_between(curve, *pair)
        for pair, (one, other) in zip(pairwise(ends), signs, strict=True)
        if one * other < 0
    ]


def _parabola_zeros(value: float, slope: float = 0.0, curvature: float = 0.0) -> list[float]:
    """The formula is arranged so that no digits cancel."""
    if not curvature:
        return [-value / slope] if slope else []
    if (square := slope * slope - 2 * curvature * value) <= 0:
        return []
    larger = -slope - math.copysign(math.sqrt(square), slope)
    return sorted((larger / curvature, 2 * value / larger))


def _unknowns(supports: tuple[Support, ...]) -> list[_Where]:
    return [
        (0.0, DEFLECTION),
        (0.0, SLOPE),
        *((support.at, SHEAR) for support in supports),
        *((support.at, MOMENT) for support in supports if support.fixed),
    ]


def _conditions(length: float, supports: tuple[Support, ...]) -> list[_Where]:
    """Return what must be zero: shear and moment past the end, and movement at the supports."""
    return [
        (length, SHEAR),
        (length, MOMENT),
        *((support.at, DEFLECTION) for support in supports),
        *((support.at, SLOPE) for support in supports if support.fixed),
    ]


@lru_cache(maxsize=64)
def _solved(
    length: float, supports: tuple[Support, ...]
) -> tuple[list[_Where], list[tuple[_Where, list[float]]]]:
    """Invert the matrix of what each unknown does to each condition, on a beam of unit length.

    Return the conditions, and each unknown with its row of the inverse.
    """

    def effect(at: float, order: int, source: float, source_order: int) -> float:
        power = source_order - order
        return (
            ((at - source) / length) ** power / math.factorial(power) if power >= 0 and at >= source else 0.0
        )

    unknowns, conditions = _unknowns(supports), _conditions(length, supports)
    size = len(unknowns)
    rows = [
        [effect(*condition, *unknown) for unknown in unknowns]
        + [float(index == other) for other in range(size)]
        for index, condition in enumerate(conditions)
    ]
    for column in range(size):
        rows[column:] = sorted(rows[column:], key=lambda row: -abs(row[column]))
        pivot = [value / rows[column][column] for value in rows[column]]
        rows = [[value - row[column] * own for value, own in zip(row, pivot, strict=True)] for row in rows]
        rows[column] = pivot
    return conditions, [(unknown, row[size:]) for unknown, row in zip(unknowns, rows, strict=True)]
