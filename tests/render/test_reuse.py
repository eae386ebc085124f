"""What one sheet leaves for the next must never change how the next one prints."""

import subprocess
import sys

import pytest

import calcsheets
from calcsheets.formula import Formula, Variable, Worked
from calcsheets.problem import read_document, solve_document
from calcsheets.render.equations import Setting, equation
from calcsheets.render.formats import to_source
from calcsheets.render.markup import Markup
from calcsheets.render.options import Options
from calcsheets.render.shorten import Work
from calcsheets.resources import PROBLEMS
from calcsheets.sheet import Math, Step, Strong, Value
from calcsheets.units import NONE
from calcsheets.units.printing import Typed

EQUAL_VALUES = [((2, "2"), (2.0, "2.00")), ((Typed(1.23456), "1.23456"), (1.23456, "1.235"))]
DOUBLED = Formula("y = 2*x")


@pytest.mark.parametrize("pair", EQUAL_VALUES)
def test_equal_values_keep_their_own_digits(pair):
    setting = Setting(Markup(), is_worked=True, is_shortened=False, by_hand=False, blanks=False)
    for value, digits in (*pair, *pair):
        given = Variable("x", value, NONE, "x")
        assert Markup().spans((Value(given),)) == f"x = {digits}"
        step = Step("y", "", "", Worked(DOUBLED, (given,), Variable("y", 2.0 * value, NONE, "y")))
        assert f"({digits})" in equation(setting, Work(step), "", False).lines[0].right


def test_equal_spans_of_two_kinds_are_told_apart():
    assert [Markup().span(span) for span in (Strong("phi"), Math("phi"), "phi")] == ["phi", "φ", "phi"]


def test_a_sheet_prints_the_same_after_others_as_in_a_new_process():
    paths = [
        PROBLEMS / f"{name}.yaml" for name in ("floor-beam", "sway-column", "composite-beam", "transfer-beam")
    ]
    *_, after_others = (calcsheets.solve(path).to_latex() for path in paths)
    code = (
        "import calcsheets, sys; sys.stdout.buffer.write(calcsheets.solve(sys.argv[1]).to_latex().encode())"
    )
    assert subprocess.check_output([sys.executable, "-c", code, paths[-1]]).decode() == after_others


@pytest.mark.parametrize("suffix", ["tex", "html", "md"])
def test_our_templates_print_the_same_when_plain_jinja_compiles_them(suffix, tmp_path):
    sheet = solve_document(read_document(PROBLEMS / "pinned-column.yaml"))
    assert to_source(sheet, suffix, Options(templates=tmp_path)) == to_source(sheet, suffix, Options())
