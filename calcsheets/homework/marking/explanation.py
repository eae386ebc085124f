"""Say why a value is wrong: by a known slip if one gives it, and else by what there is to go on."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calcsheets.formula import Variable
from calcsheets.homework.marking import mark_text
from calcsheets.homework.marking.diagnosis import Diagnosis
from calcsheets.homework.marking.mark_text import Said
from calcsheets.homework.marking.plain_values import Words
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.rerun import TRIAL, Reworker
from calcsheets.homework.marking.slip import NO_SLIP, Slip
from calcsheets.homework.marking.slips.misreadings import other_problems
from calcsheets.homework.marking.trace import Trace
from calcsheets.homework.marking.typed_answer import Reading

# A number that is rounded by more than this is too often another step's by chance.
_TELLING = 0.005

# The student's work on a route, with two changes and, under `find`, perhaps at a given load.
Rework = Callable[[Route, Slip, Slip, float | None], Trace]
# Only the value at its end, if that is quick to tell.
Glance = Callable[[Route, Slip, Slip], float | None]


class Explanation(NamedTuple):
    """`slips` give the number, the likeliest first. With none there may still be a `cause`, which excuses nothing."""

    said: Said
    slips: tuple[Slip, ...] = ()
    cause: str | None = None
    is_unrounded: bool = False


class Explainer:
    def __init__(self, reworker: Reworker, words: Words, rework: Rework, glance: Glance) -> None:
        self.reworker, self.words, self._with_slip, self._glance = reworker, words, rework, glance

    def explain(
        self, route: Route, reading: Reading, right: Variable, is_close: Callable[[float], bool]
    ) -> Explanation:
        difference = mark_text.difference(right, route.trace.variables[route.target], reading, self.words)
        least = _before_rounding(route, reading)
        if least and is_close(least.value):
            return Explanation(difference.then(mark_text.not_rounded(least, self.words)), is_unrounded=True)
        diagnosis = self._diagnosis(route, reading)
        findings, finder = diagnosis.findings(), diagnosis
        if not findings and (other := self._second_diagnosis(route, reading, least)):
            findings, finder = other.findings(), other
        if not findings:
            said, cause = self._without_slip(diagnosis)
            return Explanation(difference.then(said), cause=cause)
        slip, found_on = findings[0].slip, finder.route
        explained = mark_text.explained if found_on.target == route.target else mark_text.explained_unrounded
        said = explained(findings, found_on, right, reading, self.words)
        if slip.origin != found_on.target and finder.is_crowded:
            said = said.then(mark_text.by_chance(found_on.trace.variables[slip.origin], self.words))
        return Explanation(said, tuple(finding.slip for finding in findings), slip.cause)

    def _diagnosis(self, route: Route, reading: Reading, basis: Slip = NO_SLIP) -> Diagnosis:
        rework, glance = partial(self._with_slip, route, basis), partial(self._glance, route, basis)
        misread = other_problems(route, self.reworker.problem)
        return Diagnosis(
            route, reading, rework, glance, self.reworker.other_combinations, self.words, misread
        )

    def _second_diagnosis(self, route: Route, reading: Reading, least: Variable | None) -> Diagnosis | None:
        """The number may be from before the rounding up, or a trial step worked from the final loads."""
        if least and least.name in route.steps:
            return self._diagnosis(Route(route.trace, least.name), reading)
        if route.target.endswith(TRIAL) and (final := final_loads(route, first_only=True)).pins:
            trace = self._with_slip(route, final, NO_SLIP, None)
            if route.target in trace.variables:
                return self._diagnosis(Route(trace, route.target), reading, final)
        return None

    def _without_slip(self, diagnosis: Diagnosis) -> tuple[Said, str | None]:
        route, reading = diagnosis.route, diagnosis.reading
        typed, own = (
            value / reading.unit.size for value in (reading.value, route.trace.variables[route.target].value)
        )
        if typed and not route.trace.is_count(route.target) and math.isclose(typed, float(f"{own:.2g}")):
            return Said.both("It is rounded too far; give three significant figures."), None
        if other := self._namesake(route.target, reading):
            return mark_text.mistaken_for(other, self.words), "neighboring_step"
        if double := diagnosis.double():
            return mark_text.doubled(double), None
        return mark_text.unexplained(route, reading, self.words), None

    def _namesake(self, id: str, reading: Reading) -> Variable | None:
        """Return the other step that has this very number, if only one has."""
        steps = self.reworker.key.steps
        found = {
            step.result.value: step.result
            for step in reversed(steps.values())
            if step.id != id
            and step.label
            and step.result.unit.dimension == reading.unit.dimension
            and abs(step.result.value - reading.value) <= reading.rounding < _TELLING * abs(reading.value)
        }
        return next(iter(found.values())) if len(found) == 1 else None


def final_loads(route: Route, first_only: bool = False) -> Slip:
    """Return the change that puts the chosen shape's own weight in the loads of a trial step.

    With `first_only` the later loads are worked from the first that it moves, so that a slip can act on them.
    """
    variables = route.trace.variables
    final = {
        id: variables[id.removesuffix(TRIAL)].value
        for id in variables
        if id in route.distances and id != route.target and id.removesuffix(TRIAL) in variables
    }
    if first_only:
        final = dict([(id, value) for id, value in final.items() if value != variables[id].value][:1])
    return replace(NO_SLIP, pins=final)


def _before_rounding(route: Route, reading: Reading) -> Variable | None:
    """Return the one value that a step rounds to a whole number or a stock size, if the answer is neither."""
    trace = route.trace
    if not trace.is_stepped(route.target):
        return None
    worked = trace.steps[route.target].worked
    alike = [
        each
        for each in worked.inputs
        if each.unit.dimension == worked.result.unit.dimension and each.name in trace.steps
    ]
    if len(alike) != 1 or (trace.is_count(route.target) and not reading.value % 1):
        return None
    rounded = route.replay(replace(NO_SLIP, pins={alike[0].name: reading.value})).value
    return None if math.isclose(rounded, reading.value) else alike[0]
