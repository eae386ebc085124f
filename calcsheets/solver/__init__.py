"""Run a check: once, or again and again for the lightest shape, the least size or the largest load."""

from dataclasses import replace

from calcsheets.errors import ProblemError
from calcsheets.keys.member import Member
from calcsheets.keys.problem import Loaded, Problem
from calcsheets.keys.unusual_values import review_values
from calcsheets.sections.section import Lightest
from calcsheets.sheet import NO_CHANGES, Changes, Sheet
from calcsheets.solver.design import work_at_least
from calcsheets.solver.largest import work_at_largest
from calcsheets.solver.lightest import select
from calcsheets.solver.longest import length_keys, work_at_longest
from calcsheets.solver.one_run import finish, start
from calcsheets.solver.other_combinations import show_combinations
from calcsheets.solver.readings import review_loads, review_typing


def solve_problem(problem: Problem, changes: Changes = NO_CHANGES) -> Sheet:
    calc, sizes = start(problem, changes), dict[str, float]()
    lightest = problem.section if isinstance(problem, Member) else None
    if least := problem.least:
        if problem.find or isinstance(lightest, Lightest):
            other = problem.find or "the lightest shape"
            raise ProblemError(f"this and {other} cannot both be unknown; give a size.", least[0].key)
    elif isinstance(problem, Member) and isinstance(lightest, Lightest):
        if problem.find:
            raise ProblemError(
                f"{problem.find} and the lightest shape cannot both be unknown; name a section, or give "
                f"{problem.find}.",
                ("find",),
            )
        problem = select(calc, problem, lightest)
    is_stepped = not problem.increment or any(own.sizes.unit for own in least)
    unknown = None
    if least:
        problem, sizes = work_at_least(calc, problem)
    elif length_keys(problem):
        problem = work_at_longest(calc, problem)
    elif problem.find:
        unknown = work_at_largest(calc, problem, problem.find)
    else:
        problem.work(calc)
    if not is_stepped and "increment" not in calc.by_id:
        calc.warn("No length is least, so the increment is not used.")
    review_typing(calc, problem, unknown)
    if isinstance(problem, Loaded):
        review_loads(calc, problem, unknown)
        if problem.show:
            show_combinations(calc, problem, unknown)
    if problem.units == "SI" and "Fy" in calc.by_id:
        calc.state(
            "Units", "Tabulated values and constants are converted from US units, not rounded to metric ones."
        )
    review_values(calc, problem)
    sheet = finish(calc, problem)
    return replace(sheet, sizes=sizes) if sizes else sheet


def as_chosen(problem: Problem, sheet: Sheet) -> Problem:
    """Return the problem with the shape or the size that its sheet chose."""
    if isinstance(problem, Member) and isinstance(problem.section, Lightest):
        return problem.with_shape(
            next(own for own in problem.section.candidates if own.name == sheet.section)
        )
    return problem.with_size(*sheet.sizes.values()) if problem.least and sheet.sizes else problem
