"""What is pasted from elsewhere is read, and a common mistake is answered with its own advice and line."""

import pytest

from calcsheets.errors import ProblemError
from calcsheets.problem import parse_document, read_document, solve_document
from calcsheets.render.markup import plain
from calcsheets.render.terminal import to_text
from calcsheets.resources import PROBLEMS

COLUMN = "check: column\nsection: W10x45\nlength: 20 ft\n"
BEAM = "check: beam\nsection: W18x50\nspan: 24 ft\nbracing: ends\n"
SHEET = "check: sheet\ngiven: {a: 9}\nsteps:\n  - "


def solve(text):
    return solve_document(parse_document(text))


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("de\ufb02ection: \ufb01xed", {"deflection": "fixed"}),
        ("live\uff1a{point\uff1a1 k\uff0cat\uff1a2 ft}", {"live": {"point": "1 k", "at": "2 ft"}}),
        ("a: W10\uf0b445\nb: 20\uf0a2\nc: W10✕45", {"a": "W10×45", "b": "20′", "c": "W10×45"}),
        ("a:\n  \uf0b7 b\n  * c\n  ● d", {"a": ["b", "c", "d"]}),
        ("a: 600 #/ft\nb: {c: 600 #/ft}", {"a": "600#/ft", "b": {"c": "600#/ft"}}),
    ],
)
def test_pasted_signs(text, data):
    assert parse_document(text).data == data


def test_a_root_sign_is_a_root():
    assert solve(SHEET + "x = 2*√(a)").variables["x"].value == 6


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        (COLUMN.replace("check", "chek"), 1, "did you mean check?"),
        (COLUMN.replace("check", "type"), 1, "did you mean check?"),
        (COLUMN.replace("section", "shape"), 2, "did you mean section?"),
        (COLUMN.replace("length", "L"), 3, "did you mean length?"),
        (BEAM.replace("span", "L"), 3, "did you mean span?"),
        (COLUMN + "loads: {dead: {P: 1 k}}", 4, "did you mean forces?"),
        (COLUMN + "Fy: 50 ksi", 4, "put it under steel"),
        (COLUMN + "Ky: 0.8", 4, "put it under K"),
        (BEAM + "overhang: 5 ft", 5, "put it under supports"),
        (COLUMN + "forces: {dead: 100 k}", 4, "like {P: …}"),
        (BEAM + "loads:\nlive: {uniform: 1 klf}", 6, "put it under loads"),
        (BEAM + "loads:\n  live:", 6, "the value is missing"),
        ("# mine\nHomework 3\n" + COLUMN, 2, "“Homework 3” is not a key with a value"),
        (" " + COLUMN, 2, "further left than the first key"),
        (COLUMN + 'notes: "C:\\Users"', 4, "use single quotes"),
        (SHEET + "x = 1 1/2 in", 4, "as a decimal"),
        (SHEET + "x = 12'-6\"", 4, "feet and inches as a sum"),
        (SHEET + "x = 1,000*a", 4, "leave the comma out"),
        (SHEET + "x = √a", 4, "like sqrt(x)"),
        (SHEET + "x = log(a)", 4, "ln or log10"),
        (SHEET + "x = arcsin(1/a)", 4, "use asin"),
    ],
)
def test_advice(text, line, advice):
    with pytest.raises(ProblemError) as caught:
        solve(text)
    assert advice in caught.value.message
    assert caught.value.line == line


@pytest.mark.parametrize(("asked", "saved"), [("a", "a.yaml"), ("a.yaml", "a.yaml.txt"), ("a.yaml", "a.yml")])
def test_a_file_with_another_ending_is_suggested(tmp_path, asked, saved):
    (tmp_path / saved).write_text(COLUMN)
    with pytest.raises(ProblemError, match=f"did you mean {saved}"):
        read_document(tmp_path / asked)


