"""Work out the values that hold arithmetic, such as `15 psf * 12 ft`, or a formula after an equals sign."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from calcsheets.errors import Key, ProblemError, excerpt
from calcsheets.formula import Formula, Variable, Worked, symbol_for
from calcsheets.formula.nodes import ungrouped
from calcsheets.formula.parsing import FEET_DASH_INCHES
from calcsheets.keys.fields import folded
from calcsheets.problem.doubts import NOT_VALUES
from calcsheets.sheet import Heading, Sheet, Step
from calcsheets.units import plain_text, read_number, read_quantity
from calcsheets.units.algebra import compose
from calcsheets.units.reading import RULER_FRACTION, mixed_number

_SKIPPED = {*NOT_VALUES, "steps", "combinations", "show", "mark", "file", "schedule", "pdf", "member"}
# A bare dash or slash is no sign of arithmetic: it is also in 360-22 and 3/4.
_ARITHMETIC = re.compile(r"(?:[-\d.(]|[a-z]+\().*?(?:[*×·÷+)]| [-/] |[a-z'\"] ?/ ?\d)")
_MIXED_NUMBER = re.compile(r"(?<![\w./])\d+ \d+/\d+")
_FEET_AND_INCHES = re.compile(r"(?<![\w.])([\d.]+) ?'(?: ?-? ?([\d./]+) ?\")?")
_INCHES = re.compile(r"(?<=\d) ?\"")

# Turns a formula's text into one that the parser can read, with the value of each name in it.
Names = Callable[[str], tuple[str, Mapping[str, Variable]]]


def _no_names(text: str) -> tuple[str, Mapping[str, Variable]]:
    return text, {}


def values_in(given: Any, key: Key = ()) -> Iterator[tuple[Key, str]]:
    """Yield each text that stands for a value, with its path."""
    if isinstance(given, str):
        yield key, given.strip()
    elif isinstance(given, Mapping):
        for name, inner in given.items():
            if folded(name) not in _SKIPPED or (key and folded(key[-1]) in ("given", "values")):
                yield from values_in(inner, (*key, name))
    elif isinstance(given, list | tuple):
        for index, inner in enumerate(given):
            yield from values_in(inner, (*key, index))


@contextmanager
def at_key(key: Key) -> Iterator[None]:
    try:
        yield
    except ProblemError as error:
        raise type(error)(error.message, error.key or key, error.file, error.line) from error.__cause__


class Arithmetic:
    """`data` is a file's mapping with each such value worked out, and `steps` show how."""

    def __init__(self, given: Mapping[str, Any], names: Names = _no_names) -> None:
        self.data = given
        self.steps: list[Step] = []
        for key, text in values_in(given):
            if not (text.startswith("=") or _looks_worked(text)):
                continue
            with at_key(key):
                worked = evaluate(text, names, key)
            if worked:
                number, shown = worked.result.value / worked.result.unit.size, worked.result.unit.name
                self.data = _with_text(self.data, key, f"{number:.15g} {shown}".rstrip())
                if not ungrouped(worked.expression.tree).is_Atom:
                    label = " ".join(part for part in key[-3:-1] if isinstance(part, str)).replace("_", " ")
                    self.steps.append(Step(worked.result.name, label.capitalize(), "", worked))

    def onto(self, sheet: Sheet) -> Sheet:
        if not self.steps:
            return sheet
        at = next((at for at, item in enumerate(sheet.items) if isinstance(item, Heading)), 0)
        return replace(
            sheet,
            items=(*sheet.items[:at], Heading(("Values given by formula",)), *self.steps, *sheet.items[at:]),
            variables={**{step.id: step.result for step in self.steps}, **sheet.variables},
        )


def evaluate(text: str, names: Names, key: Key) -> Worked | None:
    """Return None for a value that holds no arithmetic. Its own key reads it, or says what is wrong."""
    if text.startswith("="):
        text, known = names(text[1:])
        formula = _formula(text, known)
        if missing := [name for name in formula.names if name not in known]:
            raise ProblemError(
                f"{excerpt(missing[0])} has no value; a formula's names are a package's values and results, so "
                "list this file in a package, or give the number."
            )
    elif _looks_worked(text) and (found := _bare_arithmetic(text)):
        formula, known = found, {}
    else:
        return None
    for top, bottom in RULER_FRACTION.findall(plain_text(text)):
        if (mixed := mixed_number(top, bottom)) and re.search(f'{top} ?/ ?{bottom} ?(?:in|")', text):
            raise ProblemError(f"{top}/{bottom} may be {mixed} with its space lost; write it as a decimal.")
    inputs = tuple(known[name] for name in formula.names)
    natural = formula.unit_for(tuple(own.unit for own in inputs))
    units = (*(own.unit for own in inputs), *formula.written_units)
    shown = next((own for own in units if own.dimension == natural.dimension and any(own.dimension)), natural)
    shown = compose(part for part in shown.parts if part[0] != "%")
    words = [part for part in key if isinstance(part, str) and part != "value"]
    id = "_".join(["given", *(re.sub(r"\W", "_", str(part)) for part in key)])
    symbol = symbol_for(re.sub(r"[^\w']", "_", words[-1]) if words else "x")
    return Worked(
        formula, inputs, Variable(id, formula.compute([own.value for own in inputs])[0], shown, symbol)
    )


@lru_cache(maxsize=1024)
def _looks_worked(text: str) -> bool:
    return bool(_ARITHMETIC.match(plain_text(text)))


def _bare_arithmetic(text: str) -> Formula | None:
    with suppress(ProblemError):
        read_quantity(text)
        return None
    with suppress(ProblemError):
        if not (formula := _formula(text, {})).names:
            return formula
    return None


def _formula(text: str, known: Mapping[str, Variable]) -> Formula:
    """Numbers are typed as in any key, where feet, a dash and inches are one length."""
    text = _MIXED_NUMBER.sub(lambda found: f"{read_number(found[0]):.15g}", plain_text(text))
    text = _FEET_AND_INCHES.sub(lambda found: f"{found[1]} ft" + f"-{found[2]} in" * bool(found[2]), text)
    text = FEET_DASH_INCHES.sub(r"\g<feet>-\g<inches>", _INCHES.sub(" in", text))
    return Formula(f"x = {text}", defined=known)


def _with_text(holder: Any, key: Key, text: str) -> Any:
    if not key:
        return text
    changed = dict(holder) if isinstance(holder, Mapping) else list(holder)
    changed[key[0]] = _with_text(holder[key[0]], key[1:], text)  # type: ignore[index]
    return changed
