"""A formula as it is declared: one tree, with its name, unit and citation."""

from __future__ import annotations

import copy
from collections.abc import Container, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import sympy
from sympy import Expr, Symbol

from calcsheets import units
from calcsheets.errors import FormulaError, excerpt
from calcsheets.formula.conversions import converted
from calcsheets.formula.evaluation import Computer, computer
from calcsheets.formula.nodes import Call, Group, Number, Product, Quotient, Relation, Sum, names_in, walk
from calcsheets.formula.parsing import parse
from calcsheets.units import NONE, System, Unit

# No real result comes near this, and below it a value can be shown in any unit.
_LARGEST_RESULT = 1e100


class Variable(NamedTuple):
    """A named value in kips and inches, with the unit and the symbol that it prints in."""

    name: str
    value: float
    unit: Unit
    symbol: str

    def shown(self, system: System) -> tuple[float, str]:
        """Return the unrounded number and the name of its unit, in that system. A count stays an int."""
        unit = self.unit.in_system(system)
        return self.value / unit.size if unit.parts else self.value, unit.name


class Expression:
    """A tree that can be computed and printed.

    An empirical formula `assumes` a unit for some names, which then enter as bare numbers. What the
    constants hide is the unit that it `yields`.
    """

    def __init__(
        self, tree: Expr, text: str, assumes: Mapping[str, str] | None = None, yields: str = ""
    ) -> None:
        self.tree = tree
        self.text = text
        self.names = names_in(tree)
        self.assumes = {
            name: units.unit(spelled) for name, spelled in (assumes or {}).items() if name in self.names
        }
        self.yields = units.unit(yields)
        self._units: dict[tuple[tuple[Unit, ...], Unit | None], Unit] = {}

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_computers"}

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r})"

    @cached_property
    def full_tree(self) -> Expr:
        """The tree, times the unit that an empirical formula yields."""
        if self.yields is NONE:
            return self.tree
        factor = Group(self.tree) if isinstance(self.tree, Sum | Quotient) else self.tree
        factors = factor.args if isinstance(factor, Product) else (factor,)
        return Product(*factors, Number("", self.yields.size, self.yields))

    @cached_property
    def written_units(self) -> tuple[Unit, ...]:
        """The units of the numbers in the formula."""
        return tuple(node.unit for node in walk(self.full_tree) if isinstance(node, Number))

    @cached_property
    def _computers(self) -> list[Computer]:
        sides = self.tree.operands if isinstance(self.tree, Relation) else (self.full_tree,)
        return [computer(side, self.names) for side in sides]

    def compute(self, values: Sequence[float]) -> list[float]:
        """Return the value of the tree, or of each side of a relation, for the values of `names`."""
        if self.assumes:
            values = [
                value / self.assumes.get(name, NONE).size
                for name, value in zip(self.names, values, strict=True)
            ]
        try:
            results, size = [], 0.0
            for side in self._computers:
                results.append(result := side(values))
                size += abs(result)
            if size < _LARGEST_RESULT:
                return results
            raise OverflowError
        except ZeroDivisionError:
            cause = "it divides by zero"
        except ValueError:
            cause = "it takes a root, power or logarithm of a negative number or of zero"
            if any(isinstance(node, Call) and node.function in ("asin", "acos") for node in walk(self.tree)):
                cause += ", or the angle of a sine or cosine beyond 1"
        except OverflowError:
            cause = "the result is too large"
        raise FormulaError(f"{excerpt(self.text)} has no value: {cause}. Check the values that go into it.")

    def at(self, known: Mapping[str, float]) -> list[float]:
        """Compute from plain numbers by name, for a search that needs no steps."""
        return self.compute([known[name] for name in self.names])

    def among(self, bound: Mapping[str, str]) -> dict[str, str]:
        """Return those of the bindings that this uses, where several formulas share them."""
        return {name: own for name, own in bound.items() if name in self.names}

    def ordinary(self) -> Expr:
        """Return the ordinary SymPy expression, in kips and inches even if the formula is empirical."""
        bare = {
            Symbol(name): Symbol(name) / sympy.Rational(repr(own.size)) for name, own in self.assumes.items()
        }
        return self.full_tree.doit().xreplace(bare)

    def bare(self, given: Sequence[Unit]) -> dict[str, Unit]:
        """Return the unit that each name brings into the tree."""
        return {
            name: NONE if name in self.assumes else own for name, own in zip(self.names, given, strict=True)
        }

    def unit_for(self, given: tuple[Unit, ...], target: Unit | None = None) -> Unit:
        """Check the dimensions for names in these units, and return the result's unit."""
        if found := self._units.get((given, target)):
            return found
        try:
            for name, own in zip(self.names, given, strict=True):
                if name in self.assumes and self.assumes[name].dimension != own.dimension:
                    raise FormulaError(f"{name} is {own.kind}, which cannot be in {self.assumes[name].name}")
            found = self._units[given, target] = converted(self.full_tree, self.bare(given), target)[1]
        except FormulaError as error:
            raise FormulaError(
                f"The units in {excerpt(self.text)} disagree: {error.message}. Check each value's unit."
            ) from None
        return found


class Formula(Expression):
    """`name = expression`, with the label, unit and citation that its step shows.

    Without a `unit` the result is in the unit that its inputs come to. An edition replaces a formula by
    its `id`. With `defined`, the text is a user's: see `parse`.
    """

    def __init__(
        self,
        text: str,
        label: str = "",
        unit: str | None = None,
        cite: str = "",
        *,
        symbol: str = "",
        id: str = "",
        assumes: Mapping[str, str] | None = None,
        yields: str = "",
        defined: Container[str] | None = None,
    ) -> None:
        left, equals, right = text.partition("=")
        target = _named(left.strip()) if equals else None
        tree = parse(right, defined) if isinstance(target, Symbol) else None
        if target is None or tree is None or isinstance(tree, Relation):
            raise FormulaError(f"{excerpt(text)} does not define one name; write it like M = w*L^2/8.")
        super().__init__(tree, text, assumes, yields)
        self.name: str = target.name
        self.label = label
        self.unit = None if unit is None else units.unit(unit)
        self.cite = cite
        self.symbol = symbol
        self.id = id

    def with_tree(self, tree: Expr) -> Formula:
        """Return this formula with another right-hand side."""
        other = Formula.__new__(Formula)
        Expression.__init__(
            other, tree, self.text, {n: u.name for n, u in self.assumes.items()}, self.yields.name
        )
        for key in ("name", "label", "unit", "cite", "symbol", "id"):
            setattr(other, key, getattr(self, key))
        return other

    def in_unit(self, unit: Unit) -> Formula:
        """Return this formula with another unit for its result."""
        other = copy.copy(self)
        other.unit = unit
        return other


@lru_cache(maxsize=1024)
def _named(left: str) -> Expr | None:
    return parse(left, {left}) if left[-1:] not in "<>!" else None


class Condition(Expression):
    """A comparison such as `Lp < Lb <= Lr`, or an equation to be solved."""

    def __init__(
        self,
        text: str,
        *,
        id: str = "",
        assumes: Mapping[str, str] | None = None,
        defined: Container[str] | None = None,
    ) -> None:
        tree = parse(text, defined)
        if not isinstance(tree, Relation):
            raise FormulaError(f"{excerpt(text)} compares nothing; write it like M_u <= M_c.")
        super().__init__(tree, text, assumes)
        self.signs = tree.signs
        self.id = id


# For text that a check puts together as it runs: each is parsed once.
formula_from = lru_cache(maxsize=4096)(Formula)
condition_from = lru_cache(maxsize=1024)(Condition)
