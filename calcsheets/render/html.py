"""A sheet as HTML with MathML and inline SVG, which loads nothing from anywhere."""

import re
from html import escape

from calcsheets.formula.dialects import MATHML
from calcsheets.render.geometry import placed, svg_paths
from calcsheets.render.images import read_image
from calcsheets.render.markup import Markup
from calcsheets.render.options import DEFAULT, Options
from calcsheets.render.strokes import COLORS
from calcsheets.render.templating import fill, render
from calcsheets.sheet import Figure, Sheet

_BEFORE_PUNCTUATION = re.compile(r"</math>[.,;:)]")


class HtmlMarkup(Markup):
    dialect = MATHML
    breaks_equations = True

    def escape(self, text: str) -> str:
        return escape(text)

    def math(self, spelled: str) -> str:
        return f"<math>{spelled}</math>"

    def phrase(self, parts: list[str]) -> str:
        return "<wbr>".join(map(self.math, parts))

    def joined(self, parts: list[str]) -> str:
        # A browser would let a period after mathematics start a line.
        html, runs, done = "".join(parts), [], 0
        for found in _BEFORE_PUNCTUATION.finditer(html):
            start = html.rindex("<math>", done, found.start())
            runs.append(f'{html[done:start]}<span class="whole">{html[start : found.end()]}</span>')
            done = found.end()
        return "".join(runs) + html[done:]

    def strong(self, spelled: str) -> str:
        return f"<strong>{spelled}</strong>"

    def figure(self, figure: Figure) -> str:
        """Labels lie over the SVG and are sized by its width, so that the whole shrinks on a phone."""
        width, height = figure.width, figure.height
        labels = []
        for label in figure.labels:
            x, y, across = placed(label)
            place = f"left:{x / width:.2%};top:{1 - y / height:.2%};translate:{-across:.0%} -2em"
            style = (
                f'class="{"sans" if label.sans else "serif"}" style="{place};color:#{COLORS[label.color]}"'
            )
            labels.append(f"<span {style}>{self.spans(label.text)}</span>")
        svg = f'<svg viewBox="0 0 {width:g} {height:g}" aria-hidden="true">{svg_paths(figure, for_pdf=False)}</svg>'
        return f'<div class="drawing" style="--width:{width:g}">{svg}{"".join(labels)}</div>'

    def picture(self, data: bytes, width: float, height: float) -> str:
        image = read_image(data)
        return f'<img alt="" style="--width:{image.fitted(width, height)[0]}" src="{image.address}">'


def to_html(sheet: Sheet, options: Options = DEFAULT) -> str:
    return fill("sheet.html", sheet, HtmlMarkup(sheet.units), options)


def to_fragment(sheet: Sheet, options: Options = DEFAULT) -> str:
    """Return one `<article class="calcsheet">`, for a page that also has the `stylesheet`."""
    return fill("fragment.html", sheet, HtmlMarkup(sheet.units), options)


def stylesheet(options: Options = DEFAULT) -> str:
    """Return CSS that touches nothing outside a sheet."""
    return render("sheet.css", options)
