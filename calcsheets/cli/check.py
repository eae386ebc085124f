"""`calcsheets check`."""

import shutil
import sys
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from calcsheets.cli import _options
from calcsheets.cli._algebra import load_core
from calcsheets.cli._reporting import Batch, echo_json
from calcsheets.errors import ProblemError

if TYPE_CHECKING:
    from calcsheets.homework.marking import Marking

_FILE = click.Path(path_type=Path, readable=False)
_COLORS = {"correct": "green", "follows": "cyan", "wrong": "red", "unreadable": "yellow", "unknown": "yellow"}
_INDENT = " " * 12


def _pdf_file(_context: click.Context, _option: click.Parameter, path: Path | None) -> Path | None:
    if path and path.suffix.lower() != ".pdf":
        raise click.BadParameter("give a file name that ends in .pdf.")
    return path


@click.command("check")
@click.argument("problem", type=_FILE)
@click.argument("answers", type=_FILE, required=False)
@click.option("--blank", is_flag=True, help="Print an answers file to fill in, with the names of the steps.")
@click.option("--hints", is_flag=True, help="Say where and why, but give no right value.")
@click.option("--pdf", metavar="FILE", type=_FILE, callback=_pdf_file, help="Write the marked-up solution.")
@_options.engine
@_options.as_json
def command(
    problem: Path,
    answers: Path | None,
    blank: bool,
    hints: bool,
    pdf: Path | None,
    engine: Any,
    as_json: bool,
) -> None:
    """Mark your answers to a problem, and find where they went wrong.

    ANSWERS is a file with any of the steps, such as `answers: {Fe: 20.1 ksi, phi Pn: 211 kips}`.
    """
    if blank and (answers or pdf or as_json):
        raise click.UsageError("--blank takes only the problem; save what it prints with > answers.yaml.")
    if not blank and not answers:
        raise click.UsageError("Name the answers file too. --blank prints one to fill in.")
    load_core()
    from calcsheets.homework.marking import Marker, marked_sheet
    from calcsheets.homework.marking.answers_file import blank_answers, read_answers
    from calcsheets.problem import problem_from, read_document

    batch = Batch(as_json=as_json)
    with batch.working_on(problem):
        document = read_document(problem)
        if document.get("answers") is not None:
            raise ProblemError("This is an answers file; name the problem first, and the answers after it.")
        with document.locating():
            marker = Marker(problem_from(document))
        if not answers:
            click.echo(blank_answers(marker), nl=False)
            return
        marking = marker.mark(read_answers(answers))
        if pdf:
            from calcsheets.files import write_files
            from calcsheets.render.pdf import to_pdf

            write_files({pdf: to_pdf(marked_sheet(marker, marking, hints), engine)})
        if as_json:
            echo_json(marking.to_data(hints))
        else:
            _print(marking, hints)
    sys.exit(batch.status)


def _print(marking: "Marking", hints: bool) -> None:
    width = max(min(shutil.get_terminal_size().columns, 100), 40)
    for name, mark in marking.marks.items():
        status = click.style(mark.status.ljust(len(_INDENT)), fg=_COLORS[mark.status], bold=True)
        click.echo(status + _printable(f"{name} = {mark.reading}" if mark.reading else name))
        if said := (mark.hint if hints else mark.message).removeprefix("Correct.").strip():
            click.echo(
                textwrap.fill(_printable(said), width, initial_indent=_INDENT, subsequent_indent=_INDENT)
            )
    click.echo(f"\n{_printable(marking.summary)}")


def _printable(text: str) -> str:
    """Keep a student's text from steering the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
