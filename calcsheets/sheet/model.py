"""A solved problem as frozen data. Every output is a view of it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from calcsheets.formula import Variable
from calcsheets.sheet.items import Check, Given, Item, Material, Step
from calcsheets.sheet.text import Text
from calcsheets.units import System

Detail = Literal["steps", "hand", "page", "results", "summary"]


@dataclass(frozen=True)
class Sheet:
    """`variables` holds every given and step by id. A result's other names lead to the same variable."""

    title: str
    check: str
    spec: str
    method: str
    section: str | None
    units: System
    headline: Text
    conclusion: Text
    givens: tuple[Given, ...]
    items: tuple[Item, ...]
    variables: Mapping[str, Variable]
    not_checked: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()
    withheld: bool = False  # a warning says why the checks do not earn an OK
    assumptions: tuple[Text, ...] = ()
    materials: tuple[Material, ...] = ()
    statement: str = ""
    notes: str = ""
    detail: Detail | None = None  # how much its file wants shown
    advice: Text = ()  # the end of the conclusion, which the verdict does not also say
    tabulated: Mapping[str, str] = field(
        default_factory=dict
    )  # where a person would look a step up, by its id
    asked: tuple[str, ...] = ()  # the results that it leads with
    sizes: Mapping[str, float] = field(default_factory=dict)  # what `least` chose, by each result's id
    file: str | None = None
    project: Mapping[str, str] = field(default_factory=dict)

    @property
    def steps(self) -> list[Step]:
        return [item for item in self.items if type(item) is Step]

    @cached_property
    def checks(self) -> list[Check]:
        return [item for item in self.items if type(item) is Check]

    @cached_property
    def governing(self) -> Check | None:
        return governing(self.checks)

    @property
    def verdict(self) -> Literal["OK", "NG"] | None:
        if not all(check.ok for check in self.checks):
            return "NG"
        return "OK" if self.governing and not self.withheld else None


def governing(checks: Iterable[Check]) -> Check | None:
    """Return the check nearest to failing, the first of those that tie. One that fails beats all that pass."""
    counted = (check for check in checks if not (check.detailing and check.ok))
    return max(counted, key=lambda check: (not check.ok, round(check.ratio, 9)), default=None)
