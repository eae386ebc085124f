"""The step that takes the governing load combination of a value."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import Field

from calcsheets.checks.sheet.context import Run, blaming
from calcsheets.checks.sheet.kinds import Caption
from calcsheets.checks.sheet.names import Name, Names, formula_of
from calcsheets.checks.sheet.step import FormulaText, SheetStep
from calcsheets.errors import ProblemError
from calcsheets.formula import formula_from, symbol_for
from calcsheets.keys.fields import ByCase, Reverse, choice, folded, same_keys
from calcsheets.loads import CASES, Combination
from calcsheets.loads.cases import REVERSING, base_case
from calcsheets.sheet import Calc, unnamed
from calcsheets.work.forces import governing_combination

_SCORES: dict[str, Callable[[float], float]] = {
    "largest": abs,
    "greatest": float,
    "least": lambda value: -value,
}


class Combine(SheetStep):
    combine: Name = Field(description="A name for the governing combination of some values by load case")
    loads: ByCase[FormulaText] = Field(description="The value in each load case, as a name or a formula")
    take: Annotated[str, choice(*_SCORES)] | None = Field(
        None, description="Which one governs; the largest in size if left out"
    )
    reverse: Reverse = Field(True, description="Whether wind and seismic loads act both ways")
    note: Caption = Field("", description="What the step is")

    @classmethod
    def from_shorthand(cls, given: Any) -> Any:
        """The cases may stand beside `combine`."""
        own = {
            key: value
            for key, value in given.items()
            if {folded(key), *same_keys(key)} & cls.model_fields.keys()
        }
        cases = {key: value for key, value in given.items() if key not in own}
        return given if "loads" in map(folded, own) else own | {"loads": cases}

    def defines(self) -> tuple[str, ...]:
        return (self.combine,)

    def needs(self, names: Names) -> tuple[str, ...]:
        return tuple(name for text in self.loads.values() for name in formula_of(f"x = {text}", names).names)

    def work(self, run: Run) -> None:
        calc, name = run.calc, self.combine
        ids = {case: self._value(run, case) for case in self.loads}
        shown = calc.visible[next(iter(ids.values()))].unit
        values: list[float] = []

        def work(on: Calc, combination: Combination) -> float:
            letters = {case: f"x{index}" for index, case in enumerate(ids)}
            formula = formula_from(f"x = {combination.written(letters)}", self.note or "Combined").in_unit(
                shown
            )
            bound = {letters[case]: ids[case] for case in combination.factors}
            values.append(on.step(formula, name, symbol=symbol_for(name), label=None, cite=None, **bound))
            return _SCORES[self.take or "largest"](values[-1])

        combinations = run.combinations(calc, self.loads, self.reverse)
        governing = governing_combination(calc, combinations, work, [name])
        calc.note(
            (f"The combination is {governing.label}", f", of {governing.cite}" * bool(governing.cite), ".")
        )
        if not self.take and min(values) < 0 < max(values):
            low, high = (unnamed(value, shown) for value in (min(values), max(values)))
            calc.withhold(
                (f"The combinations give {name} from ", low, " to ", high, ", and only the larger size is checked. "
                 "Add take: largest if its sign does not matter, or use two steps with take: greatest and take: least.")
            )  # fmt: skip
        if not self.reverse and not set(REVERSING).isdisjoint(map(base_case, self.loads)):
            calc.assume("Wind and seismic loads act only as given", "reverse")

    def _value(self, run: Run, case: str) -> str:
        """Return the name of one case's value, after a step that works it if it is a formula."""
        with blaming("loads", case):
            formula = formula_of(f"x = {self.loads[case]}", run.names)
            run.inputs(formula)
            if formula.tree.is_Symbol:
                return formula.names[0]
            if case == "factored":
                raise ProblemError("a factored value is already combined; define it with an ordinary step.")
            id = run.free_name(f"{self.combine}_{CASES[case]}")
            run.calc.step(formula, id, symbol=symbol_for(f"{self.combine}_{CASES[case]}"))
            return id
