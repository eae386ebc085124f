"""What a worker does with a problem's text. No document here has a folder, so none can read a file."""

import os
import traceback
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import wraps
from typing import Any, ParamSpec

from calcsheets.checks import kind_named
from calcsheets.errors import ProblemError, Unused
from calcsheets.keys.fields import scalar
from calcsheets.problem import Document, solve_document
from calcsheets.render.formats import to_source
from calcsheets.render.html import to_fragment
from calcsheets.render.options import DEFAULT
from calcsheets.render.pdf import to_pdf
from calcsheets.resources import PROBLEMS
from calcsheets.sheet import Sheet
from calcsheets.units import format_ratio
from calcsheets.web.form_to_text import parsed, rewritten
from calcsheets.web.origins import origins
from calcsheets.web.questions import questions

P = ParamSpec("P")
Reply = dict[str, Any]


def replying(job: Callable[P, Reply]) -> Callable[P, Reply]:
    """Make a job's failure into a reply with an `error`."""

    @wraps(job)
    def run(*arguments: P.args, **keywords: P.kwargs) -> Reply:
        try:
            return job(*arguments, **keywords)
        except ProblemError as error:
            return {"error": _described(error)}
        except Exception as error:
            # Its text could tell a visitor about this computer, so that goes only to the server's terminal.
            if os.environ.get("CALCSHEETS_DEBUG"):
                traceback.print_exc()
            fault = f"calcsheets met a fault of its own, {type(error).__name__}"
            return {"error": {"message": f"{fault}. Please report it with the problem file."}}

    return run


def _described(error: ProblemError) -> Reply:
    """`cause` is the message without the key's name, for showing beside that key's field."""
    is_named = any(isinstance(part, str) for part in error.key)
    cause = error.message.partition(": ")[2] if is_named else ""
    told = {"message": error.message, "cause": cause or error.message, "key": error.key, "line": error.line}
    return told | {"unused": True} if isinstance(error, Unused) else told


@replying
def read(text: str, data: Mapping[str, Any] | None) -> Reply:
    """Return the text, with a form's `data` written into it, and what a form needs to show that text."""
    if data is not None:
        text = rewritten(text, data)
    reply: Reply = {"text": text}
    try:
        document = parsed(text)
    except ProblemError as error:
        return reply | {"error": _described(error)}
    # Solving says what is wrong with a missing or unknown kind.
    with suppress(ProblemError):
        reply |= {"kind": kind_named(scalar(document.get("check"))), "data": document.data}
    return reply


@replying
def solve(text: str, answers: Mapping[str, str] | None) -> Reply:
    """Return the sheet, or with `answers` only the problem as posed, the questions and their marks."""
    document = parsed(text)
    if answers is not None:
        return _marked(document, answers)
    sheet = solve_document(document)
    fragment = to_fragment(sheet)
    return {
        "title": sheet.title,
        "verdict": _verdict(sheet),
        "sheet": styles_as_data(fragment),
        "origins": origins(sheet, fragment),
    }


def _marked(document: Document, answers: Mapping[str, str]) -> Reply:
    with document.locating():
        reply = questions(document.data, answers)
    return reply | {"sheet": styles_as_data(reply["sheet"])}


def styles_as_data(html: str) -> str:
    """The security policy bars style attributes, so the page sets them. Users' quotes are escaped, and never match."""
    return html.replace(' style="', ' data-style="')


def _verdict(sheet: Sheet) -> str | None:
    worst = sheet.governing
    if not worst:
        return None
    # On a phone the form hides the sheet, and the warning with it.
    detail = "see warning" if sheet.warnings else f"ratio {format_ratio(worst.ratio)}"
    return f"{sheet.verdict or 'No verdict'}, {detail}"


@replying
def typeset(text: str, format: str) -> Reply:
    sheet = solve_document(parsed(text))
    # Typst runs in this process, so the time limit leaves no program behind.
    return {"file": to_pdf(sheet, "typst") if format == "pdf" else to_source(sheet, "tex", DEFAULT).encode()}


def warm_up() -> None:
    """Load what the first sheet would otherwise wait for."""
    for name in ("floor-beam", "pinned-column"):
        solve((PROBLEMS / f"{name}.yaml").read_text(encoding="utf-8"), None)
