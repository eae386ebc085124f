"""A package knows a kind of check only by what the kind declares."""

import ast
import re
from pathlib import Path
from typing import Annotated

import pytest
from pytest import approx

from calcsheets import checks, package
from calcsheets.errors import ProblemError
from calcsheets.keys.carrying import Gives, Reaction, Takes
from calcsheets.keys.fields import ByCase, Force, Model, Size
from calcsheets.keys.problem import Loaded
from calcsheets.keys.sizes import Sizes
from calcsheets.package.summaries import MATERIALS, record_of
from calcsheets.problem import parse_document
from calcsheets.problem.starter import starter
from calcsheets.problem.validation import validate_problem
from calcsheets.sheet import Calc
from calcsheets.solver import solve_problem
from calcsheets.work.connections.demand import Demand
from tests.package.support import BEAM, COLUMN, solved, write

NODES = [
    node
    for path in Path(package.__file__).parent.glob("*.py")
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]


def test_it_names_no_kind():
    words = {node.value for node in NODES if isinstance(node, ast.Constant)}
    # These are also keys: a member's section, a point load's bearing length, and load cases and their combinations.
    assert words & set(checks.kinds()) <= {"section", "bearing", "snow", "wind", "seismic", "combinations"}
    imported = [node.module for node in NODES if isinstance(node, ast.ImportFrom)]
    assert not [module for module in imported if module.startswith("calcsheets.checks.")]
    compared = [
        own for node in NODES if isinstance(node, ast.Compare) for own in (node.left, *node.comparators)
    ]
    assert not [
        text for text in map(ast.unparse, compared) if re.fullmatch(r"kind|kind_of.*|.*\.(check|kind)", text)
    ]


def test_it_matches_no_id_by_pattern():
    used = {node.attr for node in NODES if isinstance(node, ast.Attribute)}
    assert not used & {"compile", "match", "fullmatch", "search", "removeprefix", "removesuffix"}
    loops = [ast.unparse(node.iter) for node in NODES if isinstance(node, ast.For | ast.comprehension)]
    assert not [text for text in loops if ".variables" in text or ".givens" in text]


def test_the_design_basis_does_not_depend_on_printed_labels(monkeypatch):
    monkeypatch.setattr(Calc, "_stated", lambda *_: ())
    keys = {"section": "W12x65", "support": {"fc": "4 ksi"}, "plate": {"steel": "A36"}}
    problem = validate_problem({"check": "base-plate", "forces": {"dead": {"P": "90 kips"}}, **keys})
    facts = record_of(problem, solve_problem(problem), 1).facts
    materials = {fact.label: (fact.words, fact.values[0][1]) for fact in facts if fact.topic == MATERIALS}
    assert materials["Plate"] == ("A36", "36 ksi")
    assert materials["Concrete"] == ("", "4 ksi")


def test_a_lap_splice_carries_a_hanger(tmp_path):
    rod = {"check": "tension", "section": "L4x4x1/2", "An": "0.85 Ag", "U": 1, "carries": "beam"}
    splice = {**parse_document(starter("lap-splice")).without("forces").data, "carries": "rod"}
    (sheet,) = solved(write(tmp_path, beam=BEAM, rod=rod, splice=splice))["splice"]
    assert sheet.variables["Pr"].value == approx(1.2 * 10 + 1.6 * 20)


class Push(Model):
    N: Force


class PushAndSlide(Model):
    H: Force | None = None
    N: Force | None = None


class Pad(Loaded):
    """Bears 10 kips for each inch of its width, up or down."""

    width: Annotated[Size, Sizes("b", "width", range(1, 30), "in")]
    forces: ByCase[Push]

    def work(self, calc):
        calc.given("b", self.width)
        demand = Demand(calc, self, "Nr", "N", self.forces, either_sign=True)
        calc.let("Nc = b*(10 kip/in)", "Strength", "kips")
        demand.check("pad", "Pad", "Nc", "", "Widen it.")


class Undecided(Pad):
    forces: ByCase[PushAndSlide]


class Stacked(Undecided):
    takes = Takes("N", sizes=("width",))
    gives = Gives("N", sizes=("width",))


class Portal(Pad):
    def reactions(self, sheet):
        return {
            "LEFT": Reaction({"dead": [{"P": 7.0}]}, sizes={"width": "3 in"}),
            "RIGHT": Reaction({"dead": [{"P": 9.0, "V": 2.0}]}),
        }


@pytest.fixture
def last(tmp_path, monkeypatch):
    monkeypatch.setattr(checks, "_REGISTERED", {})
    for model in (Pad, Undecided, Stacked, Portal):
        checks.register(model.__name__.lower(), model)
    return lambda **problems: list(solved(write(tmp_path, **problems)).values())[-1]


def test_a_kind_with_one_force_needs_no_declaration(last):
    (sheet,) = last(beam=BEAM, pad={"check": "pad", "width": "5 in", "carries": "beam"})
    assert sheet.governing.ratio == approx(44 / 50)


def test_a_kind_with_several_forces_must_say_which_takes_reactions(last):
    with pytest.raises(ProblemError, match="takes no reaction"):
        last(beam=BEAM, pad={"check": "undecided", "width": "5 in", "carries": "beam"})


def test_a_force_and_a_designed_size_pass_down(last):
    upper = {"check": "stacked", "width": "least", "carries": "beam"}
    (sheet,) = last(beam=BEAM, upper=upper, lower={"check": "stacked", "carries": "upper"})
    assert sheet.governing.ratio == approx(44 / 50)
    assert any("the width of" in text[0] for text in sheet.assumptions)


def test_no_ok_if_the_carried_size_fails(last):
    upper = {"check": "stacked", "width": "4 in", "carries": "beam"}
    (sheet,) = last(beam=BEAM, upper=upper, lower={"check": "stacked", "width": "9 in", "carries": "upper"})
    assert sheet.withheld


def test_each_support_has_its_own_forces_and_sizes(last):
    portal = {"check": "portal", "width": "9 in", "forces": {"dead": {"N": "1 kip"}}}
    (sheet,) = last(
        portal=portal, pad={"check": "stacked", "carries": {"member": "portal", "support": "left"}}
    )
    assert sheet.governing.ratio == approx(1.4 * 7 / 30)
    with pytest.raises(ProblemError, match="passes only the vertical force"):
        last(portal=portal, column=COLUMN | {"carries": {"member": "portal", "support": "right"}})


def test_a_least_size_is_kept_under_uplift(last):
    """Down, 1.6(10) needs 2 in. The uplift of 1.6(40) may not be met by a wider pad than the one reported."""
    source = {"check": "sheet", "given": {"R_A_L": "10 kips"}, "steps": ["R_A_L_min = -4*R_A_L"]}
    down, up = last(source=source, pad={"check": "pad", "width": "least", "carries": "source"})
    assert up.variables["b"].value == down.variables["b"].value == 2
    assert (down.verdict, up.verdict) == (None, "NG")
