"""The values of one run of a check, and the steps that make them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice
from typing import Any, NoReturn, Self, TypeVar

from calcsheets import units
from calcsheets.errors import FormulaError, Key, NotCovered
from calcsheets.formula import Condition, Expression, Formula, Variable, Worked, formula_from, symbol_for
from calcsheets.sheet.inputs import BindingError, Bound, Inputs
from calcsheets.sheet.items import Item, Step
from calcsheets.sheet.variations import NO_CHANGES, Changes, Edition, Factor
from calcsheets.units import Quantity

CLAUSE = re.compile(r"§[A-N]\d[\d.a-z]*(?<!\.)|\b[A-N]\d+-\d+[a-z]?|\bA-\d-\d+|Table [A-N]\d\.\d[a-z]?")
T = TypeVar("T")
# Makes a run's most frequent records in half the time that their own constructors take.
_made = tuple.__new__
_REQUIRED = {"LRFD": "u", "ASD": "a"}
_AVAILABLE = {
    "LRFD": Formula("Rc = phi*Rn", "Design strength"),
    "ASD": Formula("Rc = Rn/Omega", "Allowable strength"),
}


class Workspace:
    """Holds named values, and is the one place where editions, pins and slips are applied.

    A name is defined once. To use it again, open a `scope`. In a symbol, `{r}` stands for the subscript
    of a required strength: u in LRFD and a in ASD.
    """

    def __init__(
        self, edition: Edition, method: str = "LRFD", changes: Changes = NO_CHANGES, recording: bool = True
    ) -> None:
        self.edition = edition
        self.followed: tuple[str, ...] = (edition.name,)  # the edition of each standard that the run follows
        self.method = method
        self.changes = changes
        self.recording = recording
        self.effort = 0  # what a check counts of its own work, by which a search limits itself
        self.items: list[Item] = []
        self.by_id: dict[str, Variable] = {}
        self.visible: dict[str, Variable] = {}
        self._suffix = ""
        self._inside = ""  # the limit state at work

    def __getitem__(self, name: str) -> float:
        return (name.variable if type(name) is Bound else self.visible[name]).value

    def __contains__(self, name: str) -> bool:
        return name in self.visible

    def find(self, name: str) -> Variable:
        return name.variable if type(name) is Bound else self.visible[name]

    def trial(self) -> Self:
        """Return a scratch copy that sees the values so far, may define any name again and records nothing."""
        scratch = type(self)(self.edition, self.method, recording=False)
        scratch.visible, scratch.followed, scratch._inside = self.visible.copy(), self.followed, self._inside
        return scratch

    @contextmanager
    def scope(self, suffix: str) -> Iterator[None]:
        """Inside, a step `Rn` has the id `Rn_<suffix>`. After it, only that longer name is left."""
        if not suffix:
            yield
            return
        visible, outer, known = self.visible, self._suffix, len(self.by_id)
        self.visible, self._suffix = visible.copy(), f"_{suffix}{outer}"
        try:
            yield
        finally:
            for id, variable in _added(self.by_id, known):
                visible[id] = visible[id.removesuffix(outer)] = variable
            self.visible, self._suffix = visible, outer

    def isolated(self, name: str, inputs: dict[str, Variable], edition: Edition, work: Callable[[], T]) -> T:
        """Do a limit state's work, which sees only `inputs` and adds to them. The caller then sees what it added."""
        outer = self.visible, self.edition, self._inside
        self.visible, self.edition, self._inside = inputs, edition, name
        given = len(inputs)
        try:
            return work()
        finally:
            inner, (self.visible, self.edition, self._inside) = self.visible, outer
            self.visible.update(_added(inner, given))

    @contextmanager
    def collecting(self) -> Iterator[Inputs]:
        """Gather the values that are defined inside, as one part's inputs to limit states."""
        part, before = Inputs(), self.visible.copy()
        yield part
        part.variables = {name: own for name, own in self.visible.items() if before.get(name) is not own}

    def part(self, *parts: Inputs, **names: str | None) -> Inputs:
        """Put a part's inputs together from other parts, and from values under short names: `t="t_p"`."""
        variables = {name: own for part in parts for name, own in part.variables.items()}
        return Inputs(variables | {name: self.find(own) for name, own in names.items() if own})

    def so_far(self) -> Inputs:
        """Return all that a limit state sees, for a later stage of it."""
        if not self._inside:
            raise BindingError("only a limit state may pass on all that it sees")
        return Inputs(self.visible)

    @contextmanager
    def unwritten(self) -> Iterator[None]:
        """Inside, steps define their results but stay off the page, because nothing on it needs them."""
        recording, self.recording = self.recording, False
        try:
            yield
        finally:
            self.recording = recording

    def id_of(self, name: str) -> str:
        """Return the id that a name gets if it is defined now."""
        return name + self._suffix

    def given(self, name: str, value: Quantity | float, unit: str | None = None, symbol: str = "") -> float:
        """Define an input or a constant. A plain `value` is a number of `unit`; an int is a count."""
        if not isinstance(value, Quantity):
            shown = units.unit(unit or "")
            return self._define(name, value * shown.size if unit else value, shown, symbol).value
        shown = value.unit if unit is None else units.unit(unit)
        if value.unknown:
            text = f"{name} = unknown" if value.value == 1 else f"{name} = {value.value:.15g}*unknown"
            return self.step(formula_from(text, "Share of the load", shown.name), symbol=symbol)
        return self._define(name, value.value, shown, symbol).value

    def adopt(self, variables: Mapping[str, Variable]) -> None:
        """Define many inputs at once, such as a shape's properties."""
        if self._suffix or not variables.keys().isdisjoint(self.changes.pins):
            for name, variable in variables.items():
                self._define(name, variable.value, variable.unit, variable.symbol)
        else:
            self.visible.update(variables)
            self.by_id.update(variables)

    def alias(self, name: str, existing: str) -> float:
        """Give a value a second name, for later formulas or for the results."""
        variable = self.visible[name] = self.by_id[name + self._suffix] = self.find(existing)
        return variable.value

    def step(
        self,
        formula: Formula,
        name: str = "",
        *,
        symbol: str = "",
        label: str | None = None,
        cite: str | None = None,
        **bound: str,
    ) -> float:
        """Work a formula and return its value.

        `name` names the result anew. `bound` says which value stands for a name in it: `I="Ix"`. A step
        that the edition leaves out gives NaN and defines nothing.
        """
        own_cite, written = "", formula
        if bound:
            self.refuse_unused(formula, bound)
        if formula.id in self.edition.formulas:
            steps = self.edition.formulas[formula.id](formula)
            if not steps:
                return float("nan")
            for earlier in steps[:-1]:
                if earlier.name + self._suffix not in self.by_id:
                    self._work(earlier, earlier.name, "", earlier.label, earlier.cite, bound)
            formula, own_cite = steps[-1], steps[-1].cite
        cite = self.cite(cite) if cite is not None else own_cite or self.cite(written.cite)
        return self._work(
            formula, name or written.name, symbol, formula.label if label is None else label, cite, bound
        )

    def once(self, formula: Formula, **bound: str) -> None:
        """Work a formula that two limit states share, unless the other has."""
        if (id := self.id_of(formula.name)) in self.by_id:
            self.visible[formula.name] = self.by_id[id]
        else:
            self.step(formula, "", symbol="", label=None, cite=None, **bound)

    def let(
        self, text: str, label: str = "", unit: str | None = None, cite: str = "", symbol: str = ""
    ) -> float:
        """Work a formula whose text the check has put together. Never pass a user's text."""
        return self.step(formula_from(text, label, unit, cite), symbol=symbol)

    def root(
        self,
        equation: Condition,
        name: str,
        value: Quantity,
        label: str = "",
        cite: str = "",
        symbol: str = "",
        **bound: str,
    ) -> float:
        """Record that `value` solves an equation for `name`. The sheet shows the equation, then the root."""
        self._define(name, value.value, value.unit, symbol)
        return self.satisfies(equation, name, label, cite, **bound)

    def satisfies(
        self, equation: Condition, name: str, label: str = "", cite: str = "", **bound: str
    ) -> float:
        """Record a value that is already defined as an equation's root, as each of a simultaneous set is."""
        result = self.visible[name]
        self.refuse_unused(equation, bound)
        inputs = self.inputs(equation, bound)
        equation.unit_for(tuple(variable.unit for variable in inputs))
        if self.recording:
            self.items.append(Step(result.name, label, self.cite(cite), Worked(equation, inputs, result)))
        return result.value

    def available(
        self, name: str, nominal: str, factor: Factor, label: str | None = None, cite: str = ""
    ) -> float:
        """Work φRn or Rn/Ω from the nominal strength of that name."""
        used = self.factor(factor)
        by, strength = self.visible[used].symbol, self.find(nominal).symbol
        symbol = f"{by} {strength}" if self.method == "LRFD" else f"{strength}/{by}"
        bound = {"Rn": nominal, "phi" if self.method == "LRFD" else "Omega": used}
        return self.step(_AVAILABLE[self.method], name, symbol=symbol, label=label, cite=cite, **bound)

    def factor(self, factor: Factor) -> str:
        """Define the method's φ or Ω, and return its name."""
        kind = "phi" if self.method == "LRFD" else "Omega"
        value = self.edition.factors.get(factor.id, {}).get(kind.lower(), getattr(factor, kind.lower()))
        name = symbol = f"{kind}_{factor.subscript}" if factor.subscript else kind
        if not factor.subscript and factor.id:
            name = f"{kind}_{factor.id}"
        if (id := self.id_of(name)) not in self.by_id:
            self.given(name, value, symbol=symbol)
        elif self.visible.setdefault(name, self.by_id[id]).value != value and id not in self.changes.pins:
            raise RuntimeError(f"two factors are called {name}; give one an id or open a scope")
        return name

    def rule(self, id: str, default: str = "") -> str:
        """Return the edition's choice where editions differ in the order of work, not just in a formula."""
        return self.edition.rules.get(id, default)

    def cite(self, citation: str) -> str:
        """Return a citation as this edition has it, or refuse if the edition lacks it."""
        edition = self.edition
        if citation in edition.refused:
            raise NotCovered(
                f"{edition.refused[citation]} ({citation}) is not covered for {edition.name}; use a later edition.",
                ("spec",),
            )
        if citation in edition.cites:
            return edition.cites[citation]
        if edition.strict and CLAUSE.fullmatch(citation):
            raise NotCovered(
                f"This problem needs {citation} of AISC 360, whose counterpart in {edition.name} is not covered; "
                "use a later edition.",
                ("spec",),
            )
        return citation

    def with_cites(self, prose: str) -> str:
        """Return prose with each clause that it mentions numbered as this edition has it."""
        return _with_cites(self.edition, prose) if self.edition.cites else prose

    def refuse(self, message: str, key: str | Key = "section") -> NoReturn:
        """Stop, because the formulas do not cover the case. The message names the clause that it needs.

        `key` is the problem's key to mend, or the path to a nested one.
        """
        raise NotCovered(self.with_cites(message), (key,) if isinstance(key, str) else key)

    def refuse_unused(self, expression: Expression, bound: Mapping[str, str]) -> None:
        for name in bound:
            if name not in expression.names:
                raise BindingError(f"{name} is bound, but {expression.text} does not use it")

    def inputs(self, expression: Expression, bound: Mapping[str, str]) -> tuple[Variable, ...]:
        try:
            if bound:
                return tuple(map(self.find, map(bound.get, expression.names, expression.names)))
            return tuple(map(self.visible.__getitem__, expression.names))
        except KeyError as error:
            if self._inside:
                raise BindingError(
                    f"{expression.text} needs {error.args[0]}, which {self._inside} was not given"
                ) from None
            raise FormulaError(
                f"{error.args[0]} has no value in {expression.text}; define it first."
            ) from None

    def _work(
        self, formula: Formula, name: str, symbol: str, label: str, cite: str, bound: Mapping[str, str]
    ) -> float:
        id = name + self._suffix
        if id in self.changes.rewrites:
            formula = self.changes.rewrites[id](formula)
        inputs = self.inputs(formula, bound)
        _, values, given, _ = columns_of(inputs)
        unit = formula.unit_for(given, formula.unit)
        # A pinned step is not computed, because a student's other values may leave it with no value.
        value = 0.0 if id in self.changes.pins else formula.compute(values)[0]
        own = formula.symbol if name == formula.name else ""
        result = self._define(name, value, unit, symbol or self.edition.symbols.get(name) or own)
        if self.recording:
            worked = _made(Worked, (formula, inputs, result))
            self.items.append(_made(Step, (id, label, cite, worked, False)))
        return result.value

    def _define(self, name: str, value: float, unit: units.Unit, symbol: str) -> Variable:
        id = name + self._suffix
        if id in self.by_id:
            raise RuntimeError(f"{id} is defined twice; rename it or open a scope")
        symbol = symbol or self.edition.symbols.get(name) or symbol_for(name)
        if "{" in symbol:
            symbol = symbol.replace("{r}", _REQUIRED[self.method])
        fields = id, self.changes.pins.get(id, value), unit, symbol
        variable = self.by_id[id] = self.visible[name] = _made(Variable, fields)
        return variable


def _added(variables: dict[str, Variable], known: int) -> list[tuple[str, Variable]]:
    """Return the entries after the first so many, which are far more."""
    return list(islice(reversed(variables.items()), len(variables) - known))[::-1]


def columns_of(variables: tuple[Variable, ...]) -> Iterable[tuple[Any, ...]]:
    """Return the names, values, units and symbols."""
    return zip(*variables) if variables else ((), (), (), ())  # noqa: B905


@lru_cache(maxsize=2048)
def _with_cites(edition: Edition, prose: str) -> str:
    def renumbered(found: re.Match[str]) -> str:
        return edition.cites.get(found[0]) or (f"AISC 360 {found[0]}" if edition.strict else found[0])

    return CLAUSE.sub(renumbered, prose).replace("Eq. §", "§")
