"""A beam's shear: in a plain web, or panel by panel with the stiffeners between."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from calcsheets.checks.beam.keys import BeamKeys
from calcsheets.checks.beam.stiffeners import Elevation, draw_panels
from calcsheets.keys.sizes import Sizes
from calcsheets.sections.section import Section
from calcsheets.sheet import Calc, Drawing, Inputs
from calcsheets.standards.aisc360 import web_panels
from calcsheets.standards.aisc360.flexure import prepare
from calcsheets.standards.aisc360.shear import shear_strength
from calcsheets.statics.analysis import SHEAR
from calcsheets.statics.geometry import Spot
from calcsheets.work.beams.demands import beam_under, magnitude, worst, write_shear
from calcsheets.work.beams.loadings import Loading

_TITLES = {"end": "Shear in the end panels", "interior": "Shear in the interior panels"}
_SCHEMATIC = Elevation(40.0, 35.0, 55.0, False, measured=False)


class Shear(NamedTuple):
    """The name of a required shear, and its combination."""

    name: str
    combination: str


def _panels(problem: BeamKeys) -> list[str]:
    """Return the kinds of panel that may differ in strength."""
    length, end = problem.span or problem.length, problem.end_length
    if not (length and end):
        return ["interior"]
    return ["end", "interior"] if 2 * end.value < length.value * (1 - 1e-9) else ["end"]


def has_two_panels(problem: BeamKeys) -> bool:
    return len(_panels(problem)) > 1


def write_shears(calc: Calc, problem: BeamKeys, loadings: Sequence[Loading]) -> dict[str, Shear]:
    """Work the largest shear in each kind of panel."""
    panels = _panels(problem)
    if len(panels) == 1:
        return {panels[0]: Shear("Vr", write_shear(calc, loadings).label)}
    assert problem.end_length
    end, length = problem.end_length.value, loadings[0].geometry.length
    stretches = {"end": [(0.0, end), (length - end, length)], "interior": [(end, length - end)]}
    shears = {}
    for panel, name in zip(panels, ("Vr_end", "Vr"), strict=True):
        peaks = [
            max(
                (own.response.peak(SHEAR, *each) for each in stretches[panel]),
                key=lambda at: round(abs(at.value), 9),
            )
            for own in loadings
        ]
        loading = worst([abs(peak.value) for peak in peaks], loadings)
        peak = peaks[loadings.index(loading)]
        beam = beam_under(calc, loading, f"shear in the {panel} panels", f"_shear_{panel}")
        is_first_stiffener = peak.at == end and end not in beam.geometry.spots
        cut = Spot(end, "a_end") if is_first_stiffener else beam.spot(f"x_{panel}", peak.at)
        terms = beam.shear_terms(beam.geometry.region_at(peak.at, peak.side), cut, peak.side)
        with calc.aside(bool(beam.suffix)):
            label = f"Shear, {panel} panel"
            calc.let(f"{name} = {magnitude(terms, peak.value)}", label, "kips", symbol="V_{r}")
        if beam.suffix:
            calc.note(f"The same statics give {{{name}}}.")
        shears[panel] = Shear(name, loading.label)
    return shears


def check_shear(calc: Calc, member: Inputs, problem: BeamKeys, shears: Mapping[str, Shear]) -> None:
    """Define `Vc`, and check each of the `shears` that is known."""
    if problem.end_length or problem.tension_field or problem.stiffeners:
        _check_panels(calc, member, problem, shears)
    else:
        state = shear_strength(calc, member, problem.shape, problem.axis)
        for shear in shears.values():
            calc.check("shear", state.label, shear.name, "Vc", state.cite, combination=shear.combination)


def _check_panels(calc: Calc, member: Inputs, problem: BeamKeys, shears: Mapping[str, Shear]) -> None:
    shape, panels, tags = problem.shape, _panels(problem), []
    for panel in panels:
        web, at_end, several = member, panel == "end", len(panels) > 1
        if at_end:
            web = calc.part(member, a_stiffeners="a_end")
            # §F13.2 limits the web by the length of each panel.
            prepare(calc.trial(), web, shape)
        with calc.scope("end" if at_end and several else ""):
            anchored = problem.tension_field and not at_end
            strength = web_panels.tension_field_action if anchored else web_panels.panel_strength
            state = strength(worked := calc.trial(), web, shape, _TITLES[panel])
            strength(calc, web, shape, _TITLES[panel])
            if shear := shears.get(panel):
                id, label = ("shear_end_panel", "End panel shear") if at_end else ("shear", state.label)
                if not calc.check(id, label, shear.name, "Vc", state.cite, combination=shear.combination).ok:
                    calc.advise("Set the stiffeners closer, or thicken the web.")
            found = calc.part(
                **{name: name for name in ("Aw", "a_h", "kv", "Cv2", "Vc") if name in worked.by_id}
            )
            tag = "_interior" * (several and not at_end)
            demand = shear.name if shear else None
            if problem.stiffeners and web_panels.panel_needs(calc, web, found, shape, tag, Vr=demand):
                tags.append("_end" if at_end and several else tag)
    if problem.tension_field and not problem.posed:
        calc.assume("an interior panel, since one at the girder's end has no tension field", "tension_field")
    unchecked = "Welds" if problem.stiffeners else "Size and welds"
    calc.not_checked(f"{unchecked} of the transverse stiffeners (§G2.4)")
    if problem.posed:
        calc.not_checked("The bearing stiffeners at the supports (§J10.8), which close the end panels")
    if calc.recording:
        calc.figure(panels_drawing(problem, shape))
    if stiffeners := problem.stiffeners:
        needs = {"inertias": [f"Ist2{tag}" for tag in tags], "ratios": [f"rho_w{tag}" for tag in tags]}
        web_panels.transverse_stiffeners(
            calc, member, stiffeners.describe(calc), shape, stiffeners.sides, **needs
        )


def spacings_for(problem: BeamKeys, usual: Sizes) -> Sizes:
    """Stiffeners that stand more than 3h apart do not count."""
    sizes = problem.section.properties if isinstance(problem.section, Section) else {}
    if "h_tw" not in sizes:
        return usual
    return usual.within(most=max(web_panels.LONGEST_PANEL * sizes["h_tw"] * sizes["tw"], min(usual.usual)))


def estimate_web(calc: Calc, problem: BeamKeys, name: str) -> None:
    if problem.shape.form != "I":
        return
    checks = {check.id: check for check in calc.checks}
    if name == "stiffeners.width" and problem.stiffeners and "stiffener_inertia" in checks:
        plate = calc.part(t_st="t_st", tw="tw", Ist_required="Ist_required")
        web_panels.width_needed(calc, plate, problem.stiffeners.sides)
    at_end = name == "end_panel"
    shear = checks.get("shear_end_panel" if at_end else "shear")
    if shear and name in ("end_panel", "stiffener_spacing"):
        web = calc.part(Fy="Fy", E="E", d="d", tw="tw", h_tw="h_tw")
        with calc.scope("end" * at_end):
            web_panels.spacing_needed(calc, web, problem.tension_field and not at_end, Vr=shear.demand.name)


def panels_drawing(problem: BeamKeys, section: Section | None) -> Drawing:
    """With no `section`, a shape is still to be chosen, and the figure is not to scale."""
    end, spacing = problem.end_length, problem.stiffener_spacing
    if section and "h_tw" in section.properties:
        depth = section.properties["h_tw"] * section.properties["tw"]
        web = Elevation(depth, end.value if end else None, spacing.value if spacing else None, False)
    else:
        web = _SCHEMATIC._replace(
            end=_SCHEMATIC.end if end else None, spacing=_SCHEMATIC.spacing if spacing else None
        )
    web = web._replace(tension_field=problem.tension_field)
    return Drawing(
        "Web panels", partial(draw_panels, web), note=("dashed: tension field",) * web.tension_field
    )
