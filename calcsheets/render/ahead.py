"""The parts of printing that are slow to start and need no algebra, so that a second process can have them ready."""

from collections.abc import Sequence

from calcsheets.errands import Errand
from calcsheets.render.strokes import Mark
from calcsheets.resources import TEMPLATES

_FOR_HOMEWORK = ("exam", "frame")


def tracing(marks: Sequence[Mark]) -> Errand:
    return Errand("calcsheets.render.pen", "traced", (marks,))


def compiling(template: str) -> Errand:
    return Errand("calcsheets.render.template_code", "compiled", (template,))


def for_a_pdf() -> list[Errand]:
    """A package needs its templates first, before it starts its workers."""
    return [*_templates(".typ", ".tex"), tracing([])]


def for_html() -> list[Errand]:
    return _templates(".html", ".css")


def _templates(*suffixes: str) -> list[Errand]:
    return [
        compiling(path.name)
        for path in sorted(TEMPLATES.iterdir())
        if path.suffix in suffixes and not path.name.startswith(_FOR_HOMEWORK)
    ]
