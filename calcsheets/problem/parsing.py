"""Parse YAML into dicts, lists and strings, with the line of each. Nothing is guessed to be a number."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import yaml

from calcsheets.errors import ProblemError, excerpt
from calcsheets.problem.decoding import NOT_TEXT, clean, refuse_large
from calcsheets.problem.loose_yaml import DEEPEST_NESTING, TOO_DEEP, mended, restored

MOST_LINES = 50_000
MOST_VALUES = 100_000
MOST_CHARACTERS = 5_000_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# A part of the parser's complaint, and what it means to someone who does not know YAML.
_EXPLANATIONS = {
    "mapping values are not allowed": "has a colon where none can stand; give each key its own line, in line "
    "with the keys beside it, or put the value in quotes",
    "expected ':'": "is not a key with a value; write it like length: 20 ft, or start a comment with #",
    "document start": "starts further left than the first key of the file; line them up",
    **dict.fromkeys(("escape", "hex"), "has a backslash between double quotes; use single quotes"),
    "quoted scalar": "opens a quote that is never closed; close it",
    "flow mapping": "has braces that do not close, or lacks a comma between them; write it like {a: 1, b: 2}",
    "flow sequence": "has brackets that do not close, or lacks a comma between them; write it like [1, 2]",
    "block mapping": "is out of line with the keys above it, or has more after a closing quote or bracket; "
    "check its indentation and punctuation",
    "block collection": "is out of line with the list above it; check its indentation",
}
_MIXED = " The file is indented with both tabs and spaces, which may only look lined up; use spaces alone."
_OTHERWISE = "cannot be read as YAML; check its indentation, and quote a value that starts with punctuation"


class Place(NamedTuple):
    """The line of a value, or of its key, and the places of the values inside it."""

    line: int | None
    inside: dict[Any, "Place"]


@dataclass(slots=True)
class _Node:
    value: Any
    line: int | None
    inside: dict[Any, Place]
    depth: int = 0
    blank: bool = False
    # What it comes to with every alias written out.
    values: int = 1
    characters: int = 0


# A set of keys: their values, and their places.
_Entries = tuple[dict[str, Any], dict[Any, Place]]


def parse(typed: str) -> tuple[Any, Place]:
    refuse_large(len(typed))
    text = clean(typed)
    if text.count("\n") > MOST_LINES:
        raise ProblemError(f"The file has more than {MOST_LINES:,} lines; split it into several.")
    try:
        node = _Builder(mended(text)).document()
    except yaml.MarkedYAMLError as error:
        explained = _explained(error, text.rstrip().split("\n"))
        indents = {line[0] for line in typed.splitlines() if line.strip()}
        raise ProblemError(
            explained.message + _MIXED * (indents >= {" ", "\t"}), line=explained.line
        ) from None
    return node.value, Place(node.line, node.inside)


def _explained(error: yaml.MarkedYAMLError, lines: list[str]) -> ProblemError:
    complaint = f"{error.context} {error.problem}"
    known = next((part for part in _EXPLANATIONS if part in complaint), "")
    at_opening = known in ("expected ':'", "quoted scalar", "flow mapping", "flow sequence")
    mark = error.context_mark if at_opening else error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    if known == "mapping values are not allowed" and (stray := _stray_line_before(lines, index)) is not None:
        known, index = "expected ':'", stray
    return ProblemError(f"{excerpt(lines[index])} {_EXPLANATIONS.get(known, _OTHERWISE)}.", line=index + 1)


def _stray_line_before(lines: list[str], index: int) -> int | None:
    """Find a heading that is typed above the keys. The parser trips only on the key after it."""
    above = [at for at, line in enumerate(lines[:index]) if line.strip()[:1] not in ("", "#", "-")]
    return above[0] if above and not any(":" in lines[at] for at in above) else None


class _Builder:
    def __init__(self, text: str) -> None:
        self.events = yaml.parse(text, _LOADER)
        self.anchors: dict[str, _Node] = {}
        self.count = self.characters = 0

    def document(self) -> _Node:
        found = _Node("", None, {})
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (node := self._node(event, 0)).value != "":
                if found.value != "":
                    raise ProblemError(
                        "A second document starts here; remove the --- above, or give it a file of its own.",
                        line=node.line,
                    )
                found = node
        return found

    def _node(self, event: Any, depth: int) -> _Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise ProblemError(
                    f"{excerpt(f'*{event.anchor}')} repeats a value that no & above has named; name it, or "
                    "put this in quotes.",
                    line=line,
                )
            node = self.anchors[event.anchor]
            self._spend(node.values, node.characters, depth + node.depth, line)
            return node
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise ProblemError(
                "A value starts with !, which YAML reads as a tag; put it in quotes.", line=line
            )
        count, characters = self.count, self.characters
        if isinstance(event, yaml.ScalarEvent):
            self._spend(1, len(event.value), depth, line)
            node = _Node(_text_of(event, line), line, {}, 0, not (event.value or event.style))
        else:
            self._spend(1, 0, depth, line)
            members = self._members(depth + 1)
            deepest = 1 + max([member.depth for member in members], default=0)
            if isinstance(event, yaml.SequenceStartEvent):
                places = {index: Place(member.line, member.inside) for index, member in enumerate(members)}
                node = _Node([member.value for member in members], line, places, deepest)
            else:
                if event.flow_style:
                    _refuse_keys_alone(members)
                values, places = _entries(members)
                node = _Node(values, line, places, deepest)
        if event.anchor:
            node.values, node.characters = self.count - count, self.characters - characters
            self.anchors[event.anchor] = node
        return node

    def _members(self, depth: int) -> list[_Node]:
        members = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            members.append(self._node(event, depth))
        return members

    def _spend(self, count: int, characters: int, depth: int, line: int) -> None:
        self.count += count
        self.characters += characters
        if depth > DEEPEST_NESTING:
            raise ProblemError(TOO_DEEP, line=line)
        if self.count > MOST_VALUES or self.characters > MOST_CHARACTERS:
            raise ProblemError(
                f"With its aliases written out, the file has more than {MOST_VALUES:,} values or "
                f"{MOST_CHARACTERS:,} characters; split it into several.",
                line=line,
            )


def _text_of(event: yaml.ScalarEvent, line: int) -> str:
    if not event.style:
        return restored(event.value)
    text: str = event.value.replace("\r\n", "\n")
    if NOT_TEXT.search(text):
        raise ProblemError(
            "A backslash between double quotes makes a control character; use single quotes.", line=line
        )
    return text


def _refuse_keys_alone(members: list[_Node]) -> None:
    for key, member in zip(members[::2], members[1::2], strict=True):
        if member.blank:
            raise ProblemError(
                f"{excerpt(key.value)} has no value; give it one. Between braces a comma ends a value, so put "
                "text that has a comma in quotes.",
                line=key.line,
            )


def _entries(members: list[_Node]) -> _Entries:
    values: dict[str, Any] = {}
    places: dict[Any, Place] = {}
    merged: list[_Entries] = []
    for key, member in zip(members[::2], members[1::2], strict=True):
        line = key.line
        if not isinstance(key.value, str):
            raise ProblemError(
                "A list or a set of keys stands where a key should; check the brackets.", line=line
            )
        if key.value in values:
            raise ProblemError(
                f"{excerpt(key.value)} is given twice, first on line {places[key.value].line}; keep one, "
                "or put both values in one list.",
                line=line,
            )
        if key.value == "<<":
            merged += _merged(member, line)
        else:
            values[key.value], places[key.value] = member.value, Place(line, member.inside)
    for other_values, other_places in merged:
        values, places = other_values | values, other_places | places
    return values, places


def _merged(source: _Node, line: int | None) -> list[_Entries]:
    """Return the keys that `<<: *name` or `<<: [*first, *second]` brings in."""
    sources = [(source.value, source.inside)]
    if isinstance(source.value, list):
        sources = [(keys, source.inside[index].inside) for index, keys in enumerate(source.value)]
    if not all(isinstance(keys, dict) for keys, _ in sources):
        raise ProblemError("<< takes a set of keys; write it like <<: *name.", line=line)
    return sources
