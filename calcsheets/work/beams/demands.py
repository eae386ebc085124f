"""Write the required strength of a beam on a span: its loads, reactions, moment and shear."""

from collections.abc import Sequence
from math import isclose

from calcsheets.sheet import Calc, Span, unnamed
from calcsheets.statics.analysis import MOMENT, SHEAR, Peak
from calcsheets.statics.free_bodies import FreeBodies
from calcsheets.statics.terms import Term, negated, written
from calcsheets.units import Quantity, format_ratio, unit
from calcsheets.work.beams.loadings import Loading
from calcsheets.work.beams.segments import Bending


def magnitude(terms: list[Term], value: float) -> str:
    """Return the formula for the size of what the terms come to, which is `value`."""
    if value < 0 and len(terms) == 1 and terms[0].sign > 0:
        return f"abs({terms[0].text})"
    return written(negated(terms) if value < 0 else terms)


def worst(sizes: Sequence[float], loadings: Sequence[Loading]) -> Loading:
    """Return the loading of the largest size; of those that tie, one that the sheet has already worked."""
    top = max(sizes)
    tied = [
        loading for loading, size in zip(loadings, sizes, strict=True) if isclose(size, top, rel_tol=1e-9)
    ]
    return next((loading for loading in tied if loading.is_worked), tied[0])


def beam_under(calc: Calc, loading: Loading, purpose: str, suffix: str) -> FreeBodies:
    """Return the worked beam for a second loading, saying why it is needed."""
    if not loading.is_worked:
        calc.note("For {purpose}, {loading} governs.", purpose=purpose, loading=loading.label)
    return loading.worked(calc, suffix)


def write_moments(calc: Calc, governing: Bending, several: bool) -> FreeBodies:
    """Work the reactions, `M_pos`, `M_neg` and `Mr` under the loading that governs flexure."""
    loading = governing.loading
    if several:
        calc.note("For flexure, {loading} governs.", loading=loading.label)
    beam = loading.worked(calc, "")
    for letter in beam.geometry.letters:
        beam.reaction(letter)
    response = loading.response
    peaks = {"M_pos": response.peak(MOMENT, sign=1), "M_neg": response.peak(MOMENT, sign=-1)}
    peaks = {
        name: peak
        for name, peak in peaks.items()
        if peak.value * (1 if name == "M_pos" else -1) > response.noise
    }
    same = next(
        (name for name, peak in peaks.items() if isclose(peak.value, governing.peak.value, rel_tol=1e-9)), ""
    )
    for name, label in (("M_neg", "Negative moment"), ("M_pos", "Positive moment")):
        if name not in peaks:
            calc.given(name, 0.0, "kip-ft")
        elif name == same == "M_pos":
            calc.let(
                f"Mr = {written(beam.peak_moment_terms(peaks[name], 'x_pos'))}",
                "Largest moment" if len(peaks) == 1 else label,
                "kip-ft",
            )
            calc.alias(name, "Mr")
        else:
            beam.let(name, beam.peak_moment_terms(peaks[name], f"x_{name[2:]}"), label, "kip-ft")
    if same == "M_neg":
        calc.let("Mr = abs(M_neg)", "Governing moment", "kip-ft")
    elif not same:
        moment_at(calc, beam, "Mr", governing.peak, "In the weakest segment")
    return beam


def moment_at(calc: Calc, beam: FreeBodies, name: str, peak: Peak, label: str) -> None:
    """Work the size of the largest moment in a segment, which is at a load, a brace or a point of zero shear."""
    level = abs(beam.response.value(SHEAR, peak.at)) * beam.response.length <= 1e3 * beam.response.noise
    if peak.at in beam.geometry.spots or (level and peak.at not in beam.response.places):
        terms = beam.peak_moment_terms(peak, f"x_{name}")
    else:
        cut = beam.spot(f"x_{name}", peak.at)
        terms = beam.moment_terms(beam.geometry.region_at(peak.at, peak.side), cut, peak.side)
    calc.let(f"{name} = {magnitude(terms, peak.value)}", label, "kip-ft")


def write_shear(calc: Calc, loadings: Sequence[Loading]) -> Loading:
    """Work `Vr`, and return the loading that gives it."""
    loading = worst([abs(loading.response.peak(SHEAR).value) for loading in loadings], loadings)
    beam = beam_under(calc, loading, "shear", "_shear")
    peak = loading.response.peak(SHEAR)
    region = beam.geometry.region_at(peak.at, peak.side)
    cut = beam.spot("x_shear", peak.at)
    letter = region.support_at(cut)
    terms = beam.shear_terms(region, cut, peak.side)
    with calc.aside(bool(beam.suffix)):
        label = f"Shear, at {letter}" if letter else "Largest shear"
        calc.let(f"Vr = {magnitude(terms, peak.value)}", label, "kips")
    if beam.suffix:
        calc.note("The same statics give {Vr}{where}.", where=f", at {letter}" * bool(letter))
    return loading


def tabulate_combinations(
    calc: Calc, bendings: Sequence[Bending], loadings: Sequence[Loading], governing: Bending
) -> None:
    combinations = list(dict.fromkeys(loading.combination for loading in loadings))
    if len(combinations) < 2 or not calc.recording:
        return
    rows: list[list[Span | list[Span]]] = []
    for combination in combinations:
        own = max(
            (b for b in bendings if b.loading.combination == combination), key=lambda b: b.ratio, default=None
        )
        shear = max(
            abs(loading.response.peak(SHEAR).value)
            for loading in loadings
            if loading.combination == combination
        )
        flexure: list[Span] = (
            [own.trial.cell("Mr"), own.trial.cell("Mc"), format_ratio(own.ratio)] if own else ["0", "–", "–"]
        )
        rows.append([combination.label, *flexure, unnamed(shear, unit("kips"), "number")])
    head = [*map(governing.trial.cell_title, ("Mr", "Mc")), ("Ratio",), calc.cell_title("Vr")]
    calc.table(
        "",
        ["Combination", *head],
        rows,
        marked=[combinations.index(governing.loading.combination)],
        aside=True,
    )


def report_uplift(calc: Calc, loadings: Sequence[Loading]) -> None:
    geometry = loadings[0].geometry
    for index, letter in enumerate(geometry.letters):
        loading = worst([-loading.response.reactions[index] for loading in loadings], loadings)
        lift = -loading.response.reactions[index]
        if lift * geometry.length > loading.response.noise:
            calc.given(f"uplift_{letter}", Quantity(lift, unit("kips")))
            calc.warn(
                f"Support {letter} must hold down {{uplift_{letter}:quantity}} under {{loading}}.",
                loading=loading.label,
            )
            calc.not_checked("The connections that hold down the supports")
