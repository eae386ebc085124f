"""A line of prose, as spans that each output prints in its own way."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from calcsheets.formula import Comparison, Expression, Variable, Worked, symbol_for
from calcsheets.units import Quantity, Unit, format_number

Form = Literal["assignment", "quantity", "number", "unit"]


class Strong(NamedTuple):
    text: str


class Math(NamedTuple):
    """Symbols, in the notation of `formula.symbols`."""

    symbol: str


class Value(NamedTuple):
    """A variable, shown as `L = 38 ft`, as `38 ft`, or as `38` under a heading that has the unit."""

    variable: Variable
    form: Form = "assignment"


# A plain string is only ever text: no output may read markup in it.
Span = str | Strong | Math | Value | Comparison | Expression | Worked
Text = tuple[Span, ...]


def unnamed(value: float, unit: Unit, form: Form = "quantity") -> Value:
    """Return the span of a value in kips and inches that is no given or step, such as a drawing's dimension."""
    return Value(Variable("", value, unit, ""), form)


def as_given(size: Quantity) -> Text:
    """Return a key's value, which may be a multiple of the unknown, such as 0.4 P."""
    if size.unknown:
        return (f"{format_number(size.value)}\xa0" * (size.value != 1), Math(symbol_for(size.unknown)))
    return (unnamed(size.value, size.unit),)


def unit_alone(unit: Unit) -> Value:
    """Return the span of a unit, which prints in the sheet's system."""
    return unnamed(0.0, unit, "unit")


def column_title(symbol: str, unit: Unit) -> Text:
    return (Math(symbol), ", ", unit_alone(unit)) if unit.parts else (Math(symbol),)


def capitalized(words: str) -> str:
    """Unlike `str.capitalize`, this keeps the capitals of a name such as W10×45."""
    return words[:1].upper() + words[1:]


def joined(texts: Iterable[Text], between: str) -> Text:
    spans: list[Span] = []
    for text in texts:
        spans += between, *text
    return tuple(spans[1:])


def with_commas(spans: Iterable[Span]) -> Text:
    return joined(zip(spans), ", ")
