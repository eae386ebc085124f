"""Draw a figure's marks with matplotlib."""

# matplotlib's backends have no types.
# mypy: allow-untyped-calls

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform, Transform

from calcsheets.render.strokes import DASHES, MARKS_KEPT, Look, Mark, Spelled, rgb, spelled

_AS_GIVEN = IdentityTransform()


class _Speller(RendererBase):
    """A renderer for straight lines and polygons. matplotlib's own also embed fonts, and are slow to load."""

    drawn: Spelled

    def __init__(self) -> None:
        """It sets no text, which is all that the base prepares for."""

    def draw_path(
        self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None
    ) -> None:
        points = transform.transform_affine(path.vertices).tolist()
        dashes: Any = gc.get_dashes()[1] or ()
        look = Look(gc.get_rgb()[:3], gc.get_linewidth(), tuple(dashes), rgbFace)
        self.drawn = spelled(points if path.codes is None else points[:-1], look)


def traced(marks: Iterable[Mark]) -> list[Spelled]:
    return list(map(_traced, marks))


@lru_cache(maxsize=MARKS_KEPT)
def _traced(mark: Mark) -> Spelled:
    draw(renderer := _Speller(), mark)
    return renderer.drawn


def draw(renderer: RendererBase, mark: Mark, transform: Transform = _AS_GIVEN) -> None:
    points, stroke, width, fill, dashed = mark
    path = Path([*points, points[0]], closed=True) if fill else Path(points)
    path.should_simplify = False
    renderer.draw_path(_pen(stroke, width, dashed), path, transform, rgb(fill) if fill else None)


@lru_cache(maxsize=256)
def _pen(stroke: str | None, width: float, dashed: bool) -> GraphicsContextBase:
    pen = GraphicsContextBase()
    pen.set_foreground(rgb(stroke or "ink"))
    pen.set_linewidth(width if stroke else 0)
    pen.set_joinstyle("round")
    if dashed:
        pen.set_dashes(0, list(DASHES))
    return pen
