"""The load cases, by name and by letter.

The alternatives of a case, which never act together, are cases of their own: `wind_a`, `wind_b` and so on.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from string import ascii_lowercase

from calcsheets.errors import ProblemError, excerpt, suggestion

WITH_ALTERNATIVES = ("snow", "wind", "seismic")
REVERSING = ("wind", "seismic")
MOST_ALTERNATIVES = 12
_BASES = {
    f"{case}_{letter}": case for case in WITH_ALTERNATIVES for letter in ascii_lowercase[:MOST_ALTERNATIVES]
}


class _Letters(dict[str, str]):
    """An alternative is not listed, but has a letter too: `Wa`."""

    def __missing__(self, case: str) -> str:
        return self[_BASES[case]] + case[-1]


CASES = _Letters(dead="D", live="L", roof_live="Lr", snow="S", rain="R", wind="W", seismic="E", factored="F")
_PLACES = {case: place for place, case in enumerate(CASES)}
_SPELLINGS = {
    **{name: name for name in CASES},
    **{letter.lower(): name for name, letter in CASES.items() if name != "factored"},
    "dl": "dead",
    "ll": "live",
    "earthquake": "seismic",
}


def case_named(text: str) -> str:
    """Return a case's name, given that or its letter."""
    if not (case := case_or_nothing(text)):
        raise ProblemError(f"{excerpt(text)} is not a load case; {suggestion(text, CASES)}")
    return case


@lru_cache(maxsize=512)
def case_or_nothing(text: object) -> str:
    return _SPELLINGS.get(re.sub(r"[\s-]+", "_", str(text).strip().lower()).removesuffix("_load"), "")


def alternative(case: str, index: int) -> str:
    return f"{case}_{ascii_lowercase[index]}"


def base_case(case: str) -> str:
    """Return the case that this is an alternative of, or else itself."""
    return _BASES.get(case, case)


def in_order(cases: Iterable[str]) -> list[str]:
    return sorted(cases, key=lambda case: (_PLACES[base_case(case)], case))


def in_words(case: str) -> str:
    return f"{_BASES[case]} ({case[-1]})" if case in _BASES else case.replace("_", " ")
