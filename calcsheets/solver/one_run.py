"""Start a run of a check, and freeze it into a sheet with its verdict in words."""

from dataclasses import replace

from calcsheets.formula import Variable
from calcsheets.keys.problem import Problem
from calcsheets.sheet import NO_CHANGES, Calc, Changes, Check, Sheet, Span, Strong, Text, governing
from calcsheets.sheet.asking import with_answers
from calcsheets.sheet.text import joined
from calcsheets.standards.aisc360 import AISC_360
from calcsheets.standards.aisc360.manual import tabulated
from calcsheets.units import format_ratio


def start(
    problem: Problem, changes: Changes = NO_CHANGES, recording: bool = True, unknown: Variable | None = None
) -> Calc:
    """Return a fresh run. `unknown` is the value that loads such as `0.25 P` are multiples of."""
    calc = Calc(AISC_360.edition(problem.spec), problem.method, changes, recording)
    calc.followed = problem.editions
    if unknown:
        calc.visible["unknown"] = unknown
    return calc


def finish(calc: Calc, problem: Problem) -> Sheet:
    headline, conclusion = _in_words(calc, problem.subject)
    advice = joined(calc.advice, " ")
    givens, items = calc.finished()
    sheet = Sheet(
        title=problem.title or problem.check.capitalize(),
        check=problem.check,
        spec=problem.basis[0],
        method=problem.basis[1],
        section=problem.section_name,
        units=problem.units,
        headline=headline,
        conclusion=joined(filter(None, (conclusion, advice)), " "),
        advice=advice,
        tabulated=tabulated(problem.spec, problem.section_name or "", calc.by_id),
        givens=givens,
        items=items,
        variables=calc.by_id,
        not_checked=tuple(calc.unchecked),
        warnings=tuple(calc.warnings),
        withheld=calc.withheld,
        assumptions=tuple(calc.assumptions),
        materials=tuple(calc.materials),
        statement=problem.statement,
        notes=problem.notes,
        detail=problem.detail,
        asked=problem.ask,
        project={key: text for key, text in problem.project or () if text},
    )
    return with_answers(sheet)


def with_remarks(sheet: Sheet, calc: Calc, subject: str) -> Sheet:
    """Add to a finished sheet what a later run warns of, assumes, leaves unchecked or withholds."""
    if calc.withheld and sheet.verdict == "OK" and sheet.governing:
        headline, conclusion = _without_verdict(subject, sheet.governing)
        sheet = replace(sheet, headline=headline, conclusion=conclusion)
    return replace(
        sheet,
        warnings=(*calc.warnings, *sheet.warnings),
        assumptions=(*sheet.assumptions, *calc.assumptions),
        not_checked=(*sheet.not_checked, *calc.unchecked),
        withheld=sheet.withheld or calc.withheld,
    )


def _without_verdict(subject: str, worst: Check) -> tuple[Text, Text]:
    verdict = f"No verdict on the {subject}: settle the warning first."
    return (verdict,), (Strong(verdict), f" {_highest(worst)}")


def _highest(worst: Check) -> str:
    return f"The highest ratio is {format_ratio(worst.ratio)}, for {in_sentence(worst)}."


def in_sentence(check: Check) -> str:
    """Return a check's label as it reads in the middle of a sentence."""
    return check.label if check.label[1:2].isupper() else check.label[:1].lower() + check.label[1:]


def _in_words(calc: Calc, subject: str) -> tuple[Text, Text]:
    """Return the headline and the conclusion."""
    worst = governing(calc.checks)
    if not worst:
        outcome = calc.outcome or ("The results are worked below.",)
        return outcome, outcome
    failed = [check for check in calc.checks if not check.ok]
    verdict = f"The {subject} is {'not ' if failed else ''}adequate."
    governs = _highest(worst)
    if calc.withheld and not failed:
        return _without_verdict(subject, worst)
    if len(failed) > 1:
        governs = f"It fails {len(failed)} of {len(calc.checks)} checks. {governs}"
    elif failed:
        governs = f"It fails in {in_sentence(worst)}, with a ratio of {format_ratio(worst.ratio)}."
    elif len(calc.checks) > 1:
        governs = f"Every check passes. {governs}"
    opening: tuple[Span, ...] = (*calc.outcome, " ") if calc.outcome else ()
    return calc.outcome or (verdict,), (*opening, Strong(verdict), f" {governs}")
