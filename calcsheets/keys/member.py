"""A problem about one member, which has a section and a steel."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Self

from pydantic import Field, model_validator

from calcsheets.errors import ProblemError
from calcsheets.keys.fields import Size, quantity
from calcsheets.keys.problem import Loaded, Problem
from calcsheets.keys.section import SectionKey
from calcsheets.keys.steel import SteelKey, describe_steel
from calcsheets.sections.drawing import draw_section
from calcsheets.sections.in_steel import in_steel
from calcsheets.sections.on_sheet import describe_section, omit_unused_properties
from calcsheets.sections.section import Lightest, Section
from calcsheets.sections.table import gap_of
from calcsheets.sheet import Calc, Drawing, Inputs
from calcsheets.units import Quantity

# The metric names have 9 mm and 19 mm for 3/8 in. and 3/4 in., and a gusset of 10 mm or 20 mm is as near.
_SAME_GAP = 0.04
LeastRatio = Callable[[Section], float]


class Unchosen(RuntimeError):
    """A size was asked for before the search has chosen it."""


class WithSection(Problem):
    """A problem whose verdict speaks of one section."""

    section: SectionKey = Field(description="A shape such as W24x55, or lightest W, or a built-up section")

    @property
    def shape(self) -> Section:
        """The section. By the time that `work` runs, `lightest` has become one of its candidates."""
        if not isinstance(self.section, Section):
            raise Unchosen
        return self.section

    @property
    def subject(self) -> str:
        return self.shape.label(self.units)

    @property
    def section_name(self) -> str:
        return self.shape.name


class Member(WithSection, Loaded):
    steel: SteelKey | None = Field(
        None, description="A grade, or {Fy, Fu}; the shape's usual grade if left out"
    )
    max_depth: Size | None = Field(None, description="The greatest depth that lightest may choose")
    gap: Annotated[Quantity, quantity("in", "not negative")] | None = Field(
        None, description="The space between the double angles that lightest may choose"
    )

    @model_validator(mode="after")
    def _depth_limits_a_choice(self) -> Self:
        if self.max_depth and not isinstance(self.section, Lightest):
            raise ProblemError("this limits a choice of shape; remove it, or use lightest.", ("max_depth",))
        return self

    @model_validator(mode="after")
    def _some_pair_has_the_gap(self) -> Self:
        if not self.gap:
            return self
        shapes = self.section.candidates if isinstance(self.section, Lightest) else [self.section]
        if not (pairs := [shape for shape in shapes if shape.form == "double angle"]):
            raise ProblemError(
                "only a double angle has a gap; remove it, or use lightest double angle.", ("gap",)
            )
        if not any(map(self.fits_gap, pairs)):
            gaps = " or ".join(f"{gap:g} in" for gap in sorted(set(map(gap_of, pairs))))
            fix = "give that" if len(pairs) > 1 else "put the gap in its name, like 2L4x4x1/4x3/8"
            raise ProblemError(f"this section has a gap of {gaps}; {fix}.", ("gap",))
        return self

    def fits_gap(self, shape: Section) -> bool:
        return not self.gap or shape.form != "double angle" or abs(gap_of(shape) - self.gap.value) < _SAME_GAP

    @property
    def shape(self) -> Section:
        return in_steel(super().shape, self.steel)

    def with_shape(self, section: Section) -> Self:
        return self.model_copy(update={"section": section})

    def describe(self, calc: Calc, drawn: bool = True) -> Inputs:
        """Define the steel's and the section's properties, state them among the givens, and return them."""
        shape = self.shape
        with calc.collecting() as member:
            describe_steel(calc, self.steel, shape)
            describe_section(calc, shape, self.units)
        omit_unused_properties(calc, shape)
        if drawn and calc.recording:
            calc.figure(Drawing("", partial(draw_section, shape), "side"))
        return member

    def estimate(self, calc: Calc) -> LeastRatio:
        """Write the steps with which a designer picks a trial shape, such as the Zx that is needed.

        Only the steel is defined, and a name may be any that `work` uses. Return a function that is never more
        than a shape's governing ratio: `lightest` passes over a shape for which it is above one.
        """
        return lambda _: 0.0
