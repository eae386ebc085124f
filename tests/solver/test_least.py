"""A kind that declares a key's usual sizes gets `least`: the search, its line on the sheet and its marking."""

import pickle
from typing import Annotated

import pytest
from pydantic import Field, model_validator

from calcsheets import checks
from calcsheets.errors import ProblemError
from calcsheets.extend import Count, Force, Formula, Problem, Size, Sizes, multiples, register
from calcsheets.homework.marking import Marker, marked_sheet
from calcsheets.keys.fields import Model, OneOrMore
from calcsheets.problem.document import parse_document
from calcsheets.problem.to_sheet import solve_document
from calcsheets.problem.validation import validate_problem
from calcsheets.render.terminal import to_text
from tests.support import solve, value


class Strap(Model):
    thickness: Annotated[Size, Sizes("t", "strap thickness", multiples(1 / 8, 1 / 4, 2), "in")]
    width: Size

    @classmethod
    def from_shorthand(cls, given):
        return given if isinstance(given, dict) else {"thickness": given, "width": "4 in"}

    @model_validator(mode="after")
    def _is_flat(self):
        if self.thickness.value > self.width.value / 2:
            raise ProblemError("the strap is no flat bar; widen it.")
        return self


class Hanger(Problem):
    """A strap at 30 ksi, on two lines of pins of 10 kips each."""

    straps: OneOrMore[Strap]
    per_line: Annotated[Count, Sizes("n", "number of pins", range(1, 13))] = 6
    pitch: Annotated[Size, Sizes("s", "pitch", multiples(1, 2, 12)[::-1], "in")] | None = None
    load: Force | None = Field(None)

    @model_validator(mode="after")
    def _pins_hold_it_straight(self):
        if self.per_line < 2:
            raise ProblemError("one row lets the strap turn; give two or more.", ("per_line",))
        return self

    def work(self, calc):
        calc.given("t", self.straps[0].thickness)
        calc.given("b", self.straps[0].width)
        calc.given("rows", self.per_line)
        calc.state("Strap", "{t}, {b}, {rows}")
        calc.step(Formula("n = 2*rows", "Pins", ""))
        calc.step(Formula("Ty = t*b*(30 ksi)", "Strap", "kips"))
        calc.step(Formula("Tp = n*(10 kips)", "All pins", "kips"))
        if self.pitch:
            calc.given("s", self.pitch)
            calc.step(Formula("s_max = 9*t", "Largest pitch", "in"))
            calc.check("pitch", "Pitch", "s", "s_max", detailing=True)
        if self.load:
            calc.given("T", self.load)
            calc.check("yielding", "Yielding", "T", "Ty")
            calc.check("pins", "Pin shear", "T", "Tp")


class Twice(Hanger):
    sized_in_order = ("straps.thickness", "per_line", "pitch")

    def sizes_for(self, name, usual):
        return usual.within(most=2 * self.straps[0].width.value) if name == "pitch" else usual


@pytest.fixture(autouse=True)
def hanger(monkeypatch):
    monkeypatch.setattr(checks, "_REGISTERED", {})
    register("hanger", Hanger)
    register("twice", Twice)


# 70 kips needs 70/(30 × 4) = 0.583 in., and 7 pins.
HANGER = {"check": "hanger", "straps": {"thickness": "least", "width": "4 in"}, "load": "70 kips"}
PINS = HANGER | {"straps": "1 in", "per_line": "least"}


def words(keys):
    return " ".join(to_text(solve(**keys)).split())


@pytest.mark.parametrize("straps", [HANGER["straps"], [{"Thickness": " Least", "width": "4 in"}], "least"])
def test_it_is_found_however_the_key_is_nested(straps):
    sheet = solve(**HANGER | {"straps": straps})
    assert (value(sheet, "t", "in"), sheet.verdict) == (0.625, "OK")


def test_the_sheet_gives_the_choice_and_what_the_size_before_it_fails():
    text = words(HANGER)
    assert "Use t = 0.625 in., the least strap thickness that works." in text
    assert "The size before it, 0.5 in., fails in yielding (ratio 1.17)." in text
    assert "No usual size comes before it." in words(HANGER | {"load": "20 kips"})


@pytest.mark.parametrize(("increment", "inches"), [("1/16 in", 0.625), ("1/2 in", 1), ("1 mm", 15 / 25.4)])
def test_an_increment_replaces_the_usual_step(increment, inches):
    assert value(solve(**HANGER, increment=increment), "t", "in") == pytest.approx(inches)


def test_an_increment_that_nothing_uses_is_said_to_be_unused():
    assert "the increment is not used" in words(PINS | {"increment": "1 in"})


def test_several_sizes_are_chosen_in_the_kinds_order_within_its_range():
    keys = HANGER | {"check": "twice", "per_line": "least", "pitch": "least"}
    # The pitch may be 9 × 0.625 = 5.6 in.; with a strap of 1 in., only the range stops it at 8 in.
    assert solve(**keys).sizes == {"t": 0.625, "n": 4, "s": 5}
    assert solve(**keys | {"straps": "1 in"}).sizes == {"n": 4, "s": 8}
    marks = Marker(validate_problem(keys)).mark({"n": "14", "t": "1.5", "Ty": "180", "Tp": "140"}).marks
    assert [marks[name].status for name in ("t", "n", "Ty", "Tp")] == ["wrong", "wrong", "follows", "follows"]


