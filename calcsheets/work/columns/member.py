"""What a column and a beam-column share: lengths, end restraint, and the strength in compression."""

import math
from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial
from typing import Annotated, Self

from pydantic import Field, model_validator

from calcsheets.errors import ProblemError
from calcsheets.formula import Formula
from calcsheets.keys.fields import Model, choice, quantity
from calcsheets.keys.lengths import Axis, Lengths, Restraints, axes_of, effective_lengths
from calcsheets.keys.member import Member
from calcsheets.sections.section import Lightest, Section
from calcsheets.sheet import Calc, Drawing, Input, Inputs
from calcsheets.standards.aisc360 import Governing
from calcsheets.standards.aisc360.compression import ConnectedLeg, Connectors, compressive_strength
from calcsheets.standards.aisc360.compression.built_up import is_built_up
from calcsheets.standards.aisc360.compression.curve import length_symbol
from calcsheets.standards.aisc360.compression.twisting import STIFF_IN_TORSION
from calcsheets.standards.aisc360.second_order import inelastic_stiffness
from calcsheets.units import Quantity
from calcsheets.work.columns.drawing import draw_column, view_of
from calcsheets.work.columns.frame_drawing import draw_frame

EQUIVALENT_LENGTH = Formula("Lc_equivalent = Lcx/(rx/ry)", "Equivalent length", "ft")


class ConnectorsKey(Model):
    spacing: Annotated[Quantity, quantity("in", "not negative")] = Field(
        description="The distance between them; 0 in for a continuous weld"
    )
    type: Annotated[str, choice("snug-tight", "pretensioned", "welded")] = Field(
        "snug-tight", description="Bolts of either kind, or welds"
    )


def strong_axis(section: Section) -> str:
    return "x" if section.properties["Ix"] >= section.properties["Iy"] else "y"


def _draw_frames(calc: Calc, axes: dict[str, Axis], names: Sequence[str] = "xy") -> bool:
    """Draw the members that give G, and return whether there are any."""
    framed = False
    for name, (length, restraint) in zip(names, (axes["x"], axes["y"]), strict=True):
        if restraint.chart and restraint.chart.is_framed:
            title = f"The {restraint.chart.frame} frame, about the {name} axis"
            calc.figure(Drawing(title, partial(draw_frame, restraint.chart, length)))
            framed = True
    return framed


class Compressed(Member):
    length: Lengths = Field(description="The unbraced length: one, or {x, y, z}, or {strong, weak}")
    K: Restraints | None = Field(
        None,
        description="A number, an end condition such as fixed-pinned, or {GA, GB, frame}; "
        "one, or one for each axis; 1.0 if left out",
    )
    connectors: ConnectorsKey | None = Field(
        None, description="What joins the parts of a built-up section or a double angle"
    )

    @property
    def candidates(self) -> tuple[Section, ...]:
        return self.section.candidates if isinstance(self.section, Lightest) else (self.section,)

    @model_validator(mode="after")
    def _connectors_join_parts(self) -> Self:
        if self.connectors and not all(map(is_built_up, self.candidates)):
            raise ProblemError(
                "only a built-up section or a double angle has these; remove them.", ("connectors",)
            )
        return self

    def axes(self, strong: str) -> dict[str, Axis]:
        return axes_of(self.length, self.K, strong)

    @property
    def is_inelastic(self) -> bool:
        """Whether K depends on the axial load."""
        axes = self.axes("x").values() if self.K else ()
        return any(own.restraint.chart and own.restraint.chart.inelastic for own in axes)

    def set_up(self, calc: Calc, noun: str, pulled: bool = False) -> Inputs:
        """State and draw the member, define its effective lengths, and return its properties.

        A `pulled` member is only ever in tension, so nothing is said of its buckling. If K depends on the
        load, the lengths are elastic and off the sheet until `soften` works them.
        """
        calc.state(noun, "{shape}", shape=self.subject)
        member = self.describe(calc)
        if self.is_inelastic and not pulled:
            self._work_lengths(elastic := calc.trial(), member)
            calc.visible |= elastic.by_id
        else:
            self._work_lengths(calc, member, pulled)
        return member

    def soften(self, calc: Calc, member: Inputs, Pr: Input | None) -> None:
        """Work the lengths that depend on the compression `Pr`, if there is any. `alpha` must be defined."""
        softened = Pr and inelastic_stiffness(calc, member, self.shape, Pr=Pr, alpha="alpha")
        self._work_lengths(calc, member, tau_b="tau_b" if softened else None)
        if softened and calc["tau_b"] < 1:
            calc.assume("the other columns at its joints have this one's $tau_b$", "K")

    def _work_lengths(
        self, calc: Calc, member: Inputs, pulled: bool = False, tau_b: Input | None = None
    ) -> None:
        axes = self.axes(strong_axis(self.shape))
        with calc.unwritten() if pulled else nullcontext():
            effective_lengths(calc, axes, member, tau_b)
            _draw_frames(calc, axes)
        if not calc.recording:
            return
        if pulled:
            calc.state("Length", "{Lx}")
        if not pulled and self.shape.form == "I" and calc["Lcx"] > calc["Lcy"] and calc["rx"] > calc["ry"]:
            calc.step(EQUIVALENT_LENGTH, symbol=f"{length_symbol(calc, 'y')}_eq")
            calc.holds(
                "Lc_equivalent > Lcy",
                then="the x axis governs: enter a column table with this length",
                otherwise="the y axis governs",
            )
        braced_in_twist = not pulled and axes["z"] == axes["y"] and calc["Ly"] < calc["Lx"]
        if braced_in_twist and self.shape.form not in STIFF_IN_TORSION:
            calc.assume("the braces for y also prevent twist", "length.z")
        letters = "y" if axes["x"] == axes["y"] and calc["Kx"] == calc["Ky"] else "xy"
        views = tuple(view_of(calc, axes[letter].restraint, letter, len(letters) == 1) for letter in letters)
        title = "Supports" if pulled else "Supports and buckled shape"
        calc.figure(Drawing(title, partial(draw_column, views, pulled), "main"))

    def sketch(self, calc: Calc, pulled: bool = False) -> None:
        """The axes keep the file's names, since which of x and y is the stronger is for the student to find."""
        keys, axes = [key for key in (self.length, self.K) if key], self.axes("x")
        by_strength = any(key.strong or key.weak for key in keys)
        if _draw_frames(calc, axes, ("strong", "weak") if by_strength else "xy"):
            return
        if by_strength and any(key.x != key.y for key in keys):
            return
        alike, views = axes["x"] == axes["y"], []
        for name, letter in zip(
            ("strong", "weak") if by_strength else "xy", "x" if alike else "xy", strict=False
        ):
            length, restraint = axes[letter]
            # A chart's K is a result. The picture needs only its side of 1.
            factor = restraint.chart and (math.inf if restraint.chart.frame == "sway" else -math.inf)
            calc.given(f"L{name}", length, symbol="L")
            calc.given(f"K{name}", factor or restraint.factor, symbol="K")
            views.append(view_of(calc, restraint, name, alike))
        calc.figure(Drawing("Supports", partial(draw_column, tuple(views), pulled), "main"))

    def compressive_strength(self, calc: Calc, member: Inputs, leg: ConnectedLeg | None = None) -> Governing:
        given = self.connectors
        connectors = Connectors(given.spacing, given.type == "snug-tight") if given else None
        return compressive_strength(
            calc, member, self.shape, connectors, leg, Lcx="Lcx", Lcy="Lcy", Lcz="Lcz"
        )
