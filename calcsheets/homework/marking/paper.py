"""Mark one student's values in the order of the work, each against the key and against the student's own."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.formula import Variable
from calcsheets.homework.marking import mark_text
from calcsheets.homework.marking.causes import CAUSES
from calcsheets.homework.marking.diagnosis import hidden_slip
from calcsheets.homework.marking.explanation import Explainer, final_loads
from calcsheets.homework.marking.follow_through import FollowThrough, is_plausible, is_sensible
from calcsheets.homework.marking.mark_text import Said
from calcsheets.homework.marking.marks import VERDICT, Mark, Status
from calcsheets.homework.marking.plain_values import Words, listed
from calcsheets.homework.marking.plates import DesignedPlate
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.rerun import TRIAL, Reworker
from calcsheets.homework.marking.routes import Routes, Way
from calcsheets.homework.marking.slip import NO_SLIP, Slip
from calcsheets.homework.marking.step_answer import read_step
from calcsheets.homework.marking.trace import Trace
from calcsheets.homework.marking.typed_answer import Reading, half_a_figure
from calcsheets.homework.marking.verdict import Work, mark_verdict
from calcsheets.units import NONE

USUAL_TOLERANCE = 0.01


class Rules(NamedTuple):
    """`allowed` slips are routes. `choice` is what the student is to choose: a shape, a size, or nothing."""

    tolerance: float
    allowed: Collection[str] = ()
    choice: str = ""


class _Standing(NamedTuple):
    """The credit of a value, and the wrong answers that it follows from."""

    status: Status
    said: Said
    sources: Sequence[str] = ()


class Paper:
    """`key` is the right work. The reworker's own key is the right work for the student's choice."""

    def __init__(self, key: Trace, reworker: Reworker, rules: Rules) -> None:
        self.key, self.reworker, self.rules, self.tolerance = key, reworker, rules, rules.tolerance
        self.words = Words(reworker.problem.units)
        self.routes = Routes(reworker.problem, rules.tolerance, rules.allowed, rules.choice == "shape")
        self.plate = DesignedPlate(reworker.problem, reworker.key)
        self.errors = FollowThrough(reworker.problem.follow_through)
        self.followed: set[str] = set()
        # Every value that could be read, and those of them that later steps are worked from.
        self.handed: dict[str, float] = {}
        self.pins: dict[str, float] = {}
        # The routes taken so far; those with the slips in steps that were not handed in; the run that showed them.
        self.way, self.habit, self.seen = NO_SLIP, NO_SLIP, reworker.key
        self._earlier_slips: dict[str, str] = {}
        self._noted: set[str] = set()
        self._runs: dict[tuple[int, Slip, str], Trace] = {}

    def own(self, target: str, slip: Slip | None = None) -> Trace:
        """Return the work with the student's values so far, and with the slips that were found."""
        slip = slip or self.habit
        state = (len(self.pins), slip, target)
        if state not in self._runs:
            self._runs[state] = self.reworker.run(self.pins, slip, self.seen, target)
        return self._runs[state]

    def mark_step(self, id: str, texts: Mapping[str, str]) -> dict[str, Mark]:
        """Mark a step under each name that it was handed in by, and carry the first value forward."""
        marked = {name: self._value(id, text) for name, text in texts.items()}
        for _, carry in marked.values():
            if carry:
                carry()
                break
        return {name: mark for name, (mark, _) in marked.items()}

    def _value(self, id: str, text: str) -> tuple[Mark, Callable[[], None] | None]:
        due = self.reworker.key if id in self.reworker.key.variables else self.own(id)
        right, count = due.variables[id], due.is_count(id)
        expected = self.words.quantity(right)
        try:
            reading = read_step(text, due, id, self.reworker.problem.method, self._close)
        except ProblemError as error:
            return Mark("unreadable", error.message, error.message, id, expected=expected), None

        self.handed.setdefault(id, reading.value)

        def mark(status: Status, said: Said, **more: Any) -> Mark:
            if reading.unit_assumed:
                said = said.then(Said.both(f"You gave no unit, so it was read as {reading.text}."))
            return Mark(
                status, *said, id, reading=reading.text, expected=expected, value=reading.value, **more
            )

        standing = self._standing(id, reading, due, count)
        if standing and not self._spoils_the_plate(id, reading):
            share = self.errors.share(standing.sources) if standing.status == "follows" else 1.0
            earned = mark(standing.status, standing.said, share=share)
            return earned, partial(self._carry, due, id, reading.value, standing.sources)
        own = self.own(id)
        if id not in own.variables:
            own = self.reworker.run({}, NO_SLIP, due, id)
        route = Route(own if id in own.variables else due, id)
        if standing:
            said = Said.both(f"With your other sizes, the plate fails. {CAUSES['inadequate_size'].lesson}")
            wrong = mark("wrong", said, cause="inadequate_size", origin=id)
            return wrong, partial(self._carry_wrong, route, reading, right, None)
        if not (
            way := self._other_size(route, reading) or self._way(self.routes.usual(route), route, reading)
        ):
            explainer = Explainer(self.reworker, self.words, self._with_slip, self._glance)
            why = explainer.explain(route, reading, right, partial(self._close, reading, count=False))
            way = next((slip for slip in why.slips if slip.cause in self.rules.allowed), None)
            if not (way or why.cause):
                way = self._way(self.routes.unusual(route), route, reading)
        if way:
            sources = [] if id in self.plate.sizes else self.errors.behind(route.distances)
            if not sources:
                return mark("correct", mark_text.by_route(way, right, self.words)), partial(
                    self._take, way, route, reading, ()
                )
            said = Said.both(f"You {way.deed}.").then(self._follows(id, sources).said)
            follows = mark("follows", said, share=self.errors.share(sources))
            return follows, partial(self._take, way, route, reading, sources)
        if id in self.plate.sizes and not (why.cause or why.is_unrounded or self.errors.wrong):
            why = self.plate.objection({**self.pins, id: reading.value}, id, self.words)
        slip = why.slips[0] if why.slips else None
        wrong = mark(
            "wrong",
            why.said,
            cause=why.cause,
            origin=slip.origin if slip else id if why.cause else None,
            other_causes=tuple(other.cause for other in why.slips[1:]),
        )
        if why.is_unrounded:
            return wrong, None
        if not slip and not is_sensible(reading.value, route.trace.variables[id].value):
            ending = " Later steps are not worked from this value."
            wrong = replace(wrong, message=wrong.message + ending, hint=(wrong.hint + ending).strip())
            return wrong, partial(self.errors.add_wrong, right, id, True)
        return wrong, partial(self._carry_wrong, route, reading, right, slip)

    def _way(self, ways: Iterator[Way], route: Route, reading: Reading) -> Slip | None:
        return self.routes.taken(ways, route, reading, partial(self._with_slip, route, NO_SLIP, load=None))

    def _other_size(self, route: Route, reading: Reading) -> Slip | None:
        id, size = route.target, reading.value
        near = id in self.plate.sizes and self.plate.is_near(id, size, route.trace.variables[id].value)
        if near and self.plate.is_adequate({**self.pins, id: size}):
            return Slip("other_size", id, "chose another adequate size")
        return None

    def _spoils_the_plate(self, id: str, reading: Reading) -> bool:
        """Whether a size, though it may be the key's, is too small beside the student's other sizes."""
        if id not in self.plate.sizes or self.errors.wrong or not self.plate.differs(self.pins):
            return False
        return not self.plate.is_adequate({**self.pins, id: reading.value})

    def _close(self, reading: Reading, value: float, count: bool) -> bool:
        gap = abs(reading.value - value)
        if count:
            return not gap
        # A sheet prints a ratio with two decimals, which for a small one is coarser than the tolerance.
        printed = reading.unit is NONE and value >= 0.1 and self.tolerance >= USUAL_TOLERANCE
        return gap <= self.tolerance * abs(value) * (1 + 1e-9) + 1e-12 or (
            printed and reading.value == round(value, 2)
        )

    def _standing(self, id: str, reading: Reading, due: Trace, count: bool) -> _Standing | None:
        """Return the credit that a value earns, if any."""
        keyed = self.key.variables.get(id)
        as_keyed = keyed is not None and self._close(reading, keyed.value, count)
        if self._close(reading, due.variables[id].value, count):
            if as_keyed:
                return _Standing("correct", self._hidden_slip(id, reading, due) or Said.both("Correct."))
            return self._judged(id, Route(due, id), as_keyed, is_own=due is not self.reworker.key)
        for slip in dict.fromkeys((self.habit, self.way, NO_SLIP)):
            own = self.own(id, slip)
            if id not in own.variables:
                continue
            route = Route(own, id)
            if self._close(reading, own.variables[id].value, count) or self._by_rounding(
                route, reading, count
            ):
                return self._judged(id, route, as_keyed)
            if id.endswith(TRIAL) and self._close(
                reading, route.replay(final := final_loads(route)).value, count
            ):
                sources = self.errors.behind(
                    own.upstream(*(each.removesuffix(TRIAL) for each in final.pins), id)
                )
                return _Standing(
                    "follows" if sources else "correct", Said.both("Right for your final loads."), sources
                )
        return None

    def _judged(self, id: str, route: Route, as_keyed: bool, is_own: bool = True) -> _Standing:
        """A value agrees with the student's own work. Tell whether any wrong answer has a part in it."""
        sources = self.errors.behind(route.distances) if is_own else []
        if is_own and self.errors.wrong and not sources and self._is_moved_by_errors(route):
            slipped = [wrong for wrong, origin in self._earlier_slips.items() if origin in route.used]
            if slipped and not self.errors.behind(route.used):
                origin = self.words.symbol(route.trace.variables[self._earlier_slips[slipped[0]]])
                return self._follows(id, slipped, f"slip in {origin}")
            if not (sources := self.errors.behind(route.used)):
                return self._follows(id, list(self.errors.wrong), "earlier values")
        if sources or (self.reworker.key is not self.key and not as_keyed):
            return self._follows(id, sources)
        right = self.reworker.key.variables.get(id, route.trace.variables[id])
        if self.way is not NO_SLIP:
            said = Said.both("Correct, on the route that you took.")
            said = said.then(mark_text.key_has(right, self.words)) if id in self.key.variables else said
        else:
            exact = Said(f"Unrounded, it is {self.words.quantity(right)}.", "")
            said = Said.both("Correct, given the rounding of earlier steps.").then(exact)
        return _Standing("correct", said)

    def _is_moved_by_errors(self, route: Route) -> bool:
        """A wrong answer may also act through a branch or an analysis, which only a run without it shows."""
        sound = {id: value for id, value in self.pins.items() if self.errors.is_sound(id)}
        clean = self.reworker.run(sound, self.way, self.seen, route.target).variables.get(route.target)
        return not clean or not math.isclose(
            clean.value, route.trace.variables[route.target].value, rel_tol=1e-6
        )

    def _hidden_slip(self, id: str, reading: Reading, due: Trace) -> Said | None:
        def ruled_out(slip: Slip) -> bool:
            return slip.origin in self.pins or slip.cause in self._noted or slip.cause in self.rules.allowed

        right = due.variables[id]
        if (
            abs(right.value - reading.value) <= reading.rounding
            or self.errors.wrong
            or self.way is not NO_SLIP
        ):
            return None
        if not (slip := hidden_slip(Route(due, id), reading, self.words, ruled_out)):
            return None
        self._noted.add(slip.cause)
        return mark_text.despite(slip, right, self.words)

    def _by_rounding(self, route: Route, reading: Reading, count: bool) -> bool:
        """Whether rounding the steps that were not handed in accounts for a value, as after a subtraction."""
        if self.tolerance < USUAL_TOLERANCE:
            return False
        if count:
            return reading.value == route.carried()
        low, high = route.spread()
        margin = min(reading.rounding, half_a_figure(reading.value / reading.unit.size) * reading.unit.size)
        return low - margin <= reading.value <= high + margin

    def _follows(self, id: str, sources: Sequence[str], named: str = "") -> _Standing:
        basis = [named or self.words.symbols([self.errors.wrong[each] for each in sources[-2:]])] * bool(
            sources
        )
        if self.reworker.key is not self.key:
            basis.insert(0, self.rules.choice)
        said = Said.both(f"This follows from your {listed(basis)}, {self.errors.cost(sources)}")
        keyed = self.key.variables.get(id)
        return _Standing(
            "follows", said.then(mark_text.key_has(keyed, self.words)) if keyed else said, sources
        )

    def _with_slip(self, route: Route, basis: Slip, slip: Slip, load: float | None) -> Trace:
        pins, unknown = self.pins, self.reworker.problem.find
        if unknown and load is not None:
            pins = {**pins, self.key.variables[unknown].name: load}
        return self.reworker.run(pins, self.habit.joined(basis).joined(slip), route.trace, route.target)

    def _glance(self, route: Route, basis: Slip, slip: Slip) -> float | None:
        return self.reworker.glance(
            self.pins, self.habit.joined(basis).joined(slip), route.trace, route.target
        )

    def _carry(self, trace: Trace, id: str, value: float, sources: Sequence[str]) -> None:
        pins = {id: value}
        if id in trace.reduced:
            # Later steps are worked from the nominal value, so it stands for the one with φ in it.
            nominal = trace.steps[id].worked.inputs[0]
            pins[nominal.name] = nominal.value * value / trace.variables[id].value
        self.pins |= pins
        self.followed.update(source for source in sources if source != id)
        for each in pins:
            self.errors.carry(each, sources)

    def _take(self, way: Slip, route: Route, reading: Reading, sources: Sequence[str]) -> None:
        self._carry(route.trace, route.target, reading.value, sources)
        self.way, self.habit, self.seen = self.way.joined(way), self.habit.joined(way), route.trace

    def _carry_wrong(self, route: Route, reading: Reading, right: Variable, slip: Slip | None) -> None:
        id, own = route.target, route.trace.variables[route.target]
        self.errors.add_wrong(
            own, id, far=not slip and not is_plausible(reading.value, right.value, own.value)
        )
        self._carry(route.trace, id, reading.value, [id])
        if not is_plausible(reading.value, right.value):
            # A second mistake does not clear a far-off answer that went into it.
            self.errors.carry(id, [*self.errors.far.intersection(self.errors.behind(route.distances)), id])
        if slip and (slip.origin != id or slip.pins or slip.combination or slip.keys):
            self.habit, self.seen = self.habit.joined(slip), route.trace
            self._earlier_slips[id] = slip.origin

    def mark_verdict(self, text: str) -> Mark:
        due = self.reworker.key
        own = self.own(VERDICT) if self.pins else due
        # A run that a student's values cut short has not reached every check.
        whole = own if len(own.checks) >= len(due.checks) or own.adequate is False else due
        mark = mark_verdict(text, Work(self.key, due, whole, self.handed), self.errors)
        if mark.status == "follows":
            self.followed.update(self.errors.wrong)
        return mark
