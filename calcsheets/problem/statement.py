"""Fill a problem's values into a statement. This is plain substitution: the text is never run."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from calcsheets.errors import Key, ProblemError, excerpt, suggestion
from calcsheets.keys.fields import folded
from calcsheets.problem.document import Document, key_from

# Braces after _ or ^ are someone's subscript or power, and stay as they are.
_BLANK = re.compile(r"(?<![_^])\{\s*([^\W\d][\w.']*)\s*\}")
_INCHES = re.compile(r"(?<=\d )in$")
_LONGEST_VALUE = 500
_TIMES = re.compile(r"(?<=\d)[xX](?=\d)")


def leaves(value: Any, key: Key = ()) -> Iterator[tuple[Key, str]]:
    """Yield every single value inside another, with the path to it."""
    if isinstance(value, Mapping | list):
        for part, inner in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from leaves(inner, (*key, part))
    else:
        yield key, str(value)


def in_words(value: Any) -> str:
    if isinstance(value, Mapping):
        parts = ((str(key).replace("_", " "), inner) for key, inner in value.items())
        return ", ".join(
            f"{key} {('{}' if isinstance(inner, str) else '({})').format(in_words(inner))}"
            for key, inner in parts
        )
    if isinstance(value, list):
        return ("; " if any(isinstance(inner, Mapping) for inner in value) else ", ").join(
            map(in_words, value)
        )
    return _TIMES.sub("×", str(value))


def has_blanks(statement: str) -> bool:
    return bool(_BLANK.search(statement))


def filled(statement: str, problem: Document, strict: bool = True) -> str:
    """Put the value of each key such as `{length}` or `{loads.live.area}` in its place.

    A blank that names no key is an error if `strict`, and otherwise stays as it is.
    """

    @cache
    def words(name: str) -> str | None:
        given = None if folded(name) == "statement" else _at(problem, key_from(name))
        return None if given is None else _INCHES.sub("in.", in_words(given))

    def value(found: re.Match[str]) -> str:
        said = words(found[1])
        if not strict and (said is None or len(said) > _LONGEST_VALUE):
            return found[0]
        if said is None:
            keys = [".".join(map(str, key)) for key, _ in leaves(problem.data)]
            raise ProblemError(
                f"{excerpt(found[0])} is not a key of the problem; {suggestion(found[1], keys)}"
            )
        # The period of "in." also ends its sentence.
        return said.removesuffix(".") if statement.startswith(".", found.end()) else said

    return _BLANK.sub(value, statement)


def _at(problem: Document, key: Key) -> Any:
    """One load may have become the first of a list, as when a member carries others."""
    if (found := problem.at(key)) is None and len(key) > 1:
        return problem.at((*key[:-1], 0, key[-1]))
    return found
