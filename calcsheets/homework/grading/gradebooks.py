"""The grades, and a file for each gradebook to import."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcsheets.homework.course.record import Record
from calcsheets.homework.course.roster import Student
from calcsheets.homework.grading.other_variants import matching_variants
from calcsheets.homework.grading.scoring import Result, rounded
from calcsheets.spreadsheet import looks_like_formula, to_csv
from calcsheets.spreadsheet.writing import Cell

Rows = list[list[Cell]]


def grades(record: Record, results: Sequence[Result]) -> bytes:
    """Return each student's score, then the points for each problem and for each of its steps."""
    numbers = range(1, len(record.tasks) + 1)
    steps = [
        f"{number}.{name}" for number, task in zip(numbers, record.tasks, strict=True) for name in task.points
    ]
    rows: Rows = [
        ["id", "name", "score", "out of", "percent", "remark", *(f"problem {n}" for n in numbers), *steps]
    ]
    for result, matching in zip(results, matching_variants(results), strict=True):
        unmarked = ", ".join(title for title, _ in result.unmarked)
        remarks = [*[f"could not mark {unmarked}"] * bool(unmarked), *matching]
        if result.late:
            remarks.append(f"{result.late.by} late, {rounded(result.penalty)} off")
        if given := [step or "the total" for step in result.overrides if result.given(step) is not None]:
            remarks.append(f"overridden: {', '.join(given)}")
        remark = "; ".join(remarks if result.submission else ["no answers found", *remarks])
        totals = (result.points, record.out_of, 100 * result.points / record.out_of)
        rows.append([
            result.student.id, result.student.name, *map(rounded, totals), remark,
            *(rounded(problem.points) for problem in result.problems),
            *(rounded(points) for problem in result.problems for points in problem.earned.values()),
        ])  # fmt: skip
    return to_csv(rows)


class _Ids(NamedTuple):
    """What a gradebook may match a student on. A roster's lone id is taken for the institution's number."""

    internal: str
    number: str
    username: str
    email: str


def _ids(student: Student) -> _Ids:
    number, id, username, email = (
        student.identifiers.get(role, "") for role in ("number", "id", "username", "email")
    )
    is_internal = bool(number or (username and student.section))
    return _Ids(id if is_internal else "", number if is_internal else id, username, email)


def _canvas(record: Record, results: Sequence[Result]) -> Rows:
    rows: Rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", record.title],
        ["    Points Possible", "", "", "", "", rounded(record.out_of)],
    ]
    for result in results:
        student, ids = result.student, _ids(result.student)
        login = ids.username or ids.email
        rows.append([student.name, ids.internal, ids.number, login, student.section, rounded(result.points)])
    return rows


def _moodle_ids(students: Sequence[Student]) -> dict[str, list[str]]:
    """Return the columns of ids that every student has, or else the fullest one.

    Moodle rejects a blank id, or gives its grade to some other user who has none.
    """
    ids = [_ids(student) for student in students]
    columns = {
        "ID number": [own.number for own in ids],
        "Username": [own.username for own in ids],
        "Email address": [own.email for own in ids],
    }
    fullest = min(columns, key=lambda title: columns[title].count(""))
    return {title: column for title, column in columns.items() if all(column) or title == fullest}


def _moodle(record: Record, results: Sequence[Result]) -> Rows:
    columns = _moodle_ids([result.student for result in results])
    rows = zip(zip(*columns.values(), strict=True), results, strict=True)
    return [[*columns, record.title], *([*ids, rounded(result.points)] for ids, result in rows if all(ids))]


def left_out_of_moodle(students: Sequence[Student]) -> list[str]:
    return [
        f"{student} has no {title} on the roster, and so is left out of moodle.csv; enter that grade by hand."
        for title, column in _moodle_ids(students).items()
        for student, id in zip(students, column, strict=True)
        if not id
    ]


def _blackboard(record: Record, results: Sequence[Result]) -> Rows:
    rows: Rows = [
        [
            "Username",
            "Student ID",
            f"{record.title} [Total Pts: {rounded(record.out_of).normalize():f} Score]",
        ]
    ]
    for result in results:
        ids = _ids(result.student)
        rows.append([ids.username or result.student.id, ids.number, rounded(result.points)])
    return rows


def _brightspace(record: Record, results: Sequence[Result]) -> Rows:
    rows: Rows = [["OrgDefinedId", "Username", f"{record.title} Points Grade", "End-of-Line Indicator"]]
    for result in results:
        ids = _ids(result.student)
        username = ids.username or ("" if ids.number else result.student.id)
        rows.append([*(id and f"#{id}" for id in (ids.number, username)), rounded(result.points), "#"])
    return _without_empty_columns(rows)


def _without_empty_columns(rows: Rows) -> Rows:
    kept = [place for place in range(len(rows[0])) if any(row[place] != "" for row in rows[1:])]
    return [[row[place] for place in kept] for row in rows]


GRADEBOOKS: dict[str, Callable[[Record, Sequence[Result]], Rows]] = {
    "canvas": _canvas, "moodle": _moodle, "blackboard": _blackboard, "brightspace": _brightspace,
}  # fmt: skip


def gradebook(name: str, record: Record, results: Sequence[Result]) -> bytes:
    # Only Blackboard's own files are known to start with a byte order mark.
    return to_csv(
        GRADEBOOKS[name](record, results), encoding="utf-8-sig" if name == "blackboard" else "utf-8"
    )


def unmatchable(students: Sequence[Student]) -> list[str]:
    return [
        f"An id of {student} starts as a formula does, so the gradebook files put an apostrophe before it and "
        "it will not match; enter that grade by hand."
        for student in students
        if any(map(looks_like_formula, student.identifiers.values()))
    ]
