"""The keys of a beam-column."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcsheets.checks.beam_column.forces import Forces, Names, give_forces
from calcsheets.checks.beam_column.span_keys import MomentFactor, SpanKeys
from calcsheets.checks.beam_column.story import Amplifier, Stories, story_amplifiers
from calcsheets.errors import ProblemError
from calcsheets.formula import compare
from calcsheets.keys.by_axis import ByAxis
from calcsheets.keys.carrying import Gives, Reaction
from calcsheets.keys.fields import Area, ByCase, Position, Sway, choice, number
from calcsheets.loads import base_case
from calcsheets.sections.section import Lightest, Section
from calcsheets.sheet import Calc, Sheet
from calcsheets.standards.aisc360 import second_order
from calcsheets.units import Quantity
from calcsheets.work.columns.axial import AS_A_COLUMN
from calcsheets.work.columns.member import strong_axis

FLAGPOLE_K = 2.0


class MomentFactors(ByAxis[MomentFactor]):
    """One Cm, or one for each axis."""


class Amplifiers(ByAxis[Amplifier]):
    """One B2, or one for each axis of bending."""


class BeamColumnKeys(SpanKeys):
    takes = AS_A_COLUMN._replace(pull="T", bends=True)
    gives = Gives("P")

    forces: ByCase[Forces] | None = Field(None, description="The member's forces in each load case")
    Lb: Position | None = Field(None, description="The unbraced length for bending; the y length if left out")
    Cb: Annotated[float, number(0.1, 5)] | None = Field(
        None, description="From the end moments if left out; 1 if an end is free, or a typed Ky is 2 or more"
    )
    Cm: MomentFactors | None = Field(
        None, description="One, or {x, y}, or psi for loads on the span; from the end moments if left out"
    )
    second_order: Annotated[str, choice("amplify", "included")] = Field(
        "amplify", description="Amplify the forces by B1 and B2, or take them as from a second-order analysis"
    )
    stability: Annotated[str, choice("direct", "effective length")] | None = Field(
        None,
        description="The method that the forces and the story come from; if left out, direct where B2 is above "
        "1.5, or above 1.1 with no K for sway",
    )
    story: Stories | None = Field(
        None, description="For B2: {P, Pe} or {P, H, drift, height}, for both axes or under x and y"
    )
    B2: Amplifiers | None = Field(
        None, description="The amplifier for sway in place of a story: one, or {x, y}"
    )
    sway: Sway = Field(
        "both ways", description="Whether the _lt forces reverse, or add end by end with their signs"
    )
    foot: Annotated[str, choice("first", "second")] | None = Field(
        None, description="Which of two end moments goes to the sheet that carries it; the larger if left out"
    )
    An: Area | None = Field(None, description="The net area in tension; the gross area if left out")
    U: Annotated[float, number(0.01, 1)] | None = Field(None, description="The shear lag factor in tension")

    @property
    def amplifies(self) -> bool:
        return self.second_order == "amplify"

    @property
    def reverses(self) -> bool:
        return self.sway == "both ways"

    @property
    def has_free_tip(self) -> bool:
        axes = self.axes("x")
        # A K of two or more about y, unless it is from a chart, is how a flagpole is usually typed.
        typed = not axes["y"].restraint.chart and axes["y"].restraint.factor >= FLAGPOLE_K
        return typed or any("free" in (axis.restraint.ends or ()) for axis in axes.values())

    @property
    def free_axes(self) -> str:
        """The axes about which an end is free."""
        axes = self.axes(strong_axis(self.section) if isinstance(self.section, Section) else "x")
        return "".join(axis for axis in "xy" if "free" in (axes[axis].restraint.ends or ()))

    def unbraced_length(self, strong: str) -> Quantity:
        return self.Lb or self.axes(strong)["y"].length

    @property
    def only_pulled(self) -> bool:
        return self.has("T") and not self.has("P") and not self.has("P_lt")

    def has(self, key: str) -> bool:
        if key == "Mx" and self.is_loaded:
            return True
        return any(getattr(forces, key) for forces in (self.forces or {}).values())

    def sways(self, axis: str) -> bool:
        return bool((self.story and self.story.of(axis)) or (self.B2 and self.B2.of(axis)))

    @model_validator(mode="after")
    def _amplifiers_are_complete(self) -> Self:
        for key in ("story", "B2", "Cm"):
            if getattr(self, key) and not self.amplifies:
                raise ProblemError("second-order forces are not amplified again; remove this.", (key,))
        if self.story and self.B2 and any(self.story.of(axis) and self.B2.of(axis) for axis in "xy"):
            raise ProblemError("B2 comes from the story; give only one of them for an axis.", ("B2",))
        for key, axes in (("Mx_lt", "x"), ("My_lt", "y"), ("P_lt", "xy")):
            stands_alone = key != "P_lt" and axes in self.free_axes
            if self.amplifies and self.has(key) and not any(map(self.sways, axes)) and not stands_alone:
                raise ProblemError(
                    f"{key} must be amplified by B2; give story or B2, or second_order: included.",
                    ("forces",),
                )
        return self

    @model_validator(mode="after")
    def _span_is_a_beam(self) -> Self:
        if self.Cm and "psi" in (self.Cm.x, self.Cm.y) and not (self.is_loaded and self.Cm.x == "psi"):
            raise ProblemError("psi is for loads on the span, about x; add loads, or remove it.", ("Cm",))
        if not self.is_loaded:
            return self
        for case, forces in (self.forces or {}).items():
            if key := "Mx" if forces.Mx else "V" if forces.V else "":
                raise ProblemError(
                    "the loads give this; put an end moment among them as a couple, like {moment: 20 kip-ft, "
                    "at: 0 ft}, or use ends: fixed.",
                    ("forces", base_case(case), key),
                )
        typed = {*(self.forces or ()), *(self.loads or ())}
        if "factored" in typed and len(typed) > 1:
            raise ProblemError("give both the forces and the loads by case, or both factored.", ("loads",))
        if not self.amplifies:
            raise ProblemError("moments from loads are of the first order; remove this.", ("second_order",))
        if "x" in self.free_axes:
            raise ProblemError(
                "loads need a support at each end; with a free end, give Mx instead.", ("loads",)
            )
        return self

    @model_validator(mode="after")
    def _stiffness_has_a_load(self) -> Self:
        if self.is_inelastic and not (self.has("P") or self.has("P_lt")):
            raise ProblemError("τb depends on the compression; give P, or remove inelastic.", ("K",))
        for axis in "xy":
            chart = self.axes("x")[axis].restraint.chart
            if chart and chart.inelastic and chart.frame == "braced" and self.has(f"M{axis}_lt"):
                raise ProblemError(f"M{axis}_lt is from sway, but the frame is braced; correct one.", ("K",))
        return self

    @model_validator(mode="after")
    def _net_area_fits(self) -> Self:
        if self.An and isinstance(self.section, Lightest):
            raise ProblemError("a net area belongs to one shape; name the shape, or remove this.", ("An",))
        if self.An and compare(self.An.value, ">", self.shape.properties["A"]):
            raise ProblemError("this is more than the gross area; check it.", ("An",))
        return self

    def reactions(self, sheet: Sheet) -> dict[str, Reaction]:
        if self.is_loaded:
            raise ProblemError("has reactions across it from its loads; give the forces here by hand")
        if self.has("P_lt"):
            raise ProblemError("has an axial force from sway; give the forces here by hand")
        return super().reactions(sheet)

    def give_loads(self, calc: Calc) -> Names:
        """Define the forces of each case and the amplifiers for sway."""
        names = give_forces(calc, self.forces or {})
        second_order.give_load_level(calc)
        story_amplifiers(calc, self.story, self.B2)
        return names
