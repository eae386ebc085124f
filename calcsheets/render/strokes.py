"""Spell a line or a polygon in PDF and in SVG, in points from the bottom left corner."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

COLORS = {
    "ink": "111111",
    "gray": "5F6368",
    "faint": "C4C7CC",
    "accent": "163A63",
    "tint": "DDE4EE",
    "steel": "D3D9E2",
    "concrete": "E9E7E1",
    "white": "FFFFFF",
    "alert": "A32018",
    "band": "F2F3F6",
    "bar": "A5A7AB",
}
DASHES = (2.5, 1.8)
# Most marks of a figure were in an earlier one too, such as a support or an axis.
MARKS_KEPT = 2048
# By whether a path is filled, and whether it is stroked.
_PAINTING = {(True, True): "B", (True, False): "f", (False, True): "S", (False, False): "n"}

# A figure's `Path` as a plain tuple, which a process can read without importing SymPy.
Mark = tuple[tuple[tuple[float, float], ...], str | None, float, str | None, bool]
Rgb = tuple[float, float, float]


class Look(NamedTuple):
    stroke: Rgb
    width: float
    dashes: tuple[float, ...]
    fill: Rgb | None


class Spelled(NamedTuple):
    pdf: str
    svg: str


@lru_cache(maxsize=MARKS_KEPT)
def directly(mark: Mark) -> Spelled:
    """Spell a mark without matplotlib."""
    points, stroke, width, fill, dashed = mark
    return spelled(
        points,
        Look(rgb(stroke or "ink"), width if stroke else 0, DASHES * dashed, rgb(fill) if fill else None),
    )


def spelled(points: Iterable[Sequence[float]], look: Look) -> Spelled:
    first, *rest = [f"{x:.2f} {y:.2f}" for x, y in points]
    before, after, attributes = _spelled_look(look)
    lines = " l\n".join(rest)
    return Spelled(
        f"{before}\n{first} m\n{lines} l\n{after}", f'<path d="M{first} {" ".join(rest)}{attributes}'
    )


@lru_cache(maxsize=len(COLORS))
def rgb(color: str) -> Rgb:
    red, green, blue = bytes.fromhex(COLORS[color])
    return red / 255, green / 255, blue / 255


@lru_cache(maxsize=256)
def _spelled_look(look: Look) -> tuple[str, str, str]:
    """Return the PDF operators that go before the points and after them, and the end of the SVG element."""
    stroke, width, dashes, fill = look
    before = f"{_numbers(stroke)} RG {width:g} w [{_numbers(dashes)}] 0 d"
    painting = _PAINTING[bool(fill), width > 0]
    outline = f' stroke="{_code(stroke)}" stroke-width="{width:g}"' * (width > 0)
    outline += f' stroke-dasharray="{_numbers(dashes)}"' * bool(dashes)
    if fill:
        return f"{before} {_numbers(fill)} rg", f"h\n{painting}", f'z" fill="{_code(fill)}"{outline}/>'
    return before, painting, f'"{outline}/>'


def _numbers(values: Iterable[float]) -> str:
    return " ".join(f"{value:.3g}" for value in values)


def _code(color: Rgb) -> str:
    return f"#{bytes(round(255 * part) for part in color).hex()}"
