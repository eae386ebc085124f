"""The keys of a beam."""

from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calcsheets.checks.beam.holes import FlangeHoles
from calcsheets.checks.beam.stiffeners import EndPanel, Spacing, Stiffeners
from calcsheets.errors import ProblemError
from calcsheets.keys.beam import BracingKey, Camber, DeflectionLimits, SpanLoad, SupportKey
from calcsheets.keys.carrying import Takes
from calcsheets.keys.fields import (
    ByCase,
    Force,
    Length,
    Model,
    OneOrMore,
    Position,
    Size,
    YesNo,
    choice,
    folded,
    number,
)
from calcsheets.keys.live_load import Reduction, RoofReduction
from calcsheets.keys.slope import Slope
from calcsheets.keys.span import PosedBeam, Spanning
from calcsheets.loads import base_case
from calcsheets.units import Quantity
from calcsheets.work.forces import Moments

_NEED_A_SPAN = ("loads", "supports", "bracing", "tributary_width", "support_bearing", "deflection", "pattern")
# What neither a purlin nor plastic analysis has.
_OF_A_PLAIN_BEAM = ("support_bearing", "camber", "stiffener_spacing", "end_panel", "flange_holes")


class BeamForces(Model):
    """The forces of one load case, from an analysis made elsewhere."""

    Mx: Moments | None = Field(
        None, description="The moment about x, or the two end moments; positive compresses the top"
    )
    My: Moments | None = Field(None, description="The moment about y, with axis: y")
    V: Force | None = Field(None, description="The shear")


