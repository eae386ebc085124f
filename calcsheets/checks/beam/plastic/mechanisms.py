"""Find each span's mechanism under each loading, and write the one that governs."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import isclose
from typing import NamedTuple

from calcsheets.sheet import Calc
from calcsheets.statics.analysis import MOMENT, SHEAR, Peak
from calcsheets.statics.collapse import PlasticSpan, SimpleSpans
from calcsheets.statics.geometry import Geometry, Region, Spot
from calcsheets.statics.terms import is_middle, is_uniform, written
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.demands import magnitude
from calcsheets.work.beams.loadings import Loading

# By which ends are held: what divides the simple beam's moment at the hinge, and where a uniform load puts it.
_DIVISORS = {(True, True): "/2", (True, False): "/(2 - {x}/{L})", (False, True): "/(1 + {x}/{L})"}
_UNIFORM_HINGE = {(True, False): "(2 - sqrt(2))*{L}", (False, True): "(sqrt(2) - 1)*{L}"}


class Collapse(NamedTuple):
    """The plastic moment that a region needs. Its `hinge` sags in a span, and is at the root of an overhang."""

    loading: Loading
    region: Region
    moment: float
    hinge: float
    span: PlasticSpan | None = None

    @property
    def shear(self) -> float:
        return abs(self.span.diagram(self.moment).peak(SHEAR).value) if self.span else 0.0


def worst_of(collapses: Sequence[Collapse]) -> Collapse:
    return max(collapses, key=lambda own: float(f"{own.moment:.9g}"))


def with_neighbors(collapses: Sequence[Collapse]) -> Iterator[Collapse]:
    """Yield each, and again with the larger moment that the hinge of a span beside it puts on their support."""
    yield from collapses
    for pair in pairwise(collapses):
        left, right = pair
        if left.loading is right.loading and left.span and right.span:
            own, other = sorted(pair, key=lambda each: each.moment)
            assert own.span
            (first, last), (start, end) = own.span.held, own.span.known
            if own is left:
                span = own.span._replace(held=(first, False), known=(start, -other.moment))
            else:
                span = own.span._replace(held=(False, last), known=(-other.moment, end))
            yield other._replace(span=span, moment=own.moment)


def collapses_of(calc: Calc, loadings: Sequence[Loading]) -> list[Collapse]:
    for loading in loadings:
        loads = [loading.load_on(piece) for piece in loading.pieces if not piece.letter]
        if any(load.kind == "couple" or min(load.first, load.last) < 0 for load in loads):
            calc.refuse(
                f"plastic analysis is covered only for downward loads, and {loading.label} has a couple or an "
                "upward load; use analysis: elastic.",
                "loads",
            )
    return [_collapse(loading, region) for loading in loadings for region in loading.geometry.regions]


def _is_held(geometry: Geometry, letter: str) -> bool:
    return geometry.support(letter).fixed or sum(own.is_span for own in geometry.beside(letter)) == 2


def _collapse(loading: Loading, region: Region) -> Collapse:
    response, geometry = loading.response, loading.geometry
    start, end = region.start.at, region.end.at
    at_ends = response.value(MOMENT, start, 1), response.value(MOMENT, end, -1)
    left, right = (moment if abs(moment) > response.noise else 0.0 for moment in at_ends)
    if not region.is_span:
        return Collapse(loading, region, abs(left if region.left else right), start if region.left else end)
    pieces = [piece for piece in loading.pieces if piece.region == region and not piece.letter]
    loads = [
        load._replace(start=load.start - start, end=load.end - start) for load in map(loading.load_on, pieces)
    ]
    held = _is_held(geometry, region.left), _is_held(geometry, region.right)
    span = PlasticSpan(end - start, tuple(loads), held, (left, right))
    moment, at = span.mechanism()
    hinge = next(
        (own for own in geometry.spots if abs(own - start - at) < 1e-9 * geometry.length), start + at
    )
    return Collapse(loading, region, moment, hinge, span)


def write_collapse(calc: Calc, collapse: Collapse) -> None:
    """Work `Mr`."""
    loading, region, span = collapse.loading, collapse.region, collapse.span
    geometry = loading.geometry
    simple = SimpleSpans(calc, geometry, loading.worked(calc, "").actions, loading.response)
    if not collapse.moment:
        calc.let("Mr = 0 kip-ft", "No load bends the beam", "kip-ft")
        return
    if not span:
        calc.note("The first hinge at the root of an overhang is a mechanism, so nothing is redistributed.")
        terms = simple.moment_terms(region, geometry.spots[collapse.hinge], 1 if region.left else -1)
        calc.let(f"Mr = {magnitude(terms, -1)}", "Plastic moment needed", "kip-ft")
        return
    ends = [letter for letter, held in zip((region.left, region.right), span.held, strict=True) if held]
    calc.note(
        "Span {span} collapses with {hinges}. The plastic moment that it needs follows from $M_0$, its moment "
        "at that hinge as a simple beam.",
        span=region.label,
        hinges=f"hinges at {' and '.join(ends)} and one between the supports" if ends else "one hinge",
    )
    cut = _write_hinge(calc, simple, collapse, span)
    with calc.scope("simple"):
        if is_middle(region, cut.at) and simple.is_textbook(region) and simple.is_simple(region):
            terms = simple.peak_moment_terms(Peak(collapse.moment, cut.at, 1), "x_hinge")
        else:
            terms = simple.moment_terms(region, cut, 1)
        calc.let(f"M0 = {written(terms)}", "As a simple beam", "kip-ft")
    divisor = _DIVISORS.get(span.held, "").format(x=region.gap(region.start, cut), L=region.length)
    calc.let(f"Mr = M0_simple{divisor}", "Plastic moment needed", "kip-ft")


def _write_hinge(calc: Calc, simple: SimpleSpans, collapse: Collapse, span: PlasticSpan) -> Spot:
    region, hinge = collapse.region, collapse.hinge
    if spot := simple.geometry.spots.get(hinge):
        calc.alias("x_hinge", spot.name)
        return spot
    uniform = all(is_uniform(region, action) for action in simple.actions[region])
    plain = all(held or isclose(own, 0) for held, own in zip(span.held, span.known, strict=True))
    if is_middle(region, hinge):
        offset = "{L}/2"
    elif not (offset := _UNIFORM_HINGE.get(span.held, "") * (uniform and plain)):
        calc.given("x_hinge", Quantity(hinge, unit("ft")), symbol="x")
        calc.note("Of all places for the hinge, {x_hinge} needs the most.")
        return Spot(hinge, "x_hinge")
    origin = f"{region.start.name} + " * bool(region.start.name)
    calc.let(
        f"x_hinge = {origin}{offset.format(L=region.length)}", "The worst place for it", "ft", symbol="x"
    )
    return Spot(hinge, "x_hinge")
