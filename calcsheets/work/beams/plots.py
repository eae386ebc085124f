"""Draw one of a beam's diagrams, and label its peaks."""

import math
from itertools import pairwise
from typing import NamedTuple

from calcsheets.sheet import unit_alone, unnamed
from calcsheets.sheet.figure import Anchor, Point
from calcsheets.statics.analysis import DEFLECTION, SHEAR, Peak, Response, Side
from calcsheets.units import Unit
from calcsheets.work.beams.sketch import LEFT, RIGHT, Sketch

_STRAY = 0.05  # in points, of a drawn line from its curve
_POINTS_OF_AN_ENVELOPE = 96
_NEARBY = 1e-4  # of the length
# Shares of a diagram's spread: the least that is worth a label, and what counts as equal.
_LEAST_LABELED, _SAME = 0.02, 1e-9


class Plot(NamedTuple):
    """The diagram of an `order` of the response, times `scale`. `under` says which loads it is for.

    With an `envelope` of responses, the highest and the lowest of them are drawn too.
    """

    title: str
    response: Response
    order: int
    unit: Unit
    scale: float = 1.0
    under: str = ""
    envelope: tuple[Response, ...] = ()


def draw_plot(sketch: Sketch, plot: Plot, low: float, height: float) -> None:
    points = plot.response.turning_points(plot.order, 0.0, plot.response.length)
    turns = points if plot.scale == 1 else [Peak(value * plot.scale, at, side) for value, at, side in points]
    bounds = [_bound(plot, sign) for sign in (1, -1)] if plot.envelope else []
    values = [point.value for line in (turns, *bounds) for point in line]
    highest, lowest = max(0.0, *values), min(0.0, *values)
    spread = highest - lowest
    under, over = [12.0 if side > 1e-6 * spread else 5.0 for side in (-lowest, highest)]
    stretch = (height - under - over) / spread if spread else 0.0
    zero = low + under - lowest * stretch
    curve = _curve(plot, turns, _STRAY / stretch if stretch else math.inf)
    outline = [(sketch.x(at), zero + value * stretch) for at, value in curve]
    if plot.order != DEFLECTION:
        outline = [(LEFT, zero), *outline, (RIGHT, zero)]
        sketch.polygon(*outline, fill="tint", stroke=None)
    sketch.line((LEFT, zero), (RIGHT, zero), width=0.4)
    for bound in bounds:
        edge = ((sketch.x(point.at), zero + point.value * stretch) for point in bound)
        sketch.line((LEFT, zero), *edge, (RIGHT, zero), color="gray", dashed=True)
    sketch.line(*outline, color="accent", width=1.0)
    sketch.title(low + height / 2 + (5 if plot.under else 0), plot.title, unit_alone(plot.unit))
    if plot.under:
        sketch.label((0, low + height / 2 - 6), plot.under, anchor="nw", color="gray", sans=True)
    labeled: list[float] = []
    for peak in _peaks(turns, spread, plot.response.length):
        # A label inside the envelope would be crossed by it.
        if bounds and any(
            (own.value(plot.order, *peak[1:]) / peak.value) > 1 + _SAME for own in plot.envelope
        ):
            continue
        repeated = any(math.isclose(other, peak.value, rel_tol=_SAME) for other in labeled)
        if not repeated and _label(sketch, plot, peak, zero + peak.value * stretch):
            labeled.append(peak.value)
    for sign, bound in zip((1, -1), bounds, strict=False):
        for top in _peaks(bound, spread, plot.response.length):
            known = any(math.isclose(other, top.value, rel_tol=_SAME) for other in labeled)
            if known or sign * top.value <= 0:
                continue
            at = sketch.x(top.at), zero + top.value * stretch + 2 * sign
            anchors: tuple[Anchor, ...] = ("s", "sw", "se") if sign > 0 else ("n", "nw", "ne")
            size = unnamed(top.value, plot.unit, "number")
            if sketch.place([(at, anchor) for anchor in anchors], size, color="gray"):
                labeled.append(top.value)


def _bound(plot: Plot, sign: int) -> list[Peak]:
    """Return the envelope's highest values along the beam, or for `sign` -1 its lowest."""
    length, count = plot.response.length, _POINTS_OF_AN_ENVELOPE
    peaks = (
        max((own.peak(plot.order, *ends, sign) for own in plot.envelope), key=lambda own: sign * own.value).at
        for ends in pairwise(plot.response.places)
    )
    places = {*peaks, *plot.response.places, *(length * index / count for index in range(count))}
    sides: tuple[Side, ...] = (-1, 1)
    return [
        Peak(sign * max(sign * own.value(plot.order, at, side) for own in plot.envelope), at, side)
        for at in sorted(places)
        for side in (sides if at in plot.response.places else sides[1:])
    ]


def _curve(plot: Plot, turns: list[Peak], stray: float) -> list[Point]:
    """Return places and values, close enough together to draw."""
    scale, curve = plot.scale, [(turns[0].at, turns[0].value)]
    for before, point in pairwise(turns):
        if before.at < point.at:
            inside = plot.response.curve(plot.order, before.at, point.at, stray / abs(scale))
            curve += [(at, value * scale) for at, value in inside]
        curve.append((point.at, point.value))
    return curve


def _peaks(turns: list[Peak], spread: float, length: float) -> list[Peak]:
    """Return the peaks, and the points under loads, the largest first."""
    values = [0.0, *(point.value for point in turns), 0.0]
    peaks = []
    for point, before, after in zip(turns, values, values[2:], strict=False):
        size, sign = abs(point.value), math.copysign(1, point.value)
        if size > _LEAST_LABELED * spread and size >= max(sign * before, sign * after) - _SAME * spread:
            peaks.append(point)
    # A constant shear is labeled at its outer end, away from the label of the moment's peak.
    return sorted(
        peaks,
        key=lambda peak: (
            -round(abs(peak.value) / spread / _SAME),
            -round(abs(peak.at / length - 0.5) / _SAME),
        ),
    )


def _rises_toward(plot: Plot, peak: Peak) -> int:
    """Return the side, -1 or 1, on which a diagram grows past this point, or 0 if on neither."""
    response = plot.response
    for side in (-1, 1):
        at = peak.at + side * _NEARBY * response.length
        if (
            0 <= at <= response.length
            and response.value(plot.order, at) * plot.scale / peak.value > 1 + _SAME
        ):
            return side
    return 0


def _label(sketch: Sketch, plot: Plot, peak: Peak, y: float) -> bool:
    """Label a peak that is drawn at the height `y`, and return whether there was room."""
    x = sketch.x(peak.at)
    size = unnamed(abs(peak.value) if plot.order == DEFLECTION else peak.value, plot.unit, "number")
    anchors: tuple[Anchor, ...] = ("s", "sw", "se") if peak.value > 0 else ("n", "nw", "ne")
    if plot.order == SHEAR:
        anchors = (anchors[1 if peak.side > 0 else 2], anchors[0])
    elif rising := _rises_toward(plot, peak):
        # The moment under a load is worth a label, clear of the curve; a deflection short of its peak is not.
        anchors = () if plot.order == DEFLECTION else (anchors[1 if rising < 0 else 2],)
    placed = sketch.place([((x, y + math.copysign(3, peak.value)), anchor) for anchor in anchors], size)
    if placed and plot.order != SHEAR:
        sketch.circle((x, y), 1.4, "accent", None)
    return placed
