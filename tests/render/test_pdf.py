import io
import os
import re
import sys
from dataclasses import replace

import pytest
from PIL import Image
from pypdf import PdfReader

from calcsheets.errors import ProblemError
from calcsheets.formula import Formula
from calcsheets.render import pdf
from calcsheets.render.latex import to_latex
from calcsheets.render.options import Options
from calcsheets.render.pdf import compile_latex, compile_typst, to_pdf
from calcsheets.render.typst import to_typst
from calcsheets.sheet import Calc, Edition, Given, Heading, Math, Note, Picture
from calcsheets.version import __version__
from tests.render.reading import ENGINES, needs, pages_of, squeezed, through
from tests.render.samples import AWKWARD, document, picture, sample

BARE = Options(figures=False)


@pytest.mark.parametrize("engine", ENGINES)
def test_every_page_has_the_title_block_and_a_long_table_keeps_its_head(engine):
    pages = pages_of(to_pdf(sample(rows=130, title="Girder G1"), engine))
    assert len(pages) >= 3
    for number, page in enumerate(pages, 1):
        for part in ("GirderG1", "AISC360-22,LRFD", f"Page{number}of", "26-014", f"calcsheets{__version__}"):
            assert part in page
        assert ("CaseWords" in page) == ("Row" in page)
    assert re.findall(r"Row(\d+?)187\.9", "".join(pages)) == [str(row) for row in range(130)]


@needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_the_last_pages_number_is_known_in_one_pass(engine):
    made = to_pdf(document(*[Note(("A line.",))] * 560), engine)
    count = len(pages_of(made))
    assert count >= 10
    text = through(["pdftotext", "-layout", "-", "-"], made).decode()
    assert re.findall(r"Page (\d+) of (\d+)", text) == [(str(n + 1), str(count)) for n in range(count)]


@needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_a_users_text_prints_as_typed(engine):
    typed = "A&B 5% $x$ #3 a_b {c} \\input{d} <<e>> ~f ^g \"h\" 'i' `j` [k] *l* |n| --- ,, // éüñ×−≤§ Ж½"
    made = to_pdf(document(Note((typed,))), engine)
    assert squeezed(typed) in squeezed(through(["pdftotext", "-raw", "-", "-"], made).decode())


@pytest.mark.parametrize("engine", ENGINES)
def test_no_text_or_name_breaks_a_build(engine):
    words = (
        AWKWARD
        + " 漢 😀 \x00\x1b\t\u200b\u2028 e\u0301 x² ⁻ ₁ \\end{document} ]) ;. "
        + "".join(map(chr, range(0xA0, 0x180)))
    )
    calc = Calc(Edition())
    for name, symbol in (
        ("a", "é_ж"),
        ("b", "f'_c^2"),
        ("c", 'x & # $ { } \\ ~ " ? @ _ ^'),
        ("d", "Σ_größe"),
    ):
        calc.given(name, 2.0, "kips", symbol)
    calc.step(Formula("e = a + b + c + d"))
    sheet = sample(words=words)
    made = to_pdf(replace(sheet, items=(*sheet.items, *calc.items, Note((Math("(L_c/r)_x"),)))), engine)
    assert "8kips" in "".join(pages_of(made))


@pytest.mark.parametrize("engine", ENGINES)
def test_a4_with_a_logo_and_no_page_numbers_gives_the_same_bytes_twice(engine):
    options = Options(paper="a4", logo=picture("JPEG"), page_numbers=False)
    made = to_pdf(sample(), engine, options)
    assert made == to_pdf(sample(), engine, options)
    reader = PdfReader(io.BytesIO(made))
    assert [round(length) for length in reader.pages[0].mediabox[2:]] == [595, 842]
    assert "/CreationDate" not in (reader.metadata or {})
    assert "Page" not in pages_of(made)[0]


@needs("pdftoppm")
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("format", ["PNG", "JPEG"])
def test_a_picture_has_its_color_and_size(engine, format):
    made = to_pdf(document(Picture(picture(format), "", 0.5)), engine)
    page = Image.open(io.BytesIO(through(["pdftoppm", "-r", "72", "-png"], made))).convert("RGB")
    red = sum(count for count, (r, g, b) in page.getcolors(10**6) if r > 180 and g < 60 and b < 60)
    assert red == pytest.approx(252 * 126, abs=252 + 126 + 1)  # a pixel more along two edges


