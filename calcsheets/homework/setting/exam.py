"""An exam's paper: a cover, and then each problem with its parts and room to work."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets.homework.course.question import Part, Question, in_points, plain_sheet
from calcsheets.homework.course.roster import Student
from calcsheets.homework.setting.assignment_keys import Exam
from calcsheets.homework.setting.papers import described, under_givens, unit_of, worth
from calcsheets.render.compose import compose, marked_up, with_detail
from calcsheets.render.options import Options
from calcsheets.render.page import TEXT_HEIGHT, Field
from calcsheets.render.pdf import Source, bound
from calcsheets.render.templating import render
from calcsheets.render.typst import TypstMarkup
from calcsheets.sheet import Sheet

# The least room to work, in points. The parts on a page share whatever else it has.
_ROOM_OF_A_PART, _ROOM_OF_A_PROBLEM = 130, 260


class PrintedPart(NamedTuple):
    letter: str
    text: str
    points: str
    answers: list[tuple[str, str]]  # what each is, and its unit
    room: int


def exam_paper(
    exam: Exam,
    title: str,
    questions: Sequence[Question],
    student: Student | None,
    version: str,
    options: Options,
) -> bytes:
    heads = {"Exam": title, "Version": version, "Name": student.name or student.id if student else ""}
    markup = TypstMarkup()
    rows = [
        (str(number), markup.text(own.keys["title"]), in_points(sum(own.points.values())))
        for number, own in enumerate(questions, 1)
    ]
    cover = {
        "when": markup.text(", ".join(filter(None, (exam.date, exam.room, exam.time)))),
        "version": version,
        "student": markup.text(student.name if student else ""),
        "id": markup.text(student.id if student else ""),
        "rows": rows,
        "total": in_points(sum(sum(own.points.values()) for own in questions)),
        "instructions": [spelled for text in exam.instructions for spelled in marked_up(text, markup)],
        "pledge": marked_up(exam.pledge, markup),
    }
    sources = [_source("exam-cover.typ", plain_sheet(title), markup, heads, options, cover)]
    for number, question in enumerate(questions, 1):
        sheet = under_givens(question, ())
        sheet = replace(sheet, title=f"{number}. {sheet.title} ({worth(sum(question.points.values()))})")
        markup = TypstMarkup(sheet.units)
        parts = [
            _part(part, question, markup) for part in question.parts or [Part("", "", (*question.points,))]
        ]
        sources.append(_source("exam-problem.typ", sheet, markup, heads, options, {"parts": parts}))
    return bound(sources)


def _part(part: Part, question: Question, markup: TypstMarkup) -> PrintedPart:
    asked = [own for own in question.asked() if own.name in part.names]
    room = _ROOM_OF_A_PART if part.letter else _ROOM_OF_A_PROBLEM
    if part.room is not None:
        room = round(part.room * TEXT_HEIGHT)
    elif question.room is not None:
        room = round(question.room * TEXT_HEIGHT / max(len(question.parts), 1))
    return PrintedPart(
        part.letter,
        " ".join(marked_up(part.statement, markup)),
        markup.text(worth(sum(own.points for own in asked))),
        [(markup.spans(described(own, question)), markup.spans(unit_of(own))) for own in asked],
        room,
    )


def _source(
    template: str,
    sheet: Sheet,
    markup: TypstMarkup,
    heads: dict[str, str],
    options: Options,
    values: dict[str, Any],
) -> Source:
    shares = {
        "Exam": 0.5 - 0.13 * bool(heads["Version"]),
        "Version": 0.13 * bool(heads["Version"]),
        "Name": 0.499,
    }
    fields = [Field(label, markup.text(heads[label]), share) for label, share in shares.items() if share]
    page = compose(sheet, markup, options)._replace(project=fields)
    return render(template, with_detail(options, sheet), page=page, **values), markup.files
