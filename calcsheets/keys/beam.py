"""The keys inside a problem about a beam: loads, supports, bracing and deflection limits."""

import re
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import ConfigDict, Field, TypeAdapter, ValidationInfo, model_validator

from calcsheets.errors import ProblemError, excerpt
from calcsheets.keys.fields import (
    Density,
    Force,
    Length,
    LineLoad,
    Model,
    Moment,
    OneOrMore,
    Position,
    Pressure,
    Prose,
    Reader,
    Size,
    Wording,
    YesNo,
    choice,
    folded,
    quantity,
    scalar,
)
from calcsheets.sheet import Text
from calcsheets.sheet.text import as_given, joined
from calcsheets.units import Quantity, read_number

_SIZES = ("uniform", "linear", "area", "slab", "point", "moment")
_GOES_WITH = {
    "start": ("uniform", "linear", "area", "slab"),
    "end": ("uniform", "linear", "area", "slab"),
    "at": ("point", "moment"),
    "density": ("slab",),
    "width": ("area", "slab"),
    "bearing": ("point",),
}


def _one_kind_of_load(schema: dict[str, Any]) -> None:
    titles = ("Uniform load", "Varying load", "Floor load", "Slab", "Point load", "Couple")
    aliases = {"start": "from", "end": "to"}
    schema["properties"]["linear"]["minItems"] = 2
    schema["oneOf"] = []
    for kind, title in zip(_SIZES, titles, strict=True):
        barred = {*_SIZES, *(aliases.get(name, name) for name in _GOES_WITH if kind not in _GOES_WITH[name])}
        keys = [kind, *(key for key in schema["properties"] if key not in barred)]
        required = [kind, "at"] if "at" in keys else [kind]
        schema["oneOf"].append({"title": title, "required": required, "propertyNames": {"enum": keys}})


class SpanLoad(Model):
    """One load. Downward and clockwise are positive, and positions run from the left end."""

    model_config = ConfigDict(json_schema_extra=_one_kind_of_load)

    uniform: LineLoad | None = Field(None, description="A line load")
    linear: OneOrMore[LineLoad] | None = Field(None, description="A line load's values at its two ends")
    area: Pressure | None = Field(None, description="A floor load, times tributary_width")
    slab: Size | None = Field(None, description="A slab's thickness, times density and tributary_width")
    density: Density | None = Field(None, description="The slab's unit weight; 150 pcf if left out")
    width: Length | None = Field(None, description="This floor load's own width, in place of tributary_width")
    start: Position | None = Field(None, alias="from", description="Where a partial load starts")
    end: Position | None = Field(None, alias="to", description="Where a partial load ends")
    point: Force | None = Field(None, description="A point load")
    moment: Moment | None = Field(None, description="A couple")
    at: Position | None = Field(None, description="Where a point load or couple acts")
    bearing: Size | None = Field(
        None, description="A point load's bearing length, which asks for the web checks"
    )
    note: Prose = Field("", description="What the load is, or where it comes from")
    reducible: YesNo | None = Field(
        None,
        description="Whether a live load reduction applies to it; on a floor, only to an area load if left out",
    )

    @property
    def may_be_reduced(self) -> bool:
        return self.kind == "area" if self.reducible is None else self.reducible

    @property
    def needs_width(self) -> bool:
        """Whether it is spread over a floor, and so is multiplied by the tributary width."""
        return bool(self.area or self.slab) and not self.width

    @property
    def kind(self) -> str:
        return next(key for key in _SIZES if getattr(self, key) is not None)

    def wording(self) -> Wording:
        return {
            name: "" for name in ("density" * (not self.slab), "reducible") if getattr(self, name, 0) is None
        }

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        given = [key for key in _SIZES if getattr(self, key) is not None]
        if len(given) != 1:
            raise ProblemError(
                f"a load has exactly one of {', '.join(_SIZES)}; put several loads in a list.",
                tuple(given[1:2]),
            )
        (kind,) = given
        for name, kinds in _GOES_WITH.items():
            if kind not in kinds and getattr(self, name) is not None:
                key = type(self).model_fields[name].alias or name
                raise ProblemError(f"this does not go with a {kind} load; remove it.", (key,))
        if kind in _GOES_WITH["at"] and self.at is None:
            raise ProblemError("this load has no position; add one, such as at: 10 ft.", (kind,))
        if self.linear is not None and len(self.linear) != 2:
            raise ProblemError(
                "this takes the values at two ends; write it like [0 klf, 2 klf].", ("linear",)
            )
        return self


