"""Equations in MathML."""

from html import escape
from typing import ClassVar

from calcsheets.formula.dialects.linear import Terminal
from calcsheets.formula.dialects.typeset import FENCE_HEIGHTS, Typeset
from calcsheets.formula.symbols import Atom


class MathML(Typeset):
    traces = True
    signs: ClassVar[dict[str, str]] = Terminal.signs
    times = '<mspace width="0.1em"/>'
    dot = "<mo>⋅</mo>"
    pi = "<mi>π</mi>"
    degree = "<mtext>°</mtext>"
    space = '<mspace width="0.3em"/>'

    def row(self, parts: list[str]) -> str:
        # Each part is one element. Rows of one would be a third of all that a browser reads at each edit.
        return parts[0] if len(parts) == 1 and parts[0] else f"<mrow>{''.join(parts)}</mrow>"

    def line(self, runs: list[list[str]]) -> str:
        # Browsers break nothing inside one math element.
        return "</math><wbr><math>".join(map(self.row, runs))

    def traced(self, spelled: str, id: str) -> str:
        return f'<mrow data-var="{escape(id)}">{spelled}</mrow>'

    def figures(self, text: str, bold: bool) -> str:
        return f'<mn class="result">{text}</mn>' if bold else f"<mn>{text}</mn>"

    def upright(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def letters(self, text: str) -> str:
        return self.row([f"<mi>{'ϕ' if letter == 'φ' else escape(letter)}</mi>" for letter in text])

    def decorated(self, base: str, atom: Atom, subscript: str) -> str:
        if atom.bar:
            base = f'<mover accent="true">{base}<mo>¯</mo></mover>'
        if atom.primes:
            base = self.row([base, f'<mo lspace="0" rspace="0">{"′" * atom.primes}</mo>'])
        return f"<msub>{base}{subscript}</msub>" if subscript else base

    def sign(self, sign: str) -> str:
        spacing = ' lspace="0" rspace="0"' if sign == "/" else ' form="infix"'
        return f"<mo{spacing}>{escape(self.signs.get(sign, sign))}</mo>"

    def negative(self) -> str:
        return '<mo lspace="0" rspace="0">−</mo>'

    def fence(self, bracket: str, size: int, opening: bool) -> str:
        if size < 2:
            return f'<mo stretchy="false" lspace="0" rspace="0">{bracket}</mo>'
        height = f"{FENCE_HEIGHTS[size]}em"
        sizes = f'stretchy="true" symmetric="true" minsize="{height}" maxsize="{height}"'
        return f'<mrow><mo {sizes} lspace="0" rspace="0">{bracket}</mo></mrow>'

    def function(self, name: str) -> str:
        return "<msub><mi>log</mi><mn>10</mn></msub>" if name == "log10" else f"<mi>{name}</mi>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def fraction(self, top: str, bottom: str) -> str:
        return f'<mfrac displaystyle="true">{top}{bottom}</mfrac>'

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"
