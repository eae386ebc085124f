"""A beam's unbraced segments, and the flexural strength of each under each loading."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Inputs
from calcsheets.standards.aisc360.flexure import Plan, Sense, prepare
from calcsheets.standards.aisc360.moment_gradient import QUARTER_POINTS, gradient_of, moment_gradient
from calcsheets.statics.analysis import MOMENT, Peak, Response, Side
from calcsheets.statics.geometry import Geometry
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.loadings import Loading
from calcsheets.work.beams.positions import Ruler

_SIDES: tuple[Side, Side] = (-1, 1)


class Segment(NamedTuple):
    """A stretch of the flange that a moment of this `sign` compresses.

    `opposite` is where the other flange is held within it, or None if that is held throughout.
    """

    sign: int
    start: float
    end: float
    continuous: bool = False
    free_tip: bool = False
    opposite: tuple[float, ...] | None = ()

    @property
    def unbraced(self) -> Quantity:
        return Quantity(0.0 if self.continuous else self.end - self.start, unit("ft"))

    @property
    def flange(self) -> str:
        return "top" if self.sign > 0 else "bottom"

    def given_gradient(self, given: float | None) -> tuple[float, str] | None:
        """Return Cb and the reason for it, if the bracing or the user's value settles it."""
        if self.free_tip and (given or 1.0) >= 1:
            return 1.0, "the tip is not braced at both flanges"
        return (given, "it is given") if given else None


class Bending(NamedTuple):
    """A segment under a loading. `trial` holds its `Mr`, `Lb`, `Cb` and `Mc`."""

    loading: Loading
    segment: Segment
    peak: Peak
    trial: Calc
    plan: Plan
    ratio: float


def _held_places(posed: PosedBeam, geometry: Geometry, ruler: Ruler) -> dict[int, set[float]]:
    """Return by its sign where each flange is held, unless that is throughout.

    An overhang can twist about a brace on one flange, unless the other is held there or nearer the tip.
    """
    supports = {support.at for support in geometry.supports}
    held = {
        sign: supports | {ruler(at, ("bracing", flange)) for at in braces or ()}
        for sign, flange, braces in zip((1, -1), ("top", "bottom"), posed.bracing, strict=True)
        if not isinstance(braces, str)
    }
    first = max(map(min, held.values()), default=0.0)
    last = min(map(max, held.values()), default=geometry.length)
    return {sign: {at for at in places if first <= at <= last} for sign, places in held.items()}


def segments_of(posed: PosedBeam, geometry: Geometry, ruler: Ruler) -> list[Segment]:
    held = _held_places(posed, geometry, ruler)
    free = {at for at in (0.0, geometry.length) if any(at not in places for places in held.values())}
    found: list[Segment] = []
    for sign in (1,) if posed.bracing.bottom is None else (1, -1):
        if sign not in held:
            found.append(Segment(sign, 0.0, geometry.length, continuous=True))
            continue
        for start, end in pairwise(sorted(held[sign] | {0.0, geometry.length})):
            opposite = tuple(sorted(at for at in held[-sign] if start < at < end)) if -sign in held else None
            found.append(Segment(sign, start, end, False, bool({start, end} & free), opposite))
    return found


def demand_on(posed: PosedBeam, response: Response, segment: Segment) -> Peak:
    """Return the moment to set against the segment's strength.

    Cb belongs to the largest moment of either sign. So where the other flange takes that moment and is checked
    over a shorter length, this segment must carry it too, unless a brace keeps that flange out of the buckle.
    """
    shared = (
        segment.opposite and not _is_held_apart(response, segment) and posed.shape.is_symmetric_about("x")
    )
    own = response.peak(MOMENT, segment.start, segment.end, segment.sign)
    if shared and abs((largest := response.peak(MOMENT, segment.start, segment.end)).value) > abs(own.value):
        return largest
    return own


def _is_held_apart(response: Response, segment: Segment) -> bool:
    """Tell whether the other flange is held throughout, or where it is compressed in the middle half."""
    middle, reach = (segment.start + segment.end) / 2, (segment.end - segment.start) / 4 * (1 + 1e-9)
    return segment.opposite is None or any(
        abs(at - middle) <= reach
        and all(segment.sign * response.value(MOMENT, at, side) < -response.noise for side in _SIDES)
        for at in segment.opposite
    )


