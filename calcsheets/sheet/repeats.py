"""Work a thing once: set aside what the page already shows, and state what a step takes from work set aside."""

from collections.abc import Hashable, Iterable, Iterator
from operator import attrgetter

from calcsheets.formula import Variable
from calcsheets.sheet.items import Check, Decision, Item, Note, Step, Table
from calcsheets.sheet.text import Value, with_commas

_MAY_BE_ASIDE = Step, Decision
_symbol_and_value = attrgetter("symbol", "value")


def is_aside(item: Item) -> bool:
    return isinstance(item, _MAY_BE_ASIDE) and item.aside


def set_aside(items: Iterable[Item]) -> list[Item]:
    """Keep steps and decisions off the page. Their prose goes, and checks and figures stay."""
    return [
        item._replace(aside=True) if isinstance(item, Step | Decision) else item
        for item in items
        if not isinstance(item, Note)
    ]


def inputs_of(item: Item) -> tuple[Variable, ...]:
    if isinstance(item, Step):
        return item.worked.inputs
    return item.comparison.inputs if isinstance(item, Decision) else ()


def stated_by(item: Item) -> list[Variable]:
    """Return the values that a note, a table or a check prints."""
    if isinstance(item, Check):
        return [item.demand, item.capacity]
    texts = [item.text] if isinstance(item, Note) else []
    if isinstance(item, Table):
        texts = [cell for row in item.rows for cell in row]
    return [span.variable for text in texts for span in text if isinstance(span, Value)]


def once(items: tuple[Item, ...]) -> Iterator[Item]:
    checked = {item.capacity.name for item in items if isinstance(item, Check)}
    meaning: dict[str, Hashable] = {}  # of each symbol, as the page last worked it
    decided: set[Hashable] = set()
    unseen: set[str] = set()
    repeating = False
    for item in items:
        if is_aside(item):
            unseen.update([item.id] if isinstance(item, Step) else [])
        elif isinstance(item, Step):
            look = item.worked.expression.text, _looks((item.result, *item.worked.inputs))
            repeating = meaning.get(item.result.symbol) == look and item.id not in checked
            meaning[item.result.symbol] = look
            item = item._replace(aside=True) if repeating else item
        elif isinstance(item, Decision):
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


def _looks(variables: Iterable[Variable]) -> Hashable:
    return tuple(map(_symbol_and_value, variables))
