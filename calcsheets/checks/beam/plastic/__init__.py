"""The order of work for a beam by plastic analysis."""

from collections.abc import Sequence

from calcsheets.checks.beam.keys import BeamKeys
from calcsheets.checks.beam.plastic.bracing import check_bracing
from calcsheets.checks.beam.plastic.drawing import mechanism_drawing
from calcsheets.checks.beam.plastic.mechanisms import (
    Collapse,
    collapses_of,
    with_neighbors,
    worst_of,
    write_collapse,
)
from calcsheets.checks.beam.statement import state_assumptions, state_beam
from calcsheets.errors import NotCovered
from calcsheets.keys.member import LeastRatio
from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Span, unnamed
from calcsheets.standards.aisc360.plastic_hinges import CLAUSE, hinge_strength
from calcsheets.standards.aisc360.shear import shear_strength
from calcsheets.statics.analysis import MOMENT, SHEAR
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.deflection import check_deflection, worst_sag
from calcsheets.work.beams.demands import report_uplift, write_shear
from calcsheets.work.beams.estimate import write_modulus_needed
from calcsheets.work.beams.loadings import Loading, Loadings
from calcsheets.work.beams.positions import lay_out
from calcsheets.work.beams.question import beam_as_posed
from calcsheets.work.beams.reduction import reduce_live_load
from calcsheets.work.beams.segments import segments_of
from calcsheets.work.beams.service_loads import ServiceLoads


def work_plastic(calc: Calc, problem: BeamKeys, posed: PosedBeam) -> None:
    if calc.method == "ASD":
        calc.refuse(f"plastic analysis ({CLAUSE}) is for LRFD; use that, or elastic analysis.", "analysis")
    geometry, ruler = lay_out(calc, posed)
    state_beam(calc, problem, geometry)
    member = problem.describe(calc)
    reduced = reduce_live_load(calc, posed)
    heading_at = len(calc.items)
    service = ServiceLoads(calc, posed, geometry, ruler, posed.self_weight, reduced)
    family = Loadings(service)
    state_assumptions(calc, problem, family)
    loadings = family.of(problem.combinations_for(calc, service.cases, reversing=False))
    collapses = collapses_of(calc, loadings)
    governing = worst_of(collapses)

    calc.heading("Plastic collapse", CLAUSE, before=heading_at)
    if len(loadings) > 1:
        calc.note("For flexure, {loading} governs.", loading=governing.loading.label)
    write_collapse(calc, governing)
    if calc.recording:
        calc.figure(beam_as_posed(posed)._replace(place="main"))
        calc.figure(mechanism_drawing(governing))
        _tabulate(calc, collapses, governing)
    shear_loading = _write_shear(calc, collapses, loadings)
    report_uplift(calc, loadings)

    hinge_strength(calc, member, posed.shape, Mr="Mr")
    calc.check("flexure", "Plastic collapse", "Mr", "Mc", CLAUSE, combination=governing.loading.label)
    check_bracing(calc, member, posed, segments_of(posed, geometry, ruler), collapses)
    state = shear_strength(calc, member, posed.shape)
    calc.check("shear", state.label, "Vr", "Vc", state.cite, combination=shear_loading.label)
    calc.not_checked("The web's stiffeners at the hinges, and the connections' capacity to rotate")
    serving = Loadings(service)
    check_deflection(calc, posed, serving)
    sag = worst_sag(posed, serving, "total") if posed.deflection else None
    if sag and abs(sag.loading.response.peak(MOMENT).value) > calc["Mp"]:
        calc.withhold(
            "A hinge forms under service load, so the deflection is not elastic. Use analysis: elastic."
        )


def _write_shear(calc: Calc, collapses: Sequence[Collapse], loadings: Sequence[Loading]) -> Loading:
    """The shear passes from its elastic value to that of a mechanism, and either may be the larger."""
    elastic = max(abs(loading.response.peak(SHEAR).value) for loading in loadings)
    plastic = max(with_neighbors(collapses), key=lambda own: round(own.shear, 9))
    if plastic.shear <= elastic * (1 + 1e-9):
        calc.heading("Shear before any hinge forms, which is no less than at collapse", level=2)
        return write_shear(calc, loadings)
    calc.given("Vr", Quantity(plastic.shear, unit("kips")))
    calc.note("The shear is greatest at the collapse of {span}: {Vr}.", span=plastic.region.label)
    return plastic.loading


def _tabulate(calc: Calc, collapses: Sequence[Collapse], governing: Collapse) -> None:
    regions = governing.loading.geometry.regions
    shown = [worst_of([own for own in collapses if own.region == region]) for region in regions]
    rows: list[list[Span | list[Span]]] = [
        [own.region.label, own.loading.label, unnamed(own.moment, unit("kip-ft"), "number")] for own in shown
    ]
    if len(rows) > 1:
        head = [("Mechanism in",), ("Worst loading",), calc.cell_title("Mr")]
        calc.table("", head, rows, "llr", [regions.index(governing.region)])


def estimate_plastic(calc: Calc, posed: PosedBeam) -> LeastRatio:
    trial = calc.trial()
    geometry, ruler = lay_out(trial, posed)
    service = ServiceLoads(trial, posed, geometry, ruler, False, reduce_live_load(trial, posed))
    cases = service.cases | ({"dead"} if posed.self_weight else set())
    loadings = Loadings(service).of(posed.member.every_combination(trial, cases, reversing=False))
    try:
        calc.given("Mr", Quantity(worst_of(collapses_of(trial, loadings)).moment, unit("kip-ft")))
    except NotCovered:
        # The beam's own weight may yet overcome an uplift.
        return lambda _: 0.0
    calc.note("Worked as below{but}: {Mr}.", but=", but without the beam's own weight" * posed.self_weight)
    needed = write_modulus_needed(calc, "x")
    # The weight of an overhang relieves the span beside it.
    is_least = all(region.is_span for region in geometry.regions)
    return lambda shape: is_least * needed / shape.properties["Zx"]
