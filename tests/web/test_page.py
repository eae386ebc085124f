"""The page in Chromium, used as a student uses it."""

import math
import re

from playwright.sync_api import expect
from pypdf import PdfReader

from calcsheets.problem import parse_document
from tests.web.running import example

COLUMN = "title: Post\ncheck: column\nspec: AISC 360-10\nsection: W10x45  # from stock\nlength: 20 ft\n"
BEAM = "check: beam\nsection: W18x50\nspan: 20 ft\nbracing: continuous\nself_weight: no\nloads: {D: {uniform: 1 klf}}\n"


def strength(feet):
    """φPn of a W10x45 (A = 13.3 in², ry = 2.01 in) by §E3, in the inelastic or the elastic range."""
    Fe = math.pi**2 * 29_000 / (feet * 12 / 2.01) ** 2
    return f"{0.9 * 13.3 * (0.658 ** (50 / Fe) * 50 if 50 / Fe <= 2.25 else 0.877 * Fe):.1f}"


def box(within, label):
    return within.get_by_label(label, exact=True).and_(within.locator("input, select, textarea"))


def click(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def step(page, id):
    return page.locator(f'#sheet [data-step="{id}"]')


def data_of(page):
    expect(page.locator("#yaml")).to_be_editable()
    return parse_document(page.locator("#yaml").input_value()).data


def test_a_student_finds_a_problem_changes_it_and_reloads(page, url):
    page.goto(url)
    page.get_by_role("searchbox").fill("pinned W10x45")
    expect(page.get_by_role("link", name="Floor beam AB", exact=True)).to_be_hidden()
    page.get_by_role("link", name="Strength of a pinned column", exact=True).click()
    expect(page.locator("#sheet")).to_contain_text(strength(20))
    box(page, "Length").fill("12'-6\"")
    expect(page.locator("#sheet")).to_contain_text(strength(12.5))
    expect(page.locator("#sheet .drawing svg").first).to_be_visible()
    expect(box(page, "Title")).to_have_value("")
    page.reload()
    expect(page.locator("#sheet")).to_contain_text(strength(12.5))
    other = page.context.new_page()
    other.goto(page.url)
    expect(box(other, "Length")).to_have_value("12'-6\"")
    page.go_back()
    expect(page.get_by_role("searchbox")).to_be_visible()


def test_the_keyboard_comes_back_to_its_place_in_the_gallery(page, url):
    page.goto(url)
    card = page.get_by_role("link", name="Composite floor beam", exact=True)
    for leave in (page.go_back, lambda: page.get_by_role("link", name="All problems").press("Enter")):
        card.press("Enter")
        page.wait_for_selector("#sheet article")
        leave()
        expect(card).to_be_focused()
        expect(card).to_be_in_viewport()


def test_bad_input_shows_at_its_field_and_the_last_sheet_stays(page, open_problem):
    open_problem(COLUMN)
    box(page, "Length").fill("14")
    for _ in ("as typed", "after a reload"):
        expect(box(page, "Length")).to_have_accessible_description(re.compile("has no unit"))
        expect(page.locator("#stale")).to_contain_text("Out of date")
        expect(page.locator("#sheet")).to_contain_text(strength(20))
        expect(page.get_by_role("button", name="PDF")).to_be_disabled()
        page.reload()
    click(page, "Show me where")
    page.keyboard.press("End")
    page.keyboard.type(" ft")
    expect(page.locator("#sheet")).to_contain_text(strength(14))
    expect(page.locator("#stale")).to_be_hidden()
    expect(page.locator("#form .error")).to_have_count(0)


def test_loads_are_rows_to_add_and_remove(page, open_problem):
    open_problem(BEAM)
    click(page, "Add a case: Loads")
    click(page, "Add Live")
    live = page.get_by_role("group", name="Live", exact=True)
    click(page, "Add to Live")
    # The first row stays empty, so the second is the first that the server hears of.
    live.get_by_label("How to give Live 2").select_option("Point load")
    box(live, "Point").fill("10 kips")
    box(live, "At").fill("10 kips")
    expect(box(live, "At")).to_have_attribute("aria-invalid", "true")
    box(live, "At").fill("10 ft")
    expect(page.locator("#sheet .summary")).to_contain_text(f"{1.2 * 20**2 / 8 + 1.6 * 10 * 20 / 4:.0f}")
    assert data_of(page)["loads"] == {"D": {"uniform": "1 klf"}, "live": {"point": "10 kips", "at": "10 ft"}}
    click(page, "Remove Live 2")
    assert data_of(page)["loads"] == {"D": {"uniform": "1 klf"}}


def test_an_edited_sheet_is_the_same_as_a_fresh_one(page, open_problem):
    open_problem(BEAM)
    # One edit changes numbers; the others change which steps there are.
    for label, typed, words in (
        ("Span", "31 ft", "168.2"),
        ("Bracing", "ends", "Lateral-torsional buckling"),
        ("Bracing", "continuous", "braced throughout"),
    ):
        box(page, label).fill(typed)
        expect(page.locator("#sheet")).to_contain_text(words)
    edited = page.locator("#sheet").inner_html()
    page.reload()
    page.wait_for_selector("#sheet article")
    assert page.locator("#sheet").inner_html() == edited


def test_the_form_and_the_yaml_stay_in_step(page, open_problem):
    open_problem(COLUMN)
    page.get_by_label("How to give Length").select_option("By axis")
    box(page, "y").fill("10 ft")
    click(page, "YAML")
    expect(page.locator("#yaml")).to_have_value(COLUMN.replace("20 ft", "{x: 20 ft, y: 10 ft}"))

    page.locator("#yaml").fill(COLUMN + "K: [1\n")
    expect(page.locator("#yaml-error")).to_contain_text("Line 6")
    assert page.locator("#form").evaluate("form => form.inert")
    page.locator("#yaml").fill(COLUMN.replace("length: 20", "Length: 15") + "odd: {a: [1, 2]}\nunits: [US]\n")
    click(page, "Form")
    expect(box(page, "Length")).to_have_value("15 ft")
    box(page, "Title").fill("Post: #2")
    expected = {"title": "Post: #2", "Length": "15 ft", "odd": {"a": ["1", "2"]}, "units": ["US"]}
    assert expected.items() <= data_of(page).items()


def test_a_shape_is_completed_and_a_symbol_traced_by_keyboard(page, open_problem):
    open_problem(COLUMN)
    box(page, "Section").fill("w12 × 5")
    expect(page.get_by_role("option", name="W12x58")).to_contain_text("A 17 in.²")
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(box(page, "Section")).to_have_value("W12x53")
    expect(page.locator(".properties")).to_contain_text("2.48 in")
    expect(page.locator("#sheet")).to_contain_text("W12×53")

    page.locator("#sheet").focus()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#origin")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#origin")).to_be_hidden()
    step(page, "Fcr").locator('[data-var="Fe"]').first.hover()
    expect(page.locator("#origin")).to_contain_text("E3-4")
    step(page, "slenderness").locator('[data-var="ry"]').first.hover()
    expect(page.locator("#origin")).to_contain_text("radius of gyration about y")


def test_a_late_reply_does_not_undo_a_newer_edit(page, open_problem):
    open_problem(COLUMN)
    held = []
    page.route("**/page/solve", lambda route: held.append(route), times=1)
    click(page, "YAML")
    with page.expect_request("**/page/solve"):
        page.locator("#yaml").fill(COLUMN.replace("20 ft", "10 ft"))
    page.locator("#yaml").fill(COLUMN.replace("20 ft", "12 ft"))
    expect(page.locator("#status")).to_have_text("Working…")
    held[0].continue_()
    expect(page.locator("#sheet")).to_contain_text(strength(12))
    assert data_of(page)["length"] == "12 ft"


def test_an_edit_outlasts_a_server_that_does_not_answer(page, open_problem):
    open_problem(COLUMN)
    page.route("**/page/solve", lambda route: route.abort(), times=1)
    box(page, "Length").fill("16 ft")
    expect(page.locator("#stale")).to_contain_text("does not answer")
    page.reload()
    expect(page.locator("#sheet")).to_contain_text(strength(16))


def test_homework_is_marked_with_the_solution_hidden(page, open_problem):
    open_problem(COLUMN)
    click(page, "Check my work")
    slenderness = 240 / 4.32  # with rx, where ry = 2.01 in governs
    answers = {"slenderness": f"{slenderness:.1f}", "Fe": f"{math.pi**2 * 29_000 / slenderness**2:.1f} ksi"}
    for name, typed in answers.items():
        page.locator(f'[name="{name}"]').fill(typed)
        page.keyboard.press("Enter")
    for _ in ("as typed", "after a reload"):
        expect(page.locator("[name=slenderness]")).to_have_accessible_description(re.compile("Not yet.*rx"))
        expect(page.locator("[name=Fe]")).to_have_accessible_description(re.compile("Follows"))
        expect(page.locator("#score")).to_have_text("1 of 2 steps earn credit")
        assert not re.search(rf"119\.4|20\.08|{strength(20)}", page.content())
        expect(page.get_by_role("button", name="PDF")).to_be_disabled()
        page.reload()
    page.locator("[name=slenderness]").fill("119.4")
    page.keyboard.press("Tab")
    expect(page.locator("[name=slenderness]")).to_have_accessible_description(re.compile("Correct"))
    click(page, "Show the solution")
    expect(page.locator("#sheet")).to_contain_text(strength(20))
    expect(page.locator("#sheet")).to_be_focused()


def test_the_downloads_hold_the_edited_problem(page, open_problem):
    open_problem(COLUMN)
    box(page, "Length").fill("14 ft")
    saved = {}
    for name in ("PDF", "LaTeX", "Problem file"):
        with page.expect_download() as download:
            click(page, name)
        saved[download.value.suggested_filename] = download.value.path()
    assert strength(14) in "".join(sheet.extract_text() for sheet in PdfReader(saved["post.pdf"]).pages)
    assert strength(14) in saved["post.tex"].read_text(encoding="utf-8")
    assert saved["post.yaml"].read_text(encoding="utf-8") == COLUMN.replace("20 ft", "14 ft")


def test_text_stays_text(page, open_problem):
    words = '<b id="bold" style="color:red">&amp;</b>'
    for view in ("solution", "check"):
        open_problem(COLUMN.replace("Post", words) + f"statement: {words}\n", view)
        expect(page.locator("#result h1:visible")).to_have_text(words)
        expect(page.locator("#bold")).to_have_count(0)


def test_a_phone_shows_one_side_at_a_time_and_nothing_sticks_out(page, open_problem):
    page.set_viewport_size({"width": 360, "height": 740})
    open_problem(example("composite-beam"))
    overflow = "panes => Math.max(...panes.map(pane => pane.scrollWidth - pane.clientWidth))"
    assert page.locator("body, .pane").evaluate_all(overflow) == 0
    expect(box(page, "Span")).to_be_hidden()
    click(page, "Problem")
    expect(box(page, "Span")).to_be_visible()
    assert page.locator("body, .pane").evaluate_all(overflow) == 0


def test_a_damaged_address_leads_to_the_gallery(page, url):
    page.goto(f"{url}#solution=%%%")
    expect(page.get_by_role("alert")).to_contain_text("damaged")
    expect(page.get_by_role("searchbox")).to_be_visible()


THROUGH_ITS_FORM = """async (problems) => {
  const { Form } = await import("/static/form.js");
  const catalog = await (await fetch("/page/catalog")).json();
  return problems.map((data) => {
    const form = new Form(catalog[data.check].form, data, () => {});
    const untouched = form.read();
    for (const input of form.element.querySelectorAll("input:not(.name), textarea")) input.value &&= `${input.value}!`;
    return { untouched, typed: form.read(), kept: form.element.querySelectorAll(".kept").length };
  });
}"""


def leaves(value):
    if isinstance(value, str):
        return [value.strip()]
    return [
        leaf for inner in (value.values() if isinstance(value, dict) else value) for leaf in leaves(inner)
    ]


def test_every_example_survives_a_trip_through_its_form(page, url):
    from calcsheets.checks import kinds
    from calcsheets.web.form_to_text import rewritten

    page.goto(url)
    catalog = page.request.get(f"{url}page/catalog").json()
    assert {kind for kind in catalog if catalog[kind]["examples"]} == set(kinds())
    texts = [each["text"] for kind in catalog.values() for each in kind["examples"]]
    problems = [parse_document(text).data for text in texts]
    for text, data, trip in zip(texts, problems, page.evaluate(THROUGH_ITS_FORM, problems), strict=True):
        assert (trip["untouched"], trip["kept"]) == (data, 0)
        assert rewritten(text, trip["untouched"]) == text
        # With every box typed in, each value still stands in its own place, and the YAML holds them all.
        assert [leaf.removesuffix("!") for leaf in leaves(trip["typed"])] == leaves(data)
        assert trip["typed"] != data
        assert parse_document(rewritten(text, trip["typed"])).data == trip["typed"]
