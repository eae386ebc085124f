"""The load combinations of a rerun. Those that cannot govern are most of its work, so it is spared them."""

from collections.abc import Iterable
from contextlib import suppress

from calcsheets.errors import ProblemError
from calcsheets.homework.marking.trace import Trace
from calcsheets.keys.problem import Loaded, Problem
from calcsheets.loads import Combination
from calcsheets.sheet import Calc, Decision
from calcsheets.solver.one_run import start

_LENGTH = (0, 1)


class SoleCombination:
    """`problem` tries one combination alone.

    Its runs show which ids are `deciding` that this one governs, and which can be `reached` without the others.
    """

    def __init__(self, problem: Loaded, combination: Combination) -> None:
        self.combination = combination
        self.alone = problem.under(combination)
        self.problem = self.alone.watched_by(self._noting)
        self.deciding: set[str] = set()
        self.reached: set[str] = set()

    def _noting(self, calc: Calc, _: tuple[Combination, ...]) -> None:
        # Combinations are tried on scratch copies, which a change reaches only through the values so far.
        self.deciding.update(calc.by_id, (item.id for item in calc.items if isinstance(item, Decision)))

    def governs_despite(self, changed: Iterable[str]) -> bool:
        return self.deciding.isdisjoint(changed)


class _Listed(Exception):
    """Ends a run that has asked for its combinations."""


def combinations_of(problem: Problem) -> list[Combination]:
    """Return the combinations that a check tries for its first force."""
    found: list[Combination] = []

    def listing(_: Calc, combinations: tuple[Combination, ...]) -> None:
        found.extend(combinations)
        raise _Listed

    if isinstance(problem, Loaded) and not problem.find:
        with suppress(_Listed, ProblemError):
            problem.watched_by(listing).work(start(problem, recording=False))
    return found


def sole_combination(problem: Problem, key: Trace) -> SoleCombination | None:
    """Return the combination that governs every check of strength in a key, if one does."""
    # A deflection has combinations of its own.
    labels = {
        check.combination
        for check in key.checks
        if check.combination and check.demand.unit.dimension != _LENGTH
    }
    if not isinstance(problem, Loaded) or problem.find or not labels:
        return None
    # A check that names more than its combination, such as a pattern of live load, is run with them all.
    found = [each for each in combinations_of(problem) if labels == {each.label} != {"factored"}]
    return SoleCombination(problem, found[0]) if len(found) == 1 else None
