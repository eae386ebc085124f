"""Set a check as a band: its demand against its capacity, their ratio, and the mark."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcsheets.formula import Variable
from calcsheets.formula.pieces import DIGIT_WIDTH
from calcsheets.render.equations import is_crowded, label_lines
from calcsheets.render.markup import Markup
from calcsheets.render.measure import ems
from calcsheets.render.page import EQUALS_AT, FONT_SIZE, TEXT_WIDTH, Band
from calcsheets.sheet import Check
from calcsheets.units import NONE, Unit, format_apart, format_ratio

_LITERAL = re.compile(r"[-−]?[\d.,]*")
_SIGNS_AND_MARK = 12.5  # in ems
_ROOM = (TEXT_WIDTH - EQUALS_AT) / FONT_SIZE
_RATIO = "ratio"  # the symbol of an interaction equation, whose check need not say it twice


class Digits(NamedTuple):
    """A check's numbers, as its band, the summary and the verdict all show them."""

    demand: str
    capacity: str
    ratio: str
    unit: Unit


def digits_of(check: Check, markup: Markup) -> Digits:
    shown = check.capacity.unit.in_system(markup.printer.system)
    demand, capacity = format_apart([check.demand.value, check.capacity.value], shown)
    return Digits(demand, capacity, format_ratio(check.ratio), shown)


def is_a_ratio(check: Check) -> bool:
    """Tell whether a check's demand is its ratio, as an interaction equation's is."""
    return check.capacity.value == 1 and check.capacity.unit is NONE


def sides(markup: Markup, check: Check, digits: Digits) -> tuple[list[str], list[str]]:
    """Return what stands before a check's sign, and the rest."""
    needed, had, with_unit = check.demand, check.capacity, markup.printer.with_unit
    sign = "<=" if check.ok else ">=" if digits.demand == digits.capacity else ">"
    named = () if needed.symbol == _RATIO else _named(markup, had.name, had.symbol)
    return (
        [*_named(markup, needed.name, needed.symbol), with_unit(digits.demand, digits.unit)],
        [markup.dialect.sign(sign), *named, with_unit(digits.capacity, digits.unit)],
    )


@lru_cache(maxsize=1024)
def _named(markup: Markup, name: str, symbol: str) -> tuple[str, ...]:
    if _LITERAL.fullmatch(symbol):
        return ()
    return markup.printer.symbol_of(Variable(name, 0.0, NONE, symbol)), markup.dialect.sign("=")


def band(markup: Markup, check: Check, title: str, digits: Digits | None) -> Band:
    """Without `digits` it is left for a student to complete."""
    dialect, printer, symbol, limit = (
        markup.dialect,
        markup.printer,
        check.demand.symbol,
        check.capacity.symbol,
    )
    label = label_lines(markup, title, symbol, 1.1)
    opening = check.id, markup.text(title) if label is None else "", label or ()
    if not digits:
        right = dialect.row([dialect.sign("<="), printer.symbol(limit)])
        return Band(*opening, printer.symbol(symbol), right, markup.text("OK or NG?"), "")
    (left, *demand), capacity = sides(markup, check, digits)
    numbers, width = digits.demand + digits.capacity, printer.symbol_width(limit)
    ratio = [dialect.digits(digits.ratio)]
    if width < 6 and "e" not in numbers and not is_a_ratio(check):
        top, bottom = dialect.digits(digits.demand), dialect.digits(digits.capacity)
        ratio = [top, dialect.sign("/"), bottom, dialect.sign("="), *ratio]
    words = "" if symbol == _RATIO else markup.text("ratio ") + markup.math(dialect.row(ratio))
    # The numbers stand twice, on their sides and in the ratio. A power of ten is far wider than its letter.
    width += DIGIT_WIDTH * (2 * len(numbers) + len(digits.ratio)) + 2 * ems(digits.unit.name)
    crowded = "e" in numbers or is_crowded(printer.symbol_width(symbol), width + _SIGNS_AND_MARK, _ROOM)
    return Band(*opening, left, dialect.row(demand + capacity), words, check.mark, crowded)
