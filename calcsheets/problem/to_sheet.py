"""From a document to its problem and its sheet, with every error placed in the file."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from calcsheets.errors import Key, ProblemError
from calcsheets.keys.fields import folded
from calcsheets.keys.problem import Problem, cited_standard
from calcsheets.loads.cases import WITH_ALTERNATIVES
from calcsheets.problem.arithmetic import Arithmetic
from calcsheets.problem.document import Document
from calcsheets.problem.validation import validate_with_arithmetic
from calcsheets.sheet import NO_CHANGES, Changes, Sheet
from calcsheets.sheet.asking import refuse_unknown_asks
from calcsheets.solver import solve_problem
from calcsheets.standards.aisc360 import AISC_360, edition_name
from calcsheets.standards.asce7.combinations import DefaultStandard


def problem_from(document: Document) -> Problem:
    return _validated(document)[0]


def _validated(document: Document) -> tuple[Problem, Arithmetic]:
    with document.locating():
        problem, arithmetic = validate_with_arithmetic(document.data, document.folder)
    if document.file and not problem.title:
        problem = problem.model_copy(update={"title": Path(document.file).stem})
    return problem, arithmetic


def solve_document(
    document: Document, spec: str | None = None, method: str | None = None, changes: Changes = NO_CHANGES
) -> Sheet:
    """Solve a document, under another edition or method than its own if one is given."""
    document = with_choices(document, spec, method)
    problem, arithmetic = _validated(document)
    with document.locating():
        sheet = solve_problem(problem, changes)
        refuse_unknown_asks(sheet)
    return replace(arithmetic.onto(sheet), file=document.file)


def with_choices(document: Document, spec: str | None, method: str | None) -> Document:
    """Replace a file's edition and method. Its loads keep the standard and method that they were written for."""
    if spec:
        document = _with_own_standard(document, spec).with_value(("spec",), spec)
    if method and _method_of(document) != method.upper() and _checks_own_loads(document):
        with document.locating():
            raise ProblemError(
                f"this sheet's own formulas give its loads for {_method_of(document)}, so the method cannot "
                f"change to {method.upper()}; change method in the file, with the load factors.",
                ("steps",),
            )
    return _with_method(document, method) if method else document


def with_defaults(document: Document, spec: str | None, method: str | None) -> Document:
    """Give a file the edition and method that it was written for, where it names none itself."""
    if spec and document.get("spec") is None:
        document = document.with_value(("spec",), spec)
    return _with_method(document, method) if method and document.get("method") is None else document


def _with_own_standard(document: Document, spec: str) -> Document:
    """The standards differ in the level at which they give snow and wind, and in what goes with an earthquake."""
    loaded = any(document.at((key, case)) for key in ("loads", "forces") for case in WITH_ALTERNATIVES)
    if loaded and document.get("combinations") is None:
        # An edition that does not exist is reported when the file is validated.
        with suppress(ProblemError):
            own = cited_standard(edition_name(str(document.get("spec") or AISC_360.latest)))
            if own != cited_standard(edition_name(spec)):
                return document.with_value(("combinations",), DefaultStandard(own))
    return document


def _method_of(document: Document) -> str:
    return str(document.get("method") or "LRFD").strip().upper()


def _checks_own_loads(document: Document) -> bool:
    """Whether an own sheet has a built-in strength, which follows the method, and a check to hold it to."""
    return {"use", "check"} <= set(_keys_in(document.get("steps")))


def _keys_in(value: object) -> Iterator[str]:
    if isinstance(value, Mapping):
        yield from map(folded, value)
        value = list(value.values())
    if isinstance(value, list | tuple):
        for inner in value:
            yield from _keys_in(inner)


def _with_method(document: Document, method: str) -> Document:
    own = _method_of(document)
    if own != method.upper() and (key := _tied_to_method(document)):
        with document.locating():
            raise ProblemError(
                f"this is already factored for {own}, so the method cannot change to {method.upper()}; "
                "give the loads by case, with a load standard's combinations.",
                key,
            )
    return document.with_value(("method",), method)


def _tied_to_method(document: Document) -> Key:
    """Return the key of a value that has one method's load factors in it."""
    for key in ("loads", "forces"):
        if isinstance(cases := document.get(key), Mapping):
            for case in cases:
                if folded(case).startswith("factored"):
                    return (key, case)
    combinations = document.get("combinations")
    if combinations and "7-" not in str(combinations) and "asce" not in str(combinations).lower():
        return ("combinations",)
    return next(((key,) for key in ("transfer", "story") if document.get(key)), ())