class BeamKeys(Spanning):
    span: Length | None = Field(None, description="The length of a simply supported beam")
    length: Length | None = Field(None, description="The whole length of a beam with supports")
    supports: OneOrMore[SupportKey] | None = Field(None, description="Each a position, or {at, type: fixed}")
    bracing: BracingKey | None = Field(
        None, description="continuous (the top flange only), ends, a list of positions, or {top, bottom}"
    )
    tributary_width: Length | None = Field(None, description="The width of floor that the beam carries")
    loads: ByCase[OneOrMore[SpanLoad]] | None = Field(
        None, description="What stands on the beam, by load case"
    )
    self_weight: YesNo = Field(True, description="Whether the beam's own weight is added to the dead load")
    pattern: YesNo = Field(True, description="Whether live and roof live load are tried span by span")
    support_bearing: Size | None = Field(
        None, description="The bearing length at the supports, which asks for the web checks"
    )
    deflection: DeflectionLimits | None = Field(None, description="The deflection limits")
    camber: Camber | None = Field(
        None, description="A length, or a share of the dead load deflection; taken off the total deflection"
    )
    live_load_reduction: Reduction | None = Field(None, description="Reduce the floor live load by ASCE 7")
    roof_live_reduction: RoofReduction | None = Field(None, description="Reduce the roof live load by ASCE 7")
    Lb: Position | None = Field(
        None, description="Without a span: the unbraced length; 0 ft is continuous bracing"
    )
    Cb: Annotated[float, number(most=5)] | None = Field(
        None, description="The moment gradient factor; from the moments if there is a span, else 1.0"
    )
    axis: Annotated[str, choice("x", "y")] = Field("x", description="Without a span: the axis of bending")
    forces: ByCase[BeamForces] | None = Field(
        None, description="Without a span: the moment and shear, by load case"
    )
    Lr: Annotated[str, choice("user note")] | None = Field(
        None, description="Take the conservative Lr of 360-05's user note"
    )
    stiffener_spacing: Spacing | None = Field(
        None, description="The clear distance between transverse web stiffeners"
    )
    end_panel: EndPanel | None = Field(
        None, description="With a span: the length of the web panel at each end, where it is not the spacing"
    )
    tension_field: YesNo = Field(False, description="Whether a tension field is counted in interior panels")
    stiffeners: Stiffeners | None = Field(None, description="The transverse stiffeners, to be checked")
    flange_holes: FlangeHoles | None = Field(None, description="Bolt holes in the tension flange")
    slope: Slope | None = Field(
        None, description="For a purlin: the roof's slope, such as 4:12; tributary_width runs along it"
    )
    sag_rods: Annotated[int, number(0, 2, whole=True)] = Field(
        0, description="With slope: 0, 1 or 2, evenly spaced; they hold bending about y, and are not braces"
    )
    load_on: Annotated[str, choice("top flange", "shear center")] = Field(
        "top flange",
        description="With slope: where the load acts; the top flange has half the strength about y",
    )
    analysis: Annotated[str, choice("elastic", "plastic")] = Field(
        "elastic", description="With a span: plastic finds the collapse mechanism, in LRFD"
    )

    def _refuse_beside(self, what: str, *keys: str) -> None:
        for key in keys:
            if getattr(self, key):
                raise ProblemError(f"this is not covered for {what}; remove it.", (key,))

    def _refuse_loads(self, is_refused: Callable[[SpanLoad], object], message: str) -> None:
        for case, loads in (self.loads or {}).items():
            if any(map(is_refused, loads)):
                raise ProblemError(message, ("loads", base_case(case)))

    @model_validator(mode="after")
    def _is_a_purlin(self) -> Self:
        if not self.slope:
            for key in {"sag_rods", "load_on"} & self.model_fields_set:
                raise ProblemError("this is for a purlin; add slope, or remove it.", (key,))
            return self
        if not (self.span and self.loads):
            raise ProblemError("a purlin is a simple span with loads; give span and loads.", ("slope",))
        self._refuse_beside("a purlin", *_OF_A_PLAIN_BEAM, "live_load_reduction", "roof_live_reduction")
        self._refuse_loads(
            lambda load: load.at or load.linear or load.start or load.end,
            "a purlin's loads are uniform over its whole span; give uniform or area loads.",
        )
        return self

    @model_validator(mode="after")
    def _can_form_hinges(self) -> Self:
        if self.analysis != "plastic":
            return self
        if not self.loads:
            raise ProblemError("this needs loads on a span; for the collapse load, use find.", ("analysis",))
        self._refuse_beside("plastic analysis", *_OF_A_PLAIN_BEAM, "slope", "Cb", "Lr")
        self._refuse_loads(
            lambda load: load.bearing, "bearing is not covered for plastic analysis; remove it."
        )
        return self

    @property
    def end_length(self) -> Quantity | None:
        """The length of the end panels, where their strength may differ from that of the others."""
        differs = self.tension_field and (self.span or self.length)
        return self.end_panel or (self.stiffener_spacing if differs else None)

    @model_validator(mode="after")
    def _web_has_panels(self) -> Self:
        for key in ("tension_field", "stiffeners", "flange_holes"):
            if getattr(self, key) and self.axis == "y":
                raise ProblemError("this is for bending about x; remove it.", (key,))
        if self.tension_field and not self.stiffener_spacing:
            raise ProblemError("a tension field needs stiffeners; add stiffener_spacing.", ("tension_field",))
        if self.stiffeners and not (self.stiffener_spacing or self.end_panel):
            raise ProblemError("these need their places; add stiffener_spacing.", ("stiffeners",))
        if self.end_panel and not (self.span or self.length):
            raise ProblemError(
                "this needs a span; for an end panel alone, give its length as stiffener_spacing, with no "
                "tension_field.",
                ("end_panel",),
            )
        return self

    @model_validator(mode="after")
    def _is_one_form(self) -> Self:
        if self.span and (self.length or self.supports):
            key = "length" if self.length else "supports"
            raise ProblemError(
                "span means simple supports at the ends; use length with supports, or span alone.", (key,)
            )
        if self.length and not self.supports:
            raise ProblemError("this needs supports; add them, or use span for a simple beam.", ("length",))
        if self.camber and not (self.span and self.loads):
            raise ProblemError(
                "this is for a simple span with loads; give span and loads, or remove it.", ("camber",)
            )
        for key in ("live_load_reduction", "roof_live_reduction"):
            if getattr(self, key) and not self.loads:
                raise ProblemError("this needs a span with loads; add them, or remove it.", (key,))
        if self.span or self.length:
            for key in ("forces", "Lb"):
                if getattr(self, key) is not None:
                    raise ProblemError(
                        "this is for a beam without a span; use loads and bracing, or remove the span.",
                        (key,),
                    )
            if self.axis == "y":
                raise ProblemError(
                    "a beam with a span bends about x; for y, give forces and no span.", ("axis",)
                )
            if not self.bracing:
                raise ProblemError(
                    "this key is missing; add continuous, ends, or a list of braced positions.", ("bracing",)
                )
            return self
        for key in _NEED_A_SPAN:
            if key in self.model_fields_set:
                raise ProblemError("this needs a span; add span, or length with supports.", (key,))
        if self.self_weight and "self_weight" in self.model_fields_set:
            raise ProblemError(
                "the beam's weight cannot be added without a span; put it in the forces, and remove this.",
                ("self_weight",),
            )
        if self.axis == "x" and self.Lb is None:
            raise ProblemError(
                "this key is missing; give a span, or the unbraced length (0 ft if it is braced throughout).",
                ("Lb",),
            )
        return self

    @classmethod
    def instead_of(cls, key: str) -> str:
        if folded(key) == "overhang":
            return "put it under supports, like supports: [5 ft, 25 ft], with length: 25 ft in place of span."
        return super().instead_of(key)

    @classmethod
    def taking(cls, typed: Callable[[str], Any]) -> Takes:
        # Camber is chosen for the largest reactions, and the deflection limits count on it.
        return cls.takes._replace(downward_keys=("camber", "deflection") if typed("camber") else ())

    @property
    def posed(self) -> PosedBeam | None:
        """The beam on its span, unless only its forces are given."""
        length = self.span or self.length
        if not (length and self.bracing):
            return None
        return PosedBeam(
            self,
            length,
            self.bracing,
            self.loads or {},
            self.self_weight,
            supports=self.supports or (),
            tributary_width=self.tributary_width,
            pattern=self.pattern,
            deflection=self.deflection,
            camber=self.camber,
            live_load_reduction=self.live_load_reduction,
            roof_live_reduction=self.roof_live_reduction,
            Cb=self.Cb,
            user_note=bool(self.Lr),
        )