class SupportKey(Model):
    at: Position = Field(description="Its distance from the left end")
    type: Annotated[str, choice("pinned", "pin", "roller", "simple", "fixed")] = Field(
        "pinned", description="Only a fixed support resists rotation"
    )

    @classmethod
    def from_shorthand(cls, given: Any) -> Any:
        return given if isinstance(given, dict) else {"at": given}


Braces = Literal["continuous"] | tuple[Quantity, ...]
_POSITIONS: TypeAdapter[tuple[Quantity, ...]] = TypeAdapter(OneOrMore[Position], config={"defer_build": True})
_BRACES_FORMS = [
    {"title": "In a word", "type": "string", "examples": ["continuous", "ends"]},
    {"title": "At positions", "type": "array", "items": {"type": ["string", "number"], "x-unit": "ft"}},
]
_BRACES_SCHEMA = {"anyOf": _BRACES_FORMS}


def _braces(given: Any, info: ValidationInfo) -> Braces:
    if not isinstance(given, list | tuple) and not re.match(r"[-\d.]|\w+ ?/", scalar(given)):
        if folded(given) not in ("continuous", "ends"):
            raise ProblemError(
                f"{excerpt(given)} is not bracing; use continuous, ends or a list of positions."
            )
        return "continuous" if folded(given) == "continuous" else ()
    # A list typed without its brackets. A comma with no space after it belongs to a number.
    return _POSITIONS.validate_python(
        re.split(r"(?<!\d), +", given) if isinstance(given, str) else given, context=info.context
    )


class _Flanges(Model):
    top: Annotated[Braces, Reader(_braces, _BRACES_SCHEMA)] = Field(description="How the top flange is held")
    bottom: Annotated[Braces, Reader(_braces, _BRACES_SCHEMA)] = Field(
        description="How the bottom flange is held"
    )


class Bracing(NamedTuple):
    """Where each flange is held, besides at the supports. `bottom` is None if the user has not said."""

    top: Braces
    bottom: Braces | None

    def in_words(self) -> Text:
        if self.top == self.bottom:
            return ("Both flanges held ", *_held(self.top))
        bottom = () if self.bottom is None else ("; bottom flange ", *_held(self.bottom))
        return ("Top flange held ", *_held(self.top), *bottom)


def _held(braces: Braces) -> Text:
    if isinstance(braces, str):
        return ("continuously",)
    listed = joined(map(as_given, braces), ", ")
    return ("at the supports and at ", *listed) if braces else ("at the supports only",)


def _bracing(given: Any, info: ValidationInfo) -> Bracing:
    if isinstance(given, dict):
        flanges = _Flanges.model_validate(given, context=info.context)
        return Bracing(flanges.top, flanges.bottom)
    braces = _braces(given, info)
    return Bracing(braces, None if braces == "continuous" else braces)


def _bracing_schema() -> dict[str, Any]:
    return {"anyOf": [*_BRACES_FORMS, _Flanges.model_json_schema() | {"title": "By flange"}]}


BracingKey = Annotated[Bracing, Reader(_bracing, _bracing_schema)]


def _limit(given: Any, info: ValidationInfo) -> Quantity | float:
    if ratio := re.fullmatch(r"(?:L|span)\s*/(.+)", scalar(given), re.IGNORECASE):
        if not 1 <= (divisor := read_number(ratio[1])) <= 100_000:
            raise ProblemError(f"{excerpt(given)} is not a usable limit; write it like L/360.")
        return divisor
    try:
        length: Quantity = quantity("in").read(given, info)
    except ProblemError:
        raise ProblemError(f"{excerpt(given)} is not a limit; write it like L/360 or 1 in.") from None
    return length


# A length, or the number that the span is divided by.
Limit = Annotated[
    Quantity | float, Reader(_limit, {"type": "string", "examples": ["L/240", "L/360", "1 in"]})
]


def _camber(given: Any, info: ValidationInfo) -> Quantity | float:
    if not (percent := re.fullmatch(r"(.+?)\s*%", scalar(given))):
        length: Quantity = quantity("in").read(given, info)
        return length
    if not 1 <= (share := read_number(percent[1])) <= 100:
        raise ProblemError(f"{excerpt(given)} is not a share of the dead load deflection; write it like 80%.")
    return share / 100


# A length, or a share of the dead load deflection.
Camber = Annotated[Quantity | float, Reader(_camber, {"type": "string", "examples": ["80%", "1 in"]})]


class DeflectionLimits(Model):
    """Each is a ratio such as L/360, where L is each span's or overhang's own length, or a length."""

    total: Limit | None = Field(None, description="Under the worst service combination of gravity loads")
    live: Limit | None = Field(None, description="Under live, roof live and snow load, one at a time")
    wind: Limit | None = Field(
        None, description="Under 0.42W alone, or 0.7W where the standard gives wind at service level"
    )
