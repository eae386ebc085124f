"""Mark a class's submissions, and count their points."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.homework.course.pool import results_of
from calcsheets.homework.course.question import Question
from calcsheets.homework.course.roster import Student
from calcsheets.homework.grading.submissions import Submission
from calcsheets.homework.marking import Mark, Marking

# What an override may name, beside a step or a problem's number.
TOTAL, LATE = "", "late"


class Override(NamedTuple):
    points: float | None
    comment: str


class Late(NamedTuple):
    by: str
    cost: float


class Homework(NamedTuple):
    """What one student was set, and what they handed in. `partial_credit` has each problem's shares by slip."""

    student: Student
    questions: Sequence[Question]
    submission: Submission | None
    partial_credit: Sequence[Mapping[str, float]] = ()
    overrides: Mapping[str, Override] = {}


class Scored(NamedTuple):
    """One problem: its marks, and the points earned for each name that it asks for. `key` has its right numbers."""

    marking: Marking
    earned: dict[str, float]
    key: Mapping[str, float]
    given: float | None = None  # by the instructor, for the whole problem

    @property
    def points(self) -> float:
        return sum(self.earned.values()) if self.given is None else self.given


class Result(NamedTuple):
    student: Student
    submission: Submission | None
    problems: list[Scored]
    overrides: Mapping[str, Override] = {}
    late: Late | None = None

    def given(self, step: str) -> float | None:
        """Return the points that the instructor has set, if any."""
        return self.overrides[step].points if step in self.overrides else None

    @property
    def penalty(self) -> float:
        """What lateness takes off. It takes nothing off a total that the instructor has set."""
        if self.given(TOTAL) is not None:
            return 0.0
        cost = self.given(LATE)
        cost = (self.late.cost if self.late else 0.0) if cost is None else cost
        return min(cost, sum(problem.points for problem in self.problems))

    @property
    def points(self) -> float:
        total = self.given(TOTAL)
        return sum(problem.points for problem in self.problems) - self.penalty if total is None else total

    @property
    def unmarked(self) -> list[tuple[str, Mark]]:
        """The answers that earn nothing though they may be right, by their columns' titles."""
        return [
            (f"{number}.{name}", mark)
            for number, problem in enumerate(self.problems, 1)
            for name, mark in problem.marking.marks.items()
            if mark.status in ("unreadable", "unknown") and self.given(f"{number}.{name}") is None
        ]


class _Variant(NamedTuple):
    place: int
    question: Question
    submissions: list[Submission | None]


# One student's marks on a problem, and its right numbers.
_Marked = tuple[Marking, dict[str, float]]


@lru_cache(maxsize=1024)
def rounded(points: float) -> Decimal:
    """Return points as every file shows them."""
    return Decimal(f"{points:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP)


def scored(homeworks: Sequence[Homework]) -> list[Result]:
    """Mark a class. Those who drew the same variant are marked together, so that it is solved once."""
    drew: dict[tuple[int, str], list[int]] = defaultdict(list)
    for place in range(len(homeworks[0].questions) if homeworks else 0):
        for number, homework in enumerate(homeworks):
            drew[place, json.dumps(homework.questions[place].keys)].append(number)
    variants = [
        _Variant(
            place, homeworks[numbers[0]].questions[place], [homeworks[own].submission for own in numbers]
        )
        for (place, _), numbers in drew.items()
    ]
    marked: list[list[_Marked]] = [[] for _ in homeworks]
    for numbers, papers in zip(drew.values(), results_of(_marked, variants, "Marking"), strict=True):
        for number, paper in zip(numbers, papers, strict=True):
            marked[number].append(paper)
    return list(map(_result, homeworks, marked))


def _marked(variant: _Variant) -> list[_Marked]:
    place, question, submissions = variant
    key = _key(question)
    return [(_marking(place, question, own) if own else Marking({}), key) for own in submissions]


def _result(homework: Homework, marked: Sequence[_Marked]) -> Result:
    student, questions, submission, partial_credit, overrides = homework
    result = Result(student, submission, [], overrides)
    for place, (question, (marking, key)) in enumerate(zip(questions, marked, strict=True)):
        shares, earned = partial_credit[place] if partial_credit else {}, {}
        for name, points in question.points.items():
            mark, given = marking.marks.get(name), result.given(f"{place + 1}.{name}")
            credit = max(mark.credit, shares.get(mark.cause or "", 0.0)) if mark else 0.0
            earned[name] = points * credit if given is None else given
        result.problems.append(Scored(marking, earned, key, result.given(str(place + 1))))
    return result


def _key(question: Question) -> dict[str, float]:
    try:
        return {each.name: each.variable.value for each in question.asked() if each.variable}
    except ProblemError:
        return {}


def _marking(place: int, question: Question, submission: Submission) -> Marking:
    answers = {
        slot.name: text
        for slot, text in submission.answers.items()
        if slot.problem == place and slot not in submission.unreadable
    }
    reasons = {slot.name: why for slot, why in submission.unreadable.items() if slot.problem == place}
    marking = Marking({})
    if answers:
        marker = question.marker
        try:
            marking = marker.mark(answers)
        except (ProblemError, ArithmeticError):
            reasons |= dict.fromkeys(answers, "The problem cannot be worked again with these answers.")
    unreadable = {
        name: Mark("unreadable", why, why, question.marker.resolve(name)) for name, why in reasons.items()
    }
    return replace(marking, marks={**marking.marks, **unreadable})
