"""Put a form's values into a problem's text. What they leave alone keeps its comments and its layout."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

import yaml

from calcsheets.errors import ProblemError
from calcsheets.problem import Document, parse_document
from calcsheets.problem.decoding import clean

_WIDTH = 100
_TRAILING_COMMENT = re.compile(r" +# [^\"']*$")


@lru_cache(maxsize=4)
def parsed(text: str) -> Document:
    """An edit reads its text several times, and the next edit starts from it."""
    return parse_document(text)


def rewritten(text: str, data: Mapping[str, Any]) -> str:
    with suppress(ProblemError):
        if _reads_as(spliced := _spliced(text, data), data):
            return spliced
    # Anchors, or braces around the whole, tie one key's lines to another's.
    return "".join(_entry(key, value) for key, value in data.items())


def _reads_as(text: str, data: Mapping[str, Any]) -> bool:
    try:
        return bool(parsed(text).data == data)
    except ProblemError:
        return False


def _spliced(text: str, data: Mapping[str, Any]) -> str:
    old, place = parsed(text).data, parsed(text).place
    lines = [f"{line}\n" for line in clean(text).removesuffix("\n").split("\n")]
    starts = {key: inner.line - 1 for key, inner in place.inside.items() if inner.line}
    parts = lines[: min(starts.values(), default=0)]
    for (key, start), end in zip(starts.items(), [*starts.values(), len(lines)][1:], strict=True):
        last = end
        while last > start + 1 and lines[last - 1][0] in "#\n":
            last -= 1
        if key in data and data[key] == old[key]:
            parts += lines[start:last]
        elif key in data:
            first, _, rest = _entry(key, data[key]).partition("\n")
            comment = _TRAILING_COMMENT.search(lines[start].rstrip()) if not rest else None
            parts.append(f"{first}{comment[0] if comment else ''}\n{rest}")
        parts += lines[last:end]
    return "".join([*parts, *(_entry(key, data[key]) for key in data if key not in starts)])


class _Dumper(yaml.BaseDumper):
    """Quotes nothing for looking like a number, since the reader guesses no types, and indents lists."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _entry(key: str, value: Any) -> str:
    """Return the lines of one top-level key, with quotes only if it would be misread without them."""
    for quoted in (False, True):
        top = yaml.MappingNode(
            "tag:yaml.org,2002:map", [(_node(key, quoted), _node(value, quoted))], flow_style=False
        )
        text: str = yaml.serialize(top, Dumper=_Dumper, allow_unicode=not quoted, width=_WIDTH)
        if _reads_as(text := text.removesuffix("...\n"), {key: value}):
            break
    return text


def _node(value: Any, quoted: bool) -> yaml.Node:
    if isinstance(value, dict):
        pairs = [(_node(key, quoted), _node(inner, quoted)) for key, inner in value.items()]
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=_fits_a_line(value))
    if isinstance(value, list):
        items = [_node(inner, quoted) for inner in value]
        return yaml.SequenceNode("tag:yaml.org,2002:seq", items, flow_style=_fits_a_line(value))
    text = str(value)
    style = '"' if quoted else ">" if len(text) > _WIDTH or "\n" in text else None
    return yaml.ScalarNode("tag:yaml.org,2002:str", text, style=style)


def _fits_a_line(value: dict[str, Any] | list[Any]) -> bool:
    members = value.values() if isinstance(value, dict) else value
    return str(value).count("{") <= isinstance(value, dict) and len(str(list(members))) < _WIDTH * 0.6
