"""Print a worked formula: the tree with its symbols, the same tree with its values, and the result.

A layout depends on the lengths of the numbers but not on their digits. So it is made once, with a hole
for each number, and a sheet with new values only fills the holes.
"""

import math
import re
from functools import lru_cache, partial
from typing import NamedTuple

from sympy import Expr, Symbol

from calcsheets.formula.breaking import Line, broken_lines, fill_lines
from calcsheets.formula.conversions import converted, in_system
from calcsheets.formula.declaration import Condition, Expression, Variable
from calcsheets.formula.dialects import TERMINAL, Dialect
from calcsheets.formula.evaluation import compare
from calcsheets.formula.layout import Layout
from calcsheets.formula.nodes import Number, Relation
from calcsheets.formula.pieces import RELATION_WIDTH, Leaf, Piece, symbol_leaf, value_leaf
from calcsheets.formula.shortening import bare_unit, in_bare_numbers, without_zeros
from calcsheets.formula.symbols import symbol_for
from calcsheets.units import NONE, System, Unit, format_apart, in_unit

_FIRST_HOLE = 0xF0000  # a private-use plane, which no symbol can hold
_HOLE = re.compile("[\U000f0000-\U000fffff]")
_ALL_ZEROS = str.maketrans("123456789", "000000000")
_WITHOUT_PUNCTUATION = str.maketrans("", "", "·() ")
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


class Worked(NamedTuple):
    """An expression with the values that went in, in the order of its names, and the one that came out.

    If the expression is an equation, the result is its root and stands among the inputs too.
    """

    expression: Expression
    inputs: tuple[Variable, ...]
    result: Variable


class Comparison(NamedTuple):
    """A condition with its inputs, the value of each side, and their unit."""

    condition: Condition
    inputs: tuple[Variable, ...]
    sides: tuple[float, ...]
    unit: Unit


class Manner(NamedTuple):
    """How a step is made shorter on the page."""

    also: tuple[Variable, ...] = ()  # other names of its result
    zeros: frozenset[str] = frozenset()  # names whose terms the substitution leaves out
    bare: bool = False  # the substitution has no units, and so a conversion is just 12
    flat: int = 0  # fractions take a slash if the step then needs no more lines than this, nor than it did


IN_FULL = Manner()


class _Slot(NamedTuple):
    """All that a layout needs to know of a variable."""

    symbol: str
    unit: Unit
    zeros: str  # its digits with a 0 for each; empty if it prints as its symbol
    id: str  # empty unless the dialect traces