@pytest.mark.parametrize(
    ("example", "key", "value", "words"),
    [
        ("pinned-column", "length", "20 in", "1.667 ft for length is"),
        ("hss-column", "forces.dead.P", "26 lb", "0.026 kips for forces.dead.P is"),
        ("hss-column", "forces", {"dead": {"P": "300 lb"}}, "far below the capacity"),
        ("hss-column", "forces.dead.P", "9000 kips", "far above the capacity"),
        ("floor-beam", "span", "38 in", "3.167 ft for span is"),
        ("floor-beam", "loads.live", {"area": "110 psi"}, "for loads.live.area is"),
        ("floor-beam", "loads.live", {"uniform": "2.2 plf"}, "for loads.live.uniform is"),
        ("floor-beam", "tributary_width", "4 in", "for tributary_width is"),
        ("bearing", "support.fc", "4000 ksi", "4000 ksi for support.fc is"),
        ("base-plate", "support.fc", "4 psi", "for support.fc is"),
        ("floor-beam", "loads.dead", {"slab": "6 in", "density": "0.15 pcf"}, "for loads.dead.density is"),
        ("welded-bracket", "weld.size", "3 in", "for weld.size is"),
        ("hoist-beam-own-sheet", "given.f'c", "4000 ksi", "for given.f'c is"),
    ],
)
def test_a_value_far_outside_practice_is_named_once(example, key, value, words):
    document = read_document(PROBLEMS / f"{example}.yaml").with_value(tuple(key.split(".")), value)
    assert sum(words in plain(warning) for warning in solve_document(document).warnings) == 1


def test_no_example_is_called_odd():
    for path in PROBLEMS.glob("*.yaml"):
        warnings = solve_document(read_document(path)).warnings
        assert not [warning for warning in warnings if " far " in plain(warning)], path.name


@pytest.mark.parametrize(
    ("section", "count", "most"), [("W24x76", 140, "50,000"), ("lightest W", 30, "15,000")]
)
def test_a_beam_that_is_too_much_work_is_refused(section, count, most):
    cases = ("dead", "live", "roof_live", "snow", "rain", "wind", "seismic")
    points = ", ".join(f"{{point: 1 k, at: {1 + 2.5 * place} ft}}" for place in range(count))
    supports = ", ".join(f"{30 * place} ft" for place in range(13))
    loads = "".join(f"  {case}: [{points}, {{uniform: 1 klf}}]\n" for case in cases)
    text = f"check: beam\nsection: {section}\nlength: 360 ft\nsupports: [{supports}]\nbracing: ends\n"
    with pytest.raises(ProblemError, match=f"more than the {most}"):
        solve(f"{text}loads:\n{loads}")


def test_a_formulas_own_quantities_print_in_si():
    text = to_text(solve("units: SI\n" + SHEET + "x = a*(2 mm) + 1/2 in\n  - check: x <= 2 in"))
    assert "12.7 mm" in text
    assert "in." not in text


def test_the_terminal_keeps_a_number_with_its_unit():
    sheet = solve(COLUMN + "forces: {dead: {P: 100 kips}}")
    for width in range(60, 80):
        lines = to_text(sheet, width).splitlines()
        assert not [line for line in lines if line.lstrip().startswith(("kips", "in.", "ksi"))]


def test_a_search_stops_at_its_limit(monkeypatch):
    text = BEAM.replace("W18x50", "lightest W") + "loads: {live: {uniform: 1 klf}}"
    assert solve(text).verdict == "OK"
    monkeypatch.setattr("calcsheets.solver.lightest.MOST_EFFORT", 3)
    with pytest.raises(ProblemError, match="name a smaller group"):
        solve(text)


def test_a_key_goes_by_its_name_in_other_kinds_and_an_error_finds_its_line():
    text = (
        "check: bolts\nbolts: {diameter: 3/4 in, grade: A325-N, per_line: 1}\nplates:\n  thickness: 1 kips\n"
    )
    with pytest.raises(ProblemError, match=r"plates\.thickness: .* is a force") as caught:
        solve_document(parse_document(text))
    assert caught.value.line == 4
