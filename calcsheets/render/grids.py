"""Fit a table to the page."""

from typing import NamedTuple

from calcsheets.render.markup import Markup
from calcsheets.render.measure import ems, ems_of, share
from calcsheets.render.page import CELL_PADDING, INDENT, TEXT_WIDTH, Column, Grid, Row
from calcsheets.sheet import Table, Text
from calcsheets.units import System

_SIZE, _SMALLEST = 9.0, 4.0
_HEAD_SCALE = 0.94  # a heading's type is smaller, but of a wider face
_SPARE = 1.06
_WIDE_CELL = 9  # ems; a wider cell wraps before the type shrinks


class Fit(NamedTuple):
    size: float  # of the type
    widths: list[float]

    @property
    def width(self) -> float:
        return sum(self.widths) + 2 * CELL_PADDING * self.size * len(self.widths)


def _cells(table: Table) -> tuple[tuple[Text, ...], list[tuple[Text, ...]]]:
    count = len(table.align)
    return table.head or ((),) * count, [row + ((),) * (count - len(row)) for row in table.rows]


def grid(table: Table, markup: Markup, fitted: Fit | None = None) -> Grid:
    heads, rows = _cells(table)
    size, widths = (
        (fitted or fit(table, markup.printer.system)) if markup.paged else (_SIZE, [0.0] * len(heads))
    )
    columns = [
        Column(markup.spans(head), align, round(width, 1))
        for head, align, width in zip(heads, table.align, widths, strict=True)
    ]
    spelled = [Row(list(map(markup.spans, row)), index in table.marked) for index, row in enumerate(rows)]
    return Grid(markup.spans(table.caption), columns, spelled, round(size, 1))


def fit(table: Table, system: System) -> Fit:
    """Headings wrap first, and then the type shrinks."""
    heads, rows = _cells(table)
    cells = [_SPARE * max([1.0, *[ems_of(row[at], system) for row in rows]]) for at in range(len(heads))]
    padding = 2 * CELL_PADDING * len(heads)
    room = TEXT_WIDTH - INDENT
    needed = [max(cell, _HEAD_SCALE * ems_of(head, system)) for cell, head in zip(cells, heads, strict=True)]
    if (sum(needed) + padding) * _SIZE > room:
        needed = [max(cell, _wrapped(head, system)) for cell, head in zip(cells, heads, strict=True)]
    size = max(min(_SIZE, room / (padding + sum(min(width, _WIDE_CELL) for width in needed))), _SMALLEST)
    return Fit(size, share([width * size for width in needed], max(room - padding * size, size * len(heads))))


def _wrapped(head: Text, system: System) -> float:
    """Return the ems that a heading needs on about two lines. Mathematics does not break."""
    parts = [
        width
        for span in head
        for width in (map(ems, span.split()) if isinstance(span, str) else [ems_of((span,), system) + 0.4])
    ]
    return _HEAD_SCALE * max([0.55 * ems_of(head, system), *parts])
