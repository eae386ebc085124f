"""What a page shows of a sheet's items. Every kind inherits these rules, and the sheet itself keeps every step."""

from itertools import pairwise

from calcsheets.render.shorten.joining import with_twins_joined, without_zero_terms
from calcsheets.render.shorten.lines import Sentence, Shown, Work
from calcsheets.render.shorten.merging import (
    with_limits_in_decisions,
    with_limits_looked_up,
    with_steps_inside,
)
from calcsheets.render.shorten.selecting import asked_ids, governing_items, needed_items
from calcsheets.render.shorten.sentences import in_sentences
from calcsheets.sheet import Check, Detail, Drawing, Item, Note, Sheet, Step, Strong, Table
from calcsheets.sheet.repeats import is_aside

__all__ = ["Sentence", "Shown", "Work", "in_full", "shortened"]


def in_full(items: tuple[Item, ...]) -> list[Shown]:
    return [Work(item) if isinstance(item, Step) else item for item in items]


def shortened(sheet: Sheet, detail: Detail, room: int) -> list[Shown]:
    """`room` is how many equations fit, where the sheet must be one page."""
    by_hand = detail in ("hand", "page")
    items = governing_items(sheet, room) if detail == "page" else needed_items(sheet)
    fixed = asked_ids(sheet) | _remarked_on(items)
    items = tuple([item for item in items if not is_aside(item) or (type(item) is Step and item.id in fixed)])
    # The steps of a user's own sheet are as that user wanted them.
    if not by_hand and (sheet.check == "sheet" or detail != "steps"):
        return in_full(items)
    lines: list[Shown] = [
        Work(item, (), (), item.id in fixed) if type(item) is Step else item
        for item in (_without_comparisons(items) if by_hand else items)
    ]
    lines = with_twins_joined(without_zero_terms(lines))
    lines = with_limits_in_decisions(lines, by_hand)
    if by_hand:
        lines = with_steps_inside(with_limits_looked_up(lines, sheet.tabulated), frozenset(sheet.tabulated))
    return in_sentences(lines, by_hand, sheet.units)


def _without_comparisons(items: tuple[Item, ...]) -> list[Item]:
    """Drop each table of what does not govern, and a figure that only plots such a table or a finished check."""

    def is_comparison(item: Item) -> bool:
        return isinstance(item, Table) and item.aside

    return [
        item
        for above, item in pairwise((Note(()), *items))
        if not is_comparison(item)
        if not (isinstance(item, Drawing) and (is_comparison(above) or isinstance(above, Check)))
    ]


def _remarked_on(items: tuple[Item, ...]) -> set[str]:
    """A remark in bold, such as a mark, speaks of the step above it."""
    return {
        item.id
        for item, following in pairwise(items)
        if type(following) is Note and isinstance(item, Step) and following.text
        if isinstance(following.text[0], Strong)
    }
