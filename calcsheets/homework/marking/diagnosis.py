"""Find the slips that give a student's number."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from calcsheets.homework.marking.causes import CAUSES
from calcsheets.homework.marking.plain_values import Words
from calcsheets.homework.marking.replay import Replay, Route
from calcsheets.homework.marking.slip import NO_SLIP, Slip
from calcsheets.homework.marking.slips import slips_on
from calcsheets.homework.marking.slips.loads import other_combinations
from calcsheets.homework.marking.trace import Trace
from calcsheets.homework.marking.typed_answer import Reading, half_a_figure
from calcsheets.loads import Combination

# What a slip may miss by, beyond the rounding of the answer and of the steps before it.
_SLACK = 0.001
# These come of reading the wrong entry of a table of strengths, which the Manual works from unrounded properties.
_IN_TABLES, _TABLE_SLACK = ("wrong_axis", "wrong_K", "asd_for_lrfd", "Cb_ignored", "ltb_ignored"), 0.0025
# A replay that comes this near is worth a closer look. A rough one need only go this share of the way.
_NEAR, _ROUGHLY = 0.05, (0.2, 1.5)
_AT_THE_LIMIT = 0.015
# A run is the slow part, so a long sheet gets no more than this for one answer.
_MOST_RUNS = 40
_VAGUE = ("limit_ignored", "wrong_branch")
_STRENGTH = re.compile("[PMVR]c|available_")
_OF_LOAD_FACTORS = ("unfactored_load", "swapped_load_factors", "old_load_factors", "one_load_factor")
# A slip that leaves less than this share of a value may as well have left it out.
_NEGLIGIBLE = 0.1
# These rules fit nearly any step, so far from the answer they make most of the slips that match by chance.
_GENERIC = (*_VAGUE, "missing_square", "moment_units")
_FAR = 3
# An answer is in a crowd if slips cover more than this share of the numbers that lie this near it.
_CROWDED, _AROUND = 0.06, 0.25
_RANKS = {cause: rank for rank, cause in enumerate(CAUSES)}


class Finding(NamedTuple):
    """A slip that gives the number, and the run that shows it. An `exact` one needs no slack to do so."""

    slip: Slip
    trace: Trace
    exact: bool = True


def _says_no_more(slip: Slip, found: Collection[str]) -> bool:
    """Whether a slip would only be a vaguer or a less likely story than one that is found."""
    return slip.rare or slip.cause in _VAGUE or (slip.cause == "wrong_phi" and "missing_phi" in found)


def hidden_slip(
    route: Route, reading: Reading, words: Words, ruled_out: Callable[[Slip], bool]
) -> Slip | None:
    """Return a slip that gives to four figures an answer that is within the tolerance, where rounding does not."""
    answer, size = reading.value, reading.unit.size
    margin = half_a_figure(answer / size, 4) * size
    right = route.trace.variables[route.target].value
    if route.rough or any(
        abs(own - answer) <= max(margin, reading.rounding) for own in (right, route.carried())
    ):
        return None
    for slip in sorted(slips_on(route, words), key=lambda slip: _RANKS[slip.cause]):
        if not (slip.rare or slip.cause in _GENERIC or slip.needs_a_run or ruled_out(slip)):
            value, sure = route.replay(slip)
            if sure and abs(value - answer) <= margin:
                return slip
    return None


class Diagnosis:
    """`rework` runs the student's own work again with a slip and, under `find`, perhaps at a given load.

    `glance` may tell sooner what that comes to. `combinations` lists the load combinations that do not govern,
    and `misread` the slips in the problem's keys.
    """

    def __init__(
        self,
        route: Route,
        reading: Reading,
        rework: Callable[[Slip, float | None], Trace],
        glance: Callable[[Slip], float | None],
        combinations: Callable[[], list[Combination]],
        words: Words,
        misread: Iterable[Slip] = (),
    ) -> None:
        self.route = route
        self.reading = reading
        self.rework, self.glance = rework, glance
        self.slips = sorted([*slips_on(route, words), *misread], key=self._rank)
        self.combinations = combinations
        self.is_strength = bool(_STRENGTH.match(route.target))
        self.runs = 0
        self._replays: dict[Slip, Replay] = {}

    def _rank(self, slip: Slip) -> tuple[bool, int, bool]:
        return slip.rare, _RANKS[slip.cause], slip.origin not in self.route.distances

    def _turn(self, slip: Slip) -> tuple[bool, bool]:
        last = slip.rare or slip.cause in _VAGUE
        return last, not last and self._changes_branch(slip)

    def _changes_branch(self, slip: Slip) -> bool:
        """Whether a slip in a value leads down another branch, where only a run can follow it."""
        return not (slip.needs_a_run or self._replay(slip).sure)

    def _likelihood(self, finding: Finding) -> tuple[bool, bool, tuple[bool, int, bool]]:
        slip = finding.slip
        return slip.rare or slip.cause in _VAGUE, not finding.exact, self._rank(slip)

    def findings(self) -> list[Finding]:
        """Return one finding for each cause that gives the number, the likeliest first."""
        found = self._confirmed(sorted(self.slips, key=self._turn), _SLACK)
        target = self.route.target
        if not self.is_strength and all(each.slip.cause in (*_OF_LOAD_FACTORS, *_VAGUE) for each in found):
            found += self._confirmed(other_combinations(self.route, self.combinations), _SLACK)
        if found and self.is_crowded:
            found = [each for each in found if not self._is_far_fetched(each.slip)]
        found.sort(key=self._likelihood)
        if len(found) > 1 and (self.route.trace.is_stepped(target) or self.route.trace.is_count(target)):
            # Many slips come to the same whole number or stock size, so that says little of which was made.
            return [finding for finding in found if finding.slip.origin == target]
        return found

    @cached_property
    def is_crowded(self) -> bool:
        """Whether so many slips come near the number that one may well match it by chance."""
        answer, own = self.reading.value, self.route.trace.variables[self.route.target].value
        if not answer or self.route.rough:
            return False
        width = 2 * (self.reading.rounding / abs(answer) + _SLACK)
        values = {self._replay(slip).value for slip in self.slips} - {own}
        near = {round(value / answer / width) for value in values if abs(value / answer - 1) <= _AROUND}
        return len(near) * width > _CROWDED * 2 * _AROUND

    def _is_far_fetched(self, slip: Slip) -> bool:
        far = self.route.distances.get(slip.origin, math.inf) > _FAR
        return (far and slip.cause in _GENERIC) or (slip.rare and slip.origin != self.route.target)

    def _replay(self, slip: Slip) -> Replay:
        if slip not in self._replays:
            self._replays[slip] = self.route.replay(slip)
        return self._replays[slip]

    def double(self) -> Finding | None:
        """Return a slip that gives the number if φ is left out as well. Other pairs match by chance too often."""
        unreduced = next((slip for slip in self.slips if self._drops_phi(slip)), None)
        if not unreduced:
            return None
        others = (
            slip.joined(unreduced)
            for slip in self.slips
            if self.route.distances.get(slip.origin, math.inf) <= 2
            and slip.computes
            and not slip.computes.keys() & unreduced.computes.keys()
            and slip.cause not in ("wrong_phi", "missing_phi", "asd_for_lrfd")
        )
        return next(iter(self._confirmed(others, 0.0, sure_only=True)), None)

    def _drops_phi(self, slip: Slip) -> bool:
        dropped = slip.cause == "missing_phi" or (slip.cause == "wrong_phi" and slip.deed.endswith("1.00"))
        return dropped and slip.origin == self.route.target

    def _confirmed(self, slips: Iterable[Slip], usual_slack: float, sure_only: bool = False) -> list[Finding]:
        found: dict[str, Finding] = {}
        route, target = self.route, self.route.target
        for slip in slips:
            if slip.cause in found or self.runs >= _MOST_RUNS or (found and _says_no_more(slip, found)):
                continue
            tabulated = usual_slack and self.is_strength and slip.cause in _IN_TABLES and not slip.rare
            slack = _TABLE_SLACK if tabulated else usual_slack
            value, sure = self._replay(slip)
            if sure:
                if not self._worth_a_run(slip, value, slack):
                    continue
            elif sure_only or (self._changes_branch(slip) and any(map(self._is_plain, found.values()))):
                continue
            self.runs += 1
            if route.rough and not self._at_its_limit(slip):
                continue
            if not sure and (seen := self.glance(slip)) is not None and not self._is_near(seen):
                continue
            trace = self.rework(slip, None)
            if (
                target in trace.variables
                and self._gives(trace, slack)
                and not self._is_as_if_left_out(slip, trace)
            ):
                found[slip.cause] = Finding(slip, trace, self._gives(trace, 0.0))
        return list(found.values())

    def _is_plain(self, finding: Finding) -> bool:
        """Whether a slip in the very step gives the number, which leaves little reason to search further."""
        return finding.exact and finding.slip.origin == self.route.target

    def _is_as_if_left_out(self, slip: Slip, slipped: Trace) -> bool:
        """Whether the number shows only that a term is missing, and not how it came to be so small."""
        route, origin = self.route, slip.origin
        if origin == route.target or origin not in slipped.variables or slip.needs_a_run:
            return False
        if abs(slipped.variables[origin].value) >= _NEGLIGIBLE * abs(route.trace.variables[origin].value):
            return False
        without = route.replay(replace(NO_SLIP, pins={origin: 0.0})).value
        return self._between(without, without, _SLACK)

    def _worth_a_run(self, slip: Slip, value: float, slack: float) -> bool:
        route, answer = self.route, self.reading.value
        if value == route.trace.variables[route.target].value:
            return False
        if route.rough:
            own = route.trace.variables[route.target].value
            return answer != own and _ROUGHLY[0] <= (value - own) / (answer - own) <= _ROUGHLY[1]
        return math.isclose(value, answer, rel_tol=_NEAR) and self._comes_to(route, slip, value, slack)

    def _at_its_limit(self, slip: Slip) -> bool:
        """Whether the student's load just uses up a check. That takes one run, where a search takes dozens."""
        route = self.route
        limited = {
            check.id for check in route.trace.checks if check.limit and check.limit.name in route.steps
        }
        ratios = [
            check.ratio for check in self.rework(slip, self.reading.value).checks if check.id in limited
        ]
        return abs(max(ratios, default=0) - 1) <= _AT_THE_LIMIT

    def _gives(self, trace: Trace, slack: float) -> bool:
        target = self.route.target
        value = trace.variables[target].value
        return self._is_near(value) and self._comes_to(Route(trace, target), NO_SLIP, value, slack)

    def _is_near(self, value: float) -> bool:
        moved = not math.isclose(value, self.route.trace.variables[self.route.target].value, rel_tol=_SLACK)
        # Hand rounding is followed only so far, and a route is slow to lay out.
        return moved and abs(value - self.reading.value) <= 2 * _NEAR * abs(value)

    def _comes_to(self, route: Route, slip: Slip, exact: float, slack: float) -> bool:
        if self._between(exact, route.carried(slip), slack):
            return True
        coarse = route.replay(slip, route.steps, hundredths=True).value
        return self._between(coarse, coarse, 0.0)

    def _between(self, exact: float, carried: float, slack: float) -> bool:
        """Whether the answer is the exact value, the one that hand rounding leads to, or in between."""
        if not math.isclose(exact, carried, rel_tol=_NEAR):
            carried = exact
        margin = self.reading.rounding + slack * abs(exact)
        return min(exact, carried) - margin <= self.reading.value <= max(exact, carried) + margin
