"""Draw a beam's loads over its shear, moment and deflection diagrams."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from calcsheets.formula import Variable
from calcsheets.sheet import Calc, Drawing, Figure, Value, unit_alone, unnamed
from calcsheets.statics.analysis import DEFLECTION, MOMENT, SHEAR, Kind, Support
from calcsheets.units import System, unit
from calcsheets.work.beams.deflection import Sag
from calcsheets.work.beams.loadings import Loading
from calcsheets.work.beams.plots import Plot, draw_plot
from calcsheets.work.beams.segments import Segment
from calcsheets.work.beams.sketch import (
    BEAM_DEPTH,
    LEFT,
    LINE_HEIGHT,
    RIGHT,
    Choices,
    Sketch,
    above,
    along,
)

_AXIS_HEIGHT, _PLOT_HEIGHT, _SAG_HEIGHT = 14.0, 66.0, 44.0
_UNDER_BEAM, _LOAD_BAND, _THINNEST_BAND, _POINT_ARROW = 62.0, 15.0, 6.0, 24.0
_LONGEST_SERVICE = len("D + L")


class _Arrow(NamedTuple):
    kind: Kind
    start: float
    end: float
    first: Variable
    last: Variable

    @property
    def heaviest(self) -> float:
        return max(abs(self.first.value), abs(self.last.value))


class _Beam(NamedTuple):
    length: float
    supports: dict[str, Support]
    reactions: list[Variable]
    arrows: list[_Arrow]
    braces: list[tuple[int, float]]
    plots: list[Plot]


def add_diagrams(
    calc: Calc, loading: Loading, segments: Sequence[Segment], sag: Sag | None, tried: Sequence[Loading] = ()
) -> None:
    """Draw the governing loading. If any that were `tried` are patterned, draw the envelope of them all."""
    envelope = tuple(own.response for own in tried) if any(own.bare for own in tried) else ()
    geometry = loading.geometry
    arrows = _arrows(calc, loading)
    plots = [
        Plot("Shear", loading.response, SHEAR, unit("kips"), envelope=envelope),
        Plot("Moment", loading.response, MOMENT, unit("kip-ft"), envelope=envelope),
    ]
    if sag:
        label = sag.loading.combination.label
        under = f"{label}, patterned" if sag.loading.bare else f"under {label}"
        under = under if len(label) <= _LONGEST_SERVICE else "service load"
        scale = -1 / (calc["E"] * calc["Ix"])
        plots.append(Plot("Deflection", sag.loading.response, DEFLECTION, unit("in"), scale, under))
    braces = sorted(
        {
            (segment.sign, at)
            for segment in segments
            for at in (segment.start, segment.end)
            if not (segment.continuous or (segment.free_tip and at in (0.0, geometry.length)))
            and all(at != support.at for support in geometry.supports)
        }
    )
    supports = dict(zip(geometry.letters, geometry.supports, strict=True))
    beam = _Beam(
        geometry.length, supports, [calc.visible[f"R_{letter}"] for letter in supports], arrows, braces, plots
    )
    note = (
        loading.combination.label + ", patterned" * bool(loading.bare) + "; envelope dashed" * bool(envelope)
    )
    calc.figure(Drawing("Loads and diagrams", partial(_draw, beam), "main", (note,)))


def _arrows(calc: Calc, loading: Loading) -> list[_Arrow]:
    """Return the worked loads. Equal line loads on neighboring spans are drawn as one."""
    arrows: list[_Arrow] = []
    for piece in loading.pieces:
        if piece in loading.names:
            first, last = (calc.visible[name] for name in loading.names[piece])
            arrow = _Arrow(piece.place.kind, piece.start.at, piece.end.at, first, last)
            if (
                arrows
                and arrow.kind == "line"
                and arrows[-1].end == arrow.start
                and arrows[-1].first is first is last
            ):
                arrow = arrow._replace(start=arrows.pop().start)
            arrows.append(arrow)
    return arrows


def _rows(arrows: list[_Arrow]) -> list[list[_Arrow]]:
    """Stack line loads that overlap."""
    rows: list[list[_Arrow]] = []
    for arrow in (arrow for arrow in arrows if arrow.kind == "line"):
        row = next(
            (row for row in rows if all(a.end <= arrow.start or arrow.end <= a.start for a in row)), None
        )
        if row:
            row.append(arrow)
        else:
            rows.append([arrow])
    return rows


def _draw(beam: _Beam, system: System) -> Figure:
    rows = _rows(beam.arrows)
    band = min(_LOAD_BAND + LINE_HEIGHT + 2, 110 / max(len(rows), 1))
    points = [arrow for arrow in beam.arrows if arrow.kind != "line"]
    heights = [_SAG_HEIGHT if plot.order == DEFLECTION else _PLOT_HEIGHT for plot in beam.plots]
    base = _AXIS_HEIGHT + sum(heights) + _UNDER_BEAM
    top = (
        base
        + BEAM_DEPTH
        + band * len(rows)
        + (_POINT_ARROW + LINE_HEIGHT * min(len(points), 2) if points else 0)
    )
    sketch = Sketch(top + 2, beam.length, system)
    sketch.taken.append((0, 0, LEFT - 22, base + 12))
    stations = sorted(
        {
            0.0,
            beam.length,
            *(support.at for support in beam.supports.values()),
            *(at for arrow in beam.arrows for at in (arrow.start, arrow.end)),
        }
    )
    _draw_member(sketch, beam, base, stations)
    _draw_concentrated(sketch, points, base + BEAM_DEPTH, band * len(rows))
    _draw_line_loads(sketch, rows, base + BEAM_DEPTH, band)
    low = base - _UNDER_BEAM
    for plot, height in zip(beam.plots, heights, strict=True):
        low -= height
        draw_plot(sketch, plot, low, height)
    _draw_axis(sketch, beam, stations)
    for at in stations:
        sketch.guide(at, _AXIS_HEIGHT, base - _UNDER_BEAM + 4)
    return sketch.figure()


def _draw_axis(sketch: Sketch, beam: _Beam, stations: list[float]) -> None:
    """Mark the positions that there is room for, the most useful first."""
    sketch.line((LEFT, _AXIS_HEIGHT), (RIGHT, _AXIS_HEIGHT), color="gray", width=0.4)
    sketch.label(
        (0, _AXIS_HEIGHT - 4), "Position, ", unit_alone(unit("ft")), anchor="nw", color="gray", sans=True
    )
    peak = beam.plots[1].response.peak(MOMENT).at
    held, braced = [support.at for support in beam.supports.values()], [at for _, at in beam.braces]
    for at in dict.fromkeys([0.0, beam.length, *held, peak, *stations, *braced]):
        x = sketch.x(at)
        if sketch.place([((x, _AXIS_HEIGHT - 4), "n")], unnamed(at, unit("ft"), "number"), color="gray"):
            sketch.line((x, _AXIS_HEIGHT), (x, _AXIS_HEIGHT - 2.5), color="gray", width=0.4)


def _draw_member(sketch: Sketch, beam: _Beam, base: float, stations: list[float]) -> None:
    sketch.title(base + 3, "Load")
    if beam.braces:
        sketch.cross((2.5, base - 3))
        sketch.label((8, base - 3), "brace", anchor="w", color="gray", sans=True)
    sketch.member(base, beam.supports, beam.braces)
    for support, reaction in zip(beam.supports.values(), beam.reactions, strict=True):
        x = sketch.x(support.at)
        sketch.force((x, base - 13), (x, base - 27), reaction.value < 0)
        sketch.taken.append((x - 2, base - 27, x + 2, base - 13))
    for support, reaction in zip(beam.supports.values(), beam.reactions, strict=True):
        x = sketch.x(support.at)
        beside: Choices = [((x + 4, base - 21), "w"), ((x - 4, base - 21), "e")]
        crowded = len(beam.supports) > 2
        if crowded or not sketch.place(
            beside if support.at < beam.length / 2 else beside[::-1], Value(reaction)
        ):
            below: Choices = [((x, base - 29), "n"), ((x + 14, base - 29), "ne")]
            sketch.place(below, Value(reaction, "quantity" if len(beam.supports) < 6 else "number"))
    sketch.dimensions(base - 52, stations)


def _draw_concentrated(sketch: Sketch, arrows: list[_Arrow], beam_top: float, stacked: float) -> None:
    top = beam_top + stacked + _POINT_ARROW
    for arrow in arrows:
        x = sketch.x(arrow.start)
        sketch.concentrated(arrow.kind, x, beam_top, top, arrow.first.value >= 0)
    for arrow in arrows:
        x = sketch.x(arrow.start)
        if len(arrows) > 2 or not sketch.place(above(x, top, 2, ("s", "se", "sw")), Value(arrow.first)):
            sketch.place(
                above(x, top, 2, ("s",)), Value(arrow.first, "quantity" if len(arrows) < 8 else "number")
            )


def _draw_line_loads(sketch: Sketch, rows: list[list[_Arrow]], beam_top: float, band: float) -> None:
    largest = max((arrow.heaviest for row in rows for arrow in row), default=0.0) or 1.0
    for index, row in enumerate(rows):
        # A row's labels clear its tallest load, since one may reach over its neighbor.
        heaviest = max(arrow.heaviest for arrow in row) or largest
        tallest = max(_THINNEST_BAND, min(_LOAD_BAND, 0.8 * band) * heaviest / largest)
        for arrow in row:
            _draw_line_load(sketch, arrow, beam_top + band * index + 0.5, tallest / heaviest, tallest)


def _draw_line_load(sketch: Sketch, arrow: _Arrow, low: float, scale: float, tallest: float) -> None:
    left, right = sketch.x(arrow.start), sketch.x(arrow.end)
    varies = arrow.first is not arrow.last
    first, last = (
        abs(size.value) * scale if varies else max(abs(size.value) * scale, _THINNEST_BAND)
        for size in (arrow.first, arrow.last)
    )
    sketch.band(
        left, right, low, math.copysign(first, arrow.first.value), math.copysign(last, arrow.last.value)
    )
    spots = along(left, right, low + tallest + 1)
    if varies:
        sketch.place(spots, Value(arrow.first, "number"), " to ", Value(arrow.last, "quantity"))
    elif not sketch.place(spots, Value(arrow.first)):
        # Point loads may leave no room over it.
        sketch.place([*spots, ((left - 2, low + tallest + 1), "se")], Value(arrow.first, "quantity"))
