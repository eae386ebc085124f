"""Turn a sheet's items into the blocks of a page."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from calcsheets.render import page
from calcsheets.render.arranging import sections, with_headings_run_in, without_empty_headings
from calcsheets.render.bands import band, digits_of
from calcsheets.render.equations import Setting, equation
from calcsheets.render.grids import grid
from calcsheets.render.markup import Markup
from calcsheets.render.options import Options
from calcsheets.render.page import SCALE, TEXT_WIDTH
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
from calcsheets.units import System

_TALLEST_PICTURE = 480


class Blocks:
    """Spells items in one markup. By a check's `id()`, `digits` has its numbers and `numbers` its section, once met."""

    def __init__(self, sheet: Sheet, markup: Markup, options: Options) -> None:
        self.sheet = sheet
        self.markup = markup
        self.options = options
        self.by_hand = options.detail in ("hand", "page") and not options.blanks
        is_worked = options.detail != "results" or options.blanks
        is_shortened = self.by_hand or not (options.blanks or sheet.check == "sheet")
        self.setting = Setting(markup.shared, is_worked, is_shortened, self.by_hand, options.blanks)
        self.checked = {
            variable.name for check in sheet.checks for variable in (check.demand, check.capacity)
        }
        self.digits = {id(check): digits_of(check, markup) for check in sheet.checks}
        self.numbers: dict[int, str] = {}

    def body(self, room: int, placed: Sequence[Table]) -> list[page.Block]:
        """`room` is how many equations a single page has left, and the tables `placed` are among the givens."""
        sheet, options = self.sheet, self.options
        lines = in_full(sheet.items) if options.blanks else shortened(sheet, options.detail or "steps", room)
        blocks: list[page.Block] = []
        count = 0
        taken = set(map(id, placed))
        for items in sections([line for line in lines if id(line) not in taken]):
            numbered = isinstance(items[0], Heading) and items[0].level == 1
            checks = [id(item) for item in items if type(item) is Check and not item.in_table]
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
        if isinstance(item, Work):
            return self.equation(item)
        if isinstance(item, Sentence):
            return page.Paragraph(markup.spans(item.text), item.decides, item.holds)
        if isinstance(item, Heading):
            title, cite, level, new_page = item
            return page.Section(
                number if level == 1 else "", markup.spans(title), markup.text(cite), level, new_page
            )
        match item:
            case Check() if not item.in_table:
                digits = None if options.blanks else self.digits[id(item)]
                return band(markup.shared, item, "Check" if only_check else item.label, digits)
            case Picture() if options.figures:
                body = markup.picture(item.data, min(item.width, 1) * TEXT_WIDTH, _TALLEST_PICTURE)
                return page.Art("", "", body, markup.text(item.caption), 0)
            case _ if options.blanks:
                return None
            case Decision():
                return self.block(said(item, self.sheet.units), number, only_check)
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


@lru_cache(maxsize=8)
def _drawn(draw: Callable[[System], Figure], system: System) -> Figure:
    """A PDF comes with its .tex, and both have the same figures."""
    return draw(system)
