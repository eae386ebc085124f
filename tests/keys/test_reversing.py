"""`reverse` and `sway` are one key in every kind."""

import pytest

import calcsheets
from calcsheets.problem import read_document
from calcsheets.resources import PROBLEMS

WIND = {"check": "combinations", "loads": {"dead": "20 psf", "wind": "-50 psf"}}
OWN = {"check": "sheet", "given": {"D": "20 psf", "W": "-50 psf"}}
SPELLINGS = [
    ({"reverse": "yes"}, True), ({"sway": "both ways"}, True), ({"reverse": "Both ways"}, True),
    ({"reverse": "no"}, False), ({"sway": "as given"}, False), ({"sway": "no"}, False),
]  # fmt: skip


@pytest.mark.parametrize(("keys", "reverses"), SPELLINGS)
def test_a_suction_that_reverses_adds_to_the_dead_load(keys, reverses):
    greatest = 1.2 * 20 + 50 if reverses else 1.4 * 20
    step = {"combine": "U", "dead": "D", "wind": "W", "take": "greatest"} | keys
    assert calcsheets.solve(OWN | {"steps": [step]}).results["U"].to("psf") == pytest.approx(greatest)
    results = calcsheets.solve(WIND | keys).results
    assert max(own.to("psf") for name, own in results.items() if name.startswith("U")) == pytest.approx(
        greatest
    )


@pytest.mark.parametrize("name", ["portal-frame", "sway-column"])
def test_a_frame_and_a_beam_column_take_reverse(name):
    keys = read_document(PROBLEMS / f"{name}.yaml").without("sway").data
    solved = [calcsheets.solve({**keys, **own}).to_json() for own, _ in SPELLINGS]
    assert solved == [solved[0]] * 3 + [solved[3]] * 3
    assert solved[0] != solved[3]


def test_both_names_at_once_are_refused():
    with pytest.raises(calcsheets.ProblemError, match="given twice"):
        calcsheets.solve(WIND | {"reverse": "yes", "sway": "as given"})
