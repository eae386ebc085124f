"""Read numbers, units and quantities as engineers type them."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from calcsheets.errors import ProblemError, excerpt
from calcsheets.units.algebra import BASES, NAMED, NONE, Parts, Unit, compose
from calcsheets.units.printing import Typed

LONGEST_QUANTITY = 200
LARGEST_NUMBER = 1e18
LARGEST_UNIT_POWER = 12

_SYNONYMS = {
    "kip": "k kips",
    "lb": "lbs lbf pound pounds #",
    "kN": "kilonewton kilonewtons",
    "N": "newton newtons",
    "ft": "foot feet lf '",
    "in": 'inch inches "',
    "m": "meter meters metre metres",
    "cm": "centimeter centimeters",
    "mm": "millimeter millimeters millimetre millimetres",
    "deg": "degree degrees °",
    "slug": "slugs",
    "tonne": "tonnes",
    "mi": "mile miles",
    "hour": "hours",
    "minute": "minutes",
    "s": "sec second seconds",
    "%": "percent",
}
_WORDS: dict[str, Parts] = {
    **{base.lower(): ((base, 1),) for base in BASES},
    **{word: ((base, 1),) for base, words in _SYNONYMS.items() for word in words.split()},
    **{name.lower(): parts for name, parts in NAMED.items()},
    **dict.fromkeys(("rad", "radian", "radians"), ()),
    **dict.fromkeys(("kft", "kipft", "ftk"), (("kip", 1), ("ft", 1))),
    "klf": (("kip", 1), ("ft", -1)),
    "plf": (("lb", 1), ("ft", -1)),
    "kli": (("kip", 1), ("in", -1)),
    "pli": (("lb", 1), ("in", -1)),
    "kcf": (("kip", 1), ("ft", -3)),
    "pci": (("lb", 1), ("in", -3)),
    "sf": (("ft", 2),),
    "kph": NAMED["km/h"],
    "fps": (("ft", 1), ("s", -1)),
    "hz": (("s", -1),),
    "knm": (("kN", 1), ("m", 1)),
    "nm": (("N", 1), ("m", 1)),
    "nmm": (("N", 1), ("mm", 1)),
}
# Letter case is ignored, except where it would turn milli into mega, or a symbol into a unit.
_MISCASED = re.compile(
    r"(?<![A-Za-z])(?:[mM]n|mN|Mm|mPa|nm)(?![A-Za-z])|^[MnS](?![A-Za-z]|[-\s*·⋅.]+[A-Za-z])"
)
_PREFIX_POWERS = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_UNIT_TOKEN = re.compile(
    r"""(?P<word>[a-z]+|['"#°%])\.?(?:(?:\^|\*\*)\(?(?P<power>-?\d+(?:\.\d+)?)\)?|(?P<digit>[2-6]))?
      | (?P<slash>/) | [-\s*·⋅.()]""",
    re.VERBOSE,
)
_NUMBER = r"""(?:
    (?:(?P<whole>\d+)(?:\s+|\s*-\s*))?(?P<top>\d+)\s*/\s*(?P<bottom>\d+)
  | (?:(?P<grouped>[1-9]\d{0,2}(?:,\d{3})+(?![\d/,])(?:\.\d*)?)
     | (?P<plain>0,\d+|\d+(?:,\d{1,2}|\.\d*)?|\.\d+))
    (?:(?:[eE]|\s*[x×*]\s*10\^)(?P<exponent>[-+]?\d{1,3}))?
)"""
_LEADING_NUMBER = re.compile(rf"(?P<sign>[-+]?)\s*{_NUMBER}\s*(?P<rest>.*)", re.VERBOSE | re.ASCII)
_INCHES_AFTER_FEET = re.compile(
    # After a word the inches need their own unit, since `5 ft2` is an area.
    r"""(?:'|(?:ft\.?|feet|foot)(?=.*(?:in|")))\s*[-,]?\s*(?P<inches>\.?\d.*)""",
    re.IGNORECASE,
)
_ARITHMETIC = re.compile(r"^[*×] ?\d|\+ ?\d")
_COMMA_AND_THREE = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}(?![\d,.])")
ODD_SPACES = "\xa0\u2000-\u200a\u202f\u205f"
_THIN_THOUSANDS = re.compile(rf"(?<![\w.,/^])[1-9]\d{{0,2}}(?:[{ODD_SPACES}]\d{{3}})+(?![\d/])")
RULER_FRACTION = re.compile(r"(?<![\d.,/^])([1-9]\d{1,5}) ?/ ?(2|4|8|16|32|64)(?![\d./])")
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("−–—‐‑", "-")
    | {"⁄": "/", "º": "°"}
)


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value in kips and inches, and the unit to show it in.

    With `unknown`, the value is a plain multiple of that name, as in `0.25 P`.
    """

    value: float
    unit: Unit = NONE
    unknown: str = ""

    def to(self, name: str) -> float:
        """Return the number of the named unit that this quantity holds."""
        target = unit(name)
        if target.dimension != self.unit.dimension:
            raise ProblemError(f"Cannot give {self.unit.kind} in {name}, which is {target.kind}.")
        return self.value / target.size


def plain_text(text: str) -> str:
    """Respell what a word processor makes of quotes, dashes, fractions and powers."""
    if not text.isascii():
        text = _THIN_THOUSANDS.sub(lambda number: "".join(number[0].split()), text)
        text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
        text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text)
        text = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY)).translate(_TYPOGRAPHY)
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    return " ".join(text.replace("''", '"').split())


def mixed_number(top: str, bottom: str) -> str | None:
    """Return what a fraction such as 11/4 stands for if it has lost a space, as text copied from a PDF does."""
    # On a ruler a fraction is in its lowest terms.
    if int(top) > int(bottom) and int(top) % 2:
        for cut in range(1, len(top)):
            if top[cut] != "0" and int(top[cut:]) < int(bottom):
                return f"{top[:cut]} {top[cut:]}/{bottom}"
    return None


def _refuse_a_lost_space(inches: str) -> None:
    """17/16 and the like pass, since they are written as they are meant often enough."""
    for top, bottom in RULER_FRACTION.findall(plain_text(inches)):
        if (mixed := mixed_number(top, bottom)) and (len(top) > 2 or len(bottom) < 2):
            raise ProblemError(
                f"{top}/{bottom} may be {mixed} with its space lost; write {mixed} if so, or else "
                f"{int(top) / int(bottom):.12g}."
            )


def is_unit(word: str) -> bool:
    return word.lower() in _WORDS and not _MISCASED.search(word)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read a unit such as `k-ft`, `in.⁴` or `kN/m`. Everything after a slash divides."""
    spelled = plain_text(text)
    if _MISCASED.search(spelled):
        raise ProblemError(
            f"{excerpt(text)} is not a unit as typed; mind the capitals in m, mm, N, MN and MPa."
        )
    spelled = re.sub(r"(?:°|\bdeg) ?([fc])\b", r"deg\1", spelled.lower().replace(" per ", "/"))
    spelled = re.sub(r"/hr?\b", "/hour", spelled)
    parts: list[tuple[str, float]] = []
    sign, prefix, position = 1, 1, 1 if spelled.startswith("1/") else 0
    complete = not spelled
    while position < len(spelled):
        token = _UNIT_TOKEN.match(spelled, position)
        if not token or (
            token["word"] and token["word"] not in _WORDS and token["word"] not in _PREFIX_POWERS
        ):
            complete = False
            break
        position = token.end()
        if token["slash"]:
            sign, complete = -1, False
        elif token["word"] in _PREFIX_POWERS:
            prefix, complete = _PREFIX_POWERS[token["word"]], False
        elif token["word"]:
            power = sign * prefix * float(token["power"] or token["digit"] or 1)
            parts += [(base, own * power) for base, own in _WORDS[token["word"]]]
            prefix, complete = 1, True
    if not complete or sum(abs(power) for _, power in parts) > LARGEST_UNIT_POWER:
        raise ProblemError(
            f"{excerpt(text)} is not a unit; use one such as ft, in, kips, kip-ft, ksi, mm or kN."
        )
    return compose(parts)


