"""Write the flexure check of a beam on a span, for its weakest segment."""

from collections.abc import Sequence
from math import isclose

from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Inputs, Span, Text, unnamed
from calcsheets.standards.aisc360.flexure import prepare
from calcsheets.standards.aisc360.moment_gradient import POINT_LABELS, QUARTER_POINTS, moment_gradient
from calcsheets.statics.analysis import MOMENT
from calcsheets.statics.free_bodies import FreeBodies
from calcsheets.units import Quantity, format_ratio, unit
from calcsheets.work.beams.demands import magnitude, moment_at
from calcsheets.work.beams.segments import Bending, fixed_gradient, gradient_moments, quarter_point, sense_of

_ABOVE_THE_LINE = 0.1  # of the largest moment


def check_flexure(
    calc: Calc,
    member: Inputs,
    posed: PosedBeam,
    beam: FreeBodies,
    governing: Bending,
    bendings: Sequence[Bending],
) -> None:
    segment = governing.segment
    calc.given("Lb", segment.unbraced)
    if (sense := sense_of(posed, beam.response, segment)).reverses:
        calc.given("reverse_curvature", 1)
    plan = prepare(calc, member, posed.shape, "x", sense, posed.user_note, Lb="Lb")
    if not segment.continuous:
        calc.note(
            "The {flange} flange is unbraced from {stretch}: {Lb}.",
            flange=segment.flange,
            stretch=_stretch(governing),
        )
    if segment.sign * governing.peak.value < -beam.response.noise:
        calc.note(
            "The segment buckles as a whole, so its largest moment counts, whichever flange it compresses."
        )
    fixed = fixed_gradient(posed, beam.response, segment)
    if fixed or not (plan.needs_gradient(calc) and governing.trial["Mr"]):
        calc.given("Cb", governing.trial["Cb"])
        if fixed and plan.needs_gradient(calc):
            calc.note("{Cb}, because {reason}.", reason=fixed[1])
    else:
        _write_gradient(calc, beam, governing)
    state = plan.strength(calc, Cb="Cb")
    check = calc.check("flexure", state.label, "Mr", "Mc", state.cite, combination=governing.loading.label)
    if not check.ok and "torsional" in state.label:
        calc.advise("Brace the {flange} flange more closely, or choose a wider one.", flange=segment.flange)
    _tabulate_segments(calc, posed, governing, bendings)
    _doubt_free_tips(calc, posed, bendings)
    if calc.recording:
        _state_restraints(calc, posed, bendings, "torsional" in state.label and segment.opposite is not None)


def _doubt_free_tips(calc: Calc, posed: PosedBeam, bendings: Sequence[Bending]) -> None:
    """Cb = 1 is for a moment that dies away toward the tip. A uniform one buckles as over twice the length."""
    for bending in bendings:
        if bending.segment.free_tip and bending.ratio <= 1 and _lasts_to_the_tip(bending):
            longer = bending.trial.trial()
            longer.given("Lb", Quantity(2 * longer["Lb"], unit("ft")))
            bending.plan.strength(longer, Lb="Lb", Cb="Cb")
            if longer["Mr"] > longer["Mc"]:
                calc.withhold(
                    "From {stretch} the moment stays high toward a free tip, so $C_b$ = 1 is not safe, and the beam "
                    "fails over twice that length. Hold both flanges at the tip, and list it under bracing.",
                    stretch=_stretch(bending),
                )


def _lasts_to_the_tip(bending: Bending) -> bool:
    """Tell whether the moment stands well above the straight line of a load at the tip."""
    segment, loading = bending.segment, bending.loading
    tip_first = segment.start < loading.geometry.supports[0].at
    largest = abs(loading.response.peak(MOMENT, segment.start, segment.end).value)
    return any(
        abs(quarter_point(loading.response, segment, share).value)
        > ((share if tip_first else 1 - share) + _ABOVE_THE_LINE) * largest
        for share in QUARTER_POINTS.values()
    )


