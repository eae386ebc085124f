"""Sheets made by hand, which hold every kind of item."""

import io
from dataclasses import replace

from PIL import Image

from calcsheets.formula import Formula
from calcsheets.sheet import Calc, Canvas, Drawing, Edition, Math, Picture, Sheet, Strong

AWKWARD = "A&B 5% $x$ #3 a_b {c} \\d <e> ~f ^g \"h\" 'i' `j` [k] *l* @m |n| -- // é ü ñ φ Δ × − ≤ §"


def picture(format="PNG", size=(60, 30)):
    stream = io.BytesIO()
    Image.new("RGB", size, (200, 30, 30)).save(stream, format)
    return stream.getvalue()


def sketch(system):
    canvas = Canvas(190, 90)
    canvas.rectangle((20, 40), (170, 50))
    canvas.arrow((95, 85), (95, 50))
    canvas.line((20, 10), (20, 40), dashed=True, color="accent")
    canvas.dimension((20, 20), (170, 20), Math("L_b"), " = 6 ft")
    canvas.label((99, 80), "Load", anchor="w", sans=True)
    canvas.label((170, 52), Strong("B"), anchor="se", color="alert")
    return canvas.figure()


def sample(load=338.3, words="Words", rows=3, **changes):
    """Web crippling of a beam, with `words` wherever a user's text can stand."""
    calc = Calc(Edition("AISC 360-22"))
    givens = {"tw": 0.515, "tf": 0.875, "d": 24.3, "lb": 8, "ry": 1.98}
    for name, inches in givens.items():
        calc.given(name, inches, "in")
    for name, number, unit in (
        ("E", 29000, "ksi"),
        ("Fy", 50, "ksi"),
        ("Ru", load, "kips"),
        ("R", 100, "kips"),
    ):
        calc.given(name, number, unit)
    calc.state("Steel", "A992: {Fy}, {E}")
    calc.state("", "{d}, {tw}, {tf}")
    calc.state(words[:12], (words,))
    calc.figure(Drawing("Loads", sketch, "main", (words[:20],)))
    calc.figure(Drawing("", sketch, "side"))
    calc.heading("Limits", "§F2")
    calc.step(Formula("Lp = 300*ry/sqrt(Fy)", "Limiting length", "ft", "F1-4", assumes={"Fy": "ksi"}))
    calc.holds("d/tw <= 2.24*sqrt(E/Fy)", then="the web is stocky")
    calc.heading((words,), "§J10.3")
    crippling = "Rn = 0.75*0.40*tw^2*(1 + (4*lb/d - 0.2)*(tw/tf)^1.5)*sqrt(E*Fy*tf/tw)"
    calc.step(Formula(crippling, "Crippling at the end of the member", "kips", "J10-5b", symbol="phi R_n"))
    calc.check("crippling", "Web crippling", "Ru", "Rn", "§J10.3", combination="1.2D + 1.6L")
    calc.heading("Others")
    calc.heading((words,), level=2)
    calc.note((words,))
    calc.step(Formula("Rs = 2*R", words, "kips", words))
    calc.check("other", words, "R", "Rs", words[:8])
    calc.table((words,), ["Case", (words,)], [[f"Row {n}", calc.cell("Rn")] for n in range(rows)], marked=[1])
    calc.figure(Drawing(words, sketch))
    calc.figure(Picture(picture(), words, 0.2))
    sheet = Sheet(
        title=words, check="beam", spec="AISC 360-22", method="LRFD", section="W24x94", units="US",
        headline=("The beam has been checked.",), conclusion=(Strong("Stiffen it."), " ", words),
        givens=calc.finished()[0], items=tuple(calc.items), variables=calc.by_id, not_checked=("Deflection", words),
        warnings=((words,),), statement=f"{words}\n\nFind the strength.", notes=words,
        project={"name": words, "number": "26-014", "by": "AB"},
    )  # fmt: skip
    return replace(sheet, **changes)


def document(*items):
    """A sheet with nothing but these items, as a handout is."""
    return Sheet("Handout", "", "", "", None, "US", (), (), (), items, {})
