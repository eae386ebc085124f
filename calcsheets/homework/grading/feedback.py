"""What one student gets back: a table of marks, and the worked step for each lost point.

It is made from that student's result alone.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from textwrap import fill
from typing import NamedTuple

from calcsheets.errors import excerpt
from calcsheets.homework.course.question import Question, in_points, plain_sheet
from calcsheets.homework.grading.columns import Slot
from calcsheets.homework.grading.lost_steps import worked
from calcsheets.homework.grading.scoring import LATE, TOTAL, Result, rounded
from calcsheets.homework.marking import CAUSES, Mark
from calcsheets.homework.marking.marked_sheet import NO_UNIT, STATUS_WORDS, raised, typeset
from calcsheets.homework.marking.marks import SECTION
from calcsheets.homework.setting.papers import described
from calcsheets.render.markup import plain
from calcsheets.render.options import Options
from calcsheets.render.pdf import to_one_pdf
from calcsheets.sheet import Heading, Item, Note, Sheet, Strong, Table, Text
from calcsheets.sheet.text import joined
from calcsheets.solver import solve_problem

_WIDTH, _LONGEST_ANSWER = 100, 30
# A page holds about this many rows, and a problem's heading takes the room of three.
_ROWS_ON_A_PAGE, _ROWS_OF_A_HEADING = 44, 3
# Advice on what else to hand in comes too late here.
_TOO_LATE = re.compile(
    r" ?Hand in .*? to narrow it down\.|; hand in \S+ to be sure|; if you meant that step, call it \w+"
)
# The PDF has the worked step in place of this.
_COMPARE = re.compile(r" No usual slip gives your number\.| Compare your line with .*?\.(?= Your | This |$)")


class _Row(NamedTuple):
    name: Text
    answer: str
    status: str
    points: str
    is_lost: bool
    mark: Mark | None
    step: str | None
    remark: str
    comment: str


class Feedback:
    """With `hints`, no right value is given. An `exam` showed no names of steps, so its feedback shows none."""

    def __init__(
        self, title: str, result: Result, questions: Sequence[Question], hints: bool, exam: bool = False
    ) -> None:
        self.title = title
        self.result = result
        self.questions = questions
        self.hints = hints
        self.exam = exam
        self.total = _out_of(result.points, sum(sum(question.points.values()) for question in questions))

    def to_text(self) -> str:
        lines = [self.title, str(self.result.student), f"{self.total} points."]
        lines += [fill(remark, _WIDTH) for remark in self._remarks()]
        for place, rows in enumerate(self._rows()):
            lines += ["", f"{self._heading(place)}: {self._subtotal(place)}"]
            lines += [_indented(remark, 2) for remark in self._ruling(str(place + 1))]
            for row in rows:
                name, answer = plain(row.name), f"{row.answer} ".lstrip()
                lines.append(f"  {name}: {answer}({row.status.lower()}, {row.points})")
                lines += [_indented(text, 6) for text in (row.remark, row.comment) if text]
        return "\n".join(lines) + "\n"

    def to_pdf(self, options: Options) -> bytes:
        return to_one_pdf(self.sheets(), options)

    def sheets(self) -> list[Sheet]:
        """Return one sheet, or another wherever the problems change their units."""
        rows = self._rows()
        is_long = sum(len(own) + _ROWS_OF_A_HEADING for own in rows) > _ROWS_ON_A_PAGE
        units = [question.marker.sheet.units for question in self.questions]
        items: list[Item] = [Note((remark,)) for remark in self._remarks()]
        items += [item for place, own in enumerate(rows) for item in self._table(place, own, is_long)]
        student = self.result.student
        project = {"name": self.title, "number": student.id, "by": student.name}
        # As a user's own sheet, it has every step that it is given printed in full.
        blank = plain_sheet("Feedback", check="sheet", project=project)
        sheets = [replace(blank, headline=(f"{self.total} points",), items=tuple(items), units=units[0])]
        lessons = [(units[place], list(self._lesson(place, own))) for place, own in enumerate(rows)]
        for system, group in groupby((own for own in lessons if own[1]), lambda own: own[0]):
            steps = tuple(item for _, own in group for item in own)
            if len(sheets) == 1:
                sheets[0] = replace(sheets[0], items=(*items, *steps), units=system)
                sheets.append(blank)
            else:
                sheets.append(replace(blank, items=steps, units=system))
        return [sheet for sheet in sheets if sheet.items]

    def _table(self, place: int, rows: Sequence[_Row], is_long: bool) -> Iterator[Item]:
        """A long paper lists only the answers that there is something to say of."""
        yield Heading((self._heading(place),), self._subtotal(place), 2)
        yield from (Note((remark,)) for remark in self._ruling(str(place + 1)))
        shown = [row for row in rows if not is_long or row.is_lost or row.remark or row.comment]
        if shown:
            head = tuple((title,) for title in ("Step", "Your answer", "Mark", "Points"))
            cells = tuple((row.name, (raised(row.answer),), (row.status,), (row.points,)) for row in shown)
            yield Table((), head, cells, "lllr", tuple(at for at, row in enumerate(shown) if row.is_lost))

    def _lesson(self, place: int, rows: Sequence[_Row]) -> Iterator[Item]:
        """Yield what there is to say of a problem's answers, and then the steps that cost points."""
        key, marking = self.questions[place].marker.sheet, self.result.problems[place].marking
        items: list[Item] = []
        for (remark, comment), own in groupby(rows, lambda row: (row.remark, row.comment)):
            if remark or comment:
                alike = list(own)
                names = [Strong(span) if isinstance(span, str) else span for span in _names(alike)]
                remark = remark if self.hints else _COMPARE.sub("", remark)
                said = typeset(remark, key) if alike[0].mark and alike[0].mark.reading else (remark,)
                items.append(Note((*names, Strong(":"), " ", *said, f" {comment}".rstrip())))
        lost = [row for row in rows if row.is_lost]
        if lost and marking.marks and not self.hints:
            ids = [id for row in lost for id in (row.step, row.mark and row.mark.origin) if id]
            if any(row.step == SECTION and not row.mark for row in lost):
                items.append(Note(key.headline))
            items += worked(solve_problem(marking.problem) if marking.problem else key, ids)
        if items:
            yield Heading((f"On problem {place + 1}",), level=2)
            yield from items

    def _remarks(self) -> Iterator[str]:
        result = self.result
        if not (result.submission or result.points):
            yield "No answers of yours were found. If you handed them in, tell your instructor."
        if result.late or result.penalty:
            cost = in_points(float(rounded(result.penalty)))
            when = f"{result.late.by} late" if result.late else "late"
            cost = f"{cost} point{'s' * (cost != '1')}" if result.penalty else "nothing"
            yield f"Your work came in {when}, which costs {cost}."
        yield from filter(None, [self._comment(LATE)])
        yield from self._ruling(TOTAL)
        if any(NO_UNIT.search(mark.hint) for own in result.problems for mark in own.marking.marks.values()):
            yield "Where you gave no unit, your answer is shown with the one that it was read in."

    def _ruling(self, step: str) -> Iterator[str]:
        if self.result.given(step) is not None:
            yield f"Your instructor has set the {'total' if step == TOTAL else 'points of this problem'}."
        yield from filter(None, [self._comment(step)])

    def _comment(self, step: str) -> str:
        override = self.result.overrides.get(step)
        return f"Your instructor says: {override.comment}" if override and override.comment else ""

    def _heading(self, place: int) -> str:
        return f"Problem {place + 1}. {self.questions[place].keys['title']}"

    def _subtotal(self, place: int) -> str:
        return _out_of(self.result.problems[place].points, sum(self.questions[place].points.values()))

    def _rows(self) -> list[list[_Row]]:
        taught: set[str] = set()
        return [
            [self._row(Slot(place, name), taught) for name in question.points]
            for place, question in enumerate(self.questions)
        ]

    def _row(self, slot: Slot, taught: set[str]) -> _Row:
        question, scored = self.questions[slot.problem], self.result.problems[slot.problem]
        mark, submission = scored.marking.marks.get(slot.name), self.result.submission
        earned, most = scored.earned[slot.name], question.points[slot.name]
        is_lost, is_set = rounded(earned) < rounded(most), self.result.given(str(slot)) is not None
        answer = remark = ""
        if mark and submission:
            typed = mark.reading if NO_UNIT.search(mark.hint) else submission.answers[slot]
            answer = excerpt(typed, _LONGEST_ANSWER)[1:-1]
            # What marking says of a step's credit no longer holds once the instructor has set it.
            remark = "" if is_set and (mark.earned or not is_lost) else self._said(mark, taught)
        name: Text = (str(slot),)
        if self.exam:
            name = described(next(own for own in question.asked() if own.name == slot.name), question)
        status = "Set by your instructor" if is_set else STATUS_WORDS[mark.status] if mark else "Blank"
        status += ", part credit" * (is_lost and earned > 0 and not is_set)
        step = mark.step if mark else question.marker.resolve(slot.name)
        points, comment = _out_of(earned, most), self._comment(str(slot))
        return _Row(name, answer, status, points, is_lost, mark, step, remark, comment)

    def _said(self, mark: Mark, taught: set[str]) -> str:
        """`taught` gathers the slips whose lesson has been given."""
        said = _TOO_LATE.sub("", NO_UNIT.sub("", mark.hint if self.hints else mark.message))
        if mark.cause:
            said = said.replace(f" {CAUSES[mark.cause].lesson}", "") if mark.cause in taught else said
            taught.add(mark.cause)
        return "" if said == "Correct." else said


def _names(rows: Sequence[_Row]) -> Text:
    return joined((row.name for row in rows), "; ")


def _indented(text: str, by: int) -> str:
    if by + len(text) <= _WIDTH and text.isprintable() and text == text.strip():
        return " " * by + text
    return fill(text, _WIDTH, initial_indent=" " * by, subsequent_indent=" " * by)


@lru_cache(maxsize=1024)
def _out_of(points: float, most: float) -> str:
    return f"{in_points(float(rounded(points)))} of {in_points(float(rounded(most)))}"
