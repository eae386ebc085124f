import csv
import json
import shutil

import pytest
from click.testing import CliRunner
from PIL import Image
from pypdf import PdfReader

from calcsheets import parallel
from calcsheets.cli import _building, calcsheets
from calcsheets.package import fingerprint, printing
from tests.package.support import BEAM, COLUMN, write

POST = COLUMN | {"carries": "beam"}
NOTE = {"check": "sheet", "given": {"a": "2 ft"}, "steps": ["b = 2*a"]}
AWKWARD = 'A & B: 5% $x #1 _{y} \\ <z> "é" ] */'


def run(*arguments):
    return CliRunner().invoke(calcsheets, [str(argument) for argument in arguments])


def build(path, *options):
    result = run("build", path, "-o", path.parent / "out", *options)
    assert result.exit_code == 0, result.output
    return result.output


def pages(folder):
    return [" ".join(page.extract_text().split()) for page in PdfReader(folder / "out/job.pdf").pages]


def test_the_parts_of_a_package(tmp_path):
    Image.new("RGB", (2000, 500), "red").save(tmp_path / "logo.png")
    project = {"name": "Annex", "number": "26-014", "by": "AB", "checked": "CD", "revision": "R2"}
    package = {"title": "Framing", "project": project, "logo": "logo.png", "notes": AWKWARD, "paper": "A4"}
    weak = POST | {"title": AWKWARD, "section": "W4x13", "length": "20 ft"}
    path = write(tmp_path, package, beam=BEAM, post=weak, note=NOTE)
    assert run("build", path, "-o", tmp_path / "out", "--strict").exit_code == 1

    reader, (cover, contents, summary, *sheets) = PdfReader(tmp_path / "out/job.pdf"), pages(tmp_path)
    assert all(word in cover for word in ("Framing", "SEAL", *project.values()))
    assert all(word in contents for word in ("AISC 360-22", "1.2D + 1.6L", "100 psf", "A992", AWKWARD))
    assert "3 sheets: 1 OK, 1 NG" in summary
    assert "W18×40" in summary
    for number, text in enumerate([contents, summary, *sheets], 2):
        assert all(
            words in text for words in (f"Page {number} of {len(reader.pages)}", "26-014", "calcsheets 0.")
        )
        assert text.count("Page ") == 1 + (text is summary)
    starts = {mark.title: reader.get_destination_page_number(mark) for mark in reader.outline}
    assert list(starts) == ["Contents", "Design criteria", "Summary", "beam", AWKWARD, "note"]
    assert "W4×13 is not adequate" in sheets[starts[AWKWARD] - 3]
    assert len(reader.pages[1]["/Annots"]) >= 5
    assert {round(page.mediabox.width) for page in reader.pages} == {595}
    assert all(page.images for page in reader.pages)

    with (tmp_path / "out/job-results.csv").open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))
    assert [(row["mark"], row["verdict"]) for row in rows] == [("beam", "OK"), ("post", "NG"), ("note", "")]
    assert float(rows[0]["demand"]) == pytest.approx((1.2 + 3.2) * 20**2 / 8)


def test_only_what_changed_is_made_again_and_the_bytes_are_the_same(tmp_path):
    path, pdf = write(tmp_path, beam=BEAM, post=POST, note=NOTE), tmp_path / "out/job.pdf"
    assert "unchanged" not in build(path)
    first = pdf.read_bytes()
    assert "3 of 3 members unchanged" in build(path)
    write(tmp_path, beam=BEAM | {"notes": "Same reactions"}, post=POST, note=NOTE)
    assert "2 of 3 members unchanged" in build(path)
    write(tmp_path, beam=BEAM | {"span": "10 ft"}, post=POST, note=NOTE)
    assert "1 of 3 members unchanged" in build(path)
    assert "22 kips" in " ".join(pages(tmp_path)).replace("22kips", "22 kips")
    write(tmp_path, beam=BEAM, post=POST, note=NOTE)
    entries = list(tmp_path.glob("out/.calcsheets-cache/job/*.zip"))
    for entry in entries:
        entry.write_bytes(entry.read_bytes().replace(b"%PDF", b"%BAD"))
    assert "unchanged" not in build(path)
    assert (pdf.read_bytes(), len(entries)) == (first, 3)


def test_everything_that_shows_on_a_sheet_is_in_its_key(tmp_path, monkeypatch):
    def picture(name, color):
        Image.new("RGB", (20, 20), color).save(tmp_path / name, "PNG")

    def is_made_again():
        return "unchanged" not in build(path, "--to", "md", *options)

    (templates := tmp_path / "mine").mkdir()
    note, options = NOTE | {"steps": ["b = 2*a", {"image": "sketch.dat"}]}, ["--templates", templates]
    picture("sketch.dat", "red"), picture("logo.png", "red")
    path = write(tmp_path, {"logo": "logo.png"}, note=note)
    assert is_made_again()
    for change in (
        lambda: picture("sketch.dat", "blue"),
        lambda: picture("logo.png", "blue"),
        lambda: (templates / "sheet.md").write_text("Mine"),
        lambda: write(tmp_path, {"logo": "logo.png", "project": {"by": "AB"}}, note=note),
        lambda: options.extend(["--detail", "results"]),
        lambda: options.extend(["--spec", "360-16"]),
        lambda: monkeypatch.setattr(fingerprint, "of_the_code", lambda: "another version"),
    ):
        assert not is_made_again()
        change()
        assert is_made_again()
    assert (tmp_path / "out/job/1-note.md").read_text() == "Mine"


