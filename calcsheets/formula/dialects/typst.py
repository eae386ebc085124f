"""Equations in Typst."""

import json
import re
from typing import ClassVar

from calcsheets.formula.dialects.typeset import FENCE_HEIGHTS, Typeset
from calcsheets.formula.symbols import Atom


class Typst(Typeset):
    signs: ClassVar[dict[str, str]] = {
        "<=": "≤",
        ">=": "≥",
        "!=": "≠",
        "*": "×",
        "=>": "⇒",
        "-": "−",
        "/": 'class("normal", slash)',
        ",": "comma thin",
        ";": "semi",
        ".": "dot.basic",
        **{sign: sign for sign in "+<>=≤≥−×±%:"},
    }
    times = "thin"
    dot = "dot.op"
    pi = "π"
    degree = "degree"
    space = "#h(0.3em)"

    def row(self, parts: list[str]) -> str:
        return " ".join(parts)

    def subscript(self, parts: list[str]) -> str:
        # Typst would print a space that stands beside a string.
        return "/**/".join(parts)

    def figures(self, text: str, bold: bool) -> str:
        text = text if re.fullmatch(r"\d+(\.\d+)?", text) else self.upright(text)
        return f"bold({text})" if bold else text

    def upright(self, text: str) -> str:
        if text == ",":
            return 'class("normal", comma)'
        # The class keeps Typst from spacing a string as a word.
        return f'class("normal", {json.dumps(text, ensure_ascii=False)})'

    def letters(self, text: str) -> str:
        return " ".join("ϕ" if letter == "φ" else letter for letter in text)

    def decorated(self, base: str, atom: Atom, subscript: str) -> str:
        base = f"macron({base})" if atom.bar else base
        return base + "'" * atom.primes + (f"_({subscript})" if subscript else "")

    def sign(self, sign: str) -> str:
        return self.signs.get(sign) or self.upright(sign)

    def negative(self) -> str:
        return 'class("unary", −)'

    def fence(self, bracket: str, size: int, opening: bool) -> str:
        glyph = f"stretch(\\{bracket}, size: #{FENCE_HEIGHTS[size]}em)" if size else f"\\{bracket}"
        return f'class("{"opening" if opening else "closing"}", {glyph})'

    def function(self, name: str) -> str:
        own = {
            "log10": "log_10",
            "round": 'op("round")',
            "asin": "arcsin",
            "acos": "arccos",
            "atan": "arctan",
        }
        return own.get(name, name)

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})" if "'" in base or "^" in base else f"{base}^({exponent})"

    def fraction(self, top: str, bottom: str) -> str:
        return f"display(frac({top}, {bottom}))"

    def root(self, inner: str) -> str:
        return f"sqrt({inner})"
