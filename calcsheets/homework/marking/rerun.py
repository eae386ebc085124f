"""Run a check again with a student's values and slips."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from calcsheets.errors import NotCovered, ProblemError
from calcsheets.formula import Condition, Formula, Variable, Worked
from calcsheets.homework.marking.governing import SoleCombination, combinations_of, sole_combination
from calcsheets.homework.marking.marks import VERDICT
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.slip import NO_SLIP, Compute, Slip
from calcsheets.homework.marking.trace import Trace
from calcsheets.keys.member import Member
from calcsheets.keys.problem import Loaded, Problem
from calcsheets.loads import Combination
from calcsheets.sections.section import Lightest
from calcsheets.sheet import Calc, Changes, Decision, Text
from calcsheets.solver.largest import work_at_largest
from calcsheets.solver.lightest import select
from calcsheets.solver.longest import at_length, length_keys, work_at_longest
from calcsheets.solver.one_run import start
from calcsheets.standards.aisc360 import AISC_360
from calcsheets.units import Unit

# The end of the id of a step with which a trial shape is picked.
TRIAL = "_trial"
# Under `find`, a value goes with the load if a tenth less load changes it by this much.
_WITH_THE_LOAD = 0.02


class _Reached(Exception):
    """Ends a run whose one wanted step is worked."""


# A student's values may lead anywhere: to a refusal, to a division by zero, or to a step that the check never
# expects with these givens. The steps up to there still count.
_ENDS_OF_A_RUN = _Reached, ArithmeticError, LookupError, ValueError, RuntimeError, AssertionError


class _Thorough(Calc):
    """Records the steps and decisions that a sheet leaves off its page, since a student may slip there too."""

    last = ""

    def heading(self, *arguments: Any, **fields: Any) -> None:
        if self.last in self.by_id:
            raise _Reached
        super().heading(*arguments, **fields)

    def text(self, template: str | Text, **fields: str | Text) -> Text:
        """Marking reads no prose, so none is put together."""
        return ()

    @contextmanager
    def unwritten(self) -> Iterator[None]:
        yield

    def holds(
        self, condition: str | Condition, then: str | Text = "", otherwise: str | Text = "", **bound: str
    ) -> bool:
        return super().holds(condition, then or " ", otherwise or " ", **bound)


class _Glance(Calc):
    """Records nothing, and ends at the step that is `wanted`, or where the value would need a whole run."""

    wanted = ""
    found: float | None = None

    def _define(self, name: str, value: float, unit: Unit, symbol: str) -> Variable:
        variable = super()._define(name, value, unit, symbol)
        if variable.name == self.wanted:
            self.found = variable.value
            raise _Reached
        return variable

    def satisfies(self, *_: Any, **__: Any) -> float:
        raise _Reached


class _Altered(Formula):
    """A formula that keeps its names and its unit, but is computed in another way, which may not be sound."""

    def __init__(self, compute: Compute, formula: Formula) -> None:
        vars(self).update(vars(formula))
        self._compute = compute

    def compute(self, values: Sequence[float]) -> list[float]:
        return [self._compute(values)]


class Reworker:
    """`problem` has its shape. `key` is its run with nothing changed. `estimating` adds the trial steps."""

    def __init__(self, problem: Problem, key: Trace, estimating: bool) -> None:
        self.problem = problem
        self.key = key
        self.estimating = estimating

    @cached_property
    def _sole(self) -> SoleCombination | None:
        return None if self.estimating else sole_combination(self.problem, self.key)

    def other_combinations(self) -> list[Combination]:
        """Return those that a student may have taken for the governing one."""
        governing = set(self._sole.combination.terms) if self._sole else set()
        # Nobody works the governing one with a load left off, as the check does.
        return [each for each in combinations_of(self.problem) if not governing.issuperset(each.terms)]

    @cached_property
    def moved_by_load(self) -> frozenset[str]:
        """Under `find`, the steps that a student works only when the largest load is known."""
        key, name = self.key, self.problem.find
        if not name:
            return frozenset()
        values = {key.variables[name].name: 0.9 * key.variables[name].value}
        for id, step in key.steps.items():
            if isinstance(step.worked.expression, Formula) and id not in key.rough and id not in values:
                with suppress(ProblemError):
                    inputs = [values.get(each.name, each.value) for each in step.worked.inputs]
                    values[id] = step.worked.expression.compute(inputs)[0]
        del values[key.variables[name].name]
        if length_keys(self.problem):
            shorter = start(self.problem, recording=False)
            with suppress(ProblemError):
                at_length(self.problem, 0.9 * key.variables[name].value).work(shorter)
            values = {id: own.value for id, own in shorter.by_id.items() if id in key.steps and id != name}
        return frozenset(
            id
            for id, value in values.items()
            if not math.isclose(value, key.variables[id].value, rel_tol=_WITH_THE_LOAD)
        )

    def run(self, pins: Mapping[str, float], slip: Slip, seen: Trace, target: str) -> Trace:
        """Return the work as far as it gets, or up to `target`. `seen` is the run that the slip was made for."""
        pins = {**slip.pins, **pins}
        trace = self._run(pins, slip, seen, target)
        # A check may take the roots of its equations from an analysis, which knows nothing of pins.
        stale = [id for id, step in trace.steps.items() if id not in pins and _unsolved(step.worked)]
        if not stale:
            return trace
        roots: dict[str, float] = {}
        with suppress(ProblemError, ArithmeticError, ValueError):
            for id in stale:
                if id not in roots:
                    route = Route(trace, id)
                    moved = route.changes(NO_SLIP, stale=stale)
                    roots |= {each: moved[each] for each in moved if each not in route.formulas}
        trace = self._run({**pins, **roots}, slip, seen, target)
        trace.pinned = frozenset(pins)
        return trace

    def glance(self, pins: Mapping[str, float], slip: Slip, seen: Trace, target: str) -> float | None:
        """Return the value that `run` would give, at a fraction of its cost, or None if only that can tell."""
        problem, sole = self.problem, self._sole
        is_plain = not (problem.find or self.estimating or slip.combination or slip.keys)
        if (
            not is_plain
            or target not in seen.steps
            or isinstance(seen.steps[target].worked.expression, Condition)
        ):
            return None
        pins = {**slip.pins, **pins}
        if sole and target in sole.reached and sole.governs_despite((*pins, *slip.computes, *slip.flips)):
            problem = sole.alone
        changes = Changes(pins, _rewrites(slip, seen), slip.flips)
        calc = _Glance(AISC_360.edition(problem.spec), problem.method, changes, recording=False)
        calc.followed, calc.wanted = problem.editions, target
        with suppress(*_ENDS_OF_A_RUN):
            problem.work(calc)
        return calc.found

    def _run(self, pins: Mapping[str, float], slip: Slip, seen: Trace, target: str) -> Trace:
        if slip.combination or slip.keys:
            problem = self.problem.model_copy(update=slip.keys)
            if slip.combination and isinstance(problem, Loaded):
                problem = problem.under(slip.combination)
            return self._run_as(problem, pins, slip, seen, target)
        sole, changed = self._sole, (*pins, *slip.computes, *slip.flips)
        if sole and sole.governs_despite(changed):
            trace = self._run_as(sole.problem, pins, slip, seen, target)
            sole.reached.update(trace.variables)
            # That run may have been the first to show what decides the combination.
            if sole.governs_despite(changed) and (target == VERDICT or target in sole.reached):
                return trace
        return self._run_as(self.problem, pins, slip, seen, target)

    def _run_as(
        self, problem: Problem, pins: Mapping[str, float], slip: Slip, seen: Trace, target: str
    ) -> Trace:
        rewrites = _rewrites(slip, seen)
        if problem.find:
            # The search drops a pin that the load moves at all, as it does a strength through Cb.
            steady = pins.keys() - self.moved_by_load
            rewrites |= {id: partial(_constant, pins[id]) for id in steady}
        calc = _Thorough(AISC_360.edition(problem.spec), problem.method, Changes(pins, rewrites, slip.flips))
        calc.followed = problem.editions
        # A limit is put together after its steps, and a trial step may have been worked from later values.
        calc.last = "" if target in self.key.rough or target.endswith(TRIAL) else target
        with suppress(*_ENDS_OF_A_RUN):
            try:
                self._work(problem, calc, pins, target)
            except NotCovered:
                # The student did not stop at the test that their values fail, and went on as the key does.
                last = calc.items[-1] if calc.items else None
                if isinstance(last, Decision) and last.id not in slip.flips and target not in calc.by_id:
                    onward = replace(slip, flips=slip.flips | {last.id})
                    return self._run_as(problem, pins, onward, seen, target)
        return Trace(calc.items, calc.by_id, pins, problem.units)

    def _work(self, problem: Problem, calc: Calc, pins: Mapping[str, float], target: str) -> None:
        if self.estimating and isinstance(problem, Member):
            select(
                calc,
                problem.model_copy(update={"max_depth": None, "gap": None}),
                Lightest("", (problem.shape,)),
            )
        if not problem.find:
            problem.work(calc)
            with calc.scope("trial"):
                for name in problem.sized:
                    problem.estimate_size(calc, name)
            return
        unknown = self.key.variables[problem.find]
        places = self.key.places
        first_limit = min(places[id] for id in (unknown.name, *self.key.rough))
        if unknown.name in pins or (
            places.get(target, first_limit) < first_limit and target not in self.moved_by_load
        ):
            calc.visible["unknown"] = unknown._replace(value=pins.get(unknown.name, unknown.value))
            is_length = length_keys(problem)
            (at_length(problem, calc["unknown"]) if is_length else problem).work(calc)
        elif length_keys(problem):
            work_at_longest(calc, problem)
        else:
            work_at_largest(calc, problem, problem.find)


def _rewrites(slip: Slip, seen: Trace) -> dict[str, Callable[[Formula], Formula]]:
    return {
        id: partial(_altered, compute, seen.steps[id].worked)
        for id, compute in slip.computes.items()
        if id in seen.steps
    }


def _altered(compute: Compute, seen: Worked, formula: Formula) -> Formula:
    """Another branch may have another formula under the same id, which the slip does not fit."""
    return _Altered(compute, formula) if formula.tree == seen.expression.tree else formula


def _constant(value: float, formula: Formula) -> Formula:
    return _Altered(lambda _: value, formula)


def _unsolved(worked: Worked) -> bool:
    if isinstance(worked.expression, Formula):
        return False
    with suppress(ProblemError):
        left, right = worked.expression.compute([variable.value for variable in worked.inputs])
        return not math.isclose(left, right, rel_tol=1e-6, abs_tol=1e-6)
    return False
