"""Arrange the givens, their tables and the drawings in two columns that are about as tall."""

import math
from typing import NamedTuple

from calcsheets.render.blocks import Blocks
from calcsheets.render.grids import fit, grid
from calcsheets.render.measure import ems, ems_of
from calcsheets.render.page import GUTTER, SCALE, SCALE_BY_HAND, SMALL_SIZE, TEXT_WIDTH, Art, Givens
from calcsheets.sheet import Drawing, Sheet, Table
from calcsheets.sheet.figure import MAIN_WIDTH, SIDE_WIDTH

_SIZE, _LEADING, _ART_TITLE = 9, 11.6, 18
_TABLE_ROW, _AROUND_A_TABLE = 13, 38
_TALLEST = 520  # columns cannot break over pages
_WORTH_MOVING = 25


class Arrangement(NamedTuple):
    givens: Givens
    displaced: list[Art]  # the drawings that it has no room for
    placed: list[Table]  # the tables that it has taken in
    height: float  # an estimate, with all of its drawings and tables


def arranged(blocks: Blocks) -> Arrangement:
    sheet, markup, options = blocks.sheet, blocks.markup, blocks.options
    above = ["", *(row.label for row in sheet.givens)]
    rows = [
        (markup.text("" if label == earlier else label), markup.spans(text))
        for earlier, (label, text) in zip(above, sheet.givens, strict=False)
    ]
    label_width = round(min(max((ems(row.label) for row in sheet.givens), default=0) * SMALL_SIZE + 7, 72), 1)
    tables = [item for item in sheet.items if type(item) is Table and item.place == "given"]
    # A user's template may know nothing of tables among the givens, so it gets them with the steps.
    takes_tables = bool(rows) and not options.blanks and not options.templates
    scale = SCALE_BY_HAND if blocks.by_hand else SCALE if sheet.steps else 1.0
    beside, under = _drawings(blocks, scale)
    width = round(TEXT_WIDTH - GUTTER - scale * (MAIN_WIDTH if beside else SIDE_WIDTH), 1)
    if not beside:
        under, beside = under[1:], under[:1]

    def in_one_column(drawings: list[Art]) -> Arrangement:
        height = _text_height(sheet, TEXT_WIDTH - label_width) + _stacked(drawings) + _tabled(tables)
        placed = tables * takes_tables
        grids = tuple(grid(table, markup) for table in placed)
        return Arrangement(Givens(rows, label_width, TEXT_WIDTH, [], [], grids), drawings, placed, height)

    if not beside or not (rows or under):
        return in_one_column(beside)
    fitted = [(table, fit(table, sheet.units)) for table in tables if takes_tables]
    narrow = [(table, own) for table, own in fitted if own.width <= width]
    placed = [table for table, _ in narrow]
    text = _text_height(sheet, width - label_width) + _tabled(placed)

    def tallest(left: list[Art], right: list[Art]) -> float:
        return max(text + _stacked(left), _stacked(right))

    if blocks.by_hand:
        # A drawing with no title only pictures the section, and is not worth any height.
        titled = [art for art in under if art.title]
        under = titled if tallest(titled, beside) < tallest(under, beside) else under
    while under and tallest(under[:-1], [*beside, under[-1]]) < tallest(under, beside) - _WORTH_MOVING:
        beside.append(under.pop())
    if tallest(under, beside) > _TALLEST:
        return in_one_column([*beside, *under])
    grids = tuple(grid(table, markup, own) for table, own in narrow)
    givens = Givens(rows, label_width, width, under, beside, grids)
    return Arrangement(givens, [], placed, tallest(under, beside) + _tabled(tables) - _tabled(placed))


def _drawings(blocks: Blocks, scale: float) -> tuple[list[Art], list[Art]]:
    """Return the main drawings and the side ones."""
    options = blocks.options
    wanted = options.figures and options.detail != "summary"
    drawings = [item for item in blocks.sheet.items if type(item) is Drawing and wanted]
    # The main drawing may plot the answers.
    main = "main" if not options.blanks and any(each.place == "main" for each in drawings) else "question"
    return (
        [blocks.art(drawing, scale) for drawing in drawings if drawing.place == main],
        [blocks.art(drawing, scale) for drawing in drawings if drawing.place == "side"],
    )


def _text_height(sheet: Sheet, width: float) -> float:
    lines = sum(math.ceil(1.1 * ems_of(row.text, sheet.units) * _SIZE / width) for row in sheet.givens)
    return _ART_TITLE + _LEADING * lines


def _tabled(tables: list[Table]) -> float:
    return sum(_AROUND_A_TABLE + _TABLE_ROW * len(table.rows) for table in tables)


def _stacked(drawings: list[Art]) -> float:
    return sum(art.height + _ART_TITLE for art in drawings)
