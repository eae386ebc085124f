"""The lines of a page while they are being shortened."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcsheets.formula import Comparison, Expression, Formula, Variable, Worked
from calcsheets.sheet import Heading, Item, Step, Text
from calcsheets.sheet.repeats import inputs_of, stated_by


class Work(NamedTuple):
    """A step that prints as an equation. One that is `fixed` does so whatever it is.

    It `also` gives values that equal its own, and `holds` the ids of other steps that it stands for.
    """

    step: Step
    also: tuple[Variable, ...] = ()
    holds: tuple[str, ...] = ()
    fixed: bool = False

    def rewritten(self, expression: Expression, values: Mapping[str, Variable]) -> "Work":
        inputs = tuple(values[name] for name in expression.names)
        return self._replace(step=self.step._replace(worked=Worked(expression, inputs, self.step.result)))


class Sentence(NamedTuple):
    """Prose that has taken in the steps that it `holds`."""

    text: Text
    decides: bool = False
    holds: tuple[str, ...] = ()


Shown = Item | Work | Sentence


def by_name(part: Worked | Comparison) -> dict[str, Variable]:
    """Return the inputs by their names in the formula."""
    return dict(zip(part[0].names, part.inputs, strict=True))


def reads(line: Shown) -> Sequence[Variable]:
    item = line.step if type(line) is Work else line
    if type(item) is Step:
        expression, inputs, _ = item.worked
        # An equation has its root among its inputs.
        return inputs if isinstance(expression, Formula) else [own for own in inputs if own.name != item.id]
    return () if isinstance(item, (Work, Sentence, Heading)) else inputs_of(item) or stated_by(item)


def readers(lines: Iterable[Shown]) -> dict[str, set[int]]:
    """Return the places of the lines that use each value."""
    found = defaultdict(set)
    for place, line in enumerate(lines):
        for variable in reads(line):
            found[variable.name].add(place)
    return found
