"""A beam's collapse mechanism, over the moments in the span that collapses."""

from functools import partial

from calcsheets.checks.beam.plastic.mechanisms import Collapse
from calcsheets.sheet import Drawing, Figure, Math
from calcsheets.statics.analysis import MOMENT, Support
from calcsheets.units import System
from calcsheets.work.beams.sketch import BEAM_DEPTH, Sketch

_DROP, _HALF_PLOT, _POINTS = 24.0, 20.0, 48
_PLOT_ROOM = 2 * _HALF_PLOT + 24


def mechanism_drawing(collapse: Collapse) -> Drawing:
    geometry, region, span = collapse.loading.geometry, collapse.region, collapse.span
    start, end = region.start.at, region.end.at
    hinges = [(collapse.hinge, bool(span))]
    moments: list[tuple[float, float]] = []
    if span and collapse.moment:
        hinges += [(at, False) for at, held in zip((start, end), span.held, strict=True) if held]
        diagram = span.diagram(collapse.moment)
        places = {span.length * step / _POINTS for step in range(_POINTS)} | set(diagram.places)
        moments = [(start + at, diagram.value(MOMENT, at) / collapse.moment) for at in sorted(places)]
    lowest = collapse.hinge if span else end if region.left else start
    supports = dict(zip(geometry.letters, geometry.supports, strict=True))
    draw = partial(_draw, geometry.length, supports, (start, lowest, end), hinges, moments)
    return Drawing("Collapse mechanism", draw, note=("dots mark the hinges",))


def _draw(
    length: float,
    supports: dict[str, Support],
    fall: tuple[float, float, float],
    hinges: list[tuple[float, bool]],
    moments: list[tuple[float, float]],
    system: System,
) -> Figure:
    """`fall` is the start, the lowest point and the end of what moves. Moments are shares of the plastic one."""
    base = _PLOT_ROOM * bool(moments) + _DROP + 18
    sketch = Sketch(base + 18, length, system)
    sketch.member(base, supports, ())
    axis = base + BEAM_DEPTH / 2
    sketch.title(base - 4, "Mechanism")
    sketch.line(*((sketch.x(at), axis - _DROP * (at == fall[1])) for at in fall), color="accent", width=1.4)
    for at, sags in hinges:
        sketch.circle((sketch.x(at), axis - _DROP * sags), 2.8, "alert", None)
    if moments:
        sketch.dimensions(base - _DROP - 12, fall)
        zero = _PLOT_ROOM / 2
        curve = [(sketch.x(at), zero + _HALF_PLOT * share) for at, share in moments]
        sketch.polygon((curve[0][0], zero), *curve, (curve[-1][0], zero), fill="tint", stroke=None)
        sketch.line((curve[0][0], zero), (curve[-1][0], zero), width=0.4)
        sketch.line(*curve, color="accent", width=1.0)
        sketch.title(zero, "Moment")
        for at, sags in hinges:
            y = zero + (_HALF_PLOT + 1) * (1 if sags else -1)
            sketch.label((sketch.x(at), y), "−" * (not sags), Math("M_u"), anchor="s" if sags else "n")
    return sketch.figure()
