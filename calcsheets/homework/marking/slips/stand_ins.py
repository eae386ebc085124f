"""One value used in place of another: the other axis, the other modulus, another φ."""

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from calcsheets.formula import Variable
from calcsheets.formula.nodes import Product, walk
from calcsheets.homework.marking.plain_values import Words, written
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.slip import Slip, substituted
from calcsheets.homework.marking.trace import Trace
from calcsheets.units import NONE, unit

_NEARBY, _ANYWHERE = 3, 1000
# A member's weight is first guessed as a round number.
_GUESSED_TO = 10 * unit("lb/ft").size
_PHIS = (0.65, 0.75, 0.85, 0.9, 1.0)
_OMEGAS = (1.5, 1.67, 2.0, 2.31)
_NEXT_FACTOR = 0.21
_PHI_TIMES_OMEGA = 1.5
_THEORETICAL_K = {0.65: 0.5, 0.8: 0.7, 2.1: 2.0}
_TABULATED_K = (0.5, 0.65, 0.7, 0.8, 1.2, 2.0, 2.1)

# A symbol, the one that is taken for it, the cause, and how many steps before the answer that may be: a rare
# slip is looked for only close by, or it would too often fit by chance.
_MIX_UPS = [
    (r"([rIZS])[yz]", r"\1x", "wrong_axis", _ANYWHERE),
    (r"([rIZS])[xz]", r"\1y", "wrong_axis", _ANYWHERE),
    (r"Z([xy]?)", r"S\1", "S_for_Z", _ANYWHERE),
    (r"S([xy]?)", r"Z\1", "S_for_Z", 2),
    (r"Fu(.*)", r"Fy\1", "Fy_for_Fu", _ANYWHERE),
    (r"Fy(.*)", r"Fu\1", "Fy_for_Fu", 2),
    (r"K1([xy]?)", r"K\1", "sway_K_in_Pe1", _ANYWHERE),
    (r"K1[xy]", r"K", "sway_K_in_Pe1", _ANYWHERE),
    (r"Kx", r"Ky", "wrong_K", _ANYWHERE),
    (r"Ky", r"Kx", "wrong_K", _ANYWHERE),
    (r"An([vt]?)", r"Ag\1", "gross_for_net", _ANYWHERE),
    (r"Ag(v?)", r"An\1", "gross_for_net", 2),
    (r"Ag", r"Ae", "gross_for_net", 2),
    (r"Ae", r"Ag", "gross_for_net", _ANYWHERE),
    (r"dn", r"dh", "wrong_hole", _ANYWHERE),
    (r"dn", r"db", "wrong_hole", _ANYWHERE),
    (r"te", r"w", "leg_for_throat", _ANYWHERE),
]
_TAKEN_AS_ONE = {
    "Cb": "Cb_ignored",
    "U": "shear_lag_ignored",
    "Ubs": "uniform_tension_assumed",
    "ns": "wrong_shear_planes",
    **{f"{factor}{axis}": f"{factor}_ignored" for factor in ("Cm", "B2") for axis in ("", "x", "y")},
}

# An id that marks the kind of sheet, the id of a value, the id or number that is taken for it, and the cause.
_IN_CONNECTIONS: list[tuple[str, str, str | int, str]] = [
    ("dct", "ho", "d", "cope_ignored"),
    ("dct", "setback", 0, "wrong_lever_arm"),
    ("tc", "Q(_s)?", 1, "prying_ignored"),
    ("tc", "([ab])'(_s|)", r"\1\2", "wrong_lever_arm"),
    ("Ff", "arm", "d", "wrong_lever_arm"),
    ("C_moment", "ex", "a", "wrong_lever_arm"),
    ("dm", "n_above", "n", "all_bolts_in_tension"),
    ("dm", "dm", "p", "wrong_lever_arm"),
    ("l1_required", "c", "xbar", "wrong_centroid"),
    ("l1_required", "c", "ybar", "wrong_centroid"),
    ("xo", "ex", "a", "wrong_lever_arm"),
    ("Aw", "b_g", "lw", "wrong_whitmore_width"),
    ("Aw", "lw", "b_g", "wrong_whitmore_width"),
]


class _StandIn(NamedTuple):
    cause: str
    value: float
    deed: str
    reach: int = _ANYWHERE


