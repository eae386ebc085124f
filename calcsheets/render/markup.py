"""What differs between outputs below the level of a template: text, mathematics and images."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from calcsheets.formula import Comparison, Expression, Printer, Worked
from calcsheets.formula.dialects import TERMINAL, Dialect
from calcsheets.sheet import Figure, Math, Span, Strong, Text, Value
from calcsheets.units import System, Unit

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_LONG_WORD = re.compile(r"\S{31,}")  # such as a path or an address
MAY_BREAK = "\u200b"
_FIRSTS: dict[tuple[type, System], "Markup"] = {}


class Markup:
    """Plain Unicode text. Each other output is a subclass, made anew for each page."""

    dialect: Dialect = TERMINAL
    paged = False  # whether lines have a known width, to which labels and equations are fitted
    breaks_equations = False

    def __init__(self, system: System = "US") -> None:
        self.printer = Printer(self.dialect, system)
        # The first of its kind stands for all in caches. Only figures and pictures tell one from another.
        self.shared: Markup = _FIRSTS.setdefault((type(self), system), self)
        self.text: Callable[[str], str] = (
            lru_cache(maxsize=4096)(self._text) if self is self.shared else self.shared.text
        )

    def _text(self, text: str) -> str:
        """Spell text so that it prints as typed, on one line."""
        if not (text.isascii() and text.isprintable()):
            text = unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", _INVISIBLE.sub("", text)))
        if self.paged and len(text) > 30:
            text = _LONG_WORD.sub(lambda word: MAY_BREAK.join(re.findall(".{1,5}", word[0])), text)
        return self.escape(text) if text else ""

    def running(self, text: str) -> str:
        """Spell text that stands at the head of every page."""
        return self.text(text)

    def escape(self, text: str) -> str:
        return text

    def math(self, spelled: str) -> str:
        return spelled

    def phrase(self, parts: list[str]) -> str:
        """Spell mathematics in a line of prose, which may break between the parts."""
        return self.math(self.dialect.row(parts))

    def strong(self, spelled: str) -> str:
        return spelled

    def figure(self, figure: Figure) -> str:
        return ""

    def picture(self, data: bytes, width: float, height: float) -> str:
        """Spell an image, as large as fits in that width and height."""
        return ""

    def spans(self, text: Text) -> str:
        parts = []
        before: Span = ""
        for span in text:
            if not isinstance(span, str):
                parts.append(_spelled(self.shared, span, value_types(span)))
            elif not span:
                continue
            else:
                # The period of "in." also ends its sentence.
                parts.append(self.text(span[1:] if span[0] == "." and self._ends_in_period(before) else span))
            before = span
        return self.joined(parts)

    def joined(self, parts: list[str]) -> str:
        return "".join(parts)

    def unit(self, unit: Unit) -> str:
        return self.text(_unit_alone(unit))

    def _ends_in_period(self, span: Span) -> bool:
        if isinstance(span, Worked):
            span = Value(span.result)
        if not isinstance(span, Value) or span.form == "number":
            return False
        return span.variable.unit.in_system(self.printer.system).name.endswith("in")

    def span(self, span: Span) -> str:
        return _spelled(self.shared, span, value_types(span))

    def _span(self, span: Span) -> str:
        printer = self.printer
        match span:
            case Value(variable, form):
                if form == "unit":
                    return self.unit(variable.unit.in_system(printer.system))
                return self.math(getattr(printer, form)(variable))
            case str():
                return self.text(span)
            case Strong():
                return self.strong(self.text(span.text))
            case Math():
                return self.math(printer.symbol(span.symbol))
            case Comparison():
                return self.phrase(printer.comparison(span))
            case Worked():
                return self.phrase(printer.brief(span))
            case Expression():
                return self.math(printer.expression(span))
        raise TypeError(f"cannot print {span!r}")


def value_types(span: Span) -> object:
    """Return what tells apart equal spans that print otherwise, as a count and a typed value do from a float."""
    if type(span) is Value:
        return type(span.variable.value)
    if type(span) is Worked:
        return type(span.result.value), *[type(each.value) for each in span.inputs]
    return tuple(map(type, span.sides)) if type(span) is Comparison else None


@lru_cache(maxsize=8192, typed=True)
def _spelled(markup: Markup, span: Span, _types: object) -> str:
    """Most of a sheet's words and values were in the one before it."""
    return markup._span(span)


@lru_cache(maxsize=256)
def _unit_alone(unit: Unit) -> str:
    return TERMINAL.unit(unit).strip()


def plain(text: Text, system: System = "US") -> str:
    return Markup(system).spans(text)
