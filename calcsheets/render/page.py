"""What a template is given: a sheet's parts, with all text already spelled for one output.

Lengths are points.
"""

from collections.abc import Iterator
from typing import NamedTuple

from calcsheets.formula import Line

TEXT_WIDTH = 504
FONT_SIZE = 9.6
SMALL_SIZE = 7.6  # of labels and citations
INDENT = 15  # of everything under a numbered heading
EQUALS_AT = 134
TEXT_HEIGHT = 666  # on letter paper
SMALLEST_SCALES = {"page": 0.6, "hand": 0.86}  # to which a sheet shrinks to be one page, by its detail
SCALE, SCALE_BY_HAND = 0.86, 0.76  # of the drawings on a sheet of steps
GUTTER = 14
SHORT_TABLE = 8  # rows that never break over pages
CELL_PADDING = 0.65  # in ems, on each side


class Section(NamedTuple):
    number: str
    title: str
    cite: str
    level: int
    new_page: bool = False
    kind: str = "section"
    runs_in: bool = False  # it may share a line with the paragraph that follows


class Equation(NamedTuple):
    """A step. A label too long for the margin is its `lead`, on a line above.

    A line that is `crowded` may be wider than its room, and is then shrunk.
    """

    id: str
    lead: str
    lead_cite: str
    label: tuple[str, ...]
    lines: list[Line]
    cite: str
    remark: str
    crowded: list[bool]
    kind: str = "equation"
    holds: tuple[str, ...] = ()  # the ids of other steps that it stands for


class Band(NamedTuple):
    """A check among the steps. Its `mark` is OK or NG, or empty on a worksheet."""

    id: str
    lead: str
    label: tuple[str, ...]
    left: str
    right: str
    ratio: str
    mark: str
    crowded: bool = True
    kind: str = "band"


class Paragraph(NamedTuple):
    """Prose. One that `decides` a branch belongs with the step before it."""

    text: str
    decides: bool = False
    holds: tuple[str, ...] = ()
    kind: str = "paragraph"


class Column(NamedTuple):
    head: str
    align: str
    width: float


class Row(NamedTuple):
    cells: list[str]
    marked: bool


class Grid(NamedTuple):
    caption: str
    columns: list[Column]
    rows: list[Row]
    size: float  # of its type, which shrinks when there are many columns
    kind: str = "grid"

    def cells_of(self, row: Row) -> Iterator[tuple[Column, str]]:
        return zip(self.columns, row.cells, strict=False)


class Art(NamedTuple):
    """A drawing with a `title` and `note` above it, or a picture with a `caption` below."""

    title: str
    note: str
    body: str
    caption: str
    height: float
    kind: str = "art"
    scale: float = 1.0


Block = Section | Equation | Band | Paragraph | Grid | Art


class Field(NamedTuple):
    """An entry of the title block, which takes this `share` of its line."""

    label: str
    value: str
    share: float


class Verdict(NamedTuple):
    mark: str
    headline: str
    detail: str


class SummaryRow(NamedTuple):
    """`bar` is the ratio as far as its bar has room for."""

    number: str
    label: str
    cite: str
    demand: str
    capacity: str
    unit: str
    ratio: str
    bar: float
    limit: str
    mark: str
    governs: bool
    group: str = ""  # the title of the group that it starts
    detailing: bool = False


class SummaryWidths(NamedTuple):
    """Of the columns whose text varies. `numbers` is for each of demand and capacity."""

    label: float
    cite: float
    numbers: float
    unit: float
    limit: float


class Givens(NamedTuple):
    """Rows of a label and a text, `width` wide, with tables and drawings under them and drawings beside them."""

    rows: list[tuple[str, str]]
    label_width: float
    width: float
    under: list[Art]
    beside: list[Art]
    tables: tuple[Grid, ...] = ()


class Page(NamedTuple):
    title: str
    title_lines: list[str]  # a long title takes two
    basis: str
    project: list[Field]
    logo: str
    product: str
    verdict: Verdict | None
    warnings: list[str]
    assumed: str
    statement: list[str]
    summary: list[SummaryRow]
    summary_widths: SummaryWidths
    limit_head: str
    givens: Givens
    blocks: list[Block]
    kept: list[bool]  # for each block, whether it stays on a page with the next
    not_checked: list[str]
    conclusion: str
    notes: list[str]
    may_shrink: bool = False  # it is short enough to be tried on one page

    def in_order(self) -> Iterator[tuple[Block | None, Block, bool]]:
        """Yield each block, after the one above it and before whether it is `kept`."""
        return zip([None, *self.blocks], self.blocks, self.kept, strict=False)
