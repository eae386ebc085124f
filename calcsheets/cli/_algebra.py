"""Start a command with only SymPy's core, which holds our trees and is a quarter of SymPy's import.

The rest is loaded by SymPy's own `__init__`, and so in its own order, as soon as anything reaches for it. A program
that imports calcsheets gets SymPy in the usual way.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import Any, cast

_IN_TREES = ("Expr", "Symbol")


def load_core() -> None:
    """Only one thread may use SymPy afterward, since another could find it half loaded."""
    if "sympy" in sys.modules or not (spec := find_spec("sympy")):
        return
    package = sys.modules["sympy"] = module_from_spec(spec)
    core = import_module("sympy.core")
    rest = _Rest(package)
    vars(package).update({name: getattr(core, name) for name in _IN_TREES}, __getattr__=rest.attribute)
    sys.meta_path.insert(0, rest)


class _Rest:
    """Stands in for each name and each module of SymPy that is not yet loaded."""

    def __init__(self, package: ModuleType) -> None:
        self._package = package

    def attribute(self, name: str) -> Any:
        self._load()
        return getattr(self._package, name)

    def find_spec(self, name: str, *_: Any, **__: Any) -> ModuleSpec | None:
        return ModuleSpec(name, cast(Any, self)) if name.startswith("sympy.") else None

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        # An import returns whatever has its name in `sys.modules` at the end.
        del sys.modules[stand_in.__name__]
        self._load()
        import_module(stand_in.__name__)

    def _load(self) -> None:
        sys.meta_path.remove(self)
        del vars(self._package)["__getattr__"]
        cast(Any, self._package.__loader__).exec_module(self._package)
