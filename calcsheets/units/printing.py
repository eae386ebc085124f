"""Round a number for the page. Nothing that is computed is ever rounded."""

import math
from functools import lru_cache

from calcsheets.units.algebra import NONE, Unit

FIGURES = 4
_TYPED_FIGURES = 7


class Typed(float):
    """A value as a user typed it, which keeps its digits in print. Arithmetic on it gives a plain float."""

    __slots__ = ()


def format_number(number: float, figures: int = FIGURES, *, factor: bool = False) -> str:
    """Return `845.8`, `29,000` or `1.286e7`.

    A number that is exact in fewer figures keeps just those. A count, which is an int, and a `Typed` value
    keep all of theirs, and so does a short binary fraction such as 1.5625. An exact `factor` below ten has
    two decimals, as 0.90 does.
    """
    if not number:
        return "0"
    kept = max(figures, _figures_kept(number))
    short = float(f"{number:.{kept}g}")
    exact = abs(short - number) <= 1e-11 * abs(number)
    # A half rounds away from zero, as it does by hand.
    rounded = short if exact else float(f"{number * (1 + 1e-13):.{figures}g}")
    magnitude = math.floor(math.log10(abs(rounded)))
    if not -5 < magnitude < 7:
        mantissa, _, exponent = f"{rounded:.{(kept if exact else figures) - 1}e}".partition("e")
        return f"{mantissa.rstrip('0').rstrip('.') if exact else mantissa}e{int(exponent)}"
    if magnitude >= 4:
        return f"{rounded:,.15g}"
    if not exact:
        return f"{rounded:.{max(figures - 1 - magnitude, 0)}f}"
    if factor and magnitude < 1 and not isinstance(number, int) and round(rounded, 2) == rounded:
        return f"{rounded:.2f}"
    return f"{rounded:.15g}"


def _figures_kept(number: float) -> int:
    if isinstance(number, (int, Typed)):
        return _TYPED_FIGURES
    sixty_fourths = round(64 * number)
    return FIGURES + 1 if sixty_fourths % 64 and abs(64 * number - sixty_fourths) < 5e-10 else 0


@lru_cache(
    maxsize=4096, typed=True
)  # a count or a typed value prints otherwise than the float that equals it
def in_unit(value: float, unit: Unit, figures: int = FIGURES) -> str:
    """Return the digits of a value in kips and inches when it is shown in a unit."""
    if unit is NONE:
        return format_number(value, figures, factor=True)
    number = value / unit.size
    return format_number(Typed(number) if isinstance(value, Typed) else number, figures)


def format_quantity(value: float, unit: Unit) -> str:
    """Return plain text for a message, such as `38 ft`."""
    return f"{in_unit(value, unit)} {unit.name}".rstrip()


def format_apart(values: list[float], unit: Unit) -> list[str]:
    """Return the digits of values that are compared, with enough figures to show which is larger."""
    if len(values) == 2 and not math.isclose(*values, rel_tol=10.0 ** (2 - FIGURES)):
        return [in_unit(values[0], unit), in_unit(values[1], unit)]
    distinct = len({float(f"{value:.9g}") for value in values})
    for figures in range(FIGURES, 11):
        texts = [in_unit(value, unit, figures) for value in values]
        if len({float(text.replace(",", "")) for text in texts}) >= distinct:
            break
    return texts


@lru_cache(maxsize=256)
def format_ratio(ratio: float) -> str:
    """Return two decimals, or as many as it takes for a failing ratio to read as more than one."""
    if abs(ratio) >= 1000:
        return f"{ratio:,.0f}"
    decimals = 2
    while ratio > 1 + 1e-9 and round(ratio, decimals) <= 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"
