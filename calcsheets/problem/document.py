"""A file's data, which can say where in the file an error lies."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

from calcsheets.errors import Key, ProblemError, excerpt
from calcsheets.keys.fields import folded, same_keys
from calcsheets.keys.sizes import LEAST
from calcsheets.loads.cases import case_or_nothing
from calcsheets.problem.decoding import read_text
from calcsheets.problem.parsing import Place, parse

_LONGEST_NAME = 40
_POSITION = re.compile("[0-9]{1,6}")


@dataclass(frozen=True)
class Document:
    """`folder` is where the files that it names are. Without one, it may name none."""

    data: Mapping[str, Any]
    file: str | None = None
    folder: Path | None = None
    place: Place = field(default=Place(None, {}), repr=False, compare=False)

    def get(self, key: str) -> Any:
        """Return the value of a top-level key however it was spelled, or None."""
        return self.data.get(_as_typed(key, self.data))

    def at(self, key: Key) -> Any:
        """Return the value under nested keys however they were spelled, or None."""
        value: Any = self.data
        for part in key:
            if isinstance(part, int) and isinstance(value, list | tuple):
                value = value[part] if part < len(value) else None
            elif part != 0:
                value = value.get(_as_typed(str(part), value)) if isinstance(value, Mapping) else None
        return value

    @property
    def is_package(self) -> bool:
        return self.get("sheets") is not None and self.get("check") is None

    def images(self) -> list[Path]:
        """Return the image files that it names."""
        return [self.folder / name for name in _images_in(self.data)] if self.folder else []

    def without(self, *keys: str) -> Self:
        """Return a copy without these top-level keys."""
        return replace(self, data={key: value for key, value in self.data.items() if folded(key) not in keys})

    def with_value(self, key: Key, value: Any) -> Self:
        """Return a copy with one value set. Errors still find the lines of the original."""
        with self.locating():
            return replace(self, data=_with_value(self.data, key, value, 0))

    def line_of(self, key: Key) -> int | None:
        """Return the line of a key, or else of the nearest key that holds it."""
        line, place = None, self.place
        for part in self.path(key):
            if part not in place.inside:
                break
            place = place.inside[part]
            line = place.line
        return line

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Give a `ProblemError` raised inside this file's name, its line, and its key's name in front.

        One that has been placed already, in this file or another, passes through.
        """
        try:
            yield
        except ProblemError as error:
            if error.file is not None or error.line is not None or isinstance(error.__cause__, _Placed):
                raise
            names = [part[:_LONGEST_NAME] for part in self.path(error.key) if isinstance(part, str)]
            name = " ".join(".".join(names).split())
            message = f"{name}: {error.message}" if name else error.message
            raise type(error)(message, error.key, self.file, self.line_of(error.key)) from _Placed()

    def path(self, key: Key) -> list[str | int]:
        """Return a key as the file spells it. Parts that a shorthand left out are left out."""
        path: list[str | int] = []
        value: Any = self.data
        for part in key:
            if isinstance(value, Mapping) and isinstance(part, str):
                path.append(typed := _as_typed(part, value))
                value = value.get(typed)
            elif isinstance(value, list | tuple) and isinstance(part, int) and 0 <= part < len(value):
                path.append(part)
                value = value[part]
        return path


class _Placed(Exception):
    """Marks an error whose message has its key's name, where there is no file or line to show that."""


def read_document(path: str | Path) -> Document:
    file, path = str(path), Path(path)
    try:
        text = read_text(path)
    except ProblemError as error:
        raise ProblemError(error.message, file=file) from None
    return parse_document(text, file, path.absolute().parent)


def parse_document(text: str, file: str | None = None, folder: Path | None = None) -> Document:
    try:
        data, place = parse(text)
    except ProblemError as error:
        raise ProblemError(error.message, (), file, error.line) from None
    if not data:
        raise ProblemError("The file is empty; `calcsheets new beam` writes one to start from.", (), file)
    if not isinstance(data, dict):
        found = "A list" if isinstance(data, list) else excerpt(data)
        raise ProblemError(
            f"{found} stands where keys should; write lines like check: beam.", (), file, place.line
        )
    return Document(data, file, folder, place)


def key_from(dotted: str) -> Key:
    """Read `loads.live.0.point`. A number is a position in a list, from 0."""
    return tuple([int(part) if _POSITION.fullmatch(part) else part for part in dotted.split(".")])


def _images_in(value: Any, key: object = "") -> Iterator[str]:
    if isinstance(value, Mapping):
        for own_key, inner in value.items():
            yield from _images_in(inner, own_key)
    elif isinstance(value, list):
        for inner in value:
            yield from _images_in(inner)
    elif isinstance(value, str) and folded(key) in ("image", "logo"):
        yield value.strip().replace("\\", "/")


def _as_typed(key: str, keys: Mapping[str, Any]) -> str:
    """Return the one of `keys` that stands for `key`, or else `key`."""
    if key in keys:
        return key
    for form in (folded, case_or_nothing, same_keys):
        wanted = form(key)
        for typed in keys:
            if wanted and form(typed) == wanted:
                return typed
    return key


def _opened(holder: Any) -> Any:
    """The word `least` in place of a set of keys stands for each of the sizes inside."""
    return {} if isinstance(holder, str) and holder.strip().lower() == LEAST else holder


def _with_value(holder: Any, key: Key, value: Any, done: int) -> Any:
    if done == len(key):
        return value
    part = key[done]
    if isinstance(holder, list | tuple) and isinstance(part, int) and 0 <= part < len(holder):
        return [*holder[:part], _with_value(holder[part], key, value, done + 1), *holder[part + 1 :]]
    if part == 0:
        return _with_value(holder, key, value, done + 1)
    holder = _opened(holder)
    if isinstance(holder, Mapping) and isinstance(part, str):
        typed = _as_typed(part, holder)
        return {**holder, typed: _with_value(holder.get(typed, {}), key, value, done + 1)}
    fix = (
        f"use a position from 0 to {len(holder) - 1}" if isinstance(holder, list | tuple) else "check the key"
    )
    raise ProblemError(f"there is no {excerpt(part)} inside this; {fix}.", key[:done])
