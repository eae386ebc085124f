"""`calcsheets grade`."""

from pathlib import Path
from typing import Any

import click

from calcsheets.cli import _options
from calcsheets.cli._algebra import load_core

_GRADEBOOKS = ("canvas", "moodle", "blackboard", "brightspace")


@click.command("grade")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, readable=False))
@click.argument("answers", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--lms",
    "gradebooks",
    type=_options.one_of(*_GRADEBOOKS),
    multiple=True,
    default=_GRADEBOOKS,
    help="Write this gradebook's file, and not all four.",
)
@click.option(
    "--times",
    metavar="CSV",
    type=click.Path(path_type=Path, readable=False),
    help="When each student handed in, by your course site, for the late penalty.",
)
@click.option("--hints", is_flag=True, help="Tell students where and why, but give no right value.")
@click.option("--no-pdf", is_flag=True, help="Leave the feedback as text, and the report as HTML.")
@_options.paper
def command(
    folder: Path,
    answers: Path,
    gradebooks: tuple[str, ...],
    times: Path | None,
    hints: bool,
    no_pdf: bool,
    paper: Any,
) -> None:
    """Mark a class's answers: grades, feedback and a report.

    DIR is the folder that `calcsheets assign` wrote. ANSWERS is a CSV or xlsx file with a row for each student,
    or a folder or zip of the hand-in files from a course page. Your own points and comments go in DIR/overrides.csv.
    """
    from calcsheets.errands import running_errands
    from calcsheets.render.ahead import for_html

    with running_errands(for_html()):
        load_core()
        from calcsheets.homework.grading.grader import Grader
        from calcsheets.render.options import Options

        grader = Grader(folder, gradebooks, not no_pdf, hints, Options(paper=paper), times)
        path, results = grader.grade(answers)
    handed_in = sum(bool(result.submission) for result in results)
    click.echo(f"{path}: {handed_in} of {len(results)} students handed in answers.")
    for notice in grader.notices:
        click.echo(notice, err=True)
