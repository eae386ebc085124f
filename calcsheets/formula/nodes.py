"""The SymPy nodes of a formula.

Ordinary SymPy reorders terms and folds numbers. These nodes are inert: they keep the order, digits and
brackets that were written. `doit()` gives the ordinary expression, in kips and inches.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import sympy
from sympy import Expr, Symbol
from sympy.core.expr import AtomicExpr
from sympy.core.symbol import Str

from calcsheets.units import NONE, Unit

NOISE = 1e-9


class Number(AtomicExpr):
    """A constant as it was written, perhaps with a unit. `value` is in kips and inches."""

    __slots__ = ("digits", "unit", "value")
    is_commutative = True
    digits: str
    value: float
    unit: Unit

    def __new__(cls, digits: str, value: float, unit: Unit = NONE) -> Any:
        node = AtomicExpr.__new__(cls)
        node.digits, node.value, node.unit = digits, value, unit
        return node

    def __getnewargs__(self) -> tuple[str, float, Unit]:
        return self.digits, self.value, self.unit

    def _hashable_content(self) -> tuple[str, float, str]:
        return self.digits, self.value, self.unit.name

    def _sympystr(self, _printer: Any) -> str:
        return f"{self.digits} {self.unit.name}".rstrip()

    def doit(self, **_hints: Any) -> Expr:
        return sympy.pi if self.digits == "pi" else sympy.Rational(repr(self.value))


PI = Number("pi", math.pi)


class Node(Expr):
    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        return self.ordinary(*(operand.doit(**hints) for operand in self.operands))

    def _sympystr(self, printer: Any) -> str:
        # SymPy would take a Sum or a Product for its own class of that name.
        return f"{type(self).__name__}({', '.join(map(printer.doprint, self.args))})"

    @property
    def operands(self) -> tuple[Expr, ...]:
        return tuple([argument for argument in self.args if type(argument) is not Str])

    def ordinary(self, *operands: Expr) -> Expr:
        raise NotImplementedError


class Sum(Node):
    """Terms in order. A term that is subtracted is a `Minus`."""

    def ordinary(self, *operands: Expr) -> Expr:
        return sympy.Add(*operands)


class Minus(Node):
    def ordinary(self, *operands: Expr) -> Expr:
        return -operands[0]


class Product(Node):
    def ordinary(self, *operands: Expr) -> Expr:
        return sympy.Mul(*operands)


class Quotient(Node):
    def ordinary(self, *operands: Expr) -> Expr:
        return operands[0] / operands[1]


class Power(Node):
    def ordinary(self, *operands: Expr) -> Expr:
        return operands[0] ** operands[1]


class Group(Node):
    """Brackets that the author wrote."""

    def ordinary(self, *operands: Expr) -> Expr:
        return operands[0]


class Call(Node):
    """A function's name, then its arguments."""

    @property
    def function(self) -> str:
        return str(self.args[0].name)

    def ordinary(self, *operands: Expr) -> Expr:
        return FUNCTIONS[self.function].symbolic(*operands)


class Relation(Node):
    """Operands with a sign between each pair, as in `Lp < Lb <= Lr`."""

    @property
    def signs(self) -> tuple[str, ...]:
        return tuple(sign.name for sign in self.args[1::2])

    def ordinary(self, *operands: Expr) -> Expr:
        pairs = zip(operands, self.signs, operands[1:], strict=False)
        return sympy.And(
            *(sympy.Rel(left, right, "==" if sign == "=" else sign) for left, sign, right in pairs)
        )


class Function(NamedTuple):
    numeric: Callable[..., float]
    symbolic: Callable[..., Expr]


def _forgiving(rounding: Callable[[float], int]) -> Callable[[float], int]:
    return lambda x: round(x) if math.isclose(x, round(x), rel_tol=NOISE, abs_tol=NOISE) else rounding(x)


def _exact_at_right_angles(wave: Callable[[float], float]) -> Callable[[float], float]:
    """In floating point the cosine of a right angle is 6e-17, which would pass for a value."""
    return lambda angle: value if abs(value := wave(angle)) > 1e-15 * min(abs(angle), 10) else 0.0


def _in_sympy(name: str) -> Callable[..., Expr]:
    """Naming a function of SymPy's would load more than a command usually needs."""
    return lambda *operands: getattr(sympy, name)(*operands)


_floor = _forgiving(math.floor)
_sine, _cosine = _exact_at_right_angles(math.sin), _exact_at_right_angles(math.cos)


FUNCTIONS = {
    "sqrt": Function(math.sqrt, _in_sympy("sqrt")),
    "min": Function(min, _in_sympy("Min")),
    "max": Function(max, _in_sympy("Max")),
    "abs": Function(operator.abs, _in_sympy("Abs")),
    "ceil": Function(_forgiving(math.ceil), _in_sympy("ceiling")),
    "floor": Function(_floor, _in_sympy("floor")),
    # A half rounds away from zero, as it does by hand.
    "round": Function(
        lambda x: int(math.copysign(_floor(abs(x) + 0.5), x)),
        lambda x: sympy.sign(x) * sympy.floor(abs(x) + sympy.S.Half),
    ),
    "sin": Function(_sine, _in_sympy("sin")),
    "cos": Function(_cosine, _in_sympy("cos")),
    "tan": Function(lambda angle: _sine(angle) / _cosine(angle), _in_sympy("tan")),
    "cot": Function(lambda angle: _cosine(angle) / _sine(angle), _in_sympy("cot")),
    "asin": Function(math.asin, _in_sympy("asin")),
    "acos": Function(math.acos, _in_sympy("acos")),
    "atan": Function(math.atan, _in_sympy("atan")),
    "exp": Function(math.exp, _in_sympy("exp")),
    "ln": Function(math.log, _in_sympy("log")),
    "log10": Function(math.log10, lambda x: sympy.log(x, 10)),
}


def walk(tree: Expr) -> Iterator[Expr]:
    """Yield every node, in the order of writing."""
    waiting = [tree]
    while waiting:
        yield (node := waiting.pop())
        if isinstance(node, Node):
            waiting += node.operands[::-1]


def names_in(tree: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Symbol)))


def with_operands(node: Node, operands: list[Expr]) -> Expr:
    """Return a node of the same kind with other operands."""
    replacements = iter(operands)
    return type(node)(*(old if isinstance(old, Str) else next(replacements) for old in node.args))


def ungrouped(node: Expr) -> Expr:
    while isinstance(node, Group):
        node = node.args[0]
    return node