def gradient_moments(response: Response, segment: Segment, demand: Peak) -> dict[str, Peak | None]:
    """Return the moments of Eq. F1-1, with None for one that counts as zero.

    A larger moment in the other flange, which has braces of its own, must not raise Cb above what this
    flange's own moments give.
    """
    points = {name: quarter_point(response, segment, share) for name, share in QUARTER_POINTS.items()}
    largest = response.peak(MOMENT, segment.start, segment.end)
    whole: dict[str, Peak | None] = {"M_max": largest, **points}
    if segment.opposite == () or abs(largest.value) <= abs(demand.value) * (1 + 1e-9) or not demand.value:
        return whole
    own: dict[str, Peak | None] = {"M_max": demand}
    own |= {name: point if point.value * segment.sign > 0 else None for name, point in points.items()}
    return min(whole, own, key=lambda moments: gradient_of({name: _size(at) for name, at in moments.items()}))


def _size(moment: Peak | None) -> float:
    return abs(moment.value) if moment else 0.0


def quarter_point(response: Response, segment: Segment, share: float) -> Peak:
    """Return the moment there. Where a couple makes it jump, the larger side gives the safer Cb."""
    at = segment.start + share * (segment.end - segment.start)
    at = next((place for place in response.places if abs(place - at) < 1e-9 * response.length), at)
    left = response.value(MOMENT, at, -1)
    right = response.value(MOMENT, at, 1) if at in response.places else left
    return Peak(right, at, 1) if abs(right) > abs(left) else Peak(left, at, -1)


def fixed_gradient(posed: PosedBeam, response: Response, segment: Segment) -> tuple[float, str] | None:
    """Return Cb and the reason for it, unless it comes from the moments."""
    if segment.continuous:
        return 1.0, ""
    if given := segment.given_gradient(posed.Cb):
        return given
    if reverses(posed, response, segment):
        return 1.0, "the section is not symmetric and the curvature reverses"
    return None


def reverses(posed: PosedBeam, response: Response, segment: Segment) -> bool:
    """Tell whether a section that is not symmetric bends both ways within the segment."""
    if posed.shape.is_symmetric_about("x"):
        return False
    return (
        -segment.sign * response.peak(MOMENT, segment.start, segment.end, -segment.sign).value
        > response.noise
    )


def sense_of(posed: PosedBeam, response: Response, segment: Segment) -> Sense:
    negative = segment.sign < 0 and not posed.shape.is_symmetric_about("x")
    return Sense(negative, reverses(posed, response, segment))


def try_segments(
    calc: Calc, member: Inputs, posed: PosedBeam, segments: list[Segment], loadings: Sequence[Loading]
) -> Iterator[Bending]:
    """Yield every segment that a loading compresses."""
    plans: dict[Sense, Plan] = {}
    for loading in loadings:
        response = loading.response
        _require_bottom_bracing(segments, loading)
        for segment in segments:
            peak = response.peak(MOMENT, segment.start, segment.end, segment.sign)
            # A beam that nothing bends is still checked once.
            last_chance = not plans and segment is segments[-1] and loading is loadings[-1]
            if segment.sign * peak.value <= response.noise and not last_chance:
                continue
            peak = demand_on(posed, response, segment)
            if (sense := sense_of(posed, response, segment)) not in plans:
                plans[sense] = prepare(calc.trial(), member, posed.shape, "x", sense, posed.user_note)
            trial = calc.trial()
            trial.given("Mr", Quantity(abs(peak.value), unit("kip-ft")))
            trial.given("Lb", segment.unbraced)
            _try_gradient(trial, posed, response, segment, peak)
            plans[sense].strength(trial, Lb="Lb", Cb="Cb")
            yield Bending(loading, segment, peak, trial, plans[sense], round(trial["Mr"] / trial["Mc"], 9))


def _require_bottom_bracing(segments: list[Segment], loading: Loading) -> None:
    response = loading.response
    if (
        all(segment.sign > 0 for segment in segments)
        and response.peak(MOMENT, sign=-1).value < -response.noise
    ):
        raise ProblemError(
            f"continuous holds the top flange only, but {loading.label} compresses the bottom flange; write "
            "{top: continuous, bottom: ends}, or list where the bottom flange is held.",
            ("bracing",),
        )


def _try_gradient(trial: Calc, posed: PosedBeam, response: Response, segment: Segment, demand: Peak) -> None:
    """Define Cb from the solved beam. The sheet works its moments only for the segment that governs."""
    if fixed := fixed_gradient(posed, response, segment):
        trial.given("Cb", fixed[0])
        return
    for name, moment in gradient_moments(response, segment, demand).items():
        trial.given(name, Quantity(_size(moment), unit("kip-ft")))
    if trial["M_max"]:
        moment_gradient(trial, M_max="M_max", M_A="M_A", M_B="M_B", M_C="M_C")
    else:
        trial.given("Cb", 1.0)