@lru_cache(maxsize=1024)
def read_quantity(text: str) -> Quantity:
    """Read a number with or without a unit: `1,250 lb`, `12'-6"`, `1 9/16 in`, `0.9`."""
    number, rest = _split(text)
    if mixed := _INCHES_AFTER_FEET.fullmatch(rest):
        _refuse_a_lost_space(mixed["inches"])
        inches, inch_unit = _split(mixed["inches"])
        if number % 1 or inches >= 12 or (inch_unit and unit(inch_unit) is not unit("in")):
            raise ProblemError(f"{excerpt(text)} is not feet and inches; write it like 12'-6\" or 12.5 ft.")
        return Quantity(Typed(12 * number + math.copysign(inches, number)), unit("ft"))
    found = unit(rest)
    if found is unit("in"):
        _refuse_a_lost_space(text)
    if found is unit("m") and (doubtful := _COMMA_AND_THREE.match(plain_text(text))):
        # No member is a kilometer long, so this comma is more likely a decimal one.
        raise ProblemError(
            f"The comma in {excerpt(text)} may mark decimals or thousands; write {doubtful[0].replace(',', '.')} m "
            f"or {doubtful[0].replace(',', '')} m."
        )
    return Quantity(Typed(number * found.size), found)


@lru_cache(maxsize=1024)
def read_number(text: str) -> float:
    """Read a number that has no unit."""
    number, rest = _split(text)
    if rest:
        raise ProblemError(f"{excerpt(text)} is not a plain number; leave out {excerpt(rest)}.")
    return Typed(number)


def _split(text: str) -> tuple[float, str]:
    """Return the leading number and the text after it."""
    if len(text) > LONGEST_QUANTITY:
        raise ProblemError(f"{excerpt(text)} is too long for a value; give one number and its unit.")
    found = _LEADING_NUMBER.fullmatch(plain_text(text))
    if not found:
        raise ProblemError(f"{excerpt(text)} does not start with a number such as 12.5, 1,250 or 1 9/16.")
    if _ARITHMETIC.search(found["rest"]):
        raise ProblemError(f"{excerpt(text)} has arithmetic in it; work it out, and give one number.")
    top, bottom = int(found["top"] or 0), int(found["bottom"] or 1)
    if (
        re.match(r"(?!1/[A-Za-z])(?:[\d,.]|-\s*\d)", found["rest"])
        or not bottom
        or (found["whole"] and top >= bottom)
    ):
        raise ProblemError(
            f"{excerpt(text)} is not one clear number; write it like 12.5, 1,250, 1 9/16 or 12'-6\"."
        )
    if found["bottom"]:
        number = mantissa = int(found["whole"] or 0) + top / bottom
    else:
        # A comma that cannot be a thousands separator is a decimal comma.
        digits = found["grouped"].replace(",", "") if found["grouped"] else found["plain"].replace(",", ".")
        number, mantissa = float(f"{digits}e{found['exponent'] or 0}"), float(digits)
    if mantissa and not 1 / LARGEST_NUMBER <= number <= LARGEST_NUMBER:
        raise ProblemError(f"{excerpt(text)} is out of range; use a number between 1e-18 and 1e18, or zero.")
    return (-number if found["sign"] == "-" else number), found["rest"]
