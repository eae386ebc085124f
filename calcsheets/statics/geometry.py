"""A beam's places, spans and loads, by the names that they have on the sheet."""

from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from calcsheets.sheet import Calc
from calcsheets.statics.analysis import Kind, Support
from calcsheets.units import Quantity, unit


class Spot(NamedTuple):
    """A distance from the left end. The end itself needs no name."""

    at: float
    name: str = ""


class Region(NamedTuple):
    """A span or an overhang. `left` and `right` are the letters of its supports; a free tip has none."""

    start: Spot
    end: Spot
    length: str
    left: str
    right: str

    @property
    def is_span(self) -> bool:
        return bool(self.left and self.right)

    @property
    def label(self) -> str:
        return self.left + self.right if self.is_span else f"the {'right' if self.left else 'left'} overhang"

    def support_at(self, spot: Spot) -> str:
        """Return the letter of the support at a spot, or nothing if this region has none there."""
        if spot == self.start:
            return self.left
        return self.right if spot == self.end else ""

    def other_support(self, letter: str) -> str:
        """Return the letter at the far end from this support, or nothing for a free tip."""
        return self.right if letter == self.left else self.left

    def gap(self, first: Spot, second: Spot) -> str:
        """Return the distance between two spots as formula text, or nothing if there is none."""
        near, far = sorted((first, second))
        if near.at == far.at:
            return ""
        if (near.at, far.at) == (self.start.at, self.end.at):
            return self.length
        return f"({far.name} - {near.name})" if near.at else far.name


class Action(NamedTuple):
    """A load within one region. `first` and `last` name its size, at each end if it is a line load."""

    kind: Kind
    first: str
    last: str
    start: Spot
    end: Spot


class Geometry:
    """Defines the length `L`, the supports' places and the length of each region."""

    def __init__(self, calc: Calc, length: Quantity, supports: tuple[Support, ...]) -> None:
        self.length = length.value
        self.supports = supports
        self.letters = ascii_uppercase[: len(supports)]
        self.spots = {0.0: Spot(0.0), self.length: Spot(self.length, "L")}
        calc.given("L", length)
        for letter, support in zip(self.letters, supports, strict=True):
            self.spot(calc, support.at, f"x_{letter}")
        letter_at = {support.at: letter for letter, support in zip(self.letters, supports, strict=True)}
        self.regions: list[Region] = []
        for start, end in pairwise(sorted(self.spots.values())):
            left, right = letter_at.get(start.at, ""), letter_at.get(end.at, "")
            name = "L"
            if len(self.spots) > 2:
                name = f"L_{left}{right}" if left and right else f"L_o{left}{right}"
                calc.given(name, Quantity(end.at - start.at, length.unit))
            self.regions.append(Region(start, end, name, left, right))
        self._beside = {
            letter: [region for region in self.regions if letter in (region.left, region.right)]
            for letter in self.letters
        }

    def spot(self, calc: Calc, at: float, name: str) -> Spot:
        """Return the spot at a place, defining it under this name if it is new."""
        if at not in self.spots:
            calc.given(name, Quantity(at, unit("ft")))
            self.spots[at] = Spot(at, name)
        return self.spots[at]

    def region_at(self, at: float, side: int) -> Region:
        """Return the region just right of a place for `side` 1, or just left of it for -1."""
        if side > 0:
            return next((region for region in self.regions if at < region.end.at), self.regions[-1])
        return next((region for region in reversed(self.regions) if region.start.at < at), self.regions[0])

    def beside(self, letter: str) -> list[Region]:
        return self._beside[letter]

    def support(self, letter: str) -> Support:
        return self.supports[self.letters.index(letter)]
