import json
import subprocess
import sys

import pytest

import calcsheets
from calcsheets.resources import PROBLEMS

START = """
import sys
from calcsheets.cli._algebra import load_core
load_core()
from sympy import Symbol
x = Symbol("x")
assert "sympy.polys" not in sys.modules
"""
# A module that ran twice would have two classes of one name.
IS_WHOLE = """
import sympy
assert sympy.integrate(2 * x, x) == x**2
assert sympy.Poly is sys.modules["sympy.polys.polytools"].Poly and sympy.polys is sys.modules["sympy.polys"]
assert sympy.sqrt is sys.modules["sympy.functions.elementary.miscellaneous"].sqrt
assert not [finder for finder in sys.meta_path if "calcsheets" in type(finder).__module__]
"""
COMMAND = """
import sys
from calcsheets.cli import main
try:
    main()
finally:
    print("sympy.polys" in sys.modules)
"""


def printed(code, *arguments):
    return subprocess.run(
        [sys.executable, "-c", code, *arguments], capture_output=True, text=True, check=False
    )


@pytest.mark.parametrize(
    "reach",
    [
        "from sympy import Poly",
        "from sympy import *",
        "import sympy.polys",
        "from sympy.functions.elementary.miscellaneous import sqrt",
        "import sympy.physics.units",
        "assert str(x) == 'x'",
        "assert abs(-x) == abs(x)",
        "import sympy; assert not hasattr(sympy, 'no_such_name')",
        "try: import sympy.no_such_module\nexcept ModuleNotFoundError: pass\nelse: sys.exit(1)",
    ],
)
def test_the_rest_of_sympy_comes_whole_however_it_is_reached(reach):
    run = printed(f"{START}{reach}\nassert 'sympy.plotting' in sys.modules{IS_WHOLE}")
    assert (run.returncode, run.stderr) == (0, "")


def test_a_beam_needs_only_the_core(tmp_path):
    run = printed(COMMAND, "build", PROBLEMS / "floor-beam.yaml", "--engine", "typst", "-o", tmp_path)
    assert (run.returncode, run.stdout.splitlines()[-1]) == (0, "False")


@pytest.mark.parametrize("name", ["floor-beam", "hoist-beam-own-sheet"])
def test_a_command_solves_as_a_program_does(name):
    file = PROBLEMS / f"{name}.yaml"
    solved = printed(COMMAND, "solve", "--json", file).stdout.splitlines()[0]
    assert json.loads(solved) == json.loads(calcsheets.solve(file).to_json())
