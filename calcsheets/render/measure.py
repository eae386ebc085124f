"""Estimate how much room text takes, so that both engines can be given the same layout."""

from functools import cache, lru_cache

from calcsheets.render.markup import Markup, value_types
from calcsheets.sheet import Math, Span, Strong, Text
from calcsheets.units import System

# In ems of Latin Modern, which is the wider of the engines' fonts.
_WIDTHS = {
    **dict.fromkeys("abcdeghknopqsuvxyz0123456789/", 0.51),
    **dict.fromkeys(" ijl.,:;'!|I·", 0.3),
    **dict.fromkeys("frt-()[]²³⁴⁶§", 0.39),
    **dict.fromkeys("MW%@—", 1.0),
}
_OTHER = 0.76
_plain = cache(Markup)


@lru_cache(maxsize=4096)
def ems(text: str) -> float:
    return sum(_WIDTHS.get(letter, _OTHER) for letter in text)


def ems_of(text: Text, system: System) -> float:
    total = 0.0
    for span in text:
        total += _span_ems(span, system, value_types(span))
    return total


@lru_cache(maxsize=2048, typed=True)
def _span_ems(span: Span, system: System, _types: object) -> float:
    plain = _plain(system)
    if isinstance(span, Math):
        return plain.printer.symbol_width(span.symbol)
    return ems(plain.span(span)) * (1.16 if isinstance(span, Strong) else 1)


@lru_cache(maxsize=2048)
def in_margin(label: str, room: float) -> tuple[str, ...] | None:
    """Return a label on one line or two of `room` ems, or None if it cannot fit."""
    if not label or ems(label) <= room:
        return (label,) if label else ()
    best = halved(label)
    return best if max(map(ems, best)) <= room else None


def halved(label: str) -> tuple[str, ...]:
    """Break text into two lines that are as even as its words allow."""
    words = label.split()
    halves = [(" ".join(words[:at]), " ".join(words[at:])) for at in range(1, len(words))]
    return min(halves, key=lambda pair: max(map(ems, pair)), default=(label,))


def share(wanted: list[float], room: float) -> list[float]:
    """Fit columns into `room`. Narrow ones keep their width, and wide ones divide the rest."""
    widths = list(wanted)
    for done, index in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        widths[index] = min(wanted[index], room / (len(wanted) - done))
        room -= widths[index]
    return widths