def test_a_count_is_reported_as_its_result():
    assert value(solve(**PINS), "n") == 8


def test_a_size_that_would_be_refused_fails():
    text = words(PINS | {"load": "15 kips"})
    assert "Try n = 4. The size before it is ruled out: one row lets the strap turn" in text


def test_sizes_may_run_downward_and_a_detailing_check_counts():
    assert "Use s = 9 in., the largest pitch" in words(HANGER | {"straps": "1 in", "pitch": "least"})


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (
            "straps: least\nload: 130 kips",
            2,
            r"No strap thickness works: .* fails in pin shear \(ratio 1.08\)",
        ),
        ("straps: least\nload: 9 kips\nincrement: 1e-6 in", 4, "too fine a step"),
        ("straps: least\nload: 9 kips\nincrement: 1 ft", 4, "too coarse a step"),
        ("straps: least", 2, "least needs a load"),
        ("straps: least\nper_line: least\nload: 9 kips", 3, "only one size may be least"),
        ("straps: least\nload: P\nfind: P", 2, "cannot both be unknown"),
        ("straps: least\nload: 9 ft", 3, "is a length"),
        ("straps: {thickness: least, width: 1/4 in}", 2, "no flat bar"),
        ("straps: {thickness: 1 in, width: least}", 2, "straps.width: least cannot find this value"),
    ],
)
def test_what_cannot_be_found_is_refused_at_its_line(text, line, message):
    with pytest.raises(ProblemError, match=message) as caught:
        solve_document(parse_document(f"check: hanger\n{text}"))
    assert caught.value.line == line


def test_a_number_in_doubt_is_tried_with_the_size_that_was_chosen():
    # A strap of 1/4 in. allows a pitch of 2.25 in.: 35/16 is less, and 3 5/16 is more.
    sheet = solve(**HANGER | {"pitch": "35/16 in", "load": "20 kips"})
    assert (value(sheet, "t", "in"), sheet.verdict) == (0.25, None)


def test_the_form_offers_the_word_and_the_problem_can_go_to_another_process():
    assert "least" in Strap.model_json_schema()["properties"]["thickness"]["examples"]
    assert pickle.loads(pickle.dumps(validate_problem(PINS))).with_size(3).per_line == 3


@pytest.mark.parametrize(
    ("keys", "answers", "marks"),
    [
        (HANGER, {"t": "5/8 in", "Ty": "75"}, ["correct", "correct"]),
        (HANGER, {"thickness": "15.9 mm", "Ty": "75"}, ["correct", "correct"]),
        (HANGER, {"t": "1 in", "Ty": "120"}, ["wrong:more_than_needed", "follows"]),
        (HANGER, {"t": "1 in", "Ty": "75"}, ["wrong:more_than_needed", "wrong"]),
        (HANGER, {"t": "0.5", "Ty": "60", "verdict": "NG"}, ["wrong:inadequate_size", "follows", "follows"]),
        (HANGER, {"t": "0.6 in", "Ty": "72"}, ["wrong", "follows"]),
        (HANGER, {"t": "3 in", "Ty": "75"}, ["wrong", "correct"]),
        (HANGER, {"t": "-1 in"}, ["wrong"]),
        (HANGER, {"t": "thick"}, ["unreadable"]),
        (PINS, {"number of pins": "8 pins", "Tp": "80"}, ["correct", "correct"]),
        (PINS, {"n": "14", "Tp": "140"}, ["wrong:more_than_needed", "follows"]),
        (PINS, {"n": "7"}, ["wrong"]),
    ],
)
def test_a_students_own_size_is_marked_and_the_rest_is_marked_on_it(keys, answers, marks):
    found = Marker(validate_problem(keys)).mark(answers).marks.values()
    assert [":".join(filter(None, (mark.status, mark.cause))) for mark in found] == marks


def test_the_size_is_asked_for_and_a_hint_keeps_it_back():
    marker = Marker(validate_problem(PINS))
    assert [ask.label for ask in marker.askable() if ask.name == "n"] == ["Least number of pins"]
    marking = marker.mark({"n": "6"})
    assert "is 8" in marking.marks["n"].message and "8" not in marking.marks["n"].hint
    assert marked_sheet(marker, marking).verdict == "NG"


@pytest.mark.parametrize("kips", [5, 150, 400, 900])
def test_the_search_agrees_with_the_rounding_up_of_a_plate(kips):
    keys = {"section": "W12x96", "support": {"fc": "3 ksi"}, "forces": {"dead": {"P": f"{kips} kips"}}}
    searched = solve(check="base-plate", plate={"thickness": "least"}, **keys)
    assert value(searched, "t", "in") == value(solve(check="base-plate", **keys), "t", "in")
