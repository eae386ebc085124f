"""The smallest parts of a printed equation, each with an estimate of its width."""

from functools import lru_cache
from typing import NamedTuple

from calcsheets.formula.dialects import Dialect, unit_runs
from calcsheets.formula.symbols import atoms_of
from calcsheets.units import NONE, Unit

# Widths in ems of Latin Modern.
RELATION_WIDTH = 1.34
OPERATOR_WIDTH = 1.23
DIGIT_WIDTH = 0.5
_LETTER_WIDTHS = {**dict.fromkeys("ijl.", 0.29), **dict.fromkeys("-frst", 0.38), **dict.fromkeys("mMW", 0.88)}


class Piece(NamedTuple):
    text: str
    width: float
    size: int = 0  # of the brackets that it needs
    cost: int = 0  # of a break before it; zero where there can be none
    restart: str | None = None  # what stands for it at the start of a line
    bracket: bool = False


class Leaf(NamedTuple):
    """What stands for a name: a symbol or a value."""

    piece: Piece
    numeric: bool = False  # starts with a digit, so cannot follow another factor bare
    compound: bool = False  # needs brackets as a factor, a base or a divisor
    several: bool = False  # a product, which needs brackets as a base or a divisor
    word: bool = False
    negative: bool = False


def _text_width(text: str) -> float:
    return sum(_LETTER_WIDTHS.get(letter, 0.77 if letter.isupper() else 0.54) for letter in text)


def symbol_leaf(dialect: Dialect, symbol: str) -> Leaf:
    atoms = atoms_of(symbol)
    width = 0.0
    for atom in atoms:
        if atom.kind == "sign":
            width += 0.45 if atom.text in "/()[]," else OPERATOR_WIDTH
        else:
            width += 1.05 * _text_width(atom.text)
        width += 0.46 * len(atom.subscript + atom.power) + 0.3 * atom.primes
    enclosed = atoms[0].text == "(" and atoms[-1].text == ")"
    compound = not enclosed and any(atom.kind == "sign" for atom in atoms)
    piece = Piece(dialect.symbol(atoms), width, bracket=enclosed)
    several = not enclosed and (len(atoms) > 1 or (atoms[0].kind == "letters" and len(atoms[0].text) > 1))
    return Leaf(piece, atoms[0].kind == "number", compound, several, atoms[0].kind == "word")


@lru_cache(maxsize=2048)
def value_leaf(dialect: Dialect, digits: str, spelled: str, unit: Unit) -> Leaf:
    """Return the leaf of a value whose `digits` the dialect has `spelled`."""
    width = sum(0.28 if letter in ".," else 2.1 if letter == "e" else DIGIT_WIDTH for letter in digits)
    if unit is not NONE:
        spelled = dialect.row([spelled, dialect.unit(unit)])
        width += 0.33 + sum(_text_width(text) + 0.45 * len(power) for text, power in unit_runs(unit))
    negative = digits.startswith("-")
    compound = unit is not NONE or negative or "e" in digits
    return Leaf(Piece(spelled, width + 0.3 * negative), True, compound, negative=negative)


def width_of(pieces: list[Piece]) -> float:
    return sum(piece.width for piece in pieces)
