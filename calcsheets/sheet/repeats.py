"""Work a thing once: set aside what the page already shows, and state what a step takes from work set aside."""

from collections.abc import Hashable, Iterable, Iterator
from operator import attrgetter

from calcsheets.formula import Variable, Worked
from calcsheets.sheet.items import Check, Decision, Item, Note, Step, Table
from calcsheets.sheet.text import Value, with_commas

_symbol_and_value = attrgetter("symbol", "value")


def is_aside(item: Item) -> bool:
    return (type(item) is Step or type(item) is Decision) and item.aside


def set_aside(items: Iterable[Item]) -> list[Item]:
    """Keep steps and decisions off the page. Their prose goes, and checks and figures stay."""
    return [
        item._replace(aside=True) if isinstance(item, Step | Decision) else item
        for item in items
        if not isinstance(item, Note)
    ]


def inputs_of(item: Item) -> tuple[Variable, ...]:
    if type(item) is Step:
        return item.worked.inputs
    return item.comparison.inputs if type(item) is Decision else ()


def stated_by(item: Item) -> list[Variable]:
    """Return the values that a note, a table or a check prints."""
    if isinstance(item, Check):
        return [item.demand, item.capacity]
    if isinstance(item, Table):
        return [span.variable for row in item.rows for cell in row for span in cell if type(span) is Value]
    return [span.variable for span in item.text if type(span) is Value] if isinstance(item, Note) else []


def once(items: tuple[Item, ...]) -> Iterator[Item]:
    checked = {item.capacity.name for item in items if type(item) is Check}
    meaning: dict[str, Worked] = {}  # of each symbol, as the page last worked it
    decided: set[Hashable] = set()
    unseen: set[str] = set()
    repeating = False
    for item in items:
        if is_aside(item):
            unseen.update([item.id] if isinstance(item, Step) else [])
        elif type(item) is Step:
            last, worked = meaning.get(symbol := item.result.symbol), item.worked
            repeating = last is not None and item.id not in checked and _are_alike(last, worked)
            meaning[symbol] = worked
            item = item._replace(aside=True) if repeating else item
        elif type(item) is Decision:
            outcome = _looks(item.comparison.inputs), item.reason
            item = item._replace(aside=True) if repeating and outcome in decided else item
            decided.add(outcome)
        elif unseen and isinstance(item, Note):
            unseen.difference_update(variable.name for variable in stated_by(item))
        if (
            unseen
            and not is_aside(item)
            and (taken := [own for own in inputs_of(item) if own.name in unseen])
        ):
            unseen.difference_update(variable.name for variable in taken)
            yield Note(("Worked in the same way, ", *with_commas(map(Value, dict.fromkeys(taken))), "."))
        yield item


def _are_alike(one: Worked, other: Worked) -> bool:
    return (
        one.result.value == other.result.value
        and one.expression.text == other.expression.text
        and _looks(one.inputs) == _looks(other.inputs)
    )


def _looks(variables: Iterable[Variable]) -> Hashable:
    return tuple(map(_symbol_and_value, variables))
