"""A sheet as one LaTeX file that needs no other: its figures and pictures are inside it."""

import re
import struct
from functools import lru_cache

from pylatex import escape_latex

from calcsheets.formula.dialects import LATEX
from calcsheets.render.geometry import pdf_operators, placed
from calcsheets.render.images import Image, read_image
from calcsheets.render.latex_characters import declarations
from calcsheets.render.markup import MAY_BREAK, Markup
from calcsheets.render.options import DEFAULT, Options
from calcsheets.render.templating import fill
from calcsheets.sheet import Figure, Sheet
from calcsheets.sheet.figure import Anchor, Color, Label, Point
from calcsheets.units import System

# TeX would curl these, or join them with a neighbor into another sign.
_LITERALS = str.maketrans(
    {
        "'": r"\textquotesingle{}",
        "`": r"\textasciigrave{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        MAY_BREAK: r"\allowbreak{}",
    }
)
_NEEDS_NO_ESCAPE = re.compile(r"(?:[A-Za-z0-9 .:;()+]++|,(?!,))*+")
_BEGIN = r"\begin{document}"


class LatexMarkup(Markup):
    dialect = LATEX
    paged = breaks_equations = True

    def __init__(self, system: System = "US") -> None:
        super().__init__(system)
        self.pictures: list[str] = []

    def escape(self, text: str) -> str:
        if _NEEDS_NO_ESCAPE.fullmatch(text):
            return text
        spelled = str(escape_latex(text)).replace(r"\^{}", r"\textasciicircum{}").replace(",,", ",{},")
        return spelled.replace("{-}", "-").replace("--", "-{}-{}").translate(_LITERALS)

    def math(self, spelled: str) -> str:
        return rf"\({spelled}\)"

    def phrase(self, parts: list[str]) -> str:
        return self.math(r"\allowbreak ".join(parts))

    def strong(self, spelled: str) -> str:
        return rf"\textbf{{{spelled}}}"

    def figure(self, figure: Figure) -> str:
        return _figure(self.shared, figure)

    def picture(self, data: bytes, width: float, height: float) -> str:
        image = read_image(data)
        width, height = image.fitted(width, height)
        number = len(self.pictures) + 1
        self.pictures.append(rf"{_image_object(image)}\keeppicture{{{number}}}{{{width}}}{{{height}}}" + "\n")
        return rf"\usepicture{{{number}}}"


def to_latex(sheet: Sheet, options: Options = DEFAULT) -> str:
    markup = LatexMarkup(sheet.units)
    source = fill("sheet.tex", sheet, markup, options)
    return source.replace(_BEGIN, "".join([*declarations(source), *markup.pictures, _BEGIN]), 1)


@lru_cache(maxsize=32)
def _figure(markup: Markup, figure: Figure) -> str:
    """Many sheets have the same section."""
    lines = [
        rf"\begin{{picture}}({figure.width:.2f},{figure.height:.2f})%",
        rf"\put(0,0){{\pdfliteral{{q {pdf_operators(figure)} Q}}}}%",
    ]
    for at, text, anchor, color, sans in figure.labels:
        lines.append(f"{_label_opening(at, anchor, color, sans)}{markup.spans(text)}}}%")
    return "\n".join([*lines, r"\end{picture}"])


@lru_cache(maxsize=1024)
def _label_opening(at: Point, anchor: Anchor, color: Color, sans: bool) -> str:
    x, y, across = placed(Label(at, (), anchor))
    return rf"\figurelabel{{{x:z.2f}}}{{{y:z.2f}}}{{{across}}}{{{color}}}{{" + r"\sffamily " * sans


def _image_object(image: Image) -> str:
    """Write an image as a PDF object in hexadecimal. PDF reads both formats' data as they are."""
    if image.format == "jpeg":
        data, coding = image.data, "/DCTDecode]"
    else:
        data = _png_rows(image.data)
        coding = f"/FlateDecode]/DecodeParms[null<</Predictor 15/Colors 3/Columns {image.columns}>>]"
    keys = f"/Subtype/Image/Width {image.columns}/Height {image.rows}/ColorSpace/DeviceRGB/BitsPerComponent 8"
    digits = data.hex("\n", -60).replace("\n", "%\n")
    stream = f"stream attr{{{keys}/Filter[/ASCIIHexDecode{coding}}}{{{digits}>}}"
    return rf"{{\pdfcompresslevel=0 \immediate\pdfobj {stream}}}"


def _png_rows(png: bytes) -> bytes:
    chunks, at = [], 8
    while at < len(png):
        length, kind = struct.unpack_from(">I4s", png, at)
        if kind == b"IDAT":
            chunks.append(png[at + 8 : at + 8 + length])
        at += length + 12
    return b"".join(chunks)
