"""Loads on a beam-column's span: their moment, its gradient, and the Cm that goes with them."""

from itertools import pairwise
from math import isclose
from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Drawing, Inputs, unnamed
from calcsheets.standards.aisc360 import second_order
from calcsheets.standards.aisc360.moment_gradient import (
    POINT_LABELS,
    QUARTER_POINTS,
    gradient_of,
    moment_gradient,
)
from calcsheets.statics.analysis import DEFLECTION, MOMENT, Load, Response
from calcsheets.statics.bending import deflection_terms
from calcsheets.statics.free_bodies import FreeBodies
from calcsheets.units import unit
from calcsheets.work.beams.demands import magnitude, moment_at
from calcsheets.work.beams.diagram import add_diagrams
from calcsheets.work.beams.loadings import Loading, Loadings
from calcsheets.work.beams.positions import lay_out
from calcsheets.work.beams.segments import Segment, quarter_point
from calcsheets.work.beams.service_loads import ServiceLoads

_MOST_SEGMENTS = 100


def give_span(calc: Calc, posed: PosedBeam, weighed: bool) -> Loadings:
    """Define the loads of each case."""
    # The member's lengths have their own names, of which the span is the one about x.
    geometry, ruler = lay_out(laid := calc.trial(), posed)
    calc.visible["L"] = calc.visible.get("Lx", laid.find("L"))
    return Loadings(ServiceLoads(calc, posed, geometry, ruler, weighed))


def least_moment(loading: Loading) -> float:
    """Return a moment that the span still reaches once its own weight is added."""
    response, geometry = loading.response, loading.geometry
    peak = response.peak(MOMENT)
    weight = Response(geometry.length, geometry.supports, [Load("line", 1.0, 1.0, 0.0, geometry.length)])
    adds = loading.combination.factors.get("dead", 0.0) * weight.value(MOMENT, peak.at, peak.side)
    return abs(peak.value) * (adds * peak.value >= 0 or not loading.service.posed.self_weight)


class LoadedSpan(NamedTuple):
    """The span under one combination, as one run has worked it."""

    loading: Loading
    beam: FreeBodies

    @classmethod
    def worked(cls, calc: Calc, loading: Loading, name: str, symbol: str) -> "LoadedSpan":
        """Work the largest moment as `name`."""
        if calc is not loading.service.calc:
            # A loading is worked once, and that is for the sheet.
            loading = Loading(loading.service, loading.pieces, loading.combination, loading.bare)
        beam = loading.worked(calc, "")
        peak = loading.response.peak(MOMENT)
        terms = beam.peak_moment_terms(peak, "x_peak")
        calc.let(f"{name} = {magnitude(terms, peak.value)}", "Largest about x", "kip-ft", symbol=symbol)
        return cls(loading, beam)

    @property
    def extremes(self) -> list[float]:
        response = self.loading.response
        peaks = (response.peak(MOMENT, sign=sign).value for sign in (1, -1))
        return [value for value in peaks if abs(value) > response.noise]

    def draw(self, calc: Calc) -> None:
        """The member's own figure is the main one, so the diagrams go among the steps."""
        for letter in self.beam.geometry.letters:
            self.beam.reaction(letter)
        add_diagrams(calc, self.loading, (), None)
        if isinstance(drawing := calc.items[-1], Drawing):
            calc.items[-1] = drawing._replace(place="body")

    def weakest_segment(self, unbraced: float) -> Segment | None:
        """Return the one with the largest M/Cb, unless the unbraced length does not tell where the braces are."""
        response = self.loading.response
        count = round(response.length / unbraced) if unbraced else 0
        is_even = 0 < count <= _MOST_SEGMENTS and isclose(count * unbraced, response.length, rel_tol=1e-3)
        if not (is_even and self.extremes):
            return None

        def severity(segment: Segment) -> float:
            moments = {
                name: abs(quarter_point(response, segment, at).value) for name, at in QUARTER_POINTS.items()
            }
            largest = abs(response.peak(MOMENT, segment.start, segment.end).value)
            return round(largest / gradient_of(moments | {"M_max": largest}), 9) if largest else 0.0

        braces = [response.length * (place / count) for place in range(count + 1)]
        return max((Segment(1, start, end) for start, end in pairwise(braces)), key=severity)

    def gradient(self, calc: Calc, segment: Segment, peak: str) -> float:
        """Work Cb of a segment. `peak` names the largest moment of the whole span."""
        beam, response = self.beam, self.loading.response
        if segment.end - segment.start < response.length:
            start, end = unnamed(segment.start, unit("ft"), "number"), unnamed(segment.end, unit("ft"))
            calc.note("The segment from {stretch} is the weakest.", stretch=(start, " to ", end))
        largest = response.peak(MOMENT, segment.start, segment.end)
        if isclose(abs(largest.value), abs(response.peak(MOMENT).value), rel_tol=1e-9):
            calc.alias("M_max", peak)
        else:
            moment_at(calc, beam, "M_max", largest, "Largest in segment")
        for name, share in QUARTER_POINTS.items():
            point = quarter_point(response, segment, share)
            terms = beam.moment_terms(beam.geometry.regions[0], beam.spot(f"x_{name}", point.at), point.side)
            calc.let(f"{name} = {magnitude(terms, point.value)}", POINT_LABELS[name], "kip-ft")
        return moment_gradient(calc, M_max="M_max", M_A="M_A", M_B="M_B", M_C="M_C")

    def moment_factor(self, calc: Calc, member: Inputs, peak: str) -> None:
        """Define `psi` and `Cmx`."""
        posed, response = self.loading.service.posed, self.loading.response
        fixed = sum(support.fixed for support in self.beam.geometry.supports)
        if loaded := _tabulated_load(posed):
            calc.given("psi", second_order.PSI[loaded][fixed])
            calc.note("For {loaded} and these ends, the Commentary's table has {psi}.", loaded=loaded)
        elif fixed:
            raise ProblemError(
                "with a fixed end, psi is tabulated only for a uniform load or a load at midspan; remove Cm, "
                "which is then 1.",
                ("Cm",),
            )
        else:
            sag = response.peak(DEFLECTION)
            terms = deflection_terms(self.beam, self.beam.geometry.regions[0], sag)
            calc.let(f"delta_0 = {magnitude(terms, sag.value)}", "First-order deflection", "in")
            second_order.deflection_factor(calc, member, delta_0="delta_0", M0=peak, L="Lx")
        second_order.transverse_moment_factor(calc, "x", psi="psi", Pe1="Pe1x", Pr="Pr", alpha="alpha")


def _tabulated_load(posed: PosedBeam) -> str:
    """Return the row of the table for ψ that the typed loads make, if they make one."""
    loads = [load for own in posed.loads.values() for load in own]
    if not any(load.at or load.linear or load.start or load.end for load in loads):
        return "a uniform load"
    middle = posed.length.value / 2
    central = (load.point and load.at and isclose(load.at.value, middle, rel_tol=1e-6) for load in loads)
    return "a load at midspan" * all(central)
