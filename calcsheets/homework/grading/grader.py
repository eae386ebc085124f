"""The work of `calcsheets grade`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from calcsheets.errors import ProblemError
from calcsheets.homework.course.changeover import WORK
from calcsheets.homework.course.folder import Folder, working_in
from calcsheets.homework.course.hand_in import holds_hand_ins
from calcsheets.homework.course.pool import results_of
from calcsheets.homework.course.record import FILE, questions_of, read_record
from calcsheets.homework.grading.feedback import Feedback
from calcsheets.homework.grading.gradebooks import (
    GRADEBOOKS,
    gradebook,
    grades,
    left_out_of_moodle,
    unmatchable,
)
from calcsheets.homework.grading.lateness import read_times, with_lateness
from calcsheets.homework.grading.overrides import read_overrides
from calcsheets.homework.grading.report import class_report
from calcsheets.homework.grading.scoring import Homework, Result, scored
from calcsheets.homework.grading.submissions import read_submissions
from calcsheets.homework.grading.versions import by_version
from calcsheets.render.html import to_html
from calcsheets.render.options import DEFAULT, Options
from calcsheets.render.pdf import to_pdf


@dataclass
class Grader:
    """With `hints` the feedback gives no right value. What the instructor should know gathers in `notices`."""

    folder: Path
    gradebooks: Sequence[str] = tuple(GRADEBOOKS)
    pdf: bool = True
    hints: bool = False
    options: Options = DEFAULT
    times: Path | None = None  # a course site's table of when each student handed in
    notices: list[str] = field(default_factory=list)

    def grade(self, answers: Path) -> tuple[Path, list[Result]]:
        """Return where the grades were written, and each student's result."""
        if not (self.folder / WORK).exists():
            # A folder that is no homework's is refused before a lock is left in it.
            read_record(self.folder)
        with working_in(self.folder, "grade", self.notices) as folder:
            results = self._grade(answers, folder)
        return folder.path_of("grades.csv"), results

    def _grade(self, answers: Path, folder: Folder) -> list[Result]:
        record = read_record(self.folder)
        dealt = [(each.student, questions_of(each, record.tasks, self.folder)) for each in record.dealt]
        if record.by_version and not holds_hand_ins(answers):
            dealt = by_version(answers, dealt)
        if self.times and not record.deadline:
            raise ProblemError(
                "The assignment has no due date for these times; add due and late to it, and assign it again.",
                file=str(self.times),
            )
        students = [student for student, _ in dealt]
        try:
            if holds_hand_ins(answers):
                from calcsheets.homework.grading.hand_ins import Collector

                submissions = Collector(self.folder, record.title, dealt, self.notices).submissions(answers)
            else:
                submissions = read_submissions(answers, students, dealt[0][1], self.notices)
            overrides = read_overrides(self.folder, dealt, self.notices)
            shares = [task.partial_credit for task in record.tasks]
            jobs = [
                Homework(
                    student, questions, submissions.get(student.id), shares, overrides.get(student.id, {})
                )
                for student, questions in dealt
            ]
            results = scored(jobs)
        except ProblemError as error:
            if error.file:
                raise
            raise ProblemError(
                f"A problem that was set can no longer be marked: {error.message}",
                file=str(self.folder / FILE),
            ) from None
        if record.deadline:
            times = read_times(self.times, students, self.notices) if self.times else {}
            results = with_lateness(results, record.deadline, record.out_of, times, self.notices)
        self._note(results, folder)
        feedback = [
            Feedback(record.title, result, questions, self.hints, record.exam)
            for result, (_, questions) in zip(results, dealt, strict=True)
        ]
        report = class_report(record, results, self.notices)
        files = {"grades.csv": grades(record, results), "report.html": to_html(report, self.options).encode()}
        files |= {f"gradebooks/{name}.csv": gradebook(name, record, results) for name in self.gradebooks}
        files |= {f"feedback/{each.result.student.file}.txt": each.to_text().encode() for each in feedback}
        folder.write(files)
        if self.pdf:
            folder.write({"report.pdf": to_pdf(report, "typst", self.options)})
            for typeset in results_of(partial(_typeset, self.options), feedback, "Typesetting"):
                folder.write(typeset)
        return results

    def _note(self, results: Sequence[Result], folder: Folder) -> None:
        for result in results:
            self.notices += [
                f"{result.submission.place}, {title}, of {result.student} earns nothing: {mark.message}"
                for title, mark in result.unmarked
                if result.submission
            ]
        far_off = [
            f"{result.student}, {number}.{name}"
            for result in results
            for number, problem in enumerate(result.problems, 1)
            for name in problem.marking.far_off
        ]
        if far_off:
            self.notices.append(
                "Later answers follow from these, which are far off with no known slip; look at the papers: "
                f"{'; '.join(far_off)}."
            )
        if absent := [str(result.student) for result in results if not (result.submission or result.points)]:
            self.notices.append(
                f"No answers were found for these students, who score 0: {'; '.join(absent)}."
            )
        self.notices += [
            f"{place} has been edited, but the problem is graded as it was set; change the assignment instead."
            for place in folder.edited("assign", "variants/")
        ]
        students = [result.student for result in results]
        self.notices += unmatchable(students)
        if "moodle" in self.gradebooks:
            self.notices += left_out_of_moodle(students)


def _typeset(options: Options, feedback: Feedback) -> dict[str, bytes]:
    return {f"feedback/{feedback.result.student.file}.pdf": feedback.to_pdf(options)}
