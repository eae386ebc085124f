"""Work recorded steps again with a change. That is far quicker than a new run, but blind past a changed branch."""

import math
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.formula import Formula, Worked, compare
from calcsheets.homework.marking.slip import NO_SLIP, Slip
from calcsheets.homework.marking.trace import Branch, Trace
from calcsheets.units import NONE, Unit

HAND_FIGURES = 3
_SWEEPS = 20
_SECANT_STEPS = 30
_SETTLED = 1e-10


def _by_hand(value: float, shown: Unit, hundredths: bool) -> float:
    if hundredths and shown is NONE and 0.1 <= abs(value) < 1:
        return round(value, 2)
    return float(f"{value / shown.size:.{HAND_FIGURES}g}") * shown.size


class Replay(NamedTuple):
    """`value` is NaN where a step has none. It is not `sure` if a decision on the way came out otherwise."""

    value: float
    sure: bool


class Route:
    """The steps and decisions of a run that lead to one value.

    `distances` has the values that go into it. `steps` also has those that go into the decisions on the way.
    """

    def __init__(self, trace: Trace, target: str) -> None:
        self.trace = trace
        self.target = target
        self.distances = trace.upstream(target)
        worked_out = self.distances.keys() - trace.pinned
        self.branches = [branch for branch in trace.branches if not worked_out.isdisjoint(branch.steps)]
        self._tested = [
            variable.name for branch in self.branches for variable in branch.decision.comparison.inputs
        ]
        self.used = trace.upstream(target, *self._tested).keys()
        self.needed = self.used - trace.pinned
        self.steps = {id: step.worked for id, step in trace.steps.items() if id in self.needed}
        self.formulas = {id: each for id, each in self.steps.items() if isinstance(each.expression, Formula)}
        self._inputs = {id: [variable.name for variable in each.inputs] for id, each in self.steps.items()}
        self.rough = not trace.rough.isdisjoint(self.steps)

    def replay(self, slip: Slip = NO_SLIP, rounded: Container[str] = (), hundredths: bool = False) -> Replay:
        """Return the target's value under a slip, with some steps on the way rounded as by hand.

        With `hundredths`, a factor below one keeps only two decimals, as Cm = 0.93 does.
        """
        try:
            changed = self.changes(slip, rounded, hundredths=hundredths)
            tests = () if slip.needs_a_run or changed.keys().isdisjoint(self._tested) else self.branches
            sure = not slip.needs_a_run and not any(_turns(branch, changed) for branch in tests)
        except (ProblemError, ArithmeticError, ValueError):
            return Replay(math.nan, True)
        return Replay(changed.get(self.target, self.trace.variables[self.target].value), sure)

    def changes(
        self, slip: Slip, rounded: Container[str] = (), stale: Container[str] = (), hundredths: bool = False
    ) -> dict[str, float]:
        """Return the values that move. The `stale` steps are worked even if their inputs stay."""
        changed = dict(slip.pins)
        moved = changed.keys()
        # Simultaneous equations are solved one at a time, over and over.
        for sweeps_left in reversed(range(_SWEEPS if len(self.steps) - len(self.formulas) > 1 else 1)):
            before = dict(changed)
            for id, worked in self.steps.items():
                compute = slip.computes.get(id)
                moves = compute or id in rounded or id in stale or not moved.isdisjoint(self._inputs[id])
                if id in slip.pins or not moves:
                    continue
                values = [changed.get(variable.name, variable.value) for variable in worked.inputs]
                if id not in self.formulas:
                    value = _root(worked, values)
                else:
                    value = compute(values) if compute else worked.expression.compute(values)[0]
                if id in rounded and id != self.target:
                    value = _by_hand(value, worked.result.unit.in_system(self.trace.system), hundredths)
                changed[id] = value
            if sweeps_left and all(
                math.isclose(before.get(id, math.inf), changed[id], rel_tol=1e-7) for id in changed
            ):
                break
        return changed

    def carried(self, slip: Slip = NO_SLIP) -> float:
        """Return the target's value when every step before it is rounded as by hand."""
        return self.replay(slip, self.steps).value

    def spread(self) -> tuple[float, float]:
        """Return the range that the target has when any of the steps before it are rounded as by hand."""
        exact = self.trace.variables[self.target].value
        shifts = [self.replay(rounded=(id,)).value - exact for id in self.steps if id in self.distances]
        ends = [
            exact + sum(s for s in shifts if s < 0),
            exact + sum(s for s in shifts if s > 0),
            self.carried(),
        ]
        return min(ends), max(ends)


def _turns(branch: Branch, changed: Mapping[str, float]) -> bool:
    condition, inputs, sides, _ = branch.decision.comparison
    if not any(variable.name in changed for variable in inputs):
        return False
    moved = condition.compute([changed.get(variable.name, variable.value) for variable in inputs])
    return list(map(compare, moved, condition.signs, moved[1:])) != list(
        map(compare, sides, condition.signs, sides[1:])
    )


def _root(worked: Worked, values: Sequence[float]) -> float:
    """Return the root of a step's equation that is near its earlier one, by the secant method."""
    places = [place for place, variable in enumerate(worked.inputs) if variable.name == worked.result.name]

    def gap(guess: float) -> float:
        left, right = worked.expression.compute([guess if p in places else v for p, v in enumerate(values)])
        return left - right

    old = values[places[0]]
    new, old_gap = 1.01 * old or 1.0, gap(old)
    for _ in range(_SECANT_STEPS):
        new_gap = gap(new)
        old, old_gap, new = new, new_gap, new - new_gap * (new - old) / (new_gap - old_gap)
        if math.isclose(new, old, rel_tol=_SETTLED):
            return new
    raise ArithmeticError
