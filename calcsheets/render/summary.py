"""The table of every check, at the top of a sheet."""

from calcsheets.render.blocks import Blocks
from calcsheets.render.measure import ems, ems_of
from calcsheets.render.page import TEXT_WIDTH, SummaryRow, SummaryWidths
from calcsheets.render.shorten.selecting import is_focused
from calcsheets.sheet import Check, Strong, Value

_LONGEST_BAR, _MOST_FROM_TABLES = 1.8, 12
_FEW = 4
_SIZE, _PADDING = 9.3, 6
_FIXED_WIDTH = 181  # the number, ratio, bar and result, and the padding of all but the limit


def listed_checks(blocks: Blocks) -> list[Check]:
    """Return strength and serviceability, then the detailing limits. A short solution needs no list of its few."""
    sheet, detail = blocks.sheet, blocks.options.detail
    failed = sorted((own for own in sheet.checks if own.in_table and not own.ok), key=lambda own: -own.ratio)
    worked = [own for own in sheet.checks if not own.in_table]
    checks = sorted(worked + failed[:_MOST_FROM_TABLES], key=lambda check: check.detailing)
    if is_focused(sheet) and detail not in ("page", "summary"):
        return [check for check in checks if not check.ok]
    return (
        []
        if detail == "hand" and len(checks) <= _FEW and not any(own.detailing for own in checks)
        else checks
    )


def summary_rows(blocks: Blocks) -> list[SummaryRow]:
    markup, checks, worst = blocks.markup, listed_checks(blocks), blocks.sheet.governing
    first_detailing = next((check for check in checks if check.detailing), None)

    def row(check: Check) -> SummaryRow:
        governs = check is worst and len(checks) > 1
        digits, spell = blocks.digits[id(check)], markup.dialect.digits
        return SummaryRow(
            number=blocks.numbers.get(id(check), ""),
            label=markup.span(Strong(f"{check.label} (governs)")) if governs else markup.text(check.label),
            cite=markup.text(check.cite.removeprefix("§")),
            demand=markup.math(spell(digits.demand, governs)),
            capacity=markup.math(spell(digits.capacity, governs)),
            unit=markup.unit(digits.unit),
            ratio=markup.math(spell(digits.ratio, governs)),
            bar=round(min(max(check.ratio, 0), _LONGEST_BAR), 3),
            limit=markup.span(Value(check.limit, "quantity")) if check.limit else "",
            mark=check.mark,
            governs=governs,
            group="Detailing limits" if check is first_detailing else "",
            detailing=check.detailing,
        )

    return list(map(row, checks))


def summary_widths(blocks: Blocks) -> SummaryWidths:
    checks, system, digits = blocks.sheet.checks, blocks.sheet.units, blocks.digits.values()

    def widest(widths: list[float], least: float, most: float) -> float:
        return round(min(max(least, _SIZE * max(widths, default=0)), most))

    cite = widest([ems(check.cite.removeprefix("§")) for check in checks], 26, 80)
    unit = widest([ems(own.unit.name) + 0.3 for own in digits], 12, 50)
    limits = [ems_of((Value(check.limit, "quantity"),), system) for check in checks if check.limit]
    limit = widest(limits, 40, 70) if limits else 0
    numbers = widest(
        [1.15 * ems(max(own.demand, own.capacity, key=len).replace("e", " × 10")) for own in digits], 40, 64
    )
    label = TEXT_WIDTH - _FIXED_WIDTH - cite - 2 * numbers - unit - (limit and limit + _PADDING)
    return SummaryWidths(label, cite, numbers, unit, limit)
