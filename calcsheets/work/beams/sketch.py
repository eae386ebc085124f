"""The canvas of a beam's diagrams."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from calcsheets.sheet import Canvas, Span, Strong, Value, unnamed
from calcsheets.sheet.figure import MAIN_WIDTH, Anchor, Color, Figure, Path, Point, arc
from calcsheets.statics.analysis import Kind, Support
from calcsheets.units import System, format_quantity, in_unit, unit

LEFT, RIGHT = 66.0, MAIN_WIDTH - 19
LINE_HEIGHT, BEAM_DEPTH = 10.0, 6.0
_LETTER_WIDTH = 4.2
_SHARES = (0.5, 0.25, 0.75, 0.35, 0.65, 0.15, 0.85)
_SHIFTS = {"s": 0, "se": 14, "sw": -14}


# Places where a label may go, the best first.
Choices = list[tuple[Point, Anchor]]


def along(left: float, right: float, y: float) -> Choices:
    """Return the places for a line load's label."""
    return [((left + (right - left) * share, y), "s") for share in _SHARES]


def above(x: float, top: float, levels: int, anchors: Sequence[Anchor]) -> Choices:
    """Return the places for a concentrated load's label, in rows from the `top` of its arrow."""
    return [
        ((x + _SHIFTS[anchor], top + 1 + level * LINE_HEIGHT), anchor)
        for level in range(levels)
        for anchor in anchors
    ]


