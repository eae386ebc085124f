"""A figure as frozen geometry and labels. Lengths are points, from the bottom left corner."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from calcsheets.sheet.text import Span, Text

Point = tuple[float, float]
Color = Literal["ink", "gray", "faint", "accent", "tint", "steel", "concrete", "white", "alert"]
Anchor = Literal["center", "n", "s", "e", "w", "ne", "nw", "se", "sw"]

# The widths that a page has room for: beside the givens, under them, and across the page.
MAIN_WIDTH, SIDE_WIDTH, FULL_WIDTH = 285.0, 195.0, 490.0
LABEL_SIZE = 8.0


class Path(NamedTuple):
    """A line through points, or with `fill` a polygon."""

    points: tuple[Point, ...]
    stroke: Color | None = "ink"
    width: float = 0.6
    fill: Color | None = None
    dashed: bool = False


class Label(NamedTuple):
    """Text whose `anchor` lies at the point: "s" puts the middle of its bottom edge there."""

    at: Point
    text: Text
    anchor: Anchor = "center"
    color: Color = "ink"
    sans: bool = False


@dataclass(frozen=True, eq=False)
class Figure:
    width: float
    height: float
    paths: tuple[Path, ...]
    labels: tuple[Label, ...]


class Canvas:
    """Collects the marks of a figure. Later marks cover earlier ones, and labels cover all."""

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self.paths: list[Path] = []
        self.labels: list[Label] = []

    def figure(self) -> Figure:
        return Figure(self.width, self.height, tuple(self.paths), tuple(self.labels))

    def line(self, *points: Point, color: Color = "ink", width: float = 0.6, dashed: bool = False) -> None:
        self.paths.append(Path(points, color, width, None, dashed))

    def polygon(
        self, *points: Point, fill: Color = "steel", stroke: Color | None = "ink", width: float = 0.6
    ) -> None:
        self.paths.append(Path(points, stroke, width, fill))

    def rectangle(
        self, corner: Point, opposite: Point, fill: Color = "steel", stroke: Color | None = "ink"
    ) -> None:
        self.polygon(
            corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), fill=fill, stroke=stroke
        )

    def circle(
        self, center: Point, radius: float, fill: Color = "white", stroke: Color | None = "ink"
    ) -> None:
        self.polygon(*arc(center, radius, 0, 360)[:-1], fill=fill, stroke=stroke)

    def label(
        self, at: Point, *text: Span, anchor: Anchor = "center", color: Color = "ink", sans: bool = False
    ) -> None:
        self.labels.append(Label(at, text, anchor, color, sans))

    def arrow(self, tail: Point, tip: Point, color: Color = "ink", width: float = 0.8) -> None:
        length = math.dist(tail, tip)
        if not length:
            return
        head = min(2.5 + 3.5 * width, length)
        dx, dy = (tip[0] - tail[0]) * head / length, (tip[1] - tail[1]) * head / length
        x, y = tip[0] - dx, tip[1] - dy
        self.line(tail, (x, y), color=color, width=width)
        self.polygon(tip, (x - 0.3 * dy, y + 0.3 * dx), (x + 0.3 * dy, y - 0.3 * dx), fill=color, stroke=None)

    def dimension(self, start: Point, end: Point, *text: Span, anchor: Anchor | None = None) -> None:
        """Draw a dimension line with ticks. Its text goes above it, or left of an upright one."""
        self.line(start, end, color="gray", width=0.4)
        for x, y in (start, end):
            self.line((x - 2, y - 2), (x + 2, y + 2))
        anchor = anchor or ("e" if start[0] == end[0] else "s")
        dx, dy = {"e": (-3, 0), "w": (3, 0), "s": (0, 2), "n": (0, -2)}.get(anchor, (0, 0))
        if text:
            self.label(((start[0] + end[0]) / 2 + dx, (start[1] + end[1]) / 2 + dy), *text, anchor=anchor)

    def ground(self, start: Point, end: Point) -> None:
        """Draw a fixed surface, hatched on the right of the way from `start` to `end`."""
        self.line(start, end)
        length = math.dist(start, end)
        ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        count = max(round(length / 3.5), 1)
        for index in range(1, count + 1):
            x, y = start[0] + ux * length * index / count, start[1] + uy * length * index / count
            self.line((x, y), (x + 3 * (uy - ux), y - 3 * (ux + uy)), width=0.4)


def arc(center: Point, radius: float, start: float, end: float) -> list[Point]:
    """Return points on a circle from one angle to another, in degrees counterclockwise from the right."""
    x, y = center
    return [(x + across, y + up) for across, up in _offsets(radius, start, end)]


@lru_cache(maxsize=64)
def _offsets(radius: float, start: float, end: float) -> list[Point]:
    count = max(round(abs(end - start) / (20 if radius < 5 else 7.5)), 2)
    angles = (math.radians(start + (end - start) * index / count) for index in range(count + 1))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]