def test_workers_give_the_same_bytes(tmp_path, monkeypatch):
    path = write(
        tmp_path, **{f"note{number}": NOTE | {"given": {"a": f"{number} ft"}} for number in range(12)}
    )
    made = []
    for cores in (1, 2):
        monkeypatch.setattr(parallel, "cores", lambda cores=cores: cores)
        build(path)
        made.append((tmp_path / "out/job.pdf").read_bytes())
        shutil.rmtree(tmp_path / "out")
    assert made[0] == made[1]


def test_a_wide_tier_is_solved_once_and_gives_the_same_loads(tmp_path, monkeypatch):
    beams = {f"beam{number}": BEAM | {"span": f"{9 + number} ft"} for number in range(12)}
    path = write(tmp_path, post=POST | {"carries": "beam1"}, **beams)
    monkeypatch.setattr(parallel, "cores", lambda: 1)
    monkeypatch.setattr(printing, "solve_member", None)
    build(path, "--to", "md")
    with (tmp_path / "out/job-results.csv").open(encoding="utf-8-sig") as stream:
        assert float(next(csv.DictReader(stream))["demand"]) == pytest.approx((1.2 + 3.2) * 10 / 2)


def test_failures_are_named_and_the_last_good_package_stays(tmp_path):
    path = write(tmp_path, note=NOTE)
    build(path)
    before = {file: file.read_bytes() for file in (tmp_path / "out").glob("job*.*")}
    write(tmp_path, beam=BEAM | {"span": "20"}, post=POST, note=NOTE | {"steps": ["b = c"]})
    result = run("build", path, "-o", tmp_path / "out")
    assert result.exit_code == 2
    assert all(
        words in result.stderr for words in ("beam.yaml, line 3", "note.yaml, line 5", "their loads: post")
    )
    assert before == {file: file.read_bytes() for file in (tmp_path / "out").glob("job*.*")}


def test_detail_comes_from_the_file_unless_the_command_gives_it(tmp_path):
    path, lengths = write(tmp_path, {"detail": "results"}, post=COLUMN | {"forces": {"D": {"P": "9 k"}}}), []
    for options in (["--detail", "steps"], [], ["--detail", "summary"]):
        build(path, *options)
        lengths.append(len("".join(pages(tmp_path))))
    assert lengths[0] > lengths[1] > lengths[2]


def test_a_users_cover_replaces_ours(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/package-cover.typ").write_text("Our own cover for << page.title >>")
    build(write(tmp_path, note=NOTE), "--templates", tmp_path / "mine")
    assert "Our own cover for job" in pages(tmp_path)[0]


def test_only_our_own_stale_files_are_removed_and_no_input_is_replaced(tmp_path):
    build(write(tmp_path, first=NOTE, second=NOTE), "--to", "tex")
    (tmp_path / "out/job/9-mine.tex").write_text("Mine")
    build(write(tmp_path, second=NOTE), "--to", "tex")
    assert sorted(file.name for file in (tmp_path / "out/job").iterdir()) == ["1-second.tex", "9-mine.tex"]
    (tmp_path / "job-results.csv").write_text("mark,given.a\nN1,3 ft\n")
    path = write(tmp_path, {"sheets": [{"schedule": "job-results.csv", "file": "second.yaml"}]})
    assert "would replace" in run("build", path, "-o", tmp_path, "--to", "tex").stderr


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX")
def test_sheets_may_be_set_by_latex(tmp_path):
    build(write(tmp_path, note=NOTE), "--engine", "latex")
    assert "Page 4 of 4" in pages(tmp_path)[-1]


def test_watch_follows_a_members_file_even_after_an_error(tmp_path, monkeypatch):
    path = write(tmp_path, {"sheets": ["note.yaml"]})
    edits = [NOTE | {"title": "Second"}, NOTE]

    def between_looks(_):
        if not edits:
            raise KeyboardInterrupt
        (tmp_path / "note.yaml").write_text(json.dumps(edits.pop()))

    monkeypatch.setattr(_building.time, "sleep", between_looks)
    output = build(path, "--to", "md", "--watch")
    assert ("there is no file" in output, output.count("1 sheet")) == (True, 2)
    assert "# Second" in (tmp_path / "out/job/1-note.md").read_text()


def test_solving_a_folder_prints_each_member_once(tmp_path):
    write(tmp_path, beam=BEAM, post=POST)
    (tmp_path / "work.yaml").write_text("answers: {Pc: 1 kip}")
    result = run("solve", tmp_path, "--json")
    lines = [json.loads(line) for line in result.stdout.splitlines()]
    assert (result.exit_code, [line["mark"] for line in lines]) == (0, ["beam", "post"])
    assert lines[1]["results"]["Pr"]["value"] == pytest.approx(1.2 * 10 + 1.6 * 20)
    assert "use calcsheets check" in result.stderr
    assert "use calcsheets check" in run("solve", tmp_path / "work.yaml").stderr
