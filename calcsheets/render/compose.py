"""Make the one page model that every template prints."""

import math
from dataclasses import replace
from functools import lru_cache

from calcsheets.render.arranging import kept_with_next
from calcsheets.render.bands import is_a_ratio, sides
from calcsheets.render.blocks import Blocks
from calcsheets.render.givens import arranged
from calcsheets.render.markup import Markup
from calcsheets.render.measure import ems, ems_of, halved, share
from calcsheets.render.options import Options
from calcsheets.render.page import (
    FONT_SIZE,
    TEXT_HEIGHT,
    TEXT_WIDTH,
    Field,
    Page,
    Section,
    Verdict,
)
from calcsheets.render.prose import paragraphs, with_math
from calcsheets.render.summary import summary_rows, summary_widths
from calcsheets.sheet import Math, Sheet, Strong, Text
from calcsheets.version import __version__

_LOGO_WIDTH, _LOGO_HEIGHT = 90, 30
_VERDICT_HEIGHT = 110  # with the headings and all other fixed matter
_LINE_HEIGHT, _ROW_HEIGHT, _EQUATION_HEIGHT = 13, 14.5, 17
_FEWEST_EQUATIONS, _MOST_EQUATIONS = 6, 16
_MOST_ON_ONE_PAGE = 50  # blocks
_TITLE_EMS, _PROJECT_EMS = 28, 56
# Each field's label, and the ems that are left to fill in by hand. One with none shows only when it is given.
_PROJECT = {
    "name": ("Project", 18),
    "number": ("No.", 0),
    "by": ("By", 4),
    "checked": ("Checked", 4),
    "date": ("Date", 5),
    "revision": ("Rev.", 0),
}


def with_detail(options: Options, sheet: Sheet) -> Options:
    return options if options.detail else replace(options, detail=sheet.detail or "steps")


def compose(sheet: Sheet, markup: Markup, options: Options) -> Page:
    options = with_detail(options, sheet)
    blocks = Blocks(sheet, markup, options)
    givens, displaced, placed, height = arranged(blocks)
    body = (
        blocks.body(_room(sheet, height) if options.detail == "page" else 0, placed)
        if options.detail != "summary"
        else []
    )
    answers = not options.blanks
    limit = next((check.limit for check in sheet.checks if check.limit), None)
    return Page(
        title=markup.text(sheet.title),
        title_lines=[markup.running(line) for line in _title_lines(sheet.title)],
        basis=markup.text(_basis(sheet)),
        project=[
            Field(label, markup.running(value), part)
            for label, value, part in _fields(*sheet.project.items())
        ],
        logo=markup.picture(options.logo, _LOGO_WIDTH, _LOGO_HEIGHT) if options.logo else "",
        product=markup.text(f"calcsheets {__version__}"),
        verdict=_verdict(blocks) if answers else None,
        warnings=[markup.spans(warning) for warning in sheet.warnings if answers],
        assumed=_assumed(sheet, markup) if answers else "",
        statement=marked_up(sheet.statement, markup),
        summary=summary_rows(blocks) if answers else [],
        summary_widths=summary_widths(blocks),
        limit_head=markup.spans(("Max. ", Math(limit.symbol.partition("_")[0]))) if limit else "",
        givens=givens,
        blocks=[*displaced, *body],
        kept=[False] * len(displaced) + kept_with_next(body),
        not_checked=[markup.text(subject) for subject in sheet.not_checked],
        conclusion=markup.spans(_conclusion(blocks)) if answers else "",
        may_shrink=len(body) <= _MOST_ON_ONE_PAGE
        and not [block for block in body if type(block) is Section and block.new_page],
        notes=marked_up(sheet.notes, markup),
    )


def _conclusion(blocks: Blocks) -> Text:
    """Leave out what the top of the sheet has said: by hand, all but the advice."""
    sheet = blocks.sheet
    return sheet.advice if blocks.by_hand else () if sheet.conclusion == sheet.headline else sheet.conclusion


def _room(sheet: Sheet, givens_height: float) -> int:
    """Estimate how many equations fit on the first page. If it is too many, the template shrinks the page."""
    prose = [
        (sheet.statement,),
        (sheet.notes,),
        sheet.not_checked,
        sheet.advice,
        *sheet.warnings,
        *sheet.assumptions,
    ]
    lines = sum(math.ceil(ems_of(text, sheet.units) * FONT_SIZE / TEXT_WIDTH) for text in prose)
    taken = _VERDICT_HEIGHT + _LINE_HEIGHT * lines + _ROW_HEIGHT * len(sheet.checks) + givens_height
    return min(max(int((TEXT_HEIGHT - taken) / _EQUATION_HEIGHT), _FEWEST_EQUATIONS), _MOST_EQUATIONS)


def _title_lines(title: str) -> tuple[str, ...]:
    return halved(title) if ems(title) > _TITLE_EMS else (title,)


def _basis(sheet: Sheet) -> str:
    """A user's own sheet without a section may follow any standard, so it names none."""
    if sheet.check == "sheet" and sheet.section is None:
        return ""
    return sheet.spec if sheet.method in sheet.spec else ", ".join(filter(None, (sheet.spec, sheet.method)))


@lru_cache(maxsize=8)
def _fields(*entries: tuple[str, str]) -> list[Field]:
    """Return the title block's fields, with their text not yet spelled."""
    project = dict(entries)
    given = [(label, project.get(key, ""), blank) for key, (label, blank) in _PROJECT.items()]
    shown = [(label, value, blank) for label, value, blank in given if value or blank]
    widths = share(
        [0.6 * len(label) + 2 + (ems(value) or blank) for label, value, blank in shown], _PROJECT_EMS
    )
    return [
        Field(label, value, round(width / sum(widths) - 0.0001, 4))
        for (label, value, _), width in zip(shown, widths, strict=True)
    ]


def _assumed(sheet: Sheet, markup: Markup) -> str:
    spans = [span for assumption in sheet.assumptions for span in ("; ", *assumption)]
    return markup.spans((*spans[1:], ".")) if spans else ""


def marked_up(text: str, markup: Markup) -> list[str]:
    return [markup.spans(with_math(paragraph)) for paragraph in paragraphs(text)]


def _verdict(blocks: Blocks) -> Verdict | None:
    sheet, markup, worst = blocks.sheet, blocks.markup, blocks.sheet.governing
    headline = markup.spans(tuple(span.text if isinstance(span, Strong) else span for span in sheet.headline))
    if not worst:
        return Verdict("", headline, "") if headline else None
    digits = blocks.digits[id(worst)]
    detail = [
        markup.text(f"{worst.label} governs{worst.under}: "),
        markup.phrase(list(map(markup.dialect.row, sides(markup.shared, worst, digits)))),
        markup.spans((".",) if is_a_ratio(worst) else (", ratio\xa0", Strong(digits.ratio), ".")),
    ]
    return Verdict(sheet.verdict or "", headline, "".join(detail))
