"""The types of a problem's keys.

Each reads a value as a user types it, and describes itself for the JSON Schema, from which the reference and
the web forms are made. A message goes after the key's name: "length: <cause>; <fix>."
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationInfo,
    WrapValidator,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from calcsheets.errors import ProblemError, excerpt, suggestion
from calcsheets.keys.alternatives import by_case
from calcsheets.sheet import Text
from calcsheets.units import Quantity, plain_text, read_number, read_quantity, unit

T = TypeVar("T")
Sign = Literal["positive", "not negative", "any"]
Wording = dict[str, str | Text]

LONGEST_LIST = 500
LONGEST_TEXT = 20_000
# Far beyond any structure, in kips and inches, yet no formula overflows between them.
_SMALLEST, _LARGEST = 1e-12, 1e12
_PARTS_OF = {"ft": ("in",), "m": ("cm", "mm")}
_SAME_KEYS = (("plates", "plies", "parts"), ("weld", "welds"), ("reverse", "sway"))
_WAYS = "as given", "both ways"
_YES_NO = dict.fromkeys(("yes", "true", "on", "y"), True) | dict.fromkeys(("no", "false", "off", "n"), False)


def folded(key: object) -> str:
    """Return the form in which keys and choices are matched."""
    return _folded(str(key))


@lru_cache(maxsize=2048)
def _folded(text: str) -> str:
    return re.sub(r"[\s_–-]+", "_", text.strip().lower()).replace("'", "").replace("’", "")


def same_keys(key: object) -> tuple[str, ...]:
    """Return the names that different kinds have for this key. Each kind takes them all."""
    return next((names for names in _SAME_KEYS if folded(key) in names), ())


class Model(BaseModel):
    """A mapping in a file. Its keys ignore letter case where that is not ambiguous."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        arbitrary_types_allowed=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, given: Any) -> Any:
        if isinstance(given, cls):
            return given
        given = cls.from_shorthand(given)
        keys = _keys_of(cls)
        if not isinstance(given, dict):
            cause = (
                "the value is missing" if given in (None, "") else f"{excerpt(given)} is not a set of keys"
            )
            example = f"{{{next(iter(keys.exact))}: …}}"
            raise ProblemError(f"{cause}; give some of: {', '.join(keys.exact)}. Write it like {example}.")
        matched = {}
        for key, value in given.items():
            name = key if key in keys.exact else keys.loose.get(folded(key))
            if name is None:
                raise ProblemError(f"{excerpt(key)} is not a key here; {cls.instead_of(str(key))}", (key,))
            if name in matched:
                raise ProblemError(f"{name} is given twice; keep one.", (key,))
            matched[name] = value
        return matched

    @classmethod
    def instead_of(cls, key: str) -> str:
        """Return the advice for a key that is not one of this model's."""
        return suggestion(key, _keys_of(cls).exact)

    @classmethod
    def from_shorthand(cls, given: Any) -> Any:
        """Return the mapping that a shorter form stands for. A model that has one overrides this."""
        return given

    def wording(self) -> Wording:
        """Return a handout's own words for some keys, or "" for one that has no bearing. Other names add rows."""
        return {}


class _Keys(NamedTuple):
    exact: dict[str, None]
    loose: dict[str, str]


@cache
def _keys_of(model: type[Model]) -> _Keys:
    names = [field.alias or name for name, field in model.model_fields.items()]
    forms = [folded(name) for name in names]
    return _Keys(
        dict.fromkeys(names),
        {other: name for name in names for other in same_keys(name)}
        | {form: name for form, name in zip(forms, names, strict=True) if forms.count(form) == 1},
    )


