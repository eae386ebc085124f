"""Turn a sheet's items into the blocks of a page."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from calcsheets.formula import Variable
from calcsheets.formula.pieces import DIGIT_WIDTH
from calcsheets.render import page
from calcsheets.render.arranging import sections, with_headings_run_in, without_empty_headings
from calcsheets.render.equations import Setting, equation, is_crowded, label_lines
from calcsheets.render.grids import grid
from calcsheets.render.markup import Markup
from calcsheets.render.measure import ems
from calcsheets.render.options import Options
from calcsheets.render.page import EQUALS_AT, FONT_SIZE, SCALE, TEXT_WIDTH
from calcsheets.render.shorten import Sentence, Shown, Work, in_full, shortened
from calcsheets.render.shorten.selecting import is_focused
from calcsheets.render.shorten.sentences import said
from calcsheets.sheet import (
    Check,
    Decision,
    Drawing,
    Figure,
    Heading,
    Note,
    Picture,
    Sheet,
    Table,
)
from calcsheets.units import NONE, System, Unit, format_apart, format_ratio

_LITERAL = re.compile(r"[-−]?[\d.,]*")
_TALLEST_PICTURE = 480
_SIGNS_AND_MARK = 12.5  # in ems
_RATIO = "ratio"  # the symbol of an interaction equation, whose check need not say it twice


def is_a_ratio(check: Check) -> bool:
    """Tell whether a check's demand is its ratio, as an interaction equation's is."""
    return check.capacity.value == 1 and check.capacity.unit is NONE


class Blocks:
    """Spells items in one markup. `numbers` gives the section of each check that has been met."""

    def __init__(self, sheet: Sheet, markup: Markup, options: Options) -> None:
        self.sheet = sheet
        self.markup = markup
        self.printer = markup.printer
        self.options = options
        self.by_hand = options.detail in ("hand", "page") and not options.blanks
        is_worked = options.detail != "results" or options.blanks
        is_shortened = self.by_hand or not (options.blanks or sheet.check == "sheet")
        self.setting = Setting(markup.shared, is_worked, is_shortened, self.by_hand, options.blanks)
        self.checked = {
            variable.name for check in sheet.checks for variable in (check.demand, check.capacity)
        }
        self.numbers: dict[Check, str] = {}

    def body(self, room: int, placed: Sequence[Table]) -> list[page.Block]:
        """`room` is how many equations a single page has left, and the tables `placed` are among the givens."""
        sheet, options = self.sheet, self.options
        lines = in_full(sheet.items) if options.blanks else shortened(sheet, options.detail or "steps", room)
        blocks: list[page.Block] = []
        count = 0
        taken = set(map(id, placed))
        for items in sections([line for line in lines if id(line) not in taken]):
            numbered = isinstance(items[0], Heading) and items[0].level == 1
            checks = [item for item in items if isinstance(item, Check) and not item.in_table]
            number, only_check = str(count + 1), len(checks) == 1 and numbered and options.detail != "page"
            own = [block for item in items if (block := self.block(item, number, only_check))]
            # A user may mean a heading to stand alone, over those that follow it.
            if len(items) > 1 or sheet.check != "sheet" or is_focused(sheet):
                own = without_empty_headings(own)
            count += numbered and bool(own)
            self.numbers |= dict.fromkeys(checks, str(count) if numbered else "")
            blocks += (
                own
                if options.blanks or (sheet.check == "sheet" and not self.by_hand)
                else with_headings_run_in(own)
            )
        return blocks

    def block(self, item: Shown, number: str, only_check: bool) -> page.Block | None:
        markup, options = self.markup, self.options
        match item:
            case Work():
                return self.equation(item)
            case Heading():
                title, cite, level, new_page = item
                return page.Section(
                    number if level == 1 else "", markup.spans(title), markup.text(cite), level, new_page
                )
            case Check():
                return None if item.in_table else self.band(item, "Check" if only_check else item.label)
            case Picture() if options.figures:
                body = markup.picture(item.data, min(item.width, 1) * TEXT_WIDTH, _TALLEST_PICTURE)
                return page.Art("", "", body, markup.text(item.caption), 0)
            case _ if options.blanks:
                return None
            case Decision():
                return self.block(said(item, self.sheet.units), number, only_check)
            case Sentence():
                return page.Paragraph(markup.spans(item.text), item.decides, holds=item.holds)
            case Note():
                return page.Paragraph(markup.spans(item.text))
            case Table():
                return grid(item, markup)
            case Drawing(place="body") if options.figures:
                return self.art(item, SCALE if self.sheet.steps else 1.0)
        return None

    def art(self, drawing: Drawing, scale: float = 1.0) -> page.Art:
        markup, figure = self.markup, _drawn(drawing.draw, self.sheet.units)
        return page.Art(
            markup.text(drawing.title),
            markup.spans(drawing.note),
            markup.figure(figure),
            "",
            figure.height * scale,
            scale=scale,
        )

    def equation(self, work: Work) -> page.Equation:
        id = work.step.id
        bold = id in self.checked or not self.checked.isdisjoint(work.holds)
        return equation(self.setting, work, self.sheet.tabulated.get(id, "") * self.by_hand, bold)

    def digits(self, check: Check) -> list[str]:
        shown = check.capacity.unit.in_system(self.sheet.units)
        return _apart(check.demand.value, check.capacity.value, shown)

    def sides(self, check: Check, digits: list[str]) -> tuple[str, list[str], list[str]]:
        """Return a check's first symbol, what follows it up to the sign, and the rest."""
        dialect = self.markup.dialect
        unit = check.capacity.unit.in_system(self.sheet.units)
        demand = [*self.named(check.demand), self.printer.with_unit(digits[0], unit)]
        capacity = [*self.named(check.capacity), self.printer.with_unit(digits[1], unit)]
        sign = "<=" if check.ok else ">=" if digits[0] == digits[1] else ">"
        if check.demand.symbol == _RATIO:
            capacity = capacity[-1:]
        return demand[0], demand[1:], [dialect.sign(sign), *capacity]

    def named(self, variable: Variable) -> list[str]:
        if _LITERAL.fullmatch(variable.symbol):
            return []
        return [self.printer.symbol_of(variable), self.markup.dialect.sign("=")]

    def band(self, check: Check, title: str) -> page.Band:
        markup, dialect = self.markup, self.markup.dialect
        label = label_lines(markup.shared, title, check.demand.symbol, 1.1)
        lead = markup.text(title) if label is None else ""
        if self.options.blanks:
            left, limit = (
                self.printer.symbol(variable.symbol) for variable in (check.demand, check.capacity)
            )
            right = dialect.row([dialect.sign("<="), limit])
            return page.Band(check.id, lead, label or (), left, right, markup.text("OK or NG?"), "")
        digits = self.digits(check)
        left, demand, capacity = self.sides(check, digits)
        ratio = [dialect.digits(format_ratio(check.ratio))]
        has_room = self.printer.symbol_width(check.capacity.symbol) < 6 and "e" not in "".join(digits)
        if has_room and not is_a_ratio(check):
            top, bottom = map(dialect.digits, digits)
            ratio = [top, dialect.sign("/"), bottom, dialect.sign("="), *ratio]
        words = (
            "" if check.demand.symbol == _RATIO else markup.text("ratio ") + markup.math(dialect.row(ratio))
        )
        right = dialect.row([*demand, *capacity])
        return page.Band(
            check.id, lead, label or (), left, right, words, check.mark, self._is_crowded(check, digits)
        )

    def _is_crowded(self, check: Check, digits: list[str]) -> bool:
        """The numbers stand twice, on their sides and in the ratio. A power of ten is far wider than its letter."""
        numbers, unit = "".join(digits), check.capacity.unit.in_system(self.sheet.units)
        widths = self.printer.symbol_width
        varying = DIGIT_WIDTH * (2 * len(numbers) + len(format_ratio(check.ratio))) + 2 * ems(unit.name)
        line = widths(check.capacity.symbol) + varying + _SIGNS_AND_MARK
        return "e" in numbers or is_crowded(
            widths(check.demand.symbol), line, (TEXT_WIDTH - EQUALS_AT) / FONT_SIZE
        )


@lru_cache(maxsize=8)
def _drawn(draw: Callable[[System], Figure], system: System) -> Figure:
    """A PDF comes with its .tex, and both have the same figures."""
    return draw(system)


@lru_cache(maxsize=256, typed=True)
def _apart(demand: float, capacity: float, shown: Unit) -> list[str]:
    return format_apart([demand, capacity], shown)