class Sketch(Canvas):
    """A canvas with the beam's length across it, which leaves out a label that would cover another."""

    def __init__(self, height: float, length: float, system: System) -> None:
        super().__init__(MAIN_WIDTH, height)
        self.length = length
        self.system = system
        self.taken: list[tuple[float, float, float, float]] = []

    def x(self, at: float) -> float:
        return LEFT + (RIGHT - LEFT) * at / self.length

    def width_of(self, span: Span) -> float:
        if not isinstance(span, Value):
            return _LETTER_WIDTH * len(
                span if isinstance(span, str) else str(span[0] if isinstance(span, tuple) else span.text)
            )
        shown = span.variable.unit.in_system(self.system)
        text = (
            in_unit(span.variable.value, shown)
            if span.form == "number"
            else format_quantity(span.variable.value, shown)
        )
        return _LETTER_WIDTH * (len(text) + (len(span.variable.symbol) + 2.5) * (span.form == "assignment"))

    def place(self, choices: Choices, *text: Span, color: Color = "ink") -> bool:
        """Set a label at the first of these places that is free and on the canvas."""
        width = sum(map(self.width_of, text))
        for (x, y), anchor in choices:
            left = x if "w" in anchor else x - width if "e" in anchor else x - width / 2
            low = y if "s" in anchor else y - LINE_HEIGHT + 1 if "n" in anchor else y - LINE_HEIGHT / 2
            box = (left - 1, low, left + width + 1, low + LINE_HEIGHT - 1)
            if (
                left >= 0
                and left + width <= self.width
                and box[3] <= self.height + 1
                and self._is_clear(*box)
            ):
                self.taken.append(box)
                self.label((x, y), *text, anchor=anchor, color=color)
                return True
        return False

    def _is_clear(self, left: float, low: float, right: float, high: float) -> bool:
        return not [a for a, b, c, d in self.taken if b < high and low < d and a < right and left < c]

    def title(self, y: float, title: str, *under: Span) -> None:
        self.label((0, y + 1), Strong(title), anchor="sw", color="accent", sans=True)
        if under:
            self.label((0, y - 1), *under, anchor="nw", color="gray", sans=True)

    def force(
        self, high: Point, low: Point, downward: bool, color: Color = "ink", width: float = 0.8
    ) -> None:
        tail, tip = (high, low) if downward else (low, high)
        self.arrow(tail, tip, color, width)

    def cross(self, at: Point) -> None:
        x, y = at
        for slope in (-2.2, 2.2):
            self.line((x - 2.2, y - slope), (x + 2.2, y + slope), color="alert", width=0.9)

    def guide(self, at: float, low: float, high: float) -> None:
        """Draw a dashed upright line behind everything, with a gap at each label that has been placed."""
        x = self.x(at)
        gaps = sorted([(b, d) for a, b, c, d in self.taken if a <= x <= c and low < d and b < high])
        for start, end in (*gaps, (high, high)):
            if start > low:
                self.paths.insert(0, Path(((x, low), (x, start)), "faint", 0.4, dashed=True))
            low = max(low, end)

    def member(
        self, base: float, supports: Mapping[str, Support], braces: Sequence[tuple[int, float]]
    ) -> None:
        """Draw the beam on its lettered supports. A brace is a position, after 1 for the top flange or -1."""
        drawn = _member(self.length, base, tuple(supports.items()), tuple(braces))
        self.paths += drawn.paths
        self.labels += drawn.labels

    def _draw_member(
        self, base: float, supports: Mapping[str, Support], braces: Sequence[tuple[int, float]]
    ) -> None:
        self.rectangle((LEFT, base), (RIGHT, base + BEAM_DEPTH))
        for sign, at in braces:
            self.cross((self.x(at), base + (BEAM_DEPTH if sign > 0 else 0)))
        pinned = any(support.fixed for support in supports.values())
        for letter, support in supports.items():
            x = self.x(support.at)
            if support.fixed:
                wall = [(x, base + 16), (x, base - 10)]
                self.ground(*(wall if support.at == 0 else wall[::-1]))
            else:
                if pinned:
                    self.circle((x, base - 4), 4)
                else:
                    self.polygon((x, base), (x - 5, base - 8), (x + 5, base - 8), fill="white")
                pinned = True
                self.ground((x - 7, base - 8), (x + 7, base - 8))
            beside = (x + (9 if support.at else -9), base - 7.5)
            self.label(beside, Strong(letter), anchor="w" if support.at else "e", sans=True)

    def dimensions(self, y: float, stations: Sequence[float]) -> None:
        for start, end in pairwise(stations):
            self.dimension((self.x(start), y), (self.x(end), y))
            gap = unnamed(end - start, unit("ft"))
            if self.width_of(gap) < self.x(end) - self.x(start):
                self.place([((self.x((start + end) / 2), y + 2), "s")], gap)

    def concentrated(self, kind: Kind, x: float, beam_top: float, top: float, positive: bool) -> None:
        """Draw a point load or a couple, reaching up to where its label goes."""
        self.taken.append((x - 1.5, beam_top, x + 1.5, top))
        if kind == "point":
            self.force((x, top), (x, beam_top), positive, width=1.2)
        else:
            turn = arc((x, beam_top - BEAM_DEPTH / 2), 11, 200, -20)[:: 1 if positive else -1]
            self.line(*turn[:-3], width=1.0)
            self.arrow(turn[-5], turn[-1], width=1.0)
            self.line((x, beam_top + 8), (x, top), color="gray", width=0.3)

    def band(self, left: float, right: float, low: float, first: float, last: float) -> None:
        """Draw a line load whose heights at its ends are negative where it acts upward."""
        self.line(
            (left, low), (left, low + abs(first)), (right, low + abs(last)), (right, low), color="accent"
        )
        count = max(round((right - left) / 14), 1)
        for index in range(count + 1):
            share = index / count
            x, height = left + (right - left) * share, abs(first) + (abs(last) - abs(first)) * share
            if height > 4:
                self.force((x, low + height), (x, low), first + (last - first) * share >= 0, "accent", 0.4)


@lru_cache(maxsize=32)
def _member(
    length: float,
    base: float,
    supports: tuple[tuple[str, Support], ...],
    braces: tuple[tuple[int, float], ...],
) -> Figure:
    """A beam stands as it did when only its loads or its shape have changed."""
    sketch = Sketch(base, length, "US")
    sketch._draw_member(base, dict(supports), braces)
    return sketch.figure()
