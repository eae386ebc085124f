"""The other side of a decision."""

from collections.abc import Iterator
from functools import lru_cache

from calcsheets.formula import Expression
from calcsheets.formula.nodes import Number, walk
from calcsheets.homework.marking.plain_values import Words
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.slip import Slip
from calcsheets.homework.marking.slips.trees import across_axes
from calcsheets.homework.marking.trace import Branch

# The constants of the two column curves, by which they are known on any sheet.
_CURVES = {0.658: "inelastic", 0.877: "elastic"}
_INTERACTION_LIMIT = 0.2


def slips_on(route: Route, words: Words) -> Iterator[Slip]:
    for branch in {branch.decision.id: branch for branch in route.branches}.values():
        origin = next(id for id in branch.steps if id in route.distances and id not in route.trace.pinned)
        cause, deed = _named(branch, route, words)
        yield Slip(cause, origin, deed, flips=frozenset({branch.decision.id}))


@lru_cache(maxsize=1024)
def _numbers_in(expression: Expression) -> list[float]:
    return [node.value for node in walk(expression.tree) if isinstance(node, Number)]


def _named(branch: Branch, route: Route, words: Words) -> tuple[str, str]:
    condition, inputs, _, _ = branch.decision.comparison
    if len(inputs) == 2 and across_axes(*inputs):
        return "wrong_axis", "let the other axis govern"
    for number in _numbers_in(route.trace.steps[branch.steps[0]].worked.expression):
        if number in _CURVES:
            other = next(curve for constant, curve in _CURVES.items() if constant != number)
            return "wrong_buckling_branch", f"used the equation for {other} buckling"
    if _numbers_in(condition) == [_INTERACTION_LIMIT] and all(
        each.unit.dimension in ((1, 0), (0, 0)) for each in inputs
    ):
        return "wrong_interaction_branch", "used the other of the two interaction equations"
    return "wrong_branch", f"took the wrong side of the test on {words.symbols(inputs[:2])}"
