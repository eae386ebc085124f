"""The order of work for a beam on a span."""

from calcsheets.checks.beam.bearings import check_bearings, write_bearing_forces
from calcsheets.checks.beam.holes import check_holes
from calcsheets.checks.beam.keys import BeamKeys
from calcsheets.checks.beam.panels import check_shear, write_shears
from calcsheets.checks.beam.statement import state_assumptions, state_beam
from calcsheets.checks.beam.under_forces import describe_beam, flexural_strength, write_strengths
from calcsheets.errors import ProblemError
from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Inputs
from calcsheets.standards.aisc360.flexure import Sense
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.deflection import check_deflection
from calcsheets.work.beams.demands import report_uplift, tabulate_combinations, write_moments
from calcsheets.work.beams.diagram import add_diagrams
from calcsheets.work.beams.flexure import check_flexure
from calcsheets.work.beams.loadings import Loadings
from calcsheets.work.beams.positions import Ruler, lay_out
from calcsheets.work.beams.reactions import tabulate_reactions
from calcsheets.work.beams.reduction import reduce_live_load
from calcsheets.work.beams.segments import Bending, Segment, segments_of, try_segments
from calcsheets.work.beams.service_loads import ServiceLoads


def work_on_span(calc: Calc, problem: BeamKeys, posed: PosedBeam) -> None:
    geometry, ruler = lay_out(calc, posed)
    segments = segments_of(posed, geometry, ruler)
    state_beam(calc, problem, geometry)
    member = describe_beam(calc, problem)
    if not problem.loads:
        _work_unloaded(calc, member, problem, segments)
        return
    reduced = reduce_live_load(calc, posed)
    heading_at = len(calc.items)
    service = ServiceLoads(calc, posed, geometry, ruler, problem.self_weight, reduced)
    family = Loadings(service)
    state_assumptions(calc, problem, family)
    loadings = family.of(problem.combinations_for(calc, service.cases, reversing=False))
    bendings = list(try_segments(calc, member, posed, segments, loadings))
    governing = max(bendings, key=lambda bending: bending.ratio)

    calc.heading("Required strength", governing.loading.combination.cite, before=heading_at)
    beam = write_moments(calc, governing, len(loadings) > 1)
    shears = write_shears(calc, problem, loadings)
    bearings = write_bearing_forces(calc, problem, loadings)
    tabulate_combinations(calc, bendings, loadings, governing)
    report_uplift(calc, loadings)

    with calc.collecting() as flexure:
        check_flexure(calc, member, posed, beam, governing, bendings)
    if problem.flange_holes:
        _check_holes(calc, flexure, governing, bendings)
    check_shear(calc, member, problem, shears)
    check_bearings(calc, member, problem, bearings)
    # Service loadings are worked apart, even where ASD has the same combination.
    serving = Loadings(service)
    sag = check_deflection(calc, posed, serving)
    if calc.recording:
        _write_reactions(calc, posed, serving, ruler)
        add_diagrams(calc, governing.loading, segments, sag, loadings)


def _check_holes(calc: Calc, flexure: Inputs, governing: Bending, bendings: list[Bending]) -> None:
    """The holes are at the largest moment, which need not be in the weakest segment."""
    alike = [governing, *(own for own in bendings if own.plan is governing.plan)]
    largest, demand = max(alike, key=lambda own: round(own.trial["Mr"], 6)), "Mr"
    if largest is not governing:
        calc.given(demand := "Mr_holes", Quantity(largest.trial["Mr"], unit("kip-ft")), symbol="M_{r}")
    check_holes(calc, flexure, demand, largest.loading.label)


def _write_reactions(calc: Calc, posed: PosedBeam, serving: Loadings, ruler: Ruler) -> None:
    """What carries this beam has an area of its own, and so a reduction of its own: these have none."""

    def unreduced(beam: PosedBeam) -> Loadings:
        return Loadings(ServiceLoads(calc.trial(), beam, serving.geometry, ruler, beam.self_weight))

    live = posed.loads.get("live", ())
    kept = tuple(load for load in live if not load.may_be_reduced)
    of_interest = posed.live_load_reduction or any(load.reducible is not None for load in live)
    exempt = None
    if of_interest and 0 < len(kept) < len(live):
        exempt = unreduced(posed._replace(loads={"live": kept}, self_weight=False))
    reduced = serving.service.reduced
    tabulate_reactions(calc, unreduced(posed) if reduced else serving, exempt, reduced)


def _work_unloaded(calc: Calc, member: Inputs, problem: BeamKeys, segments: list[Segment]) -> None:
    """With no loads, give the strength of the weakest unbraced segment."""
    for key in ("deflection", "support_bearing"):
        if getattr(problem, key):
            raise ProblemError("there is no load to test this; add loads, or remove it.", (key,))

    def describe(run: Calc, segment: Segment) -> None:
        run.given("Lb", segment.unbraced)
        given = segment.given_gradient(problem.Cb)
        run.given("Cb", given[0] if given else 1.0)

    def weakness(segment: Segment) -> tuple[float, float]:
        describe(trial := calc.trial(), segment)
        flexural_strength(trial, member, problem, Sense())
        return -trial["Mc"], trial["Lb"]

    describe(calc, max(segments, key=weakness))
    calc.state("Bracing", "The weakest segment has {Lb}, with {Cb}.")
    write_strengths(calc, member, problem)
