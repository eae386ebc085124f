"""Turn a mapping into a problem, or into one clear error."""

from collections.abc import Mapping
from contextlib import suppress
from copy import copy
from difflib import get_close_matches
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from calcsheets.checks import kind_named, kinds, model_of
from calcsheets.errors import ProblemError, excerpt
from calcsheets.keys.fields import Model, folded, scalar
from calcsheets.keys.problem import Doubt, Problem
from calcsheets.problem.arithmetic import Arithmetic
from calcsheets.problem.document import Document
from calcsheets.problem.doubts import read_otherwise
from calcsheets.problem.places import with_places
from calcsheets.problem.stand_ins import with_stand_ins
from calcsheets.problem.statement import filled, has_blanks

M = TypeVar("M", bound=Model)
# The key that marks each other kind of file, with what it is and the command that reads it.
OTHER_FILES = {
    "sheets": ("a package", "build"),
    "problems": ("an assignment", "assign"),
    "answers": ("a student's answers", "check"),
}
_MEANT_AS_CHECK = ("type", "kind")


def validate(model: type[M], given: Any, context: dict[str, Any] | None = None) -> M:
    """Return the model of a mapping. An error's `key` leads to the value at fault."""
    try:
        return model.model_validate(given, context=context)
    except ValidationError as errors:
        first = errors.errors()[0]
        cause = first.get("ctx", {}).get("error")
        if isinstance(cause, ProblemError):
            cause = copy(cause)
            cause.key = (*first["loc"], *cause.key)
            raise cause from None
        message = "this key is missing; add it." if first["type"] == "missing" else f"{first['msg'].lower()}."
        raise ProblemError(message, first["loc"]) from None


def kind_of(given: Mapping[str, Any]) -> str:
    keys = {folded(key): key for key in given}
    if "check" not in keys:
        for form, key in keys.items():
            if form in _MEANT_AS_CHECK or get_close_matches(form[:20], ["check"], cutoff=0.75):
                raise ProblemError(f"{excerpt(key)} is not a key here; did you mean check?", (key,))
        raise ProblemError(f"this key is missing; add one of: {', '.join(kinds())}.", ("check",))
    try:
        return kind_named(scalar(given[keys["check"]]))
    except ProblemError as error:
        raise ProblemError(error.message, ("check",)) from None


def validate_problem(given: Mapping[str, Any], folder: Path | None = None) -> Problem:
    """Return the problem of a mapping. It may read the files that it names only if it has a `folder`."""
    return validate_with_arithmetic(given, folder)[0]


def validate_with_arithmetic(given: Mapping[str, Any], folder: Path | None) -> tuple[Problem, Arithmetic]:
    if any(folded(key) == "carries" for key in given):
        raise ProblemError(
            "this takes its loads from other sheets, so it cannot be solved alone; list them all in a package "
            "file, like sheets: [beam.yaml, girder.yaml], and build or solve that.",
            ("carries",),
        )
    arithmetic = Arithmetic(given)
    problem = _with_stand_in(with_places(arithmetic.data), folder)
    if has_blanks(problem.statement):
        statement = filled(problem.statement, Document(arithmetic.data), strict=False)
        problem = problem.model_copy(update={"statement": statement})
    return problem, arithmetic


def _with_stand_in(given: Mapping[str, Any], folder: Path | None) -> Problem:
    """Validate, with some usual size in place of one that is to be found."""
    return with_stand_ins(partial(_validated, folder=folder), given)


def _validated(given: Mapping[str, Any], folder: Path | None) -> Problem:
    keys = {folded(key): key for key in given}
    for key, (noun, command) in OTHER_FILES.items():
        if key in keys and "check" not in keys:
            raise ProblemError(
                f"this makes the file {noun}, not a problem; use calcsheets {command}.", (key,)
            )
    kind = kind_of(given)
    given = {**given, keys["check"]: kind}
    context: dict[str, Any] = {"folder": folder}
    if "find" in keys:
        context["find"] = str(given[keys["find"]]).strip()
    problem = validate(model_of(kind), given, context.copy())
    doubts: list[Doubt] = []
    other_keys = read_otherwise(given, doubts)
    if doubts:
        # Where the other reading makes no problem at all, there is no doubt.
        with suppress(ProblemError):
            problem._doubted = tuple(dict.fromkeys(doubts)), validate(model_of(kind), other_keys, context)
    return problem
