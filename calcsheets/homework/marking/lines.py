"""Find the answer in a student's line of work, which may hold several numbers."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from calcsheets.errors import ProblemError, excerpt
from calcsheets.units import read_quantity

_LONGEST_LINE, _MOST_STATEMENTS = 1000, 12
_EQUALS = re.compile("[=≈≅~]")
_ASIDE = re.compile(r"\s[(\[]((?:[^()\[\]]|\([^()]*\))*+)[)\]]")
_RELATED = re.compile("[=≈≅<>≤≥⩽⩾]")
# A comma or a word parts statements only before one that has a name, so that `17 or 20` stays unreadable.
_BETWEEN = re.compile(
    r"[=-]>|[→⇒∴]|=?[<>≤≥⩽⩾]=?"
    r"|(?:[;\n]|,(?=\s)|\s(?i:since|because|with|where|when|for|from|using|and|or|so|as|at|vs\.?)(?=\s))"
    r"(?=\s*+(?:[^\W\d]|\\)[^=≈<>≤≥,;\n]{0,40}+[=≈<>≤≥])"
)
_ABOUT = re.compile(r"(?i)^(?:about|approx(?:imately|\.)?|roughly|use|say) +")
_NUMERIC = re.compile(r"[-+−–]?\s*[.,]?[\d¼-¾⅐-⅞]")
_SPACED_THOUSANDS = re.compile(r"^[-+−–]?[1-9]\d{0,2}(?:\s\d{3})+(?![\d/])")
_JUST_A_VALUE = re.compile(r"[\d.]+(?: [A-Za-z/-]+)?")

Means = Callable[[str], bool | None]


class _Statement(NamedTuple):
    """`Fe = 286200/14256 = 20.1 ksi` has the value `20.1 ksi`; any other side may be its name."""

    value: str
    names: list[str]


def value_in(line: str, means: Means = lambda _: None) -> str:
    """Return the number and unit that answer a step, from a line such as `Pu = 200 k <= φPn = 211 k`.

    `means` says whether a name is the step's own, or gives None if it is no step's. The value with that name
    is the answer, and otherwise the first that has no other step's name.
    """
    if len(line) > _LONGEST_LINE or _JUST_A_VALUE.fullmatch(line):
        return line
    statements = [found for part in _parts(line) if (found := _statement(part))][:_MOST_STATEMENTS]
    if len(statements) < 2:
        return statements[0].value if statements else line
    said = [(each.value, {means(name) for name in each.names[:2]}) for each in statements]
    if own := [value for value, meanings in said if True in meanings]:
        return _only(own, line)
    return next((value for value, meanings in said if False not in meanings), statements[0].value)


def _parts(line: str) -> list[str]:
    """Part a line into statements, with those in brackets last."""
    asides = [aside for aside in _ASIDE.findall(line) if _RELATED.search(aside)]
    main = _ASIDE.sub(lambda aside: "" if aside[1] in asides else aside[0], line)
    return [part for text in (main, *asides) for part in _BETWEEN.split(text)]


def _statement(text: str) -> _Statement | None:
    sides = [_ABOUT.sub("", side) for each in _EQUALS.split(text) if (side := each.strip(" \t\n,;"))]
    if not (numeric := [side for side in sides if _NUMERIC.match(side)]):
        return None
    value = _SPACED_THOUSANDS.sub(lambda number: "".join(number[0].split()), numeric[-1])
    return _Statement(value, [side for side in sides if side not in numeric])


def _only(values: list[str], line: str) -> str:
    """Return the one value that a line gives the step. A formula may stand before it, but not a second guess."""
    read = {}
    for value in values:
        with suppress(ProblemError):
            read[value] = read_quantity(value).value
    sizes = [abs(size) for size in read.values()]
    if sizes and min(sizes) < 0.99 * max(sizes):
        raise ProblemError(f"{excerpt(line)} gives this step more than one value; hand in one.")
    return next(iter(read), values[-1])
