from math import sqrt

import pytest

from calcsheets.keys.section import read_section
from calcsheets.sections.on_sheet import describe_section
from calcsheets.sections.table import find_shape
from calcsheets.sheet import Calc, Edition, Value


def described(shape, **given):
    section = read_section({"shape": shape, **given}, None)
    calc = Calc(Edition())
    describe_section(calc, section)
    assert {name: calc[name] for name in section.properties} == section.properties
    return section, calc


@pytest.mark.parametrize(
    ("shape", "given", "changed"),
    [
        ("W33x118", {"d": "32.86 in", "k": "1 9/16 in"}, {"d": 32.86, "k": 1.5625}),
        ("Pipe10STD", {"A": "11.1 in^2"}, {"A": 11.1}),
        ("W12x50", {"Ix": "400 in^4"}, {"Ix": 400}),
        ("W12x50", {"Ix": "380 in^4"}, {"Ix": 380, "Sx": 64.2 * 380 / 391, "rx": sqrt(380 / 14.6)}),
        ("W12x50", {"Ix": "380 in^4", "rx": "5.3 in", "Sx": "64 in^3"}, {"Ix": 380, "rx": 5.3, "Sx": 64}),
        ("W12x50", {"A": "15 in^2"}, {"A": 15, "rx": sqrt(391 / 15), "ry": sqrt(56.3 / 15)}),
        ("W12x50", {"tw": "0.3 in"}, {"tw": 0.3, "h_tw": 26.8 * 0.37 / 0.3}),
        ("W12x50", {"d": "12.5 in", "k": "1 in"}, {"d": 12.5, "k": 1, "h_tw": 26.8 * 10.5 / 9.92, "ho": 11.86}),
        ("C12x20.7", {"tw": "0.25 in"}, {"tw": 0.25, "h_tw": 36.3 * 0.282 / 0.25}),
        ("HSS6x4x3/8", {"t": "0.3 in"}, {"t": 0.3, "h": 5.1, "b": 3.1}),
        ("L6x4x1/2", {"Iz": "3 in^4"}, {"Iz": 3, "rz": sqrt(3 / 4.75)}),
        (
            "W12x50",
            {"Iy": "50 in^4"},
            {"Iy": 50, "Sy": 13.9 * 50 / 56.3, "ry": sqrt(50 / 14.6), "Cw": 1880 * 50 / 56.3,
             "rts": sqrt(50 * sqrt(1880 / 56.3) / 64.2)},
        ),
        (
            "Pipe8XS",
            {"Ix": "90 in^4", "Zx": "29 in^3", "rx": "2.7 in"},
            {"Ix": 90, "Iy": 90, "Zx": 29, "Zy": 29, "Sx": 20.79, "Sy": 20.79, "rx": 2.7, "ry": 2.7},
        ),
    ],
)  # fmt: skip
def test_what_follows_changes_only_for_the_worse(shape, given, changed):
    section, _ = described(shape, **given)
    assert section.replaced == set(given)
    assert section.properties == pytest.approx(find_shape(shape).properties | changed, rel=1e-9)


def test_the_sheet_shows_each_replaced_value_beside_the_tables():
    _, calc = described("W33x118", d="32.86 in", K="1 9/16 in")
    (row,) = [row for row in calc.finished()[0] if row.label == "Replaced"]
    assert [span.variable.value for span in row.text if isinstance(span, Value)] == [
        32.86,
        32.9,
        1.5625,
        1.44,
    ]
    assert not calc.warnings


@pytest.mark.parametrize(("tf", "warned"), [(0.61, False), (0.6, True), (0.68, True)])
def test_a_value_far_from_the_tables_is_warned_of(tf, warned):
    assert bool(described("W12x50", tf=f"{tf} in")[1].warnings) == warned
