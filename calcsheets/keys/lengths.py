"""The `length` and `K` keys, and the effective lengths that they give."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any, Generic, NamedTuple, Self, TypeVar

from pydantic import Field, ValidationInfo, model_validator

from calcsheets.errors import ProblemError, excerpt, suggestion
from calcsheets.formula import Formula
from calcsheets.keys.by_axis import ByAxis
from calcsheets.keys.chart import Chart
from calcsheets.keys.fields import Length, Reader, folded, scalar
from calcsheets.sheet import Calc, Input, Inputs, Text, unnamed
from calcsheets.standards.aisc360.compression.curve import length_symbol
from calcsheets.standards.aisc360.effective_length import RECOMMENDED, alignment_chart
from calcsheets.units import Quantity, read_number, unit

T = TypeVar("T")

EFFECTIVE_LENGTH = Formula("Lc = K*L", "Effective length", "ft")
AXES = "xyz"

_END_CONDITIONS = ["-".join(ends) for ends in RECOMMENDED]
_SHORT_NAMES = {"pinned": "pinned_pinned", "fixed": "fixed_fixed", "cantilever": "fixed_free"}
_LEAST_K, _MOST_K, _USUAL_K = 0.01, 100, (0.5, 5)
# No restraint gives less, by the kind of frame.
_LEAST_BY_CHART = {"sway": 1.0, "braced": 0.5}


class Restraint(NamedTuple):
    """K about one axis: a number, perhaps that of `ends` (bottom, then top), or else a `chart`."""

    factor: float = 1.0
    ends: tuple[str, str] | None = None
    chart: Chart | None = None

    def in_words(self) -> Text:
        if self.chart:
            return self.chart.in_words()
        return (
            f"as recommended for {'-'.join(self.ends)} ends" if self.ends else unnamed(self.factor, unit("")),
        )


def _restraint(given: Any, info: ValidationInfo) -> Restraint:
    if isinstance(given, dict):
        return Restraint(chart=Chart.model_validate(given, context=info.context))
    text = scalar(given)
    if not text[0].isalpha():
        if not _LEAST_K <= (factor := read_number(text)) <= _MOST_K:
            raise ProblemError(f"{excerpt(text)} is out of range; give {_LEAST_K} to {_MOST_K}.")
        return Restraint(factor)
    bottom, _dash, top = _SHORT_NAMES.get(folded(text), folded(text)).partition("_")
    if not (recommended := RECOMMENDED.get((bottom, top)) or RECOMMENDED.get((top, bottom))):
        raise ProblemError(f"{excerpt(text)} is not an end condition; {suggestion(text, _END_CONDITIONS)}")
    return Restraint(recommended, (bottom, top))


def _restraint_schema() -> dict[str, Any]:
    factor = {"title": "Value or ends", "type": ["string", "number"], "examples": _END_CONDITIONS}
    return {"anyOf": [factor, Chart.model_json_schema() | {"title": "Alignment chart"}]}


_RestraintKey = Annotated[Restraint, Reader(_restraint, _restraint_schema)]


class _Buckling(ByAxis[T], Generic[T]):
    z: T | None = Field(None, description="For twist; as y if left out")
    strong: T | None = Field(None, description="About the stronger axis, in place of x and y")
    weak: T | None = Field(None, description="About the weaker axis, in place of x and y")

    @model_validator(mode="after")
    def _names_axes_one_way(self) -> Self:
        if (self.x or self.y) and (self.strong or self.weak):
            raise ProblemError("the axes are named in two ways; give x and y, or strong and weak.")
        return self

    def about(self, strong_axis: str) -> Mapping[str, T | None]:
        pair = (self.strong, self.weak) if strong_axis == "x" else (self.weak, self.strong)
        x, y = self.x or pair[0], self.y or pair[1]
        return {"x": x, "y": y, "z": self.z or y}


class Lengths(_Buckling[Length]):
    """One length, or a length for each axis."""

    @model_validator(mode="after")
    def _has_both_axes(self) -> Self:
        if not all(self.about("x").values()):
            raise ProblemError("an axis has no length; give x and y, or strong and weak, or one length.")
        return self


class Restraints(_Buckling[_RestraintKey]):
    """One K, or a K for each axis. An axis that is left out takes 1.0."""

    whole_keys = frozenset({"ga", "gb", "frame"})

    @model_validator(mode="after")
    def _twist_has_no_girders(self) -> Self:
        if self.z and self.z.chart and self.z.chart.follows_member:
            raise ProblemError("the alignment chart is for bending; give K for twist as a number.", ("z",))
        return self


class Axis(NamedTuple):
    length: Quantity
    restraint: Restraint

    def for_any_shape(self) -> "Axis":
        """Return it with a K that is never more than its own, whatever the shape and the load."""
        chart = self.restraint.chart
        if chart and chart.follows_member:
            return Axis(self.length, Restraint(_LEAST_BY_CHART[chart.frame]))
        return self


def assume_restraint(calc: Calc, restraints: Restraints | None) -> None:
    """State it if K is left out about an axis."""
    given = restraints.about("x") if restraints else {}
    if missing := [axis for axis in "xy" if not given.get(axis)]:
        where = " about the axis that has none" * (len(missing) == 1)
        calc.assume(f"$K$ = 1{where}", "K")


@cache
def _pinned() -> Restraint:
    return Restraint()


def axes_of(lengths: Lengths, restraints: Restraints | None, strong_axis: str) -> dict[str, Axis]:
    factors = restraints.about(strong_axis) if restraints else {}
    return {
        axis: Axis(length, factors.get(axis) or _pinned())
        for axis, length in lengths.about(strong_axis).items()
        if length
    }


def _give_axis(calc: Calc, axis: Axis, letter: str, member: Inputs | None, tau_b: Input | None) -> None:
    """Define L, K and Lc, each with the axis's letter after it."""
    calc.given(f"L{letter}", axis.length)
    restraint, name = axis.restraint, f"K{letter}"
    if chart := restraint.chart:
        if chart.follows_member and member is None:
            calc.refuse("G from the members, and inelastic, are for a steel column; give each G.", "K")
        inertia = f"I{letter}" if chart.is_framed else None
        chart.give_ratios(calc, letter, f"L{letter}", inertia, tau_b if chart.inelastic else None)
        alignment_chart(calc, name, chart.frame == "sway", GA=f"GA{letter}", GB=f"GB{letter}")
        source = f", {chart.frame} frame with {{GA{letter}}} and {{GB{letter}}}"
        calc.not_checked(
            "The assumptions of the alignment chart, such as "
            f"{'' if chart.inelastic else 'elastic '}members that buckle together"
        )
    else:
        calc.given(name, restraint.factor)
        source = f" (recommended for {'-'.join(restraint.ends)})" if restraint.ends else ""
        if not _USUAL_K[0] <= restraint.factor <= _USUAL_K[1]:
            calc.warn(f"{{{name}}} is outside the usual range; check it.")
    where = {"": "Length", "z": "For twist"}.get(letter, f"About {letter}")
    if chart and chart.follows_member:
        calc.state(where, f"{{L{letter}}}, {chart.frame} frame")
    else:
        calc.state(where, f"{{L{letter}}}, {{{name}}}{source}")
    label, symbol = where if letter else None, length_symbol(calc, letter)
    calc.step(EFFECTIVE_LENGTH, f"Lc{letter}", symbol=symbol, label=label, K=name, L=f"L{letter}")


def _for_twist(calc: Calc, axis: Axis) -> Axis:
    """With a length of its own and no K, twist takes the K that the girders give y."""
    chart = axis.restraint.chart
    return Axis(axis.length, Restraint(calc["Ky"])) if chart and chart.follows_member else axis


def effective_lengths(
    calc: Calc, axes: Mapping[str, Axis], member: Inputs | None = None, tau_b: Input | None = None
) -> None:
    """Define Lx, Kx and Lcx, and the same for y and z. Axes that are alike share their values.

    A chart's G may need the `member`, and `tau_b`.
    """
    calc.heading("Effective length", "§E2")
    # For each axis that shares its values, what their names end in.
    shared = {}
    chart = axes["x"].restraint.chart
    if axes["x"] == axes["y"] and not (chart and chart.is_framed):
        _give_axis(calc, axes["x"], "", member, tau_b)
        shared = {"x": "", "y": ""}
    if axes["z"] == axes["y"]:
        shared["z"] = "y"
    for letter in AXES:
        if letter in shared:
            for name in ("L", "K", "Lc"):
                calc.alias(name + letter, name + shared[letter])
        else:
            _give_axis(
                calc, _for_twist(calc, axes["z"]) if letter == "z" else axes[letter], letter, member, tau_b
            )
