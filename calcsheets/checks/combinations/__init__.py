"""`check: combinations`."""

from contextlib import nullcontext
from functools import partial
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, model_validator

from calcsheets.checks.combinations.drawing import Bar, draw_bars
from calcsheets.errors import ProblemError, excerpt
from calcsheets.keys.fields import (
    ByCase,
    Reader,
    Reverse,
    Wording,
    number,
    quantity,
    scalar,
)
from calcsheets.keys.problem import Loaded
from calcsheets.loads import CASES, Combination, combine
from calcsheets.loads.cases import REVERSING, in_words
from calcsheets.sheet import Calc, Drawing
from calcsheets.sheet.text import capitalized
from calcsheets.standards.asce7 import ASCE_7
from calcsheets.standards.asce7.combinations import both_ways, table_of, with_alternatives
from calcsheets.standards.asce7.numbered import Numbered, numbered_combinations
from calcsheets.units import Quantity, read_quantity, unit

_UNITS = ("kips", "kip-ft", "kip/ft", "psf")


def _effect(given: Any, info: ValidationInfo) -> Quantity:
    found = given if isinstance(given, Quantity) else read_quantity(scalar(given))
    if not found.value and not found.unit.parts:
        return found
    if not (shown := next((own for own in _UNITS if unit(own).dimension == found.unit.dimension), "")):
        raise ProblemError(f"{excerpt(given)} is not a load; give it a unit such as {', '.join(_UNITS)}.")
    effect: Quantity = quantity(shown, "any").read(given, info)
    return effect


Effect = Annotated[
    Quantity, Reader(_effect, {"type": ["string", "number"], "examples": ["20 psf", "50 kips"]})
]


class Combinations(Loaded):
    """Service loads in, and each load combination out, with the greatest and the least of them.

    Each case is one force, moment, line load or pressure, and one that acts the other way is negative. Any
    variable load may be absent, so uplift never relieves a downward combination. There is no verdict.
    """

    loads: ByCase[Effect] = Field(description="The service load of each case, all of one kind")
    reverse: Reverse = Field(False, description="Whether wind and seismic loads are to act both ways")
    live_factor: Annotated[float, number(0.5, 1)] | None = Field(
        None, description="On the live load that has no factor in LRFD, which may be 0.5; 1 if left out"
    )

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if "factored" in self.loads:
            raise ProblemError("factored loads are already combined; give each service case.", ("loads",))
        units = {own.unit for own in self.loads.values() if own.unit.parts}
        if len(units) != 1:
            fault = (
                f"these mix {' and '.join(sorted(own.kind for own in units))}" if units else "all are zero"
            )
            raise ProblemError(f"{fault}; give loads of one kind.", ("loads",))
        fixed = (
            self.method == "ASD"
            or isinstance(self.combinations, tuple)
            or self.load_standard == ASCE_7.oldest
        )
        if fixed and self.live_factor not in (None, 1):
            raise ProblemError(
                "this is for the LRFD combinations of ASCE 7-05 or later; remove it.", ("live_factor",)
            )
        if self.seismic and isinstance(self.combinations, tuple):
            raise ProblemError("your own combinations have their factors already; remove this.", ("seismic",))
        if self.show:
            raise ProblemError("every combination is shown already; remove this.", ("show",))
        return self

    @property
    def reverses_wind(self) -> bool:
        return self.reverse

    @property
    def editions(self) -> tuple[str, ...]:
        return (self.load_standard,)

    @property
    def basis(self) -> tuple[str, str]:
        return "Your combinations" if isinstance(
            self.combinations, tuple
        ) else self.load_standard, self.method

    @property
    def cites_spec(self) -> bool:
        return False

    def wording(self) -> Wording:
        return super().wording() | (
            {} if self.method == "LRFD" and "live" in self.loads else {"live_factor": ""}
        )

    def _give(self, calc: Calc) -> dict[str, str]:
        shown = next(own.unit for own in self.loads.values() if own.unit.parts)
        names = {case: CASES[case] for case in self.loads}
        for case, name in names.items():
            calc.given(name, Quantity(self.loads[case].value, shown))
            calc.state(
                capitalized(in_words(case)),
                f"{{{name}}}" + ", either way" * (self.reverse and name[0] in "WE"),
            )
        return names

    def _numbered(self, calc: Calc) -> dict[str, Numbered]:
        cases = frozenset(self.loads)
        if not isinstance(self.combinations, tuple):
            calc.heading(
                "Combinations", f"{self.load_standard} {table_of(self.load_standard, self.method)[0]}"
            )
            effect = self.seismic.effect if self.seismic else None
            return numbered_combinations(
                self.load_standard, self.method, cases, self.reverse, effect, self.live_factor or 1
            )
        calc.heading("Combinations")
        self.every_combination(calc, cases)  # warns of a case that none of them has
        found = {}
        for place, typed in enumerate(self.combinations, 1):
            acting = Combination(tuple(term for term in typed.terms if term[0] in self.loaded_cases))
            ways = both_ways(acting) if self.reverse else [acting]
            found[str(place)] = Numbered(list(with_alternatives(ways, cases)), False)
        return found

    def work(self, calc: Calc) -> None:
        names = self._give(calc)
        if "live" in names and self.live_factor not in (None, 1):
            calc.assume(
                "a live load of at most 100 psf, and no garage or place of public assembly", "live_factor"
            )
        numbered, bars = self._numbered(calc), []
        if any(own.value < 0 for own in self.loads.values()) or (
            self.reverse and self.loaded_cases & {*REVERSING}
        ):
            calc.note("Each is taken at its greatest: a variable load that would lessen it is left out.")

        def size(combination: Combination) -> float:
            return combine(calc.trial(), "U", combination, names)

        written: list[Combination] = []
        for number_, (choices, is_seismic) in numbered.items():
            if is_seismic and not (self.seismic or "seismic" in self.loaded_cases):
                choices = []
            with nullcontext() if any(own.terms for own in choices) else calc.unwritten():
                greatest = max(numbered[number_].choices, key=size)
                combine(calc, f"U_{number_}", greatest, names, f"Combination {number_}")
            if any(own.terms for own in choices):
                written += choices
                bars.append(Bar(number_, size(min(choices, key=size)), calc.find(f"U_{number_}")))
        calc.heading("Governing combinations")
        each = ", ".join(bar.greatest.name for bar in bars)
        calc.let(
            f"U_max = {f'max({each})' if len(bars) > 1 else each}",
            "Greatest",
            calc.find(bars[0].greatest.name).unit.name,
        )
        greatest, least = max(written, key=size), min(written, key=size)
        combine(calc, "U_min", least, names, "Least")
        calc.conclude(
            "The greatest is {U_max}, from {greatest}, and the least is {U_min}, from {least}.",
            greatest=greatest.label or "no load",
            least=least.label or "no load",
        )
        calc.not_checked("Fluid, soil, flood, ice, tornado and self-straining loads")
        calc.figure(Drawing("Range of each combination", partial(draw_bars, bars), "main"))

    def sketch(self, calc: Calc) -> None:
        given = map(calc.find, self._give(calc).values())
        bars = [Bar(own.name, 0.0, own) for own in given]
        calc.figure(Drawing("Service loads", partial(draw_bars, bars), "main"))


MODEL = Combinations
