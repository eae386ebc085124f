"""Read the `steel` key, and put a steel on a sheet."""

from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field, ValidationInfo

from calcsheets.errors import ProblemError
from calcsheets.keys.fields import Model, Reader, Stress, scalar
from calcsheets.sections.section import Section
from calcsheets.sections.steel import GRADES, OLDER_ROUND_YIELD, Steel, find_steel
from calcsheets.sheet import Calc

_USUAL_YIELD = (24, 100)
# For each family, the editions' rule for its usual grade if that has changed, and that grade today.
_USUAL = {
    **dict.fromkeys(("W", "WT"), ("steel_W", "A992")),
    **dict.fromkeys(("C", "MC"), ("steel_rolled", "A992")),
    **dict.fromkeys(("M", "S", "MT", "ST"), ("steel_rolled", "A36")),
    **dict.fromkeys(("L", "2L"), ("steel_rolled", "A572 Grade 50")),
    **dict.fromkeys(("plate", "welded I"), ("steel_plate", "A572 Grade 50")),
    **dict.fromkeys(("HSS", "round HSS"), ("steel_HSS", "A500 Grade C")),
    "HP": ("steel_W", "A572 Grade 50"),
    "Pipe": ("", "A53 Grade B"),
    "rod": ("", "A36"),
}


class _Stresses(Model):
    Fy: Stress = Field(description="Yield stress")
    Fu: Stress | None = Field(None, description="Tensile strength")


def _read(given: Any, _: ValidationInfo) -> Steel:
    if isinstance(given, Steel):
        return given
    if not isinstance(given, dict):
        return find_steel(scalar(given))
    stresses = _Stresses.model_validate(given)
    if stresses.Fu and stresses.Fu.value < stresses.Fy.value:
        raise ProblemError("Fu is less than Fy; check the two stresses.", ("Fu",))
    return Steel("", stresses.Fy.value, stresses.Fu.value if stresses.Fu else None)


def _schema() -> dict[str, Any]:
    grade = {"title": "Grade", "type": "string", "examples": list(GRADES)}
    return {"anyOf": [grade, _Stresses.model_json_schema() | {"title": "Stresses"}]}


SteelKey = Annotated[Steel, Reader(_read, _schema)]


def usual_steel(calc: Calc, family: str) -> Steel:
    return find_steel(calc.rule(*_USUAL[family]))


def _usual_for(calc: Calc, section: Section) -> Steel:
    """A built-up section is worked in one steel, so it takes the weakest of its parts' usual grades."""
    families = [part.section.family for part in section.parts] or [section.family]
    return min(
        (usual_steel(calc, family) for family in families), key=lambda steel: (steel.Fy, steel.Fu or 0)
    )


def describe_steel(calc: Calc, steel: Steel | None, section: Section | None = None) -> None:
    """Define Fy, E, G and, if it is known, Fu. With no steel, take the section's usual grade."""
    used = steel or (_usual_for(calc, section) if section else usual_steel(calc, "plate"))
    if section and not steel:
        calc.assume("{grade} steel" + " in every part" * bool(section.parts), "steel", grade=used.grade)
    if (
        section
        and section.form == "round"
        and used.grade in OLDER_ROUND_YIELD
        and calc.rule("round_A500") == "older"
    ):
        used = replace(used, Fy=OLDER_ROUND_YIELD[used.grade])
    calc.given("Fy", used.Fy, "ksi")
    calc.given("E", 29_000, "ksi")
    calc.given("G", 11_200, "ksi")
    if used.Fu:
        calc.given("Fu", used.Fu, "ksi")
    if not calc.recording:
        return
    grade = f"{used.grade}{'' if steel else ' (assumed)'}: " if used.grade else ""
    others = [name for name in ("Fu", "E", "G") if name in calc]
    calc.state_if_used("Steel", others, calc.text("{grade}{Fy}", grade=grade))
    calc.material("Steel", "Fy", grade=used.grade)
    review_yield(calc, "Fy")


def review_yield(calc: Calc, name: str) -> None:
    if not _USUAL_YIELD[0] <= calc[name] <= _USUAL_YIELD[1]:
        calc.warn(f"{{{name}}} is far outside the range of structural steels; check the number and its unit.")
