"""A load combination: reading one, and writing it as a step."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calcsheets.errors import ProblemError, excerpt
from calcsheets.loads.cases import CASES, case_named
from calcsheets.sheet import Calc
from calcsheets.units import plain_text

_TERM = re.compile(r"([-+]?)\s*(\d{1,3}(?:\.\d{1,6})?|\.\d{1,6})?\s*[*×]?\s*([A-Za-z_]+)\s*")


@dataclass(frozen=True)
class Combination:
    """Each case with its factor, in the order of writing. `cite` says where it comes from."""

    terms: tuple[tuple[str, float], ...]
    cite: str = ""

    @cached_property
    def factors(self) -> dict[str, float]:
        return dict(self.terms)

    @cached_property
    def label(self) -> str:
        if "factored" in self.factors:
            weight = self.factors.get("dead", 1.0)
            return "factored" if weight >= 1 else f"factored + {weight:g}D"
        letters = {case: CASES[case] for case in self.factors}
        return self.written(letters, "").replace(" - ", " − ").replace("-", "−")

    def written(self, names: Mapping[str, str], times: str = "*") -> str:
        """Return the sum of the cases that have a name here, each times its factor."""
        terms = [
            f"{sign}{size and size + times}{names[case]}"
            for case, sign, size in self._spelled
            if case in names
        ]
        text = "".join(terms)
        return "-" * text.startswith(" -") + text[3:]

    @cached_property
    def _spelled(self) -> list[tuple[str, str, str]]:
        return [
            (case, " - " if factor < 0 else " + ", "" if abs(factor) == 1 else f"{abs(factor):g}")
            for case, factor in self.terms
        ]


def read_combination(text: str, cite: str = "") -> Combination:
    """Read `1.2D + 1.6L + 0.5Lr`."""
    rest = plain_text(text)
    terms: dict[str, float] = {}
    while rest or not terms:
        found = _TERM.match(rest)
        if not found or (terms and not found[1]):
            raise ProblemError(
                f"{excerpt(text)} is not a load combination; write it like 1.2D + 1.6L + 0.5S."
            )
        if (case := case_named(found[3])) in terms or case == "factored":
            raise ProblemError(
                f"{excerpt(text)} cannot have {found[3]} there; give each service case one factor."
            )
        terms[case] = float(found[1] + (found[2] or "1"))
        rest = rest[found.end() :]
    if not any(terms.values()):
        raise ProblemError(f"{excerpt(text)} has no load; give a case a factor above zero.")
    return Combination(tuple((case, factor) for case, factor in terms.items() if factor), cite)


def combine(
    calc: Calc,
    name: str,
    combination: Combination,
    names: Mapping[str, str],
    label: str = "",
    symbol: str = "",
) -> float:
    """Work `name` as a combination of the values that `names` gives for each case."""
    unit = calc.visible[next(iter(names.values()))].unit.name
    return calc.let(f"{name} = {combination.written(names) or 0}", label, unit, symbol=symbol)
