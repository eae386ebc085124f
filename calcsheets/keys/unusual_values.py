"""Warn of values so far outside practice that their unit is probably wrong."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice

from calcsheets.errors import Key
from calcsheets.keys.fields import Model
from calcsheets.sheet import Calc, governing, unnamed
from calcsheets.units import Quantity, unit

# Each range is a least value, a greatest, and their unit.
_BY_KEY = {
    "span": (2, 300, "ft"),
    "length": (3, 300, "ft"),
    "height": (3, 300, "ft"),
    "Lb": (1, 300, "ft"),
    "tributary_width": (0.5, 100, "ft"),
    "spacing": (1, 100, "ft"),
    "slab": (1, 48, "in"),
    "thickness": (0.1, 48, "in"),
    "size": (0.1, 2, "in"),
    "allowable": (500, 40_000, "psf"),
}
_BY_UNIT = {
    "in": (0.01, 240, "in"),
    "ft^2": (5, 1e6, "ft^2"),
    "pcf": (20, 600, "pcf"),
    "kips": (0.15, 20_000, "kips"),
    "kip-ft": (0.05, 1e5, "kip-ft"),
    "kip/ft": (0.005, 200, "kip/ft"),
    "psf": (1, 3000, "psf"),
}
_STRESSES = {"fc": (1.5, 20, "ksi"), "Fy": (24, 120, "ksi"), "fy": (24, 120, "ksi"), "Fu": (40, 200, "ksi")}
_OF_CONCRETE = (2, 480, "in")
_FLOOR_SPAN = (5, 300, "ft")
_USUAL_RATIOS = (0.01, 20)
_AXES = ("x", "y", "z", "strong", "weak")
_MOST_WARNINGS = 4


def review_values(calc: Calc, problem: Model) -> None:
    """Name each odd value, or else say that the demand and the capacity are of different orders."""
    odd = list(islice(_odd_values(problem), _MOST_WARNINGS))
    for name, size in odd:
        calc.warn(
            "{size} for {name} is far outside practice; check the number and its unit.",
            size=(unnamed(size.value, size.unit),),
            name=name,
        )
    worst = governing(calc.checks)
    if not odd and worst and worst.ratio > 0 and not _USUAL_RATIOS[0] <= worst.ratio <= _USUAL_RATIOS[1]:
        calc.warn(
            "The demand is far {side} the capacity; check the units of the loads and sizes.",
            side="above" if worst.ratio > 1 else "below",
        )


def quantities_in(value: object, key: Key = ()) -> Iterator[tuple[Key, Quantity]]:
    """Yield every quantity inside a problem, with the names of the keys that lead to it."""
    if isinstance(value, Quantity):
        yield key, value
    elif isinstance(value, (list, tuple)):
        for inner in value:
            yield from quantities_in(inner, key)
    elif isinstance(value, Model | Mapping):
        for name, inner in (vars(value) if isinstance(value, Model) else value).items():
            if inner and type(inner) not in (str, bool):
                yield from quantities_in(inner, (*key, name))


def _odd_values(problem: Model) -> Iterator[tuple[str, Quantity]]:
    under_a_floor = any(map(vars(problem).get, ("tributary_width", "slab")))
    for key, size in quantities_in(problem):
        names = [str(part) for part in key if part not in _AXES]
        of_concrete = names[0] in ("footing", "support") and hasattr(getattr(problem, names[0]), "fc")
        if (
            size.value
            and not size.unknown
            and (usual := _usual_range(names, size, under_a_floor, of_concrete))
        ):
            least, most, shown = usual
            if not least <= round(abs(size.to(shown)), 9) <= most:
                yield ".".join(names), size


def _usual_range(
    names: list[str], size: Quantity, under_a_floor: bool, of_concrete: bool
) -> tuple[float, float, str] | None:
    name = names[-1]
    if of_concrete and name in ("size", "length", "width", "thickness"):
        return _OF_CONCRETE
    if size.unit.dimension == unit("ksi").dimension and (stress := _STRESSES.get(re.sub("[_']", "", name))):
        return stress
    # A user's own sheet may be about anything, and a story holds up a whole building.
    if names[0] == "given" or (names[0] == "story" and size.unit.name == "kips"):
        return None
    if name in _BY_KEY and _BY_KEY[name][2] == size.unit.name:
        return _FLOOR_SPAN if under_a_floor and name in ("span", "length") else _BY_KEY[name]
    return _BY_UNIT.get(size.unit.name)
