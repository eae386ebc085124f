"""`calcsheets build`."""

import sys
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from calcsheets.cli import _options
from calcsheets.cli._algebra import load_core
from calcsheets.cli._reporting import Batch

# The thread that feeds Typst waits this long for its turn after each file that it touches.
_SECONDS_BETWEEN_TURNS = 0.0002


@click.command("build", context_settings={"show_default": True})
@_options.files
@_options.output
@click.option(
    "--to",
    "formats",
    type=_options.one_of("pdf", "tex", "html", "md"),
    multiple=True,
    default=["pdf"],
    help="What to write; may be repeated. A PDF comes with its .tex.",
)
@_options.engine
@_options.paper
@click.option(
    "--detail",
    type=_options.one_of("steps", "hand", "page", "results", "summary"),
    help="How much to show, in place of each file's own choice; steps if it has none.",
)
@click.option(
    "--templates",
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Templates that replace the shipped ones of the same name.",
)
@_options.spec
@_options.method
@click.option("--watch", is_flag=True, help="Build again whenever a file is saved.")
@_options.strict
def command(
    paths: tuple[Path, ...],
    paper: Any,
    detail: Any,
    templates: Path | None,
    watch: bool,
    strict: bool,
    **choices: Any,
) -> None:
    """Write the sheets of problem files, packages, or folders of them.

    A package binds problem files into one PDF, with a cover and a summary:

    \b
        title: Second floor framing
        sheets:
          - {mark: B1, file: beam.yaml}
          - {mark: C1, file: column.yaml}
    """
    from calcsheets.errands import running_errands
    from calcsheets.package.fingerprint import FINGERPRINT
    from calcsheets.render.ahead import for_a_pdf

    sys.setswitchinterval(_SECONDS_BETWEEN_TURNS)
    with running_errands([FINGERPRINT, *for_a_pdf()] if "pdf" in choices["formats"] and not watch else ()):
        load_core()
        from calcsheets.cli._building import Builder
        from calcsheets.render.options import Options

        source = click.get_current_context().get_parameter_source
        builder = Builder(
            options=Options(paper=paper, detail=detail, templates=templates),
            left_to_files=["paper"] if source("paper") == ParameterSource.DEFAULT else [],
            **choices,
        )
        if watch:
            builder.watch(paths)
        else:
            batch = Batch(strict)
            builder.build_all(paths, batch)
            sys.exit(batch.status)
