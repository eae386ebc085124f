"""Arrange a page's blocks: their sections, their headings, and where a page may not end."""

from collections.abc import Iterator
from itertools import pairwise, zip_longest

from calcsheets.render import page
from calcsheets.render.shorten import Shown
from calcsheets.sheet import (
    Heading,
)

_LONGEST_RUN = 4
_INTRODUCED = page.Equation, page.Grid, page.Paragraph


def kept_with_next(blocks: list[page.Block]) -> list[bool]:
    """Tell for each block that no page may end after it: a check or a decision follows its work, and a step its
    preface.

    The last block stays with the conclusion, which would otherwise be alone on a page.
    """
    kept, run = [], 0
    for block, following in zip_longest(blocks, blocks[1:]):
        introduces = type(block) is page.Paragraph and not block.decides and type(following) in _INTRODUCED
        concludes = type(following) is page.Band or (type(following) is page.Paragraph and following.decides)
        closes = following is None and _is_short(block)
        keep = (introduces or concludes or closes) and run < _LONGEST_RUN
        run = run + 1 if keep else 0
        kept.append(keep)
    return kept


def _is_short(block: page.Block) -> bool:
    return (
        len(block.rows) <= page.SHORT_TABLE
        if isinstance(block, page.Grid)
        else not isinstance(block, page.Art)
    )


def without_empty_headings(section: list[page.Block]) -> list[page.Block]:
    kept: list[page.Block] = []
    for block in reversed(section):
        below = kept[-1] if kept else None
        is_empty = type(block) is page.Section and (
            below is None or (type(below) is page.Section and below.level <= block.level)
        )
        if not is_empty:
            kept.append(block)
    return kept[::-1]


def with_headings_run_in(section: list[page.Block]) -> list[page.Block]:
    """A heading shares its line with the prose under it."""
    blocks = list(section)
    for at, (block, below) in enumerate(pairwise(section)):
        if type(block) is page.Section and type(below) is page.Paragraph:
            blocks[at] = block._replace(runs_in=not block.new_page)
    return blocks


def sections(items: list[Shown]) -> Iterator[list[Shown]]:
    start = 0
    for index, item in enumerate(items):
        if index and type(item) is Heading and item.level == 1:
            yield items[start:index]
            start = index
    if items:
        yield items[start:]
