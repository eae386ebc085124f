"""Compute a tree in floats. The tree is walked once, into closures, and they run for each set of values."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from operator import itemgetter

from sympy import Expr, Symbol

from calcsheets.formula.nodes import (
    FUNCTIONS,
    NOISE,
    Call,
    Group,
    Minus,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
)

Computer = Callable[[Sequence[float]], float]

_CANCELED = 1e-12


def computer(tree: Expr, names: Sequence[str]) -> Computer:
    """Return a function of the values of `names`, in that order."""
    if isinstance(tree, Symbol):
        return itemgetter(names.index(tree.name))
    if isinstance(tree, Number):
        constant = tree.value
        return lambda _: constant
    operands = [computer(operand, names) for operand in tree.operands]
    first, last = operands[0], operands[-1]
    match tree:
        case Group():
            return first
        case Minus():
            return lambda values: -first(values)
        case Sum():
            return lambda values: _add([operand(values) for operand in operands])
        case Product():
            return reduce(_times, operands)
        case Quotient():
            return lambda values: first(values) / last(values)
        case Power():
            return lambda values: math.pow(first(values), last(values))
        case Call():
            function = FUNCTIONS[tree.function].numeric
            if len(operands) == 1:
                return lambda values: function(_finite(first(values)))
            return lambda values: function(*[_finite(operand(values)) for operand in operands])
    raise TypeError(f"cannot compute a {type(tree).__name__}")


def _times(first: Computer, last: Computer) -> Computer:
    return lambda values: first(values) * last(values)


def _add(terms: list[float]) -> float:
    """Add, and let terms that cancel give zero and not rounding noise."""
    total = sum(terms)
    return 0.0 if abs(total) < _CANCELED * abs(max(terms)) else total


def _finite(value: float) -> float:
    """Keep `min` and `max` from hiding an overflow."""
    if not math.isfinite(value):
        raise OverflowError
    return value


def compare(left: float, sign: str, right: float) -> bool:
    """Compare two values, taking those that differ only by floating-point noise as equal."""
    if math.isclose(left, right, rel_tol=NOISE):
        return sign in ("<=", ">=", "=")
    return sign == "!=" or sign[0] == ("<" if left < right else ">")