def slips_on(route: Route, words: Words) -> Iterator[Slip]:
    trace = route.trace
    is_a_connection = not trace.variables.keys().isdisjoint(mark for mark, *_ in _IN_CONNECTIONS)
    rules = (_mix_ups, _factors, _length_factors, *[_in_connections] * is_a_connection, _others)
    for id in filter(route.used.__contains__, trace.variables):
        variable = trace.variables[id]
        for rule in rules:
            for stand_in in rule(variable, trace, words):
                near = route.distances.get(id, _ANYWHERE) <= stand_in.reach
                if near and variable.value and abs(stand_in.value / variable.value - 1) > 1e-6:
                    yield from _placed(route, words, variable, stand_in)
    yield from _webs(route, words)
    yield from _resultants(route)


def _placed(route: Route, words: Words, variable: Variable, stand_in: _StandIn) -> Iterator[Slip]:
    """Yield the slip in each step that uses the value, and then in all of them at once."""
    id = variable.name
    remedy = words.assignment(variable) if id != route.target else ""
    slip = partial(Slip, stand_in.cause, remedy=remedy, rare=stand_in.reach < _ANYWHERE)
    users = [user for user, worked in route.steps.items() if any(each.name == id for each in worked.inputs)]
    alone = [user for user in users if user in route.formulas]
    for user in alone:
        # One who mixes a value up in just one of several places is too seldom far from the answer to look for.
        if len(users) > 1 and route.distances.get(user, 0) > _NEARBY:
            continue
        compute = substituted(route.steps[user], id, stand_in.value)
        yield slip(user, stand_in.deed, computes={user: compute})
    if id in route.distances and id in route.needed and (len(alone) != 1 or len(users) > 1):
        yield slip(users[0] if users else id, stand_in.deed, pins={id: stand_in.value})


@lru_cache(maxsize=4096)
def bare(symbol: str) -> str:
    """Return a symbol without its spaces and underscores, so that `Z_x` and `Zx` are one."""
    return re.sub("[ _]", "", symbol).replace("φ", "phi").replace("ϕ", "phi").replace("Ω", "Omega")


@lru_cache(maxsize=4096)
def _taken_for(symbol: str) -> list[tuple[str, str, int]]:
    return [
        (found.expand(other), cause, reach)
        for pattern, other, cause, reach in _MIX_UPS
        if (found := re.fullmatch(pattern, bare(symbol)))
    ]


def nearest(trace: Trace, variable: Variable, fits: Callable[[str], object]) -> Variable | None:
    """Return the value of like dimension whose bare symbol fits, from the same part of the sheet."""
    scope, place = variable.name.partition("_")[2], trace.places[variable.name]
    return min(
        (
            other
            for other in trace.variables.values()
            if other.unit.dimension == variable.unit.dimension and fits(bare(other.symbol))
        ),
        key=lambda other: (
            other.name.partition("_")[2] != scope,
            abs(trace.places.get(other.name, 0) - place),
        ),
        default=None,
    )


def _mix_ups(variable: Variable, trace: Trace, words: Words) -> Iterator[_StandIn]:
    # An id may tell the axis where the symbol does not.
    for symbol, cause, reach in dict.fromkeys([*_taken_for(variable.symbol), *_taken_for(variable.name)]):
        if other := nearest(trace, variable, symbol.__eq__):
            deed = f"used {words.symbol(other)} in place of {words.symbol(variable)}"
            yield _StandIn(cause, other.value, deed, reach)


def _factors(variable: Variable, _: Trace, words: Words) -> Iterator[_StandIn]:
    if variable.unit is NONE and re.fullmatch("(phi|Omega)[a-z]{0,2}", bare(variable.symbol)):
        for stand_in in other_factors(variable.value, words.symbol(variable)):
            # The factors next to the right one are those of other editions and like limit states.
            far_off = (
                stand_in[0] == "wrong_phi"
                and abs(stand_in[1] - variable.value) > _NEXT_FACTOR * variable.value
            )
            yield _StandIn(*stand_in, 1 if far_off else _ANYWHERE)