def _state_restraints(calc: Calc, posed: PosedBeam, bendings: Sequence[Bending], buckles: bool) -> None:
    """State what the bracing is taken to do, where the result rests on it."""
    top, bottom = posed.bracing
    hogging = [bending for bending in bendings if bending.segment.sign < 0]
    if hogging and top and top is bottom and not isinstance(top, str):
        calc.assume("each brace holds the bottom flange as well as the top", key="bracing.bottom")
    tips = [bending.segment for bending in bendings if bending.segment.free_tip]
    if any(
        sign == tip.sign
        and tip.start <= at <= tip.end
        and (tip.start < at < tip.end or at in (0, posed.length.value))
        for sign, at in posed.braces
        for tip in tips
    ):
        calc.assume("a brace on one flange of an overhang does not stop it twisting", key="bracing")
    if buckles and not posed.Cb:
        key = "Cb" if hasattr(posed.member, "Cb") else "bracing"
        calc.assume("loads between braces act at the shear center, not on the top flange", key=key)
    if buckles or any(not bending.segment.continuous for bending in hogging):
        calc.not_checked("Restraint against twist at every support, on which the unbraced lengths rest")


def _stretch(bending: Bending) -> Text:
    start, end = bending.segment.start, bending.segment.end
    return unnamed(start, unit("ft"), "number"), " to ", unnamed(end, unit("ft"))


def _write_gradient(calc: Calc, beam: FreeBodies, governing: Bending) -> None:
    segment = governing.segment
    moments = gradient_moments(beam.response, segment, governing.peak)
    largest = moments["M_max"]
    assert largest
    if abs(largest.value) < abs(beam.response.peak(MOMENT, segment.start, segment.end).value) * (1 - 1e-9):
        calc.note(
            "The other flange has its own braces, so only moments that compress this one count in $C_b$."
        )
    if isclose(abs(largest.value), abs(governing.peak.value), rel_tol=1e-9):
        calc.let("M_max = Mr", "Largest in segment", "kip-ft")
    else:
        moment_at(calc, beam, "M_max", largest, "Largest in segment")
    for name in QUARTER_POINTS:
        if not (point := moments[name]):
            calc.let(f"{name} = 0 kip-ft", POINT_LABELS[name], "kip-ft")
            continue
        cut = beam.spot(f"x_{name}", point.at)
        terms = beam.moment_terms(beam.geometry.region_at(point.at, point.side), cut, point.side)
        calc.let(f"{name} = {magnitude(terms, point.value)}", POINT_LABELS[name], "kip-ft")
    moment_gradient(calc, M_max="M_max", M_A="M_A", M_B="M_B", M_C="M_C")


def _tabulate_segments(calc: Calc, posed: PosedBeam, governing: Bending, bendings: Sequence[Bending]) -> None:
    by_segment = {governing.segment: governing}
    for bending in bendings:
        if bending.segment not in by_segment or bending.ratio > by_segment[bending.segment].ratio:
            by_segment[bending.segment] = bending
    braced_alike = posed.shape.symmetry == "both" and all(segment.continuous for segment in by_segment)
    if len(by_segment) < 2 or braced_alike or not calc.recording:
        return
    shown = sorted(by_segment.values(), key=lambda bending: (-bending.segment.sign, bending.segment.start))
    names = ("Lb", "Cb", "Mr", "Mc")
    rows: list[list[Span | list[Span]]] = [
        [b.segment.flange, list(_stretch(b)), *(b.trial.cell(name) for name in names), format_ratio(b.ratio)]
        for b in shown
    ]
    head: list[str | Text] = ["Flange", "Segment", *map(governing.trial.cell_title, names), "Ratio"]
    calc.table(
        "Each segment under its own worst loading",
        head,
        rows,
        "llrrrrr",
        [shown.index(governing)],
        aside=True,
    )
