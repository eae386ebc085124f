"""Solve and typeset one member alone, and keep its files under a digest of everything that went into them."""

import hashlib
import io
import json
import re
import zipfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter

from calcsheets.errors import ProblemError
from calcsheets.package.fingerprint import FINGERPRINT
from calcsheets.package.member_sheets import Task, solve_member
from calcsheets.package.reactions import Reactions
from calcsheets.package.summaries import Record, record_of
from calcsheets.package.worst_way import Solved
from calcsheets.render.formats import to_source
from calcsheets.render.options import Options
from calcsheets.render.pdf import Engine, compile_latex, compile_sheet
from calcsheets.render.splicing import pages_in
from calcsheets.render.typst import to_typst
from calcsheets.resources import TEMPLATES
from calcsheets.sheet import Sheet


class Printer(NamedTuple):
    formats: tuple[str, ...]
    engine: Engine
    options: Options


@dataclass(frozen=True)
class Outcome:
    records: tuple[Record, ...]
    reactions: Reactions


_OUTCOME = TypeAdapter(Outcome)


class Printed(NamedTuple):
    """`files` has the contents of each of the member's sheets, by format."""

    outcome: Outcome
    files: list[dict[str, bytes]]


def load_templates(printer: Printer) -> None:
    """Print an empty sheet, so that workers start with all that it takes."""
    empty = Sheet("", "", "", "", None, "US", (), (), (), (), {})
    for format in () if printer.options.templates else printer.formats:
        if format != "pdf":
            to_source(empty, format, printer.options)
        elif printer.engine != "latex":
            to_typst(empty)


def print_member(printer: Printer, task: Task) -> Printed:
    return set_member(printer, task, None)()


def set_member(printer: Printer, task: Task, solved: Solved | None) -> Callable[[], Printed]:
    """Write a member's sources. Return the rest of the work, which is to compile them."""
    problem, sheets, reactions = solved or solve_member(task)
    with task.member.locating():
        compilers = [_pdf_maker(sheet, printer) if "pdf" in printer.formats else None for sheet in sheets]
        files = [
            {
                format: to_source(sheet, format, printer.options).encode()
                for format in printer.formats
                if format != "pdf"
            }
            for sheet in sheets
        ]

    def compiled() -> Printed:
        records = []
        for sheet, compiler, own in zip(sheets, compilers, files, strict=True):
            pages = 0
            if compiler:
                with task.member.locating():
                    own["pdf"], pages = compiler()
            records.append(record_of(problem, sheet, pages))
        return Printed(Outcome(tuple(records), reactions), files)

    return compiled


def _pdf_maker(sheet: Sheet, printer: Printer) -> Callable[[], tuple[bytes, int]]:
    """Return what makes a PDF with room for the package's page numbers, and tells how many pages it has."""
    options = replace(printer.options, page_numbers=False)
    if printer.engine == "latex":
        return partial(_with_latex, to_source(sheet, "tex", options))
    return partial(_with_typst, *to_typst(sheet, options))


def _with_typst(source: str, figures: dict[str, bytes]) -> tuple[bytes, int]:
    pdf = compile_sheet(source, figures)
    return pdf, pages_in(pdf)


def _with_latex(source: str) -> tuple[bytes, int]:
    pdf, log = compile_latex(source)
    counts = re.findall(r"Output written on sheet\.pdf \((\d+) page", log)
    if len(counts) != 1:
        raise ProblemError("The pages of this sheet's PDF cannot be counted; try the other engine.")
    return pdf, int(counts[0])


class Cache:
    """It only ever saves time: an entry that cannot be read or written is made again."""

    def __init__(self, folder: Path, printer: Printer) -> None:
        self.folder = folder
        self.formats = printer.formats
        options = printer.options
        templates = [
            (str(path.relative_to(root)), _contents(path))
            for root in filter(None, (TEMPLATES, options.templates))
            for path in sorted(root.rglob("*"))
        ]
        self.setting = _digest(
            FINGERPRINT.run(), templates, printer._replace(options=replace(options, templates=None))
        )

    def key_of(self, task: Task) -> str:
        member = task.member
        images = [_contents(path) for path in member.document.images()]
        # The links themselves are in the document.
        links = [(own.name, own.reaction, own.standing, own.source) for own in task.carried]
        return _digest(
            self.setting,
            json.dumps(member.document.data),
            member.title,
            member.shares_combinations,
            type(member.document.get("combinations")),
            images,
            links,
            task.project,
            task.taken.digest,
            task.borrowed,
            task.wanted,
        )

    def get(self, key: str) -> Printed | None:
        with suppress(Exception), zipfile.ZipFile(self.folder / f"{key}.zip") as archive:
            outcome = _OUTCOME.validate_json(archive.read("outcome.json"))
            files = [
                {format: archive.read(f"{index}.{format}") for format in self.formats}
                for index in range(len(outcome.records))
            ]
            return Printed(outcome, files)
        return None

    def put(self, key: str, printed: Printed) -> None:
        # An entry that is cut short fails its checksums, so it needs no draft.
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            archive.writestr(zipfile.ZipInfo("outcome.json"), _OUTCOME.dump_json(printed.outcome))
            for index, files in enumerate(printed.files):
                for format, content in files.items():
                    archive.writestr(zipfile.ZipInfo(f"{index}.{format}"), content)
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            (self.folder / f"{key}.zip").write_bytes(stream.getvalue())

    def keep_only(self, keys: Iterable[str]) -> None:
        wanted = set(keys)
        with suppress(OSError):
            for path in self.folder.glob("*.zip"):
                if path.stem not in wanted:
                    path.unlink()


def _contents(path: Path) -> bytes | None:
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").digest()
    return None


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]
