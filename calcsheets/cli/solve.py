"""`calcsheets solve`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcsheets.cli import _options
from calcsheets.cli._algebra import load_core
from calcsheets.cli._inputs import each_file
from calcsheets.cli._reporting import Batch, echo_json

if TYPE_CHECKING:
    from calcsheets.problem import Document
    from calcsheets.sheet import Sheet


@click.command("solve")
@_options.files
@_options.as_json
@_options.spec
@_options.method
@_options.strict
def command(
    paths: tuple[Path, ...], as_json: bool, spec: str | None, method: str | None, strict: bool
) -> None:
    """Print worked solutions in the terminal.

    With --json, print one line of JSON for each file, or for each sheet of a package.
    """
    load_core()
    from calcsheets.problem import read_document, solve_document

    batch = Batch(strict, as_json)
    for path in each_file(paths, batch):
        with batch.working_on(path):
            document = read_document(path)
            if document.is_package:
                _solve_package(document, spec, method, batch)
            else:
                _show(solve_document(document, spec, method), batch)
    sys.exit(batch.status)


def _solve_package(document: "Document", spec: str | None, method: str | None, batch: Batch) -> None:
    from calcsheets.package.member_sheets import solve_package
    from calcsheets.package.package_file import read_package

    for member, outcome in solve_package(read_package(document, spec, method)):
        with batch.working_on(None):
            if isinstance(outcome, Exception):
                raise outcome
            for sheet in outcome:
                _show(sheet, batch, mark=member.id, title=sheet.title)


def _show(sheet: "Sheet", batch: Batch, **names: str) -> None:
    if batch.as_json:
        from calcsheets.render.data import to_data

        echo_json(to_data(sheet) | names)
    else:
        from calcsheets.render.terminal import print_sheet

        print_sheet(sheet)
    batch.count(sheet.verdict, sheet.withheld)
