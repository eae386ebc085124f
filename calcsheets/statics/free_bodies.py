"""Work a beam's reactions, shears and moments as steps, from the equilibrium of each span and overhang.

Each value is worked when it is first needed, so a sheet shows no more than its checks use.
"""

from collections.abc import Mapping, Sequence

from calcsheets.formula import condition_from
from calcsheets.sheet import Calc
from calcsheets.statics.analysis import MOMENT, Peak, Response, Side
from calcsheets.statics.geometry import Action, Geometry, Region, Spot
from calcsheets.statics.terms import (
    Term,
    is_central,
    is_middle,
    is_uniform,
    lever,
    negated,
    passed,
    scaled,
    written,
)
from calcsheets.units import Quantity, unit

_STATICS = ("R_", "V_", "Ms_")


class FreeBodies:
    """The beam under one set of loads. `suffix` sets its names apart from those of other sets, whose
    statics the page has shown, so that these are set aside.

    `actions` has each region's loads, and under a support's letter the point loads that stand right on it.
    """

    def __init__(
        self,
        calc: Calc,
        geometry: Geometry,
        actions: Mapping[Region | str, Sequence[Action]],
        response: Response,
        suffix: str = "",
    ) -> None:
        self.calc = calc
        self.geometry = geometry
        self.actions = actions
        self.response = response
        self.suffix = suffix
        self._names: dict[str, str] = {}
        self._spots: set[str] = set()

    def let(
        self, base: str, terms: list[Term], label: str, shown: str, symbol: str = "", again: bool = False
    ) -> str:
        """Work a step unless it has been worked, and return its name."""
        if base not in self._names:
            name = self._names[base] = base + self.suffix
            with self.calc.aside(again or (bool(self.suffix) and base.startswith(_STATICS))):
                self.calc.let(f"{name} = {written(terms)}", label, shown, symbol=symbol or base)
        return self._names[base]

    def spot(self, base: str, at: float, symbol: str = "x") -> Spot:
        """Return a place as a spot, which is stated and not derived."""
        if at in self.geometry.spots:
            return self.geometry.spots[at]
        # One set of loads can govern two deflection limits, each at its own place.
        while (name := base + self.suffix) in self._spots:
            base += "2"
        self._spots.add(name)
        self.calc.given(name, Quantity(at, unit("ft")), symbol=symbol)
        return Spot(at, name)

    def loads(self, region: Region, cut: Spot, order: int, way: int, inclusive: bool = True) -> list[Term]:
        return passed(region, self.actions[region], cut, order, way, inclusive)

    def reaction(self, letter: str) -> str:
        if f"R_{letter}" not in self._names:
            regions = self.geometry.beside(letter)
            if self._carries_one_region(letter):
                terms = self._end_shear_terms(regions[0], letter)
            else:
                terms = [Term(name) for region in regions if (name := self.end_shear(region, letter))]
                terms += [Term(action.first) for action in self.actions[letter]]
            alike = self._is_symmetric()
            label = "Each reaction" if alike else f"Reaction at {letter}"
            self.let(f"R_{letter}", terms, label, "kips", again=alike and self._has_reaction())
        return self._names[f"R_{letter}"]

    def end_shear(self, region: Region, letter: str) -> str:
        """Return the name of the upward force that a support gives one region."""
        if self._carries_one_region(letter):
            return self.reaction(letter)
        base = f"V_{letter}{region.other_support(letter) or 'o'}"
        if base not in self._names and (terms := self._end_shear_terms(region, letter)):
            self.let(base, terms, f"{'End' if region.is_span else 'Overhang'} shear at {letter}", "kips")
        return self._names.get(base, "")

    def support_moment(self, letter: str) -> str:
        """Return the name of the moment over a support, or nothing where it is zero."""
        base = f"Ms_{letter}"
        if base not in self._names:
            overhang = next((region for region in self.geometry.beside(letter) if not region.is_span), None)
            if self._is_redundant(letter):
                with self.calc.aside(bool(self.suffix)):
                    self._solve_redundants()
            elif overhang and (
                terms := self.moment_terms(overhang, self._root(overhang), 1 if overhang.left else -1)
            ):
                self.let(base, terms, f"Moment over {letter}", "kip-ft", f"M_s{letter}")
        return self._names.get(base, "")

    def shear_terms(self, region: Region, cut: Spot, side: Side) -> list[Term]:
        """Return the shear at a cut, as the upward force to the left of it."""
        if cut == region.start and region.left:
            return lever(self.end_shear(region, region.left), "", 0)
        if cut == region.end and region.right:
            return lever(self.end_shear(region, region.right), "", 0, -1)
        if not region.right:
            return self.loads(region, cut, 0, -1, side < 0)
        support = lever(self.end_shear(region, region.left), "", 0) if region.left else []
        return support + negated(self.loads(region, cut, 0, 1, side > 0))

    def moment_terms(self, region: Region, cut: Spot, side: Side) -> list[Term]:
        way = -1 if not region.right or (region.is_span and cut == region.end) else 1
        terms = negated(self.loads(region, cut, 1, way, side == way))
        if not region.is_span:
            return terms
        letter, origin = (region.left, region.start) if way > 0 else (region.right, region.end)
        arm = region.gap(origin, cut)
        shear = lever(self.end_shear(region, letter), arm, 1) if arm else []
        return lever(self.support_moment(letter), "", 0) + shear + terms

    def peak_moment_terms(self, peak: Peak, base: str) -> list[Term]:
        """Return a peak moment by the handbook's formula if there is one, else at the point of zero shear."""
        region = self.geometry.region_at(peak.at, peak.side)
        actions = self.actions[region]
        if self.is_simple(region) and is_middle(region, peak.at) and self.is_textbook(region):
            forms = {"line": "{}*{}^2/8", "point": "{}*{}/4"}
            return [Term(forms[action.kind].format(action.first, region.length)) for action in actions]
        cut = self.geometry.spots.get(peak.at) or self._zero_shear(region, peak.at, base)
        if region.is_span and cut not in (region.start, region.end):
            return self.moment_terms(region, cut, peak.side)
        letter = region.support_at(cut)
        if letter and not region.is_span and f"Ms_{letter}" in self._names:
            return [Term(self.support_moment(letter))]
        return self.moment_terms(region, cut, peak.side)

    def is_simple(self, region: Region) -> bool:
        """Tell whether a region is a span with no moment at either end."""
        return region.is_span and not (self.support_moment(region.left) or self.support_moment(region.right))

    def is_textbook(self, region: Region) -> bool:
        return all(
            is_uniform(region, action) or is_central(region, action) for action in self.actions[region]
        )

    def _is_symmetric(self) -> bool:
        """Tell whether this is a simple beam whose two reactions have one formula."""
        region, *others = self.geometry.regions
        plain = (
            self._carries_one_region(letter) and not self._is_redundant(letter)
            for letter in self.geometry.letters
        )
        return region.is_span and not others and self.is_textbook(region) and all(plain)

    def _has_reaction(self) -> bool:
        return any(base.startswith("R_") for base in self._names)

    def _root(self, overhang: Region) -> Spot:
        return overhang.start if overhang.left else overhang.end

    def _carries_one_region(self, letter: str) -> bool:
        return len(self.geometry.beside(letter)) == 1 and not self.actions[letter]

    def _end_shear_terms(self, region: Region, letter: str) -> list[Term]:
        if not region.is_span:
            return self.loads(region, self._root(region), 0, 1 if region.right else -1)
        other, pivot, way = (
            (region.right, region.end, 1) if letter == region.left else (region.left, region.start, -1)
        )
        halves = [a for a in self.actions[region] if is_uniform(region, a) or is_central(region, a)]
        terms = [Term(f"{a.first}*{region.length}/2" if a.kind == "line" else f"{a.first}/2") for a in halves]
        turning = passed(region, (a for a in self.actions[region] if a not in halves), pivot, 1, way)
        turning += lever(self.support_moment(other), "", 0) + lever(self.support_moment(letter), "", 0, -1)
        return terms + scaled(turning, f"/{region.length}")

    def _zero_shear(self, region: Region, at: float, base: str) -> Spot:
        cut = Spot(at, base + self.suffix)
        actions = self.actions[region]
        over = [action for action in actions if action.start.at < at < action.end.at]
        if region.is_span and over and all(action.first == action.last for action in over):
            last = max(spot for a in actions for spot in (region.start, a.start, a.end) if spot.at < at)
            load = written(Term(action.first) for action in over)
            distance = scaled(
                self.shear_terms(region, last, 1), f"/({load})" if len(over) > 1 else f"/{load}"
            )
            self.let(base, lever(last.name, "", 0) + distance, "Point of zero shear", "ft", "x")
        else:
            equation = condition_from(f"{written(self.shear_terms(region, cut, 1))} = 0")
            self.calc.root(equation, cut.name, Quantity(at, unit("ft")), "Point of zero shear", symbol="x")
        return cut

    def _is_redundant(self, letter: str) -> bool:
        spans = sum(region.is_span for region in self.geometry.beside(letter))
        return spans == 2 or (spans == 1 and self.geometry.support(letter).fixed)

    def _solve_redundants(self) -> None:
        """Work the moments at fixed and interior supports by the three-moment equation."""
        letters = [letter for letter in self.geometry.letters if self._is_redundant(letter)]
        for letter in self.geometry.letters:
            if letter not in letters:
                self.support_moment(letter)
        self.calc.note(
            "The slope is continuous over each interior support and zero at a fixed one, which gives the "
            "three-moment equation. Each $T$ is $6EI$ times a span's end slope as a simple beam."
        )
        turns = {
            letter: [
                Term(name) for span in self.geometry.beside(letter) if (name := self._turn(span, letter))
            ]
            for letter in letters
        }
        if len(letters) > 1:
            for letter in letters:
                name = self._names[f"Ms_{letter}"] = f"Ms_{letter}{self.suffix}"
                self.calc.given(name, self._redundant(letter), symbol=f"M_s{letter}")
        for letter in letters:
            spans = self.geometry.beside(letter)
            lengths = written(Term(span.length) for span in spans)
            lengths = f"({lengths})" if len(spans) > 1 else lengths
            far = [(self._names.get(f"Ms_{span.other_support(letter)}", ""), span) for span in spans]
            others = [term for name, span in far for term in lever(name, span.length, 1)] + turns[letter]
            label = f"Moment over {letter}"
            if len(letters) == 1:
                self.let(
                    f"Ms_{letter}",
                    negated(scaled(others, f"/(2*{lengths})")),
                    label,
                    "kip-ft",
                    f"M_s{letter}",
                )
            else:
                name = self._names[f"Ms_{letter}"]
                equation = condition_from(f"{written([Term(f'2*{name}*{lengths}'), *others])} = 0")
                self.calc.satisfies(equation, name, label)

    def _redundant(self, letter: str) -> Quantity:
        """Return a support's moment from the solved beam, less any couple there, which its span carries."""
        span = self.geometry.beside(letter)[-1]
        way: Side = 1 if span.left == letter else -1
        at = self.geometry.support(letter).at
        couples = sum(
            self.calc[a.first] for a in self.actions[span] if a.kind == "couple" and a.start.at == at
        )
        moment = self.response.value(MOMENT, at, way) - way * couples
        return Quantity(moment if abs(moment) > self.response.noise else 0.0, unit("kip-ft"))

    def _turn(self, span: Region, letter: str) -> str:
        near, far, way = (span.start, span.end, 1) if letter == span.left else (span.end, span.start, -1)
        length = span.length
        terms: list[Term] = []
        for action in self.actions[span]:
            if is_uniform(span, action):
                terms.append(Term(f"{action.first}*{length}^3/4"))
            elif action.kind == "point":
                before, after = span.gap(near, action.start), span.gap(action.start, far)
                terms.append(Term(f"{action.first}*{before}*{after}*({length} + {after})/{length}"))
            else:
                terms += scaled(passed(span, [action], far, 1, way), f"*{length}")
                terms += negated(scaled(passed(span, [action], far, 3, way), f"*6/{length}"))
        base = f"T_{letter}{span.other_support(letter)}"
        return self.let(base, terms, f"Load term, {span.label}", "kip-ft^2") if terms else ""
