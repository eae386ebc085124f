"""Check a beam's web under point loads and over supports."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calcsheets.checks.beam.keys import BeamKeys
from calcsheets.sheet import Calc, Inputs
from calcsheets.sheet.text import capitalized
from calcsheets.standards.aisc360.concentrated_forces import CRIPPLING, YIELDING, web_crippling, web_yielding
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.demands import beam_under, worst
from calcsheets.work.beams.loadings import Loading

_REMEDY = "Where the web fails, lengthen the bearing, add stiffeners (§J10.8) or choose a thicker web."


class Bearing(NamedTuple):
    """A concentrated force: a point load by its number, or a reaction by its support's letter."""

    tag: str
    where: str
    force: str
    loading: Loading
    length: Quantity
    from_end: float


def write_bearing_forces(calc: Calc, problem: BeamKeys, loadings: Sequence[Loading]) -> list[Bearing]:
    """Work the largest force at each place that has a bearing length."""
    geometry = loadings[0].geometry
    bearings = []
    points = [piece for piece in loadings[0].pieces if piece.place.kind == "point"]
    for number, piece in enumerate(points, 1):
        if piece.place.bearing:
            where = f"under load {number}" if len(points) > 1 else "under the load"
            loading = worst([abs(loading.load_on(piece).first) for loading in loadings], loadings)
            if not loading.cases_on(piece):
                continue
            beam_under(calc, loading, f"the web {where}", f"_load{number}")
            force = loading.names[piece][0]
            if loading.load_on(piece).first < 0:
                calc.let(f"P_up{number} = abs({force})", "Upward load", "kips")
                force = f"P_up{number}"
            at = piece.start.at
            bearings.append(
                Bearing(
                    str(number), where, force, loading, piece.place.bearing, min(at, geometry.length - at)
                )
            )
    for index, (letter, support) in enumerate(zip(geometry.letters, geometry.supports, strict=True)):
        loading = worst([loading.response.reactions[index] for loading in loadings], loadings)
        if problem.support_bearing and loading.response.reactions[index] > 0:
            force = beam_under(calc, loading, f"the reaction at {letter}", f"_at{letter}").reaction(letter)
            from_end = min(support.at, geometry.length - support.at)
            bearings.append(
                Bearing(letter, f"at {letter}", force, loading, problem.support_bearing, from_end)
            )
    if not problem.support_bearing:
        calc.not_checked("Web yielding and crippling at the supports: no bearing length given")
    if any(not piece.place.bearing for piece in points):
        calc.not_checked("Web yielding and crippling under point loads that have no bearing length")
    if any(piece.letter for piece in points):
        calc.not_checked("Web compression buckling where a load stands over a support (§J10.5)")
    if points:
        calc.not_checked("Web sidesway buckling (§J10.4)")
    if bearings:
        calc.not_checked("The bearing plates")
    return bearings


def check_bearings(calc: Calc, member: Inputs, problem: BeamKeys, bearings: list[Bearing]) -> None:
    if not bearings:
        return
    alike = [list(group) for _, group in groupby(bearings, lambda b: (b.tag.isdigit(), b.length, b.from_end))]
    for state, strength, id in (
        (YIELDING, web_yielding, "web_yielding"),
        (CRIPPLING, web_crippling, "web_crippling"),
    ):
        calc.heading(state.label, state.cite)
        for group in alike:
            first = group[0]
            title = " and ".join([first.where, *(other.tag for other in group[1:])])
            calc.heading((capitalized(title),), level=2)
            with calc.scope(f"{id.removeprefix('web_')}_{first.tag}"):
                calc.given("lb", first.length)
                calc.given("x_end", Quantity(first.from_end, unit("in")))
                cite = strength(calc, member, problem.shape, lb="lb", x_end="x_end").cite
                for bearing in group:
                    label = f"{state.label} {bearing.where}"
                    if not calc.check(
                        f"{id}_{bearing.tag}",
                        label,
                        bearing.force,
                        "Rc",
                        cite,
                        combination=bearing.loading.label,
                    ).ok:
                        calc.advise(_REMEDY)