class Printer:
    def __init__(self, dialect: Dialect, system: System = "US") -> None:
        self.dialect = dialect
        self.system = system

    def symbol(self, symbol: str) -> str:
        return _symbol(self.dialect, symbol).piece.text

    def symbol_of(self, variable: Variable) -> str:
        return self.dialect.traced(self.symbol(variable.symbol), variable.name)

    def symbol_width(self, symbol: str) -> float:
        """Estimate a symbol's width in ems."""
        return _symbol(self.dialect, symbol).piece.width

    def number(self, variable: Variable) -> str:
        """Print a value without its unit, as in a table."""
        return _digits(self.dialect, variable.value, variable.unit.in_system(self.system), False)[0]

    def quantity(self, variable: Variable, bold: bool = False) -> str:
        shown = variable.unit.in_system(self.system)
        return _followed(self.dialect, _digits(self.dialect, variable.value, shown, bold)[0], shown)

    def assignment(self, variable: Variable) -> str:
        """Print `symbol = value`."""
        return self.dialect.row([self.symbol_of(variable), self.dialect.sign("="), self.quantity(variable)])

    def expression(self, expression: Expression) -> str:
        """Print an expression that has no values, to stand in a line of prose."""
        leaves = {name: _symbol(self.dialect, symbol_for(name)) for name in expression.names}
        return _text(self.dialect, Layout(self.dialect, leaves, math.inf).within_fraction(expression.tree))

    def formula(self, worked: Worked) -> str:
        """Print the right-hand side, or the whole of an equation, in symbols on one line."""
        slots, _ = self._slots(worked)
        return _text(self.dialect, _rows(self.dialect, self.system, worked.expression, slots, math.inf)[0])

    def substituted(self, worked: Worked) -> str:
        """Print the same with values and conversions in place of the symbols."""
        slots, holes = self._slots(worked)
        row = _rows(self.dialect, self.system, worked.expression, slots, math.inf)[1]
        return _filled(_text(self.dialect, row), holes)

    def lines(
        self,
        worked: Worked,
        width: float = math.inf,
        bold: bool = False,
        blank: bool = False,
        manner: Manner = IN_FULL,
    ) -> list[Line]:
        """Print a whole step, with at most `width` ems to the right of the symbol.

        A `blank` step stops after the formula, for a student to complete.
        """
        slots, holes = self._slots(worked, bold)
        also = tuple(self._slot(variable, NONE, "") for variable in manner.also)
        laid_out = partial(
            _lines,
            self.dialect,
            self.system,
            worked.expression,
            slots,
            width,
            blank,
            also,
            manner.zeros,
            manner.bare,
        )
        lines = laid_out(False)
        if (
            manner.flat
            and any(line.tall for line in lines)
            and len(flat := laid_out(True)) <= min(manner.flat, len(lines))
        ):
            lines = flat
        return [line._replace(right=_filled(line.right, holes)) for line in lines]

    def brief(self, worked: Worked) -> list[str]:
        """Print a step that needs no arithmetic, as `Mn`, `= Mp` and `= 558.3 kip-ft`, for a line of prose."""
        (expression, inputs, result), dialect = worked, self.dialect
        slots, _ = self._slots(worked)
        stages = [self.quantity(result)]
        if inputs and not _repeats(expression, slots):
            leaves = {
                name: _named(dialect, slot) for name, slot in zip(expression.names, slots, strict=False)
            }
            stages.insert(
                0, _text(dialect, Layout(dialect, leaves, math.inf).within_fraction(expression.tree))
            )
        first, *rest = (dialect.row([dialect.sign("="), stage]) for stage in stages)
        return [dialect.row([self.symbol_of(result), first]), *rest]

    def comparison(self, comparison: Comparison) -> list[str]:
        """Print what is true of the sides, as `h/tw = 41.9` and `≤ 2.24√(E/Fy) = 53.9`.

        The parts follow one another, and a line of prose may break between them.
        """
        condition, inputs, sides, unit = comparison
        places, signs = list(range(len(sides))), list(condition.signs)
        for place, sign in enumerate(condition.signs):
            if not compare(sides[place], sign, sides[place + 1]):
                places, signs = [place, place + 1], [_OPPOSITE[sign]]
                break
        shown = unit.in_system(self.system)
        digits = format_apart([sides[place] for place in places], shown)
        formulas = _sides(
            self.dialect,
            self.system,
            condition,
            tuple([self._slot(variable, NONE, "") for variable in inputs]),
        )
        parts = []
        for place, sign, text in zip(places, ["", *signs], digits, strict=True):
            row = [self.dialect.sign(sign)] if sign else []
            side = condition.tree.operands[place]
            if isinstance(side, Number) and side.unit.in_system(self.system) is side.unit:
                row.append(formulas[place])
            elif isinstance(side, Number):
                row.append(self.with_unit(text, shown))
            else:
                row += [formulas[place], self.dialect.sign("="), self.with_unit(text, shown)]
            parts.append(self.dialect.row(row))
        return parts

    def with_unit(self, digits: str, unit: Unit) -> str:
        """Print digits that are already rounded."""
        return _followed(self.dialect, self.dialect.digits(digits), unit)

    def _slot(self, variable: Variable, shown: Unit, zeros: str) -> _Slot:
        symbol = variable.name if self.dialect.uses_names else variable.symbol
        return _Slot(symbol, shown, zeros, variable.name if self.dialect.traces else "")

    def _slots(self, worked: Worked, bold: bool = False) -> tuple[tuple[_Slot, ...], dict[int, str]]:
        """Describe the inputs and then the result, and spell the digits for each one's hole."""
        expression, inputs, result = worked
        slots, holes = [], {}
        for index, (name, variable) in enumerate(
            zip((*expression.names, ""), (*inputs, result), strict=True)
        ):
            shown = expression.assumes.get(name) or variable.unit.in_system(self.system)
            holes[_FIRST_HOLE + index], zeros = _digits(
                self.dialect, variable.value, shown, bold and not name
            )
            slots.append(self._slot(variable, shown, "" if name and variable is result else zeros))
        return tuple(slots), holes


@lru_cache(maxsize=4096)
def _symbol(dialect: Dialect, symbol: str) -> Leaf:
    return Leaf(Piece(symbol, 0.5 * len(symbol))) if dialect.uses_names else symbol_leaf(dialect, symbol)


@lru_cache(maxsize=512)
def _unit(dialect: Dialect, unit: Unit) -> str:
    return dialect.unit(unit)


@lru_cache(maxsize=4096, typed=True)  # a count prints otherwise than the float that equals it
def _digits(dialect: Dialect, value: float, shown: Unit, bold: bool) -> tuple[str, str]:
    """Return a value's digits as the dialect spells them, and their pattern in zeros."""
    digits = in_unit(value, shown)
    return dialect.digits(digits, bold), digits.translate(_ALL_ZEROS)


def _filled(text: str, holes: dict[int, str]) -> str:
    """This is `str.translate`, which is slow on long text."""
    start, runs = _runs(text)
    return start + "".join([holes.get(hole, chr(hole)) + run for hole, run in runs])


@lru_cache(maxsize=4096)
def _runs(text: str) -> tuple[str, list[tuple[int, str]]]:
    """Return the text before the first hole, and each hole with the text after it."""
    start, *runs = _HOLE.split(text)
    return start, list(zip(map(ord, _HOLE.findall(text)), runs, strict=True))


def _followed(dialect: Dialect, spelled: str, unit: Unit) -> str:
    return spelled if unit is NONE else dialect.row([spelled, _unit(dialect, unit)])


def _text(dialect: Dialect, pieces: list[Piece]) -> str:
    return dialect.row([piece.text for piece in pieces if piece.text])


