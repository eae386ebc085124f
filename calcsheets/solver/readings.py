"""Say how a file was read, and try each other way to read it. If one of those fails, there is no OK."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.formula import Variable
from calcsheets.keys.assembly import Assembly
from calcsheets.keys.member import Member
from calcsheets.keys.problem import Loaded, Problem
from calcsheets.loads import Combination
from calcsheets.loads.cases import REVERSING, alternative
from calcsheets.sections.section import Lightest
from calcsheets.sheet import Calc, governing
from calcsheets.solver.one_run import start
from calcsheets.standards.aisc360 import AISC_360
from calcsheets.standards.asce7 import ASCE_7
from calcsheets.standards.asce7.combinations import DefaultStandard, takes_service_wind
from calcsheets.units import format_ratio
from calcsheets.work.beams.opposing import each_way

_SNOW_AT_STRENGTH_LEVEL, _SNOW_AT_SERVICE_LEVEL = ASCE_7.editions[:2]


class _Reading(NamedTuple):
    """What was `taken`, the `other` way with the keys that make it, and how to `settle` it."""

    taken: str
    other: str
    keys: dict[str, Any]
    settle: str


def review_typing(calc: Calc, problem: Problem, unknown: Variable | None) -> None:
    if not problem._doubted:
        return
    doubts, other = problem._doubted
    if isinstance(other, Member) and isinstance(other.section, Lightest) and isinstance(problem, Member):
        other = other.model_copy(update={"section": problem.section})
    taken = " ".join(f"{doubt.typed} is read as {doubt.taken}." for doubt in doubts)
    instead = " and ".join(doubt.other for doubt in doubts)
    settle = " ".join(dict.fromkeys(doubt.settle for doubt in doubts))
    _try(calc, other, _Reading(taken, f"With {instead}", {}, settle), unknown)


def review_loads(calc: Calc, problem: Loaded, unknown: Variable | None) -> None:
    cases = problem.loaded_cases
    _state_levels(calc, problem, cases & {"wind", "snow"})
    _list_omissions(calc, problem, cases)
    readings = [*_snow(problem, cases), *_method(problem), *_opposites(problem)]
    passed = [_try(calc, problem, reading, unknown) for reading in readings]
    if len(readings) > 1 and all(passed):
        keys = {key: value for reading in readings for key, value in reading.keys.items()}
        together = _Reading(
            "The loads are in doubt in several ways.", "With all of them", keys, "Settle each."
        )
        _try(calc, problem, together, unknown)


def _try(calc: Calc, problem: Problem, reading: _Reading, unknown: Variable | None) -> bool:
    """Warn of another reading, with its ratio. Return whether it passes."""
    other = problem.model_copy(update=reading.keys)
    run = start(other, calc.changes, recording=False, unknown=unknown)
    try:
        other.work(run)
    except ProblemError:
        passes, outcome = False, f" {reading.other}, this check does not cover the problem."
    else:
        worst = governing(run.checks)
        passes = all(check.ok for check in run.checks) and (calc.withheld or not run.withheld)
        outcome = f" {reading.other}, the highest ratio is {format_ratio(worst.ratio)}." if worst else ""
    (calc.warn if passes else calc.withhold)((f"{reading.taken}{outcome} {reading.settle}",))
    return passes


def _names_no_standard(problem: Loaded) -> bool:
    return problem.combinations is None or isinstance(problem.combinations, DefaultStandard)


def _state_levels(calc: Calc, problem: Loaded, cases: frozenset[str]) -> None:
    if not (cases and _names_no_standard(problem)):
        return
    standard = problem.load_standard
    levels = {"wind": "service" if takes_service_wind(standard, problem.method) else "strength"}
    if standard != _SNOW_AT_STRENGTH_LEVEL:
        levels["snow"] = "service"
    for case in sorted(cases.intersection(levels)):
        calc.assume(f"{case.capitalize()} is at {levels[case]} level, as {standard} gives it", "combinations")


def _list_omissions(calc: Calc, problem: Loaded, cases: frozenset[str]) -> None:
    if problem.seismic:
        factored = calc.text("; the factor on D holds $E_v$ = 0.2$S_DS$$D$, and seismic loads are $Q_E$")
        calc.state("Seismic", (*problem.seismic.in_words(), *factored))
    elif "seismic" in cases:
        calc.not_checked(
            "The vertical seismic effect, Ev = 0.2 SDS D, and the redundancy factor ρ, unless your loads or "
            "combinations include them; the key seismic adds them"
        )
    # Forces are tried both ways, but loads on a span only as they are given.
    if cases.intersection(REVERSING) and not problem.reverses_wind:
        calc.not_checked(
            "Wind and seismic loads in any direction but the one given: list others under either"
        )


def _snow(problem: Loaded, cases: frozenset[str]) -> Iterator[_Reading]:
    in_doubt = "snow" in cases and _names_no_standard(problem)
    if in_doubt and problem.load_standard == _SNOW_AT_STRENGTH_LEVEL:
        yield _Reading(
            f"No load standard is named, so snow is taken at the strength level of {_SNOW_AT_STRENGTH_LEVEL}.",
            f"If it is from {_SNOW_AT_SERVICE_LEVEL} or earlier",
            {"combinations": _SNOW_AT_SERVICE_LEVEL},
            f"Add combinations: {_SNOW_AT_STRENGTH_LEVEL} or combinations: {_SNOW_AT_SERVICE_LEVEL}.",
        )


def _method(problem: Loaded) -> Iterator[_Reading]:
    typed = problem.combinations
    if not isinstance(typed, tuple) or "method" in problem.model_fields_set or not problem.loaded_cases:
        return
    if unfactored := next((own for own in typed if _is_for_asd(own, typed)), None):
        has_asd = problem.spec != AISC_360.oldest
        yield _Reading(
            f"{unfactored.label} looks like an ASD combination, but no method is named, so LRFD is used.",
            "By ASD" if has_asd else f"By the ASD of {AISC_360.editions[-2]}",
            {"method": "ASD", "spec": problem.spec if has_asd else AISC_360.editions[-2]},
            "Add method: ASD or method: LRFD.",
        )


def _is_for_asd(combination: Combination, typed: tuple[Combination, ...]) -> bool:
    """Whether its gravity load has no LRFD factor, here or in another combination of the same cases."""

    def is_factored(own: Combination) -> bool:
        return any(abs(factor) > 1 for factor in own.factors.values())

    factors = combination.factors
    if any(is_factored(own) and own.factors.keys() >= factors.keys() for own in typed):
        return False
    if "dead" in factors:
        return factors["dead"] == 1 or (factors["dead"] == 0.6 and not any(map(is_factored, typed)))
    return bool(factors.keys() & {"live", "roof_live", "rain"}) or abs(factors.get("wind", 0)) == 0.6


def with_opposites_apart(problem: Loaded) -> Loaded | None:
    """Return the problem with the loads that cancel each other as alternatives, if it has any."""
    return next((problem.model_copy(update=reading.keys) for reading in _opposites(problem)), None)


def _opposites(problem: Loaded) -> Iterator[_Reading]:
    apart = problem.each_way if isinstance(problem, Assembly) else each_way
    loads = dict(getattr(problem, "loads", None) or {})
    cases = []
    for case in REVERSING:
        if isinstance(on_span := loads.get(case), tuple) and (ways := apart(on_span)):
            del loads[case]
            loads |= {alternative(case, index): way for index, way in enumerate(ways)}
            cases.append(case)
    if cases:
        yield _Reading(
            f"Opposite {' and '.join(cases)} loads on the same stretch are added, so they cancel.",
            "With one at a time",
            {"loads": loads},
            f"List alternatives like {cases[0]}: {{either: […]}}, or give loads that act together as their sum.",
        )
