"""Fill a Jinja template with a page. A user's folder of templates is searched before ours."""

from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, Template, TemplateSyntaxError

from calcsheets.errors import ProblemError
from calcsheets.render import page
from calcsheets.render.compose import compose, with_detail
from calcsheets.render.markup import Markup
from calcsheets.render.options import Options
from calcsheets.render.strokes import COLORS
from calcsheets.render.template_code import environment_for, has_braces
from calcsheets.resources import TEMPLATES
from calcsheets.sheet import Sheet


def fill(name: str, sheet: Sheet, markup: Markup, options: Options) -> str:
    options = with_detail(options, sheet)
    return render(name, options, page=compose(sheet, markup, options))


def render(name: str, options: Options, **values: object) -> str:
    folder = options.templates
    if folder and not folder.is_dir():
        raise ProblemError(f"There is no folder of templates at {folder}; check its name.")
    # A user's files may come and go while a process runs, so only ours are kept compiled.
    make = _environment.__wrapped__ if folder else _environment
    try:
        return _rendered(make(folder, has_braces(name)).get_template(name), values | {"options": options})
    except TemplateSyntaxError as error:
        raise ProblemError(
            f"This template has a mistake: {error.message}", (), error.filename, error.lineno
        ) from None
    except Exception as error:
        if not folder:
            raise
        raise ProblemError(
            f"A template in {folder} failed: {error}. Compare it with ours in {TEMPLATES}."
        ) from None


def _rendered(template: Template, values: dict[str, object]) -> str:
    """A template's macros and its context hold each other, which would keep each page until a collection."""
    context = template.new_context(values)
    text = "".join(template.root_render_func(context))
    context.vars.clear()
    return text


@lru_cache(maxsize=2)
def _environment(folder: Path | None, braces_taken: bool) -> Environment:
    environment = environment_for(folder, braces_taken)
    environment.globals |= {name: value for name, value in vars(page).items() if name.isupper()} | {
        "COLORS": COLORS
    }
    return environment
