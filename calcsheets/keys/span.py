"""A beam on a span, as its statics and its flexure need it."""

from collections.abc import Iterable, Mapping, Sequence
from string import ascii_uppercase
from typing import NamedTuple

from calcsheets.formula import compare
from calcsheets.keys.beam import Bracing, DeflectionLimits, SpanLoad, SupportKey
from calcsheets.keys.carrying import Reaction, Takes, named_reactions
from calcsheets.keys.live_load import HEAVIEST, Reduction, RoofReduction
from calcsheets.keys.member import Member
from calcsheets.loads import CASES
from calcsheets.sections.section import Section
from calcsheets.sheet import Sheet
from calcsheets.units import Quantity


class PosedBeam(NamedTuple):
    """The fields are as the keys of `check: beam`. With no `supports`, the beam is a simple span.

    `member` is the problem that poses it. A composite beam poses two: the bare steel, and the finished beam.
    """

    member: Member
    length: Quantity
    bracing: Bracing
    loads: Mapping[str, Sequence[SpanLoad]]
    self_weight: bool
    supports: Sequence[SupportKey] = ()
    tributary_width: Quantity | None = None
    pattern: bool = False
    deflection: DeflectionLimits | None = None
    camber: Quantity | float | None = None
    live_load_reduction: Reduction | None = None
    roof_live_reduction: RoofReduction | None = None
    Cb: float | None = None
    user_note: bool = False
    point_letter: str = "P"  # a member that has an axial P needs another

    @property
    def shape(self) -> Section:
        return self.member.shape

    @property
    def braces(self) -> list[tuple[int, float]]:
        """Each listed brace's position, after 1 for the top flange or -1 for the bottom."""
        flanges = zip((1, -1), self.bracing, strict=True)
        return [(sign, at.value) for sign, flange in flanges if isinstance(flange, tuple) for at in flange]


class Spanning(Member):
    """A member whose `loads` stand on a span."""

    takes = Takes(into="loads")
    beside_section = ("camber",)

    @property
    def posed(self) -> PosedBeam | None:
        raise NotImplementedError

    @property
    def cases(self) -> frozenset[str]:
        weighed = (beam := self.posed) and beam.loads and beam.self_weight
        return super().cases | {"dead"} if weighed else super().cases

    @property
    def reverses_wind(self) -> bool:
        return not self.posed

    def reactions(self, sheet: Sheet) -> dict[str, Reaction]:
        if not (beam := self.posed):
            return {}
        supports = zip(ascii_uppercase, sorted(beam.supports, key=lambda own: own.at.value), strict=False)
        fixed = [letter for letter, own in supports if own.type == "fixed"]
        live, reduction = beam.loads.get("live", ()), beam.live_load_reduction
        reducible = [load for load in live if load.may_be_reduced]
        is_light = compare(sum(load.area.value for load in reducible if load.area), "<=", HEAVIEST)
        is_ordinary = reducible and is_light and (not reduction or reduction.is_ordinary)
        reactions = {}
        for letter, own in named_reactions(sheet, "factored" in beam.loads).items():
            if is_ordinary and len(reducible) == len(live):
                own = own._replace(exempt=0.0)
            elif is_ordinary and (exempt := sheet.variables.get(f"R_{letter}_L_exempt")):
                own = own._replace(exempt=max(exempt.value, 0.0))
            if letter in fixed:
                own = own._replace(besides=("Mx",), couples=_couples(sheet, letter, own.cases))
            reactions[letter] = own._replace(of_beam=True)
        return reactions


def _couples(sheet: Sheet, letter: str, cases: Iterable[str]) -> dict[str, list[float]]:
    names = {case: f"M_{letter}_{CASES[case]}" for case in cases}
    known = sheet.variables
    return {
        case: [known[each].value for each in (name, f"{name}_min") if each in known]
        for case, name in names.items()
        if name in known
    }
