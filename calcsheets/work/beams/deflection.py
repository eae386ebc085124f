"""Check a beam's deflection under service loads."""

from typing import NamedTuple

from calcsheets.errors import ProblemError
from calcsheets.keys.span import PosedBeam
from calcsheets.sheet import Calc, Math, Value
from calcsheets.standards.asce7.combinations import service_combinations, takes_service_wind
from calcsheets.statics.analysis import DEFLECTION, Peak
from calcsheets.statics.bending import deflection_terms
from calcsheets.statics.geometry import Region
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.camber import NET, work_camber
from calcsheets.work.beams.demands import magnitude
from calcsheets.work.beams.loadings import Loading, Loadings

_FREE_ANGLE = (
    "an angle that is not braced throughout deflects about its principal axes (§F10), which is not covered; "
    "brace it continuously, or remove the limit."
)
_LOADS = {"total": "service", "live": "live, roof live or snow", "wind": "wind"}
LABELS = {"total": "Total deflection", "live": "Live load deflection", "wind": "Wind deflection"}
KINDS = tuple(_LOADS)


class Sag(NamedTuple):
    """The deflection that comes nearest its limit. The peak is times EI."""

    kind: str
    loading: Loading
    region: Region
    peak: Peak
    limit: Quantity | float | None

    @property
    def allowed(self) -> float:
        if isinstance(self.limit, Quantity):
            return self.limit.value
        return (self.region.end.at - self.region.start.at) / self.limit if self.limit else 1.0


def worst_sag(posed: PosedBeam, loadings: Loadings, kind: str) -> Sag | None:
    cases = loadings.service.cases
    member = posed.member
    service_wind = takes_service_wind(member.load_standard, member.method) or takes_service_wind(
        member.combinations or (), member.method
    )
    combinations = () if "factored" in cases else service_combinations(kind, cases, service_wind)
    if not combinations:
        return None
    limit = getattr(posed.deflection, kind, None)
    sags = [
        Sag(kind, loading, region, loading.response.peak(DEFLECTION, region.start.at, region.end.at), limit)
        for loading in loadings.of(combinations)
        for region in loadings.geometry.regions
    ]
    return max(sags, key=lambda sag: float(f"{abs(sag.peak.value) / sag.allowed:.9g}"))


def write_limit(
    calc: Calc, kind: str, limit: Quantity | float | None, length: str, label: str = "Deflection limit"
) -> str:
    """Define the deflection that is allowed, perhaps as a share of the `length` of that name. Return its name."""
    name = f"delta_{kind}_allowed"
    if isinstance(limit, Quantity):
        calc.given(name, limit, symbol="Delta_allow")
    else:
        calc.let(f"{name} = {length}/{limit:g}", label, "in", symbol="Delta_allow")
    return name


def state_share(calc: Calc, name: str, length: str, allowed: str) -> None:
    """Say a deflection as a share of its length, such as L/261. One that fails is never rounded up to pass."""
    if calc.recording and calc[name] > 0 and (times := calc[length] / calc[name]) >= 1:
        whole = round(times) if calc[name] <= calc[allowed] else int(times)
        calc.note((Value(calc.find(name)), " is ", Math(calc.find(length).symbol), f"/{whole}."))


def deflection_formula(calc: Calc, sag: Sag) -> str:
    """Work the service loads, and return the formula for the size of the deflection."""
    where = f" of {sag.region.label}" if len(sag.loading.geometry.regions) > 1 else ""
    way = ", which is upward" if sag.peak.value < 0 else ""
    if where or way or sag.loading.combination.label not in ("D", "L"):
        calc.note(
            "The {kind} deflection{where}{way} is greatest under {loading}.",
            kind=sag.kind,
            where=where,
            way=way + "," * bool(way),
            loading=sag.loading.label,
        )
    beam = sag.loading.worked(calc, f"_{sag.kind}", service=True)
    return magnitude(deflection_terms(beam, sag.region, sag.peak), sag.peak.value) if sag.peak.value else "0"


def _camber(calc: Calc, given: Quantity | float, loadings: Loadings) -> str:
    """Work the dead load deflection and the camber. Return the name of what comes off the total."""
    if "factored" in loadings.service.cases or "dead" not in loadings.service.cases:
        raise ProblemError("this offsets the dead load; give loads by case, or remove it.", ("camber",))
    (loading,), (region,) = loadings.of_case("dead"), loadings.geometry.regions
    for other in loadings.of(service_combinations("total", loadings.service.cases)):
        if other.response.peak(DEFLECTION, sign=-1).value < -other.response.noise * other.response.length**2:
            raise ProblemError(f"the beam bends upward under {other.label}; remove the camber.", ("camber",))
    sag = Sag("dead", loading, region, loading.response.peak(DEFLECTION), None)
    calc.let(
        f"delta_dead = {deflection_formula(calc, sag)}", "Dead load deflection", "in", symbol="Delta_dead"
    )
    return work_camber(calc, given)


def list_wind_deflection(calc: Calc, posed: PosedBeam) -> None:
    """The other limits take no wind, so their passing says nothing of it."""
    if "wind" in posed.member.loaded_cases and not (posed.deflection and posed.deflection.wind):
        calc.not_checked("Wind deflection: no limit given in deflection.wind")


def check_deflection(calc: Calc, posed: PosedBeam, loadings: Loadings) -> Sag | None:
    """Check each limit. Return the deflection that the diagram should show."""
    limited = [kind for kind in KINDS if getattr(posed.deflection, kind, None)]
    if limited or posed.camber:
        calc.heading("Camber and deflection" if posed.camber else "Deflection")
    if not limited:
        calc.not_checked("Deflection: no limit given")
    list_wind_deflection(calc, posed)
    offset = _camber(calc, posed.camber, loadings) if posed.camber else ""
    if posed.shape.form == "angle" and "continuous" not in posed.bracing:
        if limited:
            calc.refuse(_FREE_ANGLE, ("deflection",))
        return None
    sags = {kind: worst_sag(posed, loadings, kind) for kind in (KINDS if calc.recording else limited)}
    for kind, sag in sags.items():
        name, symbol = f"delta_{kind}", f"Delta_{kind}"
        if kind not in limited:
            if sag:
                calc.given(
                    name, Quantity(abs(sag.peak.value) / (calc["E"] * calc["Ix"]), unit("in")), symbol=symbol
                )
            continue
        if not sag:
            raise ProblemError(
                f"there is no {_LOADS[kind]} load to test this deflection limit; give loads by case, or remove it.",
                ("deflection", kind),
            )
        calc.let(
            f"{name} = {deflection_formula(calc, sag)}",
            f"{kind.capitalize()} deflection",
            "in",
            symbol=symbol,
        )
        label = LABELS[kind]
        if offset and kind == "total":
            calc.state("Assumed", "The camber has the shape of the deflected beam.")
            calc.step(NET, camber=offset)
            name, label = NET.name, "Total deflection less camber"
        allowed = write_limit(calc, kind, sag.limit, sag.region.length)
        state_share(calc, name, sag.region.length, allowed)
        if not calc.check(f"deflection_{kind}", label, name, allowed, combination=sag.loading.label).ok:
            calc.advise("For less deflection, choose a shape with a larger $I_x$.")
    return sags.get(limited[0] if limited else KINDS[0])
