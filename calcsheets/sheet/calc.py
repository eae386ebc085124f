"""`Calc` records a check's work: its steps, decisions, checks, prose, tables and figures."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Literal, NamedTuple, cast

from calcsheets.errors import ProblemError
from calcsheets.formula import Comparison, Condition, compare, condition_from
from calcsheets.sheet.items import (
    Check,
    Decision,
    Drawing,
    Given,
    Heading,
    Item,
    Material,
    Note,
    Picture,
    Step,
    Table,
)
from calcsheets.sheet.repeats import inputs_of, once, set_aside
from calcsheets.sheet.text import Form, Math, Span, Strong, Text, Value, column_title, with_commas
from calcsheets.sheet.variations import NO_CHANGES, Changes, Edition
from calcsheets.sheet.workspace import Workspace, columns_of
from calcsheets.units import format_quantity

_READY = str, Math
_MARKUP = re.compile(r"\{([\w']+)(?::(\w+))?\}|\$([^$]+)\$|\*\*(.+?)\*\*")


class Calc(Workspace):
    """One run of a check.

    Prose is a template: `{Lb}` prints as "Lb = 6 ft", `{Lb:quantity}` as "6 ft", `$L_p$` as a symbol and
    `**words**` in bold, and clauses take the edition's numbers. A keyword fills `{its name}` with plain text
    or spans. A user's text goes in only that way, or as ready `Text`.
    """

    def __init__(
        self, edition: Edition, method: str = "LRFD", changes: Changes = NO_CHANGES, recording: bool = True
    ) -> None:
        super().__init__(edition, method, changes, recording)
        self.checks: list[Check] = []
        self.givens: list[Given] = []
        self._stated_if_used: dict[int, tuple[str, ...]] = {}  # ids, by their row of the givens
        self._written_if_used: set[str] = set()
        self.materials: list[Material] = []
        self.unchecked: list[str] = []
        self.warnings: list[Text] = []
        self.withheld = False
        self.assumptions: list[Text] = []
        self.outcome: Text = ()
        self.advice: list[Text] = []

    def text(self, template: str | Text, **fields: str | Text) -> Text:
        if not isinstance(template, str):
            return template
        spans: list[Span] = []
        for part in _parts(self.with_cites(template)):
            if isinstance(part, _READY):
                spans.append(part)
            elif isinstance(part, Strong):
                spans.append(Strong(part.text.format_map(fields)))
            elif part.name in fields:
                filling = fields[part.name]
                spans += [filling] if isinstance(filling, str) else filling
            else:
                spans.append(Value(self.visible[part.name], part.form))
        return tuple(spans)

    def add(self, item: Item) -> None:
        if self.recording:
            self.items.append(item)

    @contextmanager
    def aside(self, wanted: bool = True) -> Iterator[None]:
        """Inside, steps keep their ids but stay off the page, which shows the same work with other numbers."""
        start = len(self.items)
        yield
        if wanted:
            self.items[start:] = set_aside(self.items[start:])

    def heading(
        self,
        title: str | Text,
        cite: str = "",
        level: int = 1,
        before: int | None = None,
        **fields: str | Text,
    ) -> None:
        """Start a section: here, or `before` that item if its citation was not known in time."""
        cite = self.cite(cite)
        if self.recording:
            self.items.insert(
                len(self.items) if before is None else before,
                Heading(self.text(title, **fields), cite, level),
            )

    def note(self, template: str | Text, **fields: str | Text) -> None:
        if self.recording:
            self.items.append(Note(self.text(template, **fields)))

    def figure(self, drawing: Drawing | Picture) -> None:
        self.add(drawing)

    def table(
        self,
        caption: str | Text,
        head: Sequence[str | Text],
        rows: Iterable[Sequence[Span | list[Span]]],
        align: str = "",
        marked: Iterable[int] = (),
        place: Literal["given", "body"] = "body",
        aside: bool = False,
    ) -> None:
        """Add a table. A cell is one span or a list of spans, and a string in it is plain text."""
        if self.recording:
            cells = tuple(
                tuple(tuple(cell) if isinstance(cell, list) else (cell,) for cell in row) for row in rows
            )
            titles = tuple(self.text(title) for title in head)
            align = align or "l".ljust(len(head), "r")
            self.items.append(Table(self.text(caption), titles, cells, align, tuple(marked), place, aside))

    def cell(self, name: str) -> Value:
        """Return a value for a table, without its unit."""
        return Value(self.visible[name], "number")

    def cell_title(self, name: str) -> Text:
        """Return a value's symbol and unit, for the head of its column."""
        return column_title(self.visible[name].symbol, self.visible[name].unit)

    def state(self, label: str, template: str | Text, **fields: str | Text) -> None:
        """Add a row to the givens."""
        if self.recording:
            self.givens.append(Given(label, self.text(template, **fields)))

    def state_if_used(self, label: str, names: Iterable[str], opening: Text = ()) -> None:
        """Add a row to the givens: `opening`, then those of these values that a step or decision comes to use."""
        if self.recording:
            self._stated_if_used[len(self.givens)] = tuple(self.visible[name].name for name in names)
            self.givens.append(Given(label, opening))

    def material(self, label: str, *stresses: str, grade: str = "") -> None:
        """Say what a part is made of, by the names of its strengths."""
        if self.recording:
            self.materials.append(Material(label, grade, tuple(map(self.find, stresses))))

    def write_if_used(self, names: Iterable[str]) -> None:
        """Leave the steps of these values off the page, unless some step or decision comes to use them."""
        self._written_if_used.update(self.visible[name].name for name in names if name in self)

    def not_checked(self, subject: str) -> None:
        """List something that the verdict does not cover."""
        if self.recording and (subject := self.with_cites(subject)) not in self.unchecked:
            self.unchecked.append(subject)

    def warn(self, template: str | Text, **fields: str | Text) -> None:
        """Put a warning under the verdict."""
        if self.recording and (text := self.text(template, **fields)) not in self.warnings:
            self.warnings.append(text)

    def withhold(self, template: str | Text, **fields: str | Text) -> None:
        """Warn that the checks do not settle the matter, and give no OK. Name the key that would settle it."""
        self.withheld = True
        self.warn(template, **fields)

    def assume(self, template: str | Text, key: str, **fields: str | Text) -> None:
        """State under the verdict what a user might not assume, as a phrase, with the key that changes it."""
        if (
            self.recording
            and (text := (*self.text(template, **fields), f" (key: {key})")) not in self.assumptions
        ):
            self.assumptions.append(text)

    def conclude(self, template: str | Text, **fields: str | Text) -> None:
        """State what was found, for the top of a sheet that has no verdict."""
        if self.recording:
            self.outcome = self.text(template, **fields)

    def advise(self, template: str | Text, **fields: str | Text) -> None:
        """Add a sentence to the conclusion."""
        if self.recording and (text := self.text(template, **fields)) not in self.advice:
            self.advice.append(text)

    def holds(
        self, condition: str | Condition, then: str | Text = "", otherwise: str | Text = "", **bound: str
    ) -> bool:
        """Decide a branch. If the outcome has a reason, the sheet says "<numbers>, so <reason>."."""
        if isinstance(condition, str):
            condition = condition_from(condition)
        if bound:
            self.refuse_unused(condition, bound)
        id = self.id_of(condition.id or condition.text)
        if condition.id in self.edition.conditions:
            condition = self.edition.conditions[condition.id]()
        inputs = self.inputs(condition, bound)
        _, values, given, _ = columns_of(inputs)
        unit, sides = condition.unit_for(given), condition.compute(values)
        holds = all(map(compare, sides, condition.signs, sides[1:])) != (id in self.changes.flips)
        if self.recording and (reason := then if holds else otherwise):
            self.items.append(
                Decision(id, Comparison(condition, inputs, tuple(sides), unit), holds, self.text(reason))
            )
        return holds

    def check(
        self,
        id: str,
        label: str,
        demand: str,
        capacity: str,
        cite: str = "",
        *,
        combination: str = "",
        detailing: bool = False,
        strict: bool = False,
    ) -> Check:
        """Compare two named values. The demand may equal the capacity, unless `strict`."""
        needed, had = self.find(demand), self.find(capacity)
        if needed.unit.dimension != had.unit.dimension:
            raise ProblemError(f"{label} compares {needed.unit.kind} with {had.unit.kind}; check the units.")
        if not had.value > 0:
            raise ProblemError(
                f"{label} has a capacity of {format_quantity(had.value, had.unit)}, which is zero or less; "
                "check the values that go into it."
            )
        if not compare(-needed.value, "<=", had.value):
            raise ProblemError(
                f"{label} would pass only because its demand, {format_quantity(needed.value, had.unit)}, is "
                "negative; check the signs of the loads."
            )
        ok = compare(needed.value, "<" if strict else "<=", had.value)
        needed = needed if needed.unit is had.unit else needed._replace(unit=had.unit)
        check = Check(
            id, label, self.cite(cite), needed, had, needed.value / had.value, ok, combination, detailing
        )
        self.checks.append(check)
        self.add(check)
        return check

    def finished(self) -> tuple[tuple[Given, ...], tuple[Item, ...]]:
        """Return the rows of givens and the items of the page, now that the work is done."""
        used: set[str] = set()
        read: set[str] = set()  # by steps and decisions
        tables: list[Item] = []
        kept: list[Item] = []
        for item in reversed(self.items):
            if type(item) is Check:
                used.update((item.demand.name, item.capacity.name))
            elif (
                type(item) is Step
                and item.id in self._written_if_used
                and not (item.id in used or item.id in read)
            ):
                continue
            for variable in inputs_of(item):
                read.add(variable.name)
            (tables if type(item) is Table and item.place == "given" else kept).append(item)
        return self._stated(read), tuple(once((*reversed(tables), *reversed(kept))))

    def _stated(self, used: set[str]) -> tuple[Given, ...]:
        rows = list(self.givens)
        for index, ids in self._stated_if_used.items():
            label, opening = rows[index]
            values = with_commas(Value(self.by_id[id]) for id in ids if id in used)
            rows[index] = Given(label, (*opening, ", ", *values) if opening and values else opening or values)
        return tuple(row for row in rows if row.text)


class _Field(NamedTuple):
    name: str
    form: Form


@lru_cache(maxsize=4096)
def _parts(template: str) -> list[str | Math | Strong | _Field]:
    parts: list[str | Math | Strong | _Field] = []
    end = 0
    for found in _MARKUP.finditer(template):
        name, form, symbol, strong = found.groups()
        parts.append(template[end : found.start()])
        if name:
            parts.append(_Field(name, cast(Form, form or "assignment")))
        else:
            parts.append(Math(symbol) if symbol else Strong(strong))
        end = found.end()
    return [part for part in [*parts, template[end:]] if part]