@pytest.mark.parametrize("engine", ENGINES)
def test_no_heading_is_left_at_the_foot_of_a_page(engine):
    table = sample(rows=12).items[-3]
    items = []
    for count in range(60):
        items += [Heading(("Title",)), Heading(("Part",), level=2), *([table] if count % 3 else [])]
        items += [Note(("Text.",))] * (1 + count % 7)
    for page in pages_of(to_pdf(document(*items), engine)):
        assert re.search(r"(Text\.|187\.9)calcsheets", page)


@pytest.mark.parametrize("engine", ENGINES)
def test_givens_too_long_for_a_column_run_over_pages(engine):
    pages = pages_of(to_pdf(sample(givens=tuple(Given("Load", (f"Given {n};",)) for n in range(90))), engine))
    assert "Given0;" in pages[0]
    assert "Given89;" in pages[1]


@needs("pdflatex")
def test_awkward_sheets_give_no_overfull_box():
    sheet = sample(words=AWKWARD + " " + "folder/" * 30, rows=60)
    for options in (Options(logo=picture()), Options(blanks=True), Options(detail="results")):
        assert "Overfull" not in compile_latex(to_latex(sheet, options))[1]


@needs("pdftoppm")
@pytest.mark.parametrize("unit", ["", "kip-ft", "kip-in^2"])
@pytest.mark.parametrize("size", [0.5, 845.8, 1234567, 1.234e12])
def test_a_check_that_is_not_measured_looks_as_if_it_were(size, unit):
    calc = Calc(Edition())
    calc.given("need", size, unit, "M_u")
    for count in range(1, 16):
        calc.given(f"has{count}", 1.1 * size, unit, " ".join(["W_m"] * count))
        calc.check(f"check{count}", "Flexure", "need", f"has{count}")
    source, files = to_typst(document(*calc.items))
    estimated, measured = (
        through(["pdftoppm", "-gray", "-r", "50"], compile_typst(own, files))
        for own in (source, source.replace("crowded: false", "crowded: true"))
    )
    assert estimated == measured


def test_typst_reads_the_files_that_it_is_given():
    assert pages_of(compile_typst('#read("words.txt")', {"words.txt": b"Bolts"})) == ["Bolts"]
    with pytest.raises(ProblemError, match=r"Typst failed: .*not found"):
        compile_typst('#read("words.txt")', {})


def test_a_damaged_image_is_refused():
    with pytest.raises(ProblemError, match="PNG or JPEG"):
        to_pdf(document(Picture(picture()[:50])), "typst")


@pytest.fixture
def pdflatex(tmp_path, monkeypatch):
    """Put a program with this Python body in the place of pdflatex."""

    def install(body):
        script = tmp_path / "stand_in.py"
        script.write_text(body)
        launcher = tmp_path / ("pdflatex.bat" if os.name == "nt" else "pdflatex")
        launcher.write_text(
            ("@" if os.name == "nt" else "#!/bin/sh\nexec ") + f'"{sys.executable}" "{script}"\n'
        )
        launcher.chmod(0o755)

    monkeypatch.setenv("PATH", str(tmp_path))
    return install


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (None, "not installed"),
        ("open('sheet.log', 'w').write('! File lmodern.sty not found.'); exit(1)", "lmodern.sty not found"),
        ("open('sheet.pdf', 'w').write('%PDF-1.5 cut short')", "made no PDF"),
    ],
)
def test_a_broken_tex_is_explained_and_auto_uses_typst(pdflatex, body, cause):
    if body:
        pdflatex(body)
    with pytest.raises(ProblemError, match=cause):
        to_pdf(sample(), "latex", BARE)
    assert to_pdf(sample(), "auto", BARE) == to_pdf(sample(), "typst", BARE)


def test_a_tex_that_hangs_is_stopped(pdflatex, monkeypatch):
    pdflatex("import time; time.sleep(3)")
    monkeypatch.setattr(pdf, "LATEX_SECONDS", 0.2)
    with pytest.raises(ProblemError, match="did not finish"):
        to_pdf(sample(), "latex", BARE)


@needs("pdflatex")
def test_auto_takes_latex_and_does_not_hide_a_mistake_in_a_users_template(tmp_path):
    assert to_pdf(sample(), "auto", BARE) == to_pdf(sample(), "latex", BARE)
    (tmp_path / "title-block.tex").write_text(r"\nosuchcommand")
    with pytest.raises(ProblemError, match="Undefined control sequence"):
        to_pdf(sample(), "auto", Options(templates=tmp_path))
