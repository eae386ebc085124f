"""Rewrite what people type into the YAML that they meant, keeping every line where it is.

Punctuation that YAML would act on, but that is part of a value, is swapped for a Unicode noncharacter.
`restored` swaps it back in the parsed value.
"""

import json
import re

from calcsheets.errors import ProblemError, excerpt

DEEPEST_NESTING = 40
TOO_DEEP = f"Values are nested more than {DEEPEST_NESTING} deep; flatten them."

# Keys whose values are words, in any kind of file.
PROSE_KEYS = {
    "title",
    "statement",
    "notes",
    "note",
    "heading",
    "text",
    "caption",
    "label",
    "cite",
    "name",
    "number",
    "address",
    "client",
    "firm",
    "license",
    "by",
    "checked",
    "date",
    "revision",
}
_COLON, _HASH, _COMMA, _GUARD = "\ufdd0", "\ufdd1", "\ufdd2", "\ufdd3"
_RESTORE = str.maketrans({_COLON: ":", _HASH: "#", _COMMA: ",", _GUARD: None})

_BULLETS = "-–—−*•●▪◦"
_DASHES = str.maketrans(dict.fromkeys(_BULLETS, "-"))
_LEAD = re.compile(rf" *+(?:[{_BULLETS}] ++)*+")
_POUNDS_PER_LENGTH = re.compile(r" #(?<=\d #)(?=/ ?(?:ft|in|'))")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'""", re.DOTALL)
_KEY = re.compile(rf"""(?P<key>{_QUOTED.pattern}|[^\s\[{{"'#:][^:#\n]*+) *+:(?: ++|$)""", re.MULTILINE)
_TIGHT_KEY = re.compile(r"(?P<key>[^\W\d][\w'/-]*+) *+:(?![\s/\\]|$)")
_PLAIN_PAIR = r"[a-z]\w*+: [A-Za-z0-9][\w ./-]*+"
# Most lines need no mending.
_PLAIN_LINES = re.compile(
    r"(?:#.*+\n"  # a comment
    rf"|(?!(?i:{'|'.join(sorted(PROSE_KEYS))}):)[A-Za-z]\w*+: [A-Za-z0-9].*+\n(?=\S)"  # an outer key and its value
    r"| *+[A-Za-z]\w*+:\n"  # a key alone
    rf"| *+(?:-|[A-Za-z]\w*+:) \{{{_PLAIN_PAIR}(?:, {_PLAIN_PAIR})*+\}}\n)++",  # simple pairs between braces
    re.ASCII,
)
_ANCHOR = re.compile(r"&[\w-]++(?: ++|$)", re.MULTILINE)
_BLOCK_START = re.compile(r"[|>][-+\d]{0,2} *+(?:#.*)?")
_FLOW_PLAIN = re.compile(
    r"(?:“[^“”\n]{0,2000}+”|\((?:[^()\[\]{}:\n]|\([^()\[\]{}:\n]{0,200}+\)){0,200}+\)|(?<=\d),(?=\d)"
    r"|:(?![\s,\[\]{}])| (?!#(?!\d))|[^ :,\[\]{}\n])++"
)
_ESCAPE = re.compile(r"\\(?:(?P<pair>u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})|.)")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})++(?![\d,]).*")


def restored(value: str) -> str:
    """Return a plain value with its punctuation, and without a word processor's quotes around it."""
    if value.isascii():
        return value
    value = value.translate(_RESTORE)
    return value[1:-1] if re.fullmatch("“[^“”]*”|‘[^‘’]*’", value) else value


def mended(text: str) -> str:
    return _Mender(_POUNDS_PER_LENGTH.sub("#", text)).run()