class Reader:
    """Annotates a type with the function that reads it, and with its JSON Schema."""

    def __init__(
        self,
        read: Callable[[Any, ValidationInfo], Any],
        schema: dict[str, Any] | Callable[[], dict[str, Any]],
    ):
        self.read = read
        self.schema = schema

    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(
        self, _schema: CoreSchema, _handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return dict(self.schema() if callable(self.schema) else self.schema)


def scalar(given: Any) -> str:
    """Return a single value as text."""
    if isinstance(given, dict | list | tuple):
        raise ProblemError("this takes a single value, not a list or a set of keys; give one value.")
    if given is None or not str(given).strip():
        raise ProblemError(
            "the value is missing; give one, or remove the key. Quote a value that starts with #."
        )
    return str(given).strip()


def word(read: Callable[[str], Any], **schema: Any) -> Reader:
    """Return the annotation of a single value that `read` makes sense of."""
    return Reader(lambda given, _: read(scalar(given)), {"type": ["string", "number"], **schema})


def choice(*options: str) -> Reader:
    by_form = {folded(option): option for option in options}

    def read(text: str) -> str:
        if folded(text) not in by_form:
            raise ProblemError(f"{excerpt(text)} is not a choice; use one of: {', '.join(options)}.")
        return by_form[folded(text)]

    return word(read, type="string", examples=list(options), **{"x-choices": list(options)})


def _signed(value: float, sign: Sign, text: str) -> float:
    if (sign == "positive" and value <= 0) or (sign == "not negative" and value < 0):
        raise ProblemError(
            f"{excerpt(text)} is too small; give {'more than zero' if sign == 'positive' else 'zero or more'}."
        )
    if value and not _SMALLEST <= abs(value) <= _LARGEST:
        raise ProblemError(f"{excerpt(text)} is far outside any structure; check the number and its unit.")
    return value


def _multiple_of(unknown: str, text: str) -> float | None:
    """Read `P`, `0.25 P`, `-2*P` or `P/3`."""
    found = re.fullmatch(
        rf"(-?) ?([\d./ ]*?) ?[*×·]? ?{re.escape(unknown)}(?: ?/ ?([\d.]+))?", plain_text(text)
    )
    if not found:
        return None
    return read_number(found[1] + (found[2] or "1")) / _signed(read_number(found[3] or "1"), "positive", text)


def quantity(shown: str, sign: Sign = "positive", load: bool = False) -> Reader:
    """Return the annotation of a quantity that prints in `shown`. A `load`, or feet, may hold `find`'s unknown."""

    def read(given: Any, info: ValidationInfo) -> Quantity:
        wanted, text = unit(shown), scalar(given)
        context = info.context or {}
        if (
            (load or shown == "ft")
            and context.get("find")
            and (multiple := _multiple_of(context["find"], text)) is not None
        ):
            if context.setdefault("unknown_unit", wanted).dimension != wanted.dimension:
                raise ProblemError(
                    f"{context['find']} is {context['unknown_unit'].kind} elsewhere; use it for one kind of value."
                )
            return Quantity(_signed(multiple, sign, text), wanted, context["find"])
        if text.lower() == "least":
            raise ProblemError("least cannot find this value; give it, with its unit.")
        found = given if isinstance(given, Quantity) else read_quantity(text)
        if not found.unit.parts and wanted.parts:
            if found.value or sign == "positive":
                raise ProblemError(f"{excerpt(text)} has no unit; write it like {text} {shown}.")
        elif found.unit.dimension != wanted.dimension:
            raise ProblemError(
                f"{excerpt(text)} is {found.unit.kind}, but this is {wanted.kind}; use a unit such as {shown}."
            )
        return Quantity(_signed(found.value, sign, text), wanted)

    return Reader(read, {"type": ["string", "number"], "x-unit": shown})


def number(least: float | None = None, most: float | None = None, whole: bool = False) -> Reader:
    """Return the annotation of a plain number: above zero, unless it has a `least` value."""

    def read(text: str) -> float:
        value = _signed(read_number(text), "positive" if least is None else "any", text)
        if (least is not None and value < least) or (most is not None and value > most):
            bounds = [
                f"{side} {bound:g}"
                for side, bound in (("at least", least), ("at most", most))
                if bound is not None
            ]
            raise ProblemError(f"{excerpt(text)} is out of range; give {' and '.join(bounds)}.")
        if whole and value != int(value):
            raise ProblemError(f"{excerpt(text)} is not a whole number; give a count.")
        return int(value) if whole else value

    return word(read)


def _yes_or_no(text: str) -> bool:
    if text.lower() not in _YES_NO:
        raise ProblemError(f"{excerpt(text)} is not a choice; use yes or no.")
    return _YES_NO[text.lower()]


def _reverses(text: str) -> bool:
    """`reverse` and `sway` are one key, so each takes the other's words."""
    reverses = (_YES_NO | {folded(way): bool(place) for place, way in enumerate(_WAYS)}).get(folded(text))
    if reverses is None:
        raise ProblemError(f"{excerpt(text)} is not a choice; use yes or both ways, or no or as given.")
    return reverses


def _prose(given: Any, _: ValidationInfo) -> str:
    text = "" if given in (None, "") else scalar(given)
    if len(text) > LONGEST_TEXT:
        raise ProblemError(f"the text is longer than {LONGEST_TEXT:,} characters; shorten it.")
    return text


def _refuse_a_split_length(first: str, second: str) -> None:
    """`12 ft, 6 in` may be one length or two."""
    try:
        whole, part = read_quantity(first), read_quantity(second)
    except ProblemError:
        return
    if (
        part.unit.name in _PARTS_OF.get(whole.unit.name, ())
        and 0 < part.value < whole.unit.size <= whole.value
    ):
        raise ProblemError(
            f"{excerpt(f'{first}, {second}')} may be one length or two; for one, write it without the comma "
            "or as a decimal, and for two, give both in the same unit."
        )


def _listed(given: Any) -> Any:
    items = given if isinstance(given, list | tuple) else [given]
    if len(items) > LONGEST_LIST:
        raise ProblemError(f"the list has more than {LONGEST_LIST} entries; shorten it.")
    for pair in pairwise(items):
        if all(isinstance(item, str) and item[:1].isdigit() for item in pair):
            _refuse_a_split_length(*pair)
    return items


Length = Annotated[Quantity, quantity("ft")]
Position = Annotated[Quantity, quantity("ft", "not negative")]
Size = Annotated[Quantity, quantity("in")]
Area = Annotated[Quantity, quantity("in^2")]
Stress = Annotated[Quantity, quantity("ksi")]
Density = Annotated[Quantity, quantity("pcf")]
Force = Annotated[Quantity, quantity("kips", "any", load=True)]
Moment = Annotated[Quantity, quantity("kip-ft", "any", load=True)]
LineLoad = Annotated[Quantity, quantity("kip/ft", "any", load=True)]
Pressure = Annotated[Quantity, quantity("psf", "any", load=True)]
Positive = Annotated[float, number()]
Count = Annotated[int, number(1, LONGEST_LIST, whole=True)]
YesNo = Annotated[bool, word(_yes_or_no, type=["string", "boolean"], **{"x-choices": ["yes", "no"]})]
Reverse = Annotated[bool, word(_reverses, type=["string", "boolean"], **{"x-choices": ["yes", "no"]})]
Sway = Annotated[str, Reader(lambda given, _: _WAYS[_reverses(scalar(given))], choice(*_WAYS[::-1]).schema)]
Prose = Annotated[str, Reader(_prose, {"type": ["string", "number"]})]
OneOrMore = Annotated[tuple[T, ...], BeforeValidator(_listed)]
ByCase = Annotated[dict[str, T], WrapValidator(by_case)]
