"""Draw a figure's lines and polygons with matplotlib. Each output sets the labels in its own type."""

# matplotlib's backends have no types.
# mypy: allow-untyped-calls

import io
import sys
import warnings
from collections.abc import Iterable
from functools import lru_cache

from calcsheets.errors import ProblemError, excerpt
from calcsheets.render.ahead import tracing
from calcsheets.render.strokes import COLORS, Mark, Spelled, directly
from calcsheets.sheet.figure import LABEL_SIZE, Figure, Label

# Lines on a figure's edge are drawn whole.
BLEED = 4
_PNG_SCALE = 3
_ROUND_JOINS = "1 j"
_IN_A_BROWSER = sys.platform == "emscripten"


def placed(label: Label) -> tuple[float, float, float]:
    """Return a point on a label's baseline, and how far across the label that point lies."""
    (x, y), anchor = label.at, label.anchor.replace("center", "")
    rise = 0.28 if "s" in anchor else -0.88 if "n" in anchor else -0.3
    return round(x, 2), round(y + rise * LABEL_SIZE, 2), 0 if "w" in anchor else 1 if "e" in anchor else 0.5


def svg_paths(figure: Figure, for_pdf: bool = True) -> str:
    """Return an SVG element, in points from the top left corner."""
    paths = "".join([each.svg for each in _spelled(figure, for_pdf)])
    return (
        f'<g transform="matrix(1 0 0 -1 0 {figure.height:g})" fill="none" stroke-linejoin="round">{paths}</g>'
    )


def png_of(figure: Figure, texts: list[str]) -> bytes:
    """Return the whole figure, with these texts as its labels, for an output that cannot place text itself."""
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.font_manager import FontProperties
    from matplotlib.transforms import Affine2D
    from PIL import Image

    from calcsheets.render.pen import draw

    columns, rows = (round((length + 2 * BLEED) * _PNG_SCALE) for length in (figure.width, figure.height))
    renderer = RendererAgg(columns, rows, 72 * _PNG_SCALE)
    transform = Affine2D().translate(BLEED, BLEED).scale(_PNG_SCALE)
    for mark in _marks(figure):
        draw(renderer, mark, transform)
    font = FontProperties(family="DejaVu Sans", size=6.5)
    for label, text in zip(figure.labels, texts, strict=True):
        *point, across = placed(label)
        pen = renderer.new_gc()
        pen.set_foreground(f"#{COLORS[label.color]}")
        x, y = ((length + BLEED) * _PNG_SCALE for length in point)
        with warnings.catch_warnings(action="ignore"):
            width = renderer.get_text_width_height_descent(text, font, False)[0]
            renderer.draw_text(pen, x - across * width, rows - y, text, font, 0)
    stream = io.BytesIO()
    Image.frombuffer("RGBA", (columns, rows), bytes(renderer.buffer_rgba())).save(stream, "png")
    return stream.getvalue()


def pdf_operators(figure: Figure) -> str:
    """Return the operators of a PDF content stream, in points from the bottom left corner."""
    return "\n".join([_ROUND_JOINS, *[each.pdf for each in _spelled(figure, True)]])


def glyph_outline(character: str, font_file: str) -> tuple[float, str]:
    """Return a character's advance in ems, and the PDF operators that fill it at a size of one point."""
    if _IN_A_BROWSER:
        raise ProblemError(
            f"This page cannot write {excerpt(character)} in LaTeX; remove it, or take the PDF."
        )
    from matplotlib.backends.backend_pdf import PdfFile
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path
    from matplotlib.textpath import text_to_path
    from matplotlib.transforms import Affine2D

    font = FontProperties(fname=font_file, size=100)
    with warnings.catch_warnings(action="ignore"):  # a character that the font lacks is drawn as a box
        points, codes = text_to_path.get_text_path(font, character)
        width = text_to_path.get_text_width_height_descent(character, font, False)[0]
    if not len(points):
        return 0, ""
    operators = PdfFile.pathOperations(Path(points, codes), Affine2D(), simplify=False)[0].pdfRepr().decode()
    return 0.009 * width + 0.06, f"0.009 0 0 0.009 0 0 cm {' '.join(operators.split())} f"


def _spelled(figure: Figure, for_pdf: bool) -> Iterable[Spelled]:
    if _IN_A_BROWSER or not for_pdf:
        return map(directly, _marks(figure))
    return _traced(figure)


@lru_cache(maxsize=32)
def _traced(figure: Figure) -> list[Spelled]:
    """A PDF and its .tex have the same figures, and many sheets the same section."""
    traced: list[Spelled] = tracing(_marks(figure)).run()
    return traced


def _marks(figure: Figure) -> list[Mark]:
    return [mark[:] for mark in figure.paths if len(mark.points) > 1]
