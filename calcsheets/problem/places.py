"""Turn positions such as `midspan`, `2L/3` and `third points` into distances, so that they follow the span."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from calcsheets.errors import Key, ProblemError, excerpt
from calcsheets.keys.fields import folded
from calcsheets.problem.document import Document
from calcsheets.units import plain_text, read_quantity, unit

_WORDS = re.compile(
    r"(?:at_)?(?:the_)?(?:(mid_?(?:span|point|height))|(third|quarter|fifth)_?points)", re.IGNORECASE
)
_BAYS = {None: 2, "third": 3, "quarter": 4, "fifth": 5}
_NUMBER = r"\d{1,9}(?:\.\d{0,17})?|\.\d{1,17}"
_MULTIPLE = rf"(?:({_NUMBER})(?:/({_NUMBER}))?)? ?[*×·]? ?(?:NAMES)(?: ?/ ?({_NUMBER}))?"
_HOLDERS = ("loads", "bracing", "construction", "carries")
_PLACES = ("bracing", "top", "bottom", "supports")
_POSITIONS = ("at", "from", "to", "lb", *_PLACES)


class _Length(NamedTuple):
    """`unit` may be the unknown of `find`."""

    number: float
    unit: str


def with_places(given: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return a problem's keys with a distance for each position that is given by the span."""
    places = _Places(Document(given))
    return {
        key: places.within(value, (key,)) if folded(key) in (*_HOLDERS, "supports", "lb") else value
        for key, value in given.items()
    }


@lru_cache(maxsize=1024)
def is_by_span(text: str) -> bool:
    return bool(_WORDS.fullmatch(folded(text))) or _multiple(text, "L|span") is not None


def _multiple(text: str, names: str) -> float | None:
    found = re.fullmatch(_MULTIPLE.replace("NAMES", names), plain_text(text))
    if not found:
        return None
    top, *bottom = (float(number or 1) for number in found.groups())
    return top / math.prod(bottom) if all(bottom) else None


class _Places:
    def __init__(self, problem: Document) -> None:
        self.problem = problem

    @cached_property
    def unknown(self) -> str:
        return str(self.problem.get("find") or "").strip()

    def within(self, value: Any, key: Key) -> Any:
        """`key` ends in a name."""
        name = folded(key[-1])
        if isinstance(value, str) and name not in _POSITIONS:
            return value
        if isinstance(value, list | tuple):
            # An entry that becomes several keeps its place and the rest go last, so errors keep their lines.
            each = [self._entry(inner, (*key, index), name) for index, inner in enumerate(value)]
            if name in _PLACES:
                return [inner for own in each for inner in own]
            return [own[0] for own in each] + [inner for own in each for inner in own[1:]]
        found = self._entry(value, key, name)
        if len(found) > 1 and isinstance(value, str) and name in ("from", "to", "lb"):
            raise ProblemError(f"{excerpt(value)} is several places; give one, such as L/3.", key)
        return found if len(found) > 1 else found[0]

    def _entry(self, value: Any, key: Key, name: str) -> list[Any]:
        if isinstance(value, Mapping):
            own = {inner: self.within(given, (*key, str(inner))) for inner, given in value.items()}
            at = next((inner for inner in own if folded(inner) == "at"), None)
            is_spread = at and isinstance(own[at], list) and isinstance(value[at], str)
            if is_spread and folded(key[0]) != "carries":
                return [{**own, at: place} for place in own[at]]
            return [own]
        if not isinstance(value, str) or name not in _POSITIONS:
            return [value]
        parts = re.split(r", +", value) if name in _PLACES else [value]
        if not any(map(is_by_span, parts)):
            return [value]
        return [place for part in parts for place in self._distances(part, key, name)]

    def _distances(self, text: str, key: Key, name: str) -> list[str]:
        if not is_by_span(text) or (self.unknown and _multiple(text, re.escape(self.unknown)) is not None):
            return [text]
        whole = self._whole(text, key)
        if not (words := _WORDS.fullmatch(folded(text))):
            return [f"{(_multiple(text, 'L|span') or 0) * whole.number:.15g} {whole.unit}"]
        if name == "lb":
            raise ProblemError("this is a length, not a place; write it like L/3.", key)
        start, end = self._span(text, key, whole)
        bays = _BAYS[words[2]]
        return [f"{start + (end - start) * place / bays:.15g} {whole.unit}" for place in range(1, bays)]

    def _length(self, given: Any) -> _Length | None:
        if self.unknown and (multiple := _multiple(str(given), re.escape(self.unknown))) is not None:
            return _Length(multiple, self.unknown)
        with suppress(ProblemError):
            found = read_quantity(str(given))
            if found.unit.dimension == unit("ft").dimension or not found.value:
                return _Length(found.value / unit("ft").size, "ft")
        return None

    def _whole(self, text: str, key: Key) -> _Length:
        """Return what L stands for: the span, the whole length, or that of a frame's member."""
        problem = self.problem
        if problem.get("nodes") and (member := problem.at((*key[:-1], "member"))) is not None:
            ends = [problem.at(("members", str(member), end)) for end in ("from", "to")]
            numbers = [self._length(problem.at(("nodes", str(end), axis))) for end in ends for axis in (0, 1)]
            if len(known := [own.number for own in numbers if own]) == 4:
                return _Length(math.dist(known[:2], known[2:]), "ft")
        elif whole := self._length(problem.get("span") or problem.get("length")):
            return whole
        raise ProblemError(
            f"{excerpt(text)} needs one span or length, with its unit; check that, or give a distance here.",
            key,
        )

    def _span(self, text: str, key: Key, whole: _Length) -> tuple[float, float]:
        """Return the ends of the one span that words can mean. An overhang is no part of it."""
        typed = self.problem.get("supports")
        if folded(key[0]) == "supports" or not isinstance(typed, list | tuple) or len(typed) < 2:
            return 0, whole.number
        supports = self.within(typed, ("supports",))
        found = [
            self._length(Document(own).get("at") if isinstance(own, Mapping) else own) for own in supports
        ]
        ends = sorted(own.number for own in found if own and (own.unit == whole.unit or not own.number))
        if len(ends) != 2 or len(found) != 2:
            raise ProblemError(
                f"{excerpt(text)} needs one span between two supports; give a distance, or a share of the "
                "whole length, such as L/4.",
                key,
            )
        return ends[0], ends[1]
