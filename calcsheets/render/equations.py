"""Set a step as an equation, with its label in the margin and its citation at the end."""

import math
from functools import lru_cache
from typing import NamedTuple

from calcsheets.formula import Line, Manner
from calcsheets.render.citations import assumed_units, bracketed
from calcsheets.render.markup import Markup, value_types
from calcsheets.render.measure import ems, ems_of, in_margin
from calcsheets.render.page import EQUALS_AT, FONT_SIZE, INDENT, SMALL_SIZE, TEXT_WIDTH, Equation
from calcsheets.render.shorten import Work
from calcsheets.render.shorten.joining import zeros_in
from calcsheets.sheet import Step, Text

_CITE_ROOM, _LONGEST_CITE = 40, 120
_SPARE = 1.05  # the printer's widths are estimates
_SQUEEZE = 1.08  # a line this much too long is shrunk, and not broken
_WORST_ESTIMATE = 1.12


class Setting(NamedTuple):
    """All that a page's equations have in common. A step that was in an earlier sheet is not set again."""

    markup: Markup
    is_worked: bool
    is_shortened: bool
    by_hand: bool
    blanks: bool


def equation(setting: Setting, work: Work, table: str, bold: bool) -> Equation:
    """`table` is where a person would look the value up."""
    return _equation(setting, work, table, bold, value_types(work.step.worked))


@lru_cache(maxsize=512)
def _equation(setting: Setting, work: Work, table: str, bold: bool, _types: object) -> Equation:
    markup, is_worked, is_shortened, by_hand, blanks = setting
    printer, system, step, result = markup.printer, markup.printer.system, work.step, work.step.result
    cite, cite_width = _cited(step.cite, table)
    # By hand, values in their usual units need no remark.
    needs_units = is_worked and not (by_hand and system == "US" and _in_usual_units(step))
    remark = assumed_units(step.worked.expression, step.worked.inputs) if needs_units else ()
    end: Text = (cite,)
    if remark and markup.paged:
        width = cite_width + (ems_of(remark, system) + 1) * SMALL_SIZE
        if width <= _LONGEST_CITE:
            end, cite_width, remark = (*remark, f"\xa0\xa0{cite}" if cite else ""), width, ()
    is_crowded_out = markup.paged and cite_width > _LONGEST_CITE
    label = None if is_crowded_out else label_lines(markup, step.label, result.symbol)
    room = (TEXT_WIDTH - EQUALS_AT - (0 if label is None else cite_width)) / FONT_SIZE
    if is_worked:
        width = (
            int(room * _SQUEEZE if is_shortened else room / _SPARE) if markup.breaks_equations else math.inf
        )
        manner = Manner(work.also, zeros_in(step), by_hand, markup.paged * (1 + by_hand) * is_shortened)
        lines = printer.lines(step.worked, width, bold, blanks, manner)
    else:
        value = markup.dialect.row([markup.dialect.sign("="), printer.quantity(result, bold)])
        lines = [Line(printer.symbol_of(result), value)]
    ending, below = markup.spans(end), markup.spans(remark)
    crowded = [is_crowded(printer.symbol_width(result.symbol), line.width, room) for line in lines]
    if label is None:
        return Equation(
            step.id, markup.text(step.label), ending, (), lines, "", below, crowded, holds=work.holds
        )
    return Equation(step.id, "", "", label, lines, ending, below, crowded, holds=work.holds)


def is_crowded(symbol: float, line: float, room: float) -> bool:
    """Tell from estimates in ems whether a line or its symbol may have to shrink."""
    return symbol * _WORST_ESTIMATE * FONT_SIZE > EQUALS_AT - INDENT or line * _WORST_ESTIMATE > room


@lru_cache(maxsize=2048)
def label_lines(markup: Markup, label: str, symbol: str, boldness: float = 1.0) -> tuple[str, ...] | None:
    """Return the lines of a label that shares the margin with a symbol, or None if it has no room."""
    room = EQUALS_AT - INDENT - 6 - markup.printer.symbol_width(symbol) * FONT_SIZE
    lines = in_margin(label, room / SMALL_SIZE / boldness if markup.paged else math.inf)
    return None if lines is None else tuple(map(markup.text, lines))


@lru_cache(maxsize=1024)
def _cited(cite: str, table: str) -> tuple[str, float]:
    """Return a step's citation as it shows, with the table that has its value, and its room."""
    shown = "\xa0\xa0".join(filter(None, (table, bracketed(cite))))
    return shown, max(ems(shown) * SMALL_SIZE + 6, _CITE_ROOM) if shown else 0


def _in_usual_units(step: Step) -> bool:
    expression, inputs, _ = step.worked
    return all(
        expression.assumes.get(name, own.unit) is own.unit
        for name, own in zip(expression.names, inputs, strict=True)
    )
