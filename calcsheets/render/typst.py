"""A sheet as Typst source, with the files that it refers to."""

from calcsheets.formula.dialects import TYPST
from calcsheets.render.geometry import BLEED, placed, svg_paths
from calcsheets.render.images import read_image
from calcsheets.render.markup import Markup
from calcsheets.render.options import DEFAULT, Options
from calcsheets.render.templating import fill
from calcsheets.sheet import Figure, Sheet
from calcsheets.units import System


class TypstMarkup(Markup):
    dialect = TYPST
    paged = breaks_equations = True

    def __init__(self, system: System = "US") -> None:
        super().__init__(system)
        self.files: dict[str, bytes] = {}

    def escape(self, text: str) -> str:
        # Inside a string nothing is markup.
        return '#"' + text.replace("\\", "\\\\").replace('"', '\\"') + '";'

    def running(self, text: str) -> str:
        # Typst reuses lines only under an equal header, so what differs between sheets is in a file.
        return (
            f'#eval(read("{self._file(self.text(text).encode(), "typ")}"), mode: "markup");' if text else ""
        )

    def math(self, spelled: str) -> str:
        return f"#box(${spelled.strip()}$);"

    def phrase(self, parts: list[str]) -> str:
        return f"${' '.join(parts).strip()}$"

    def strong(self, spelled: str) -> str:
        return f"#strong[{spelled}];"

    def figure(self, figure: Figure) -> str:
        box = f"{-BLEED} {-BLEED} {figure.width + 2 * BLEED} {figure.height + 2 * BLEED}"
        attributes = f'xmlns="http://www.w3.org/2000/svg" viewBox="{box}"'
        svg = f"<svg {attributes}>{svg_paths(figure)}</svg>"
        labels = "".join(
            f"\n  ({placed(label)}, {label.color}, {str(label.sans).lower()}, [{self.spans(label.text)}]),"
            for label in figure.labels
        )
        name = self._file(svg.encode(), "svg")
        return f'#drawing("{name}", {figure.width:.2f}pt, {figure.height:.2f}pt, {BLEED}pt, ({labels}));'

    def picture(self, data: bytes, width: float, height: float) -> str:
        image = read_image(data)
        width, height = image.fitted(width, height)
        return f'#box(image("{self._file(image.data, image.format)}", width: {width}pt, height: {height}pt));'

    def _file(self, content: bytes, suffix: str) -> str:
        name = f"part-{sum(name.endswith(suffix) for name in self.files) + 1}.{suffix}"
        self.files[name] = content
        return name


def to_typst(sheet: Sheet, options: Options = DEFAULT) -> tuple[str, dict[str, bytes]]:
    markup = TypstMarkup(sheet.units)
    return fill("sheet.typ", sheet, markup, options), markup.files
