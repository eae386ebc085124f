"""Worked solutions for structural steel design.

The public names are those in `__all__` here and in `calcsheets.extend`. They load on first use, so that
commands which need no algebra start quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from calcsheets.errors import ProblemError
from calcsheets.version import __version__

__all__ = ["ProblemError", "Result", "Solution", "Sweep", "__version__", "solve", "sweep"]

if TYPE_CHECKING:
    from calcsheets.api import Result, Solution, Sweep, solve, sweep
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, getattr(import_module("calcsheets.api"), name))

    def __dir__() -> list[str]:
        return __all__