def other_factors(value: float, symbol: str) -> Iterator[tuple[str, float, str]]:
    """Yield the cause, the value and the deed for each wrong φ, or for each wrong Ω if the value is above one."""
    if value <= 0:
        return
    # In shear a φ of one is another clause's, more likely than an oversight.
    if symbol == "φv":
        yield "wrong_phi", 1.0, f"took {symbol} as 1.00"
    else:
        yield "missing_phi", 1.0, f"left out {symbol}"
    deed = "divided by Ω, as ASD does" if value <= 1 else "multiplied by φ, as LRFD does"
    for other in dict.fromkeys((1 / round(_PHI_TIMES_OMEGA / value, 2), value / _PHI_TIMES_OMEGA)):
        yield "asd_for_lrfd", other, deed
    for other in _PHIS if value <= 1 else _OMEGAS:
        yield "wrong_phi", other, f"took {symbol} as {other:.2f}"


def _length_factors(variable: Variable, _: Trace, words: Words) -> Iterator[_StandIn]:
    if variable.unit is NONE and bare(variable.symbol) in ("K", "Kx", "Ky", "Kz"):
        likely = (1.0, _THEORETICAL_K.get(variable.value))
        for other in (1.0, *_TABULATED_K):
            deed = f"took {words.symbol(variable)} as {other}"
            yield _StandIn("wrong_K", other, deed, _ANYWHERE if other in likely else 2)


def _in_connections(variable: Variable, trace: Trace, words: Words) -> Iterator[_StandIn]:
    known, name = trace.variables, words.symbol(variable)
    for mark, pattern, other, cause in _IN_CONNECTIONS:
        if mark in known and (found := re.fullmatch(pattern, variable.name)):
            if isinstance(other, int):
                yield _StandIn(cause, other, f"took {name} as {other}")
            elif taken := known.get(found.expand(other)):
                yield _StandIn(cause, taken.value, f"used {words.symbol(taken)} in place of {name}")


def _others(variable: Variable, trace: Trace, words: Words) -> Iterator[_StandIn]:
    symbol, name = bare(variable.symbol), words.symbol(variable)
    if variable.unit is NONE and symbol in _TAKEN_AS_ONE:
        yield _StandIn(_TAKEN_AS_ONE[symbol], 1.0, f"took {name} as 1")
    elif symbol in ("M1", "M1x", "M1y"):
        yield _StandIn("Cm_sign", -variable.value, f"gave {name} the wrong sign")
    elif symbol in ("ws", "wself", "wsw", "wbeam") and variable.unit.dimension == (1, -1):
        yield _StandIn("self_weight_miscounted", 0.0, "left out the member's own weight")
        yield _StandIn("self_weight_miscounted", 2 * variable.value, "counted the member's own weight twice")
        for rounded in (math.floor, math.ceil):
            guess = rounded(variable.value / _GUESSED_TO) * _GUESSED_TO
            deed = "added the member's own weight to your estimate of it"
            yield _StandIn("self_weight_miscounted", variable.value + guess, deed)
    elif symbol == "wD" and (weight := trace.variables.get("weight")):
        deed = "added the member's own weight where it was not to be added"
        if weight.name not in trace.upstream(variable.name, past_pins=True):
            yield _StandIn("self_weight_miscounted", variable.value + weight.value, deed)


def _resultants(route: Route) -> Iterator[Slip]:
    if (worked := route.formulas.get("r_max")) and worked.expression.names == ("rv", "rt"):
        deed = "added the forces from the shear and the moment as if they ran the same way"
        yield Slip("components_added", "r_max", deed, {"r_max": math.fsum})


def _webs(route: Route, words: Words) -> Iterator[Slip]:
    """Yield the web's area over its clear depth, wherever the full depth multiplies its thickness."""
    known = {id: variable.value for id, variable in route.trace.variables.items()}
    for id, worked in route.formulas.items():
        inputs = {
            bare(each.symbol): (name, each)
            for name, each in zip(worked.expression.names, worked.inputs, strict=True)
        }
        if "d" not in inputs or "tw" not in inputs:
            continue
        (depth_name, depth), (web_name, web) = inputs["d"], inputs["tw"]
        products = (node for node in walk(worked.expression.tree) if isinstance(node, Product))
        if not any(
            {depth_name, web_name} <= {factor.name for factor in node.operands if factor.is_Symbol}
            for node in products
        ):
            continue
        clear = [known.get("h_tw", 0) * web.value, depth.value - 2 * known.get("tf", 0)]
        for height in filter(None, clear):
            yield Slip(
                "wrong_web_area", id, f"used the clear depth of the web in place of {written(depth.symbol)}",
                {id: substituted(worked, depth.name, height)}, remedy=words.assignment(depth),
            )  # fmt: skip
