"""The lines of a solution that a student who lost a point should read."""

from collections.abc import Iterable, Iterator

from calcsheets.homework.marking.marks import RATIO, VERDICT
from calcsheets.render.bands import is_a_ratio
from calcsheets.render.shorten.joining import renamed
from calcsheets.sheet import Decision, Item, Note, Sheet, Step, Value
from calcsheets.units import format_ratio


def worked(sheet: Sheet, ids: Iterable[str]) -> Iterator[Item]:
    """Yield each step once, after the decisions that chose its formula."""
    steps, wanted = {step.id: step for step in sheet.steps}, set(ids)
    for id in (queue := list(wanted)):
        # A step that only renames another shows nothing.
        if id in steps and renamed(steps[id]):
            queue += [own.name for own in steps[id].worked.inputs]
    decisions: list[Item] = []
    for item in sheet.items:
        if isinstance(item, Step) and item.id in queue:
            yield from (*decisions, item._replace(aside=False))
        decisions = [*decisions, item._replace(aside=False)] if isinstance(item, Decision) else []
    for id in sorted(wanted & sheet.variables.keys() - steps.keys() - {RATIO}):
        yield Note((Value(sheet.variables[id]), "."))
    if wanted & {RATIO, VERDICT} and (worst := sheet.governing):
        # As a check, it would give the whole feedback a verdict.
        sides = (Value(worst.demand), " against ", Value(worst.capacity)) * (not is_a_ratio(worst))
        ratio = f"{', ' * bool(sides)}ratio {format_ratio(worst.ratio)}, so {worst.mark}."
        yield Note((f"{worst.label} governs{worst.under}: ", *sides, ratio))
