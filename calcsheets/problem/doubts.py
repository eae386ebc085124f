"""Find the numbers in a problem that can be read two ways, and write them the other way."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calcsheets.errors import ProblemError
from calcsheets.formula.parsing import FEET_DASH_INCHES, SPACED_MINUS
from calcsheets.keys.fields import folded
from calcsheets.keys.problem import Doubt
from calcsheets.problem.loose_yaml import PROSE_KEYS
from calcsheets.units import is_unit, plain_text, read_number, read_quantity
from calcsheets.units.reading import RULER_FRACTION, mixed_number

NOT_VALUES = {*PROSE_KEYS, "project", "so", "else_so", "id", "image"}
_WORD_AFTER = re.compile(r" ?([A-Za-z]+|['\"])")


def read_otherwise(given: Any, doubts: list[Doubt], path: tuple[str, ...] = ()) -> Any:
    """Return a problem's keys with each doubtful number read the other way, and add those to `doubts`."""
    if isinstance(given, str) and given.isascii() and "/" not in given and path[0] != "steps":
        return given
    if isinstance(given, Mapping):
        return {
            key: value if folded(key) in NOT_VALUES else read_otherwise(value, doubts, (*path, folded(key)))
            for key, value in given.items()
        }
    if isinstance(given, list | tuple):
        return [read_otherwise(value, doubts, path) for value in given]
    if not isinstance(given, str):
        return given
    known = len(doubts)
    text = RULER_FRACTION.sub(lambda found: _as_mixed(found, doubts, path), plain_text(given))
    if path[0] == "steps" and FEET_DASH_INCHES.search(text) and not _is_one_value(text):
        text = FEET_DASH_INCHES.sub(lambda found: _with_other_dash(found, doubts), text)
    return text if len(doubts) > known else given


def _as_mixed(found: re.Match[str], doubts: list[Doubt], path: tuple[str, ...]) -> str:
    """In a formula, a fraction with no unit is a division like any other."""
    mixed, after = mixed_number(found[1], found[2]), _WORD_AFTER.match(found.string, found.end())
    if not mixed or (path[0] == "steps" and not (after and is_unit(after[1]))):
        return found[0]
    typed = f"{int(found[1]) / int(found[2]):.12g}"
    doubts.append(Doubt(found[0], typed, mixed, "Write the number as a decimal."))
    return f"{read_number(mixed):.12g}"


def _with_other_dash(found: re.Match[str], doubts: list[Doubt]) -> str:
    feet, inches = found["feet"], found["inches"]
    readings = "one length", "a subtraction"
    taken, other = reversed(readings) if found["dash"] == SPACED_MINUS else readings
    settle = f"Write ({feet} + {inches}) for one length, or ({feet}) - {inches} to subtract."
    doubts.append(Doubt(found[0], taken, other, settle))
    return f"{feet}{'-' if found['dash'] == SPACED_MINUS else SPACED_MINUS}{inches}"


def _is_one_value(text: str) -> bool:
    with suppress(ProblemError):
        return bool(read_quantity(text))
    return False