class _Mender:
    def __init__(self, text: str) -> None:
        self.text = text + "\n"
        self.at = 0
        self.parts: list[str] = []

    def run(self) -> str:
        while self.at < len(self.text):
            if plain := _PLAIN_LINES.match(self.text, self.at):
                self._take(len(plain[0]))
            else:
                self._entry()
        return "".join(self.parts)

    def _take(self, length: int, written: str | None = None) -> None:
        self.parts.append(self.text[self.at : self.at + length] if written is None else written)
        self.at += length

    def _rest(self) -> str:
        return self.text[self.at : self.text.find("\n", self.at)]

    def _line(self) -> int:
        return self.text.count("\n", 0, self.at) + 1

    def _end_line(self) -> None:
        self._take(len(self._rest()) + 1)

    def _entry(self) -> None:
        """Mend one `key: value` or `- value`, with any lines that its value runs on to."""
        lead = _LEAD.match(self.text, self.at)[0]  # type: ignore[index]
        self._take(len(lead), lead.translate(_DASHES))
        key, depth = "", len(lead.rstrip()) - 1
        if found := _TIGHT_KEY.match(self.text, self.at) or _KEY.match(self.text, self.at):
            key, depth = found["key"].strip().lower(), len(lead)
            self._take(len(found[0]), _with_pairs_joined(found[0]) + " ")
        if anchor := _ANCHOR.match(self.text, self.at):
            self._take(len(anchor[0]))
        value, prose = self._rest(), key in PROSE_KEYS
        if _BLOCK_START.fullmatch(value):
            self._end_line()
            while self._is_deeper(depth):
                self._end_line()
        elif not value or (value[0] == "#" and not (key and self._is_size(value, depth))):
            self._end_line()
        elif value[0] in "\"'[{" and not (prose and self._only_starts_so(value)):
            if value[0] in "[{":
                self._flow()
            elif quoted := _QUOTED.match(self.text, self.at):
                self._take(len(quoted[0]), _with_pairs_joined(quoted[0]))
            self._end_line()
        else:
            self._plain(value, depth, prose)

    def _is_deeper(self, depth: int) -> bool:
        if self.at >= len(self.text):
            return False
        line = self._rest()
        return not line.strip() or len(line) - len(line.lstrip()) > depth

    def _is_size(self, value: str, depth: int) -> bool:
        """Tell `size: #9` from a comment that stands before the key's own lines."""
        below = re.compile(r"(?:\s*+#.*+)*+\s*?^( *+)(\S)", re.MULTILINE).match(self.text, self.at)
        has_own_lines = below and len(below[1]) + (below[2] == "-") > depth
        return value[1:2].isdigit() and not has_own_lines

    def _only_starts_so(self, value: str) -> bool:
        """Tell `"Big" beam` and `[Draft] beam` from a quoted value or a list."""
        closed = _QUOTED.match(value) or re.match(r"\[[^\[\]]*+\]|\{[^{}]*+\}", value)
        return bool(closed and not re.match(r" *$| +#", value[closed.end() :]))

    def _plain(self, value: str, depth: int, prose: bool) -> None:
        if prose and not re.fullmatch(r"\*[\w-]+ *", value):
            self._take(len(value), _GUARD + _as_prose(value))
        else:
            self._take(len(value), _HASH + value[1:] if value[0] == "#" else value)
        self._end_line()
        while depth >= 0 and self._is_deeper(depth):
            line = self._rest()
            # What looks like a key that was indented by mistake is left for the parser to refuse.
            if tight := _TIGHT_KEY.match(line.lstrip()):
                self._take(len(line), line.replace(tight[0], tight[0] + " ", 1))
            elif prose and not re.match(r" *+(?:#|[\w-]++ *+:)", line):
                self._take(len(line), _as_prose(line))
            self._end_line()

    def _flow(self) -> None:
        """Mend what stands between braces or brackets."""
        opened: list[str] = []
        key_is_next = False
        while self.at < len(self.text) - 1:
            letter = self.text[self.at]
            if letter in "[]{},:" or letter.isspace():
                self._take(1, ": " if letter == ":" else letter)
                if letter in "[{":
                    opened.append(letter)
                    if len(opened) > DEEPEST_NESTING:
                        raise ProblemError(TOO_DEEP, line=self._line())
                elif letter in "]}":
                    opened.pop()
                    if not opened:
                        return
                if not letter.isspace():
                    key_is_next = letter in "{," and opened[-1] == "{"
            elif letter == "#" and (
                key_is_next or not re.match(r"#\d+ *[,\]}]", self.text[self.at : self.at + 9])
            ):
                self._take(len(self._rest()))
            elif found := _QUOTED.match(self.text, self.at) or (
                key_is_next and _TIGHT_KEY.match(self.text, self.at)
            ):
                word = found[0].removesuffix(":")
                self._take(len(word), _with_pairs_joined(word))
            else:
                self._flow_value(in_list=opened[-1] == "[")

    def _flow_value(self, in_list: bool) -> None:
        value = _FLOW_PLAIN.match(self.text, self.at)[0]  # type: ignore[index]
        if in_list and "," in value and not re.search("[(“]", value) and not self._is_one_number(value):
            self._take(len(value))
        else:
            self._take(len(value), value.replace(",", _COMMA).replace("#", _HASH).replace(":", _COLON))

    def _is_one_number(self, value: str) -> bool:
        """Tell `[1,250 lb, 2,500 lb]` from `[1,2,3]`, and refuse `[100,200 kip-ft]`, which could be either."""
        end = self.at + len(value)
        before, after = self.text[max(self.at - 2, 0) : self.at], self.text[end : end + 2]
        if _THOUSANDS.fullmatch(value) and {before, after} & {", ", ",\n"}:
            return True
        if re.fullmatch(r"[-+]?[\d.]++(?:,[\d.]++)++ *+\D.*", value):
            raise ProblemError(
                f"{excerpt(value)} could be one value or several; put a space after a comma that parts "
                "values, and leave it out of a number.",
                line=self._line(),
            )
        return False


def _with_pairs_joined(word: str) -> str:
    """JSON escapes a character past U+FFFF as two halves, which YAML refuses."""
    if not word.startswith('"'):
        return word
    return _ESCAPE.sub(lambda found: json.loads(f'"{found[0]}"') if found["pair"] else found[0], word)


def _as_prose(line: str) -> str:
    """Keep colons, and the # of `Beam #3`. A # with a space on both sides still starts a comment."""
    comment = re.search(r" #(?= |$)(?! \d+ *$)", line)
    end = comment.start() if comment else len(line)
    return line[:end].replace(":", _COLON).replace("#", _HASH) + line[end:]
