import pytest

from calcsheets.render import geometry
from calcsheets.render.geometry import pdf_operators, svg_paths
from calcsheets.sheet.figure import Figure, Path

CORNERS = ((0, 0), (4, 0), (0, 3.25))


def operators(*paths):
    return pdf_operators(Figure(100, 50, paths, ())).splitlines()[1:]


def test_a_dashed_line_is_stroked():
    line = Path(((0, 10), (100, 10.25)), "white", 0.6, dashed=True)
    assert operators(line) == ["1 1 1 RG 0.6 w [2.5 1.8] 0 d", "0.00 10.00 m", "100.00 10.25 l", "S"]


def test_a_polygon_is_closed_and_filled_with_or_without_its_outline():
    pen, *rest = operators(Path(CORNERS, None, fill="white"))
    assert pen.endswith("[] 0 d 1 1 1 rg")
    assert rest == ["0.00 0.00 m", "4.00 0.00 l", "0.00 3.25 l", "h", "f"]
    assert operators(Path(CORNERS, fill="white"))[-1] == "B"


def test_svg_is_turned_over_to_start_from_the_top():
    svg = svg_paths(Figure(100, 50, (Path(CORNERS, "alert", 1.2, "white"),), ()))
    assert svg.startswith('<g transform="matrix(1 0 0 -1 0 50)"')
    assert (
        '<path d="M0.00 0.00 4.00 0.00 0.00 3.25z" fill="#ffffff" stroke="#a32018" stroke-width="1.2"/>'
        in svg
    )


@pytest.mark.parametrize("spell", [pdf_operators, svg_paths])
def test_a_browser_draws_what_matplotlib_does(spell, monkeypatch):
    marks = (
        Path(CORNERS, dashed=True),
        Path(CORNERS, None, fill="steel"),
        Path(CORNERS, "alert", 1.2, "tint"),
    )
    figure = Figure(100, 50, (*marks, Path(CORNERS[:1])), ())
    with_matplotlib = spell(figure)
    monkeypatch.setattr(geometry, "_IN_A_BROWSER", True)
    assert spell(figure) == with_matplotlib
    assert with_matplotlib.count("3.25") == 3