def _traced(dialect: Dialect, leaf: Leaf, slot: _Slot) -> Leaf:
    return leaf._replace(piece=leaf.piece._replace(text=dialect.traced(leaf.piece.text, slot.id)))


def _named(dialect: Dialect, slot: _Slot) -> Leaf:
    return _traced(dialect, _symbol(dialect, slot.symbol), slot)


def _value(dialect: Dialect, index: int, slot: _Slot, unit: Unit) -> Leaf:
    if not slot.zeros:
        return _named(dialect, slot)
    return _traced(dialect, value_leaf(dialect, slot.zeros, chr(_FIRST_HOLE + index), unit), slot)


@lru_cache(maxsize=1024)
def _sides(dialect: Dialect, system: System, condition: Condition, slots: tuple[_Slot, ...]) -> list[str]:
    leaves = {name: _named(dialect, slot) for name, slot in zip(condition.names, slots, strict=True)}
    layout = Layout(dialect, leaves, math.inf)
    return [
        _text(dialect, layout.within_fraction(side)) for side in in_system(condition.tree, system).operands
    ]


@lru_cache(maxsize=4096)
def _rows(
    dialect: Dialect,
    system: System,
    expression: Expression,
    slots: tuple[_Slot, ...],
    width: float,
    zeros: frozenset[str] = frozenset(),
    bare: bool = False,
    flat: bool = False,
) -> tuple[list[Piece], list[Piece]]:
    """Lay out the tree with symbols, and with holes for values."""
    named = dict(zip(expression.names, slots, strict=False))
    written, tree, units = _trees(system, expression, tuple([slot.unit for slot in slots]), zeros, bare)
    symbols = {name: _named(dialect, slot) for name, slot in named.items()}
    values = {
        name: _value(dialect, index, slot, units[name]) for index, (name, slot) in enumerate(named.items())
    }
    return Layout(dialect, symbols, width, flat).whole(written), Layout(dialect, values, width, flat).whole(
        tree
    )


@lru_cache(maxsize=1024)
def _trees(
    system: System, expression: Expression, shown: tuple[Unit, ...], zeros: frozenset[str], bare: bool
) -> tuple[Expr, Expr, dict[str, Unit]]:
    """Return the tree for symbols, the one for values with its conversions, and the unit of each name in that."""
    units = expression.bare(shown[:-1])
    target = None if isinstance(expression.tree, Relation) else shown[-1]
    full_tree = without_zeros(expression.full_tree, zeros) if zeros else expression.full_tree
    tree: Expr = converted(full_tree, units, target, system)[0]
    if bare:
        tree, units = in_bare_numbers(tree), {name: bare_unit(unit) for name, unit in units.items()}
    return in_system(expression.tree, system), tree, units


@lru_cache(maxsize=4096)
def _lines(
    dialect: Dialect,
    system: System,
    expression: Expression,
    slots: tuple[_Slot, ...],
    width: float,
    blank: bool,
    also: tuple[_Slot, ...],
    zeros: frozenset[str],
    bare: bool,
    flat: bool,
) -> list[Line]:
    symbolic, substituted = _rows(dialect, system, expression, slots, width, zeros, bare, flat)
    symbol = _named(dialect, slots[-1]).piece.text
    equals = Piece(dialect.sign("="), RELATION_WIDTH, cost=1)
    result = [equals] if blank else [equals, _value(dialect, len(slots) - 1, slots[-1], slots[-1].unit).piece]
    if isinstance(expression.tree, Relation):
        rows = [symbolic] if blank else [symbolic, substituted]
        lines = [line for row in rows for line in broken_lines(dialect, row, width)]
        return [*lines, Line(symbol, _text(dialect, result))]
    stages = []
    if (dialect.uses_names or not _repeats(expression, slots)) and not isinstance(expression.tree, Number):
        stages.append([equals, *symbolic])
    is_one_value = isinstance(expression.tree, Symbol | Number) and len(substituted) == 1
    if not (blank or is_one_value or substituted == symbolic):
        stages.append([equals, *substituted])
    stages.append(result)
    stages[0] = [*(piece for slot in also for piece in (equals, _named(dialect, slot).piece)), *stages[0]]
    first, *rest = fill_lines(dialect, stages, width)
    return [first._replace(left=symbol), *rest]


def _repeats(expression: Expression, slots: tuple[_Slot, ...]) -> bool:
    """Tell whether the formula is its own symbol, as φMn and bf/2tf are."""
    return _reads_as_last(expression, tuple([slot.symbol for slot in slots]))


@lru_cache(maxsize=1024)
def _reads_as_last(expression: Expression, symbols: tuple[str, ...]) -> bool:
    leaves = {name: _symbol(TERMINAL, own) for name, own in zip(expression.names, symbols, strict=False)}
    formula = _text(TERMINAL, Layout(TERMINAL, leaves, math.inf).row(expression.tree))
    symbol = _symbol(TERMINAL, symbols[-1]).piece.text
    return formula.translate(_WITHOUT_PUNCTUATION) == symbol.translate(_WITHOUT_PUNCTUATION)
