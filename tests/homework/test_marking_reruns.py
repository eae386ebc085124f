"""A rerun that tries one load combination alone must come to what the whole check does."""

import random

import pytest

from calcsheets.homework.marking import Marker
from calcsheets.homework.marking.governing import sole_combination
from calcsheets.homework.marking.rerun import Reworker
from calcsheets.homework.marking.slip import Slip
from calcsheets.homework.marking.trace import Trace
from calcsheets.problem import problem_from, read_document
from calcsheets.problem.validation import validate_problem
from calcsheets.resources import PROBLEMS
from calcsheets.sheet import Calc
from calcsheets.solver import as_chosen
from calcsheets.standards.aisc360 import AISC_360

TRIES = 20
GIVEN_SHAPES = [
    path
    for path in sorted(PROBLEMS.glob("*.yaml"))
    if not any(word in path.read_text("utf-8") for word in ("lightest", "find:", "sheets:", "carries:"))
]


def worked(problem):
    calc = Calc(AISC_360.edition(problem.spec), problem.method)
    problem.work(calc)
    return Trace(calc.items, calc.by_id, {}, problem.units)


def test_the_governing_combination_alone_gives_the_same_steps():
    narrowed = 0
    for path in GIVEN_SHAPES:
        problem = problem_from(read_document(path))
        whole = worked(problem)
        if sole := sole_combination(problem, whole):
            narrowed += 1
            steps = worked(sole.problem).steps
            assert {id: step.result for id, step in steps.items()} == {
                id: whole.steps[id].result for id in steps
            }, path.name
            assert "ratio" in steps
    assert narrowed >= 20


@pytest.mark.parametrize(("wu", "status"), [("14.14 kip/ft", "follows"), ("13.72 kip/ft", "wrong")])
def test_a_wrong_load_may_let_another_combination_govern(wu, status):
    """With wD = 10.1 kip/ft, 1.4D is 14.14 and 1.2D + 1.6L is only 13.72."""
    keys = {
        "check": "beam", "section": "W30x90", "span": "20 ft", "bracing": "continuous",
        "loads": {"dead": {"uniform": "1 kip/ft"}, "live": {"uniform": "1 kip/ft"}},
    }  # fmt: skip
    marks = Marker(validate_problem(keys)).mark({"wD": "10.1 kip/ft", "wu": wu}).marks
    assert marks["wu"].status == status


def test_a_glance_sees_what_a_whole_run_does():
    chance, told = random.Random(1), 0
    for path in GIVEN_SHAPES:
        marker = Marker(problem_from(read_document(path)))
        key = marker.key
        reworker = Reworker(as_chosen(marker.problem, marker.sheet), key, estimating=False)
        for _ in range(TRIES):
            target, wrong = chance.choices(list(key.steps), k=2)
            flips = frozenset(
                own.decision.id for own in chance.sample(key.branches, min(len(key.branches), 1))
            )
            slip, pins = (
                Slip("wrong_branch", target, "", flips=flips),
                {wrong: 1.3 * key.variables[wrong].value},
            )
            whole = reworker.run(pins, slip, key, target).variables.get(target)
            if whole and (seen := reworker.glance(pins, slip, key, target)) is not None:
                told += 1
                assert seen == pytest.approx(whole.value, nan_ok=True), (path.name, target, pins, flips)
    assert told > TRIES * len(GIVEN_SHAPES) / 3
