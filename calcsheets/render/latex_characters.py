"""Teach pdflatex each character of a document that it does not know."""

import re
import unicodedata
from functools import lru_cache
from pathlib import Path

from calcsheets.formula.symbols import GREEK
from calcsheets.render.fonts import beyond_ascii, fallback, fonts_for
from calcsheets.render.geometry import glyph_outline

_UNKNOWN = re.compile(
    "[^\x00-\xff\u0100-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e–—‘’“”„†‡•…‰€™]"
)
_MATH = {letter: rf"\{name}" for name, letter in GREEK.items()} | {
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "∞": r"\infty",
    "√": r"\surd",
    "→": r"\rightarrow",
    "←": r"\leftarrow",
    "⇒": r"\Rightarrow",
    "′": "{}'",
    "″": "{}''",
    "⋅": r"\cdot",
    "ϕ": r"\phi",
    "∆": r"\Delta",
    "∑": r"\Sigma",
    "ℓ": r"\ell",
    "⊥": r"\perp",
    "∥": r"\parallel",
    "⁄": "/",
}
_SCRIPTS = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript"}


def declarations(source: str) -> list[str]:
    # Most sheets are all Latin-1, which this tells far sooner than a search.
    if len(source.encode("latin-1", "ignore")) == len(source):
        return []
    unknown = sorted(set(_UNKNOWN.findall(beyond_ascii(source))))
    fonts = {each: font.file for each, font in fonts_for(source).items()} if unknown else {}
    return [_declaration(each, fonts.get(each) or fallback()) for each in unknown]


@lru_cache(maxsize=1024)
def _declaration(character: str, font: Path) -> str:
    script = _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0])
    plain = unicodedata.normalize("NFKC", character).replace("−", "--")
    if character in _MATH:
        meaning = rf"\ensuremath{{{{{_MATH[character]}}}}}"
    elif script and plain.isascii():
        meaning = f"{script}{{{plain}}}"
    elif character.isspace():
        meaning = r"\,"
    else:
        advance, operators = glyph_outline(character, str(font))
        meaning = rf"\outlined{{{advance:.3f}}}{{{character.encode('utf-16-be').hex()}}}{{{operators}}}"
    return rf"\DeclareUnicodeCharacter{{{ord(character):04X}}}{{{meaning}}}" + "\n"
