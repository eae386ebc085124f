"""Guess the code page of a table that is not Unicode, by which one makes words of its names."""

import locale
import re
import unicodedata
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from calcsheets.errors import excerpt


class _Page(NamedTuple):
    """`scripts` are the first words of its letters' Unicode names."""

    label: str
    scripts: tuple[str, ...] = ("LATIN",)


# Of pages that fit equally well, this computer's own is taken, and then the first.
_PAGES = {
    "cp1252": _Page("Western European (Windows-1252)"),
    "cp1250": _Page("Central European (Windows-1250)"),
    "mac_roman": _Page("Mac Roman"),
    "cp850": _Page("Western European (DOS 850)"),
    "cp1251": _Page("Cyrillic (Windows-1251)", ("CYRILLIC",)),
    "cp932": _Page("Japanese (Shift JIS)", ("CJK", "HIRAGANA", "KATAKANA")),
    "cp949": _Page("Korean (949)", ("HANGUL",)),
    "cp936": _Page("Chinese (GBK)", ("CJK",)),
}
_CHARACTERS_TO_JUDGE = 100_000
# One range of all the other characters would be slow to compile.
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
# Where signs belong beside letters: units, O’Brien, and quotation marks around a word.
_USUAL_SIGNS = re.compile(
    r"[°·×¼½¾\xa0\u3000]|(?<=in|ft)[²³]|(?<=m)[²³]|–(?=(?:ft|in|m|k|kips?|lbs?)\b)|(?<=\b\w)’|’(?=[A-Z]|[st]\b)"
    r"|“[^”\n]{0,80}”"
)


def is_in_a_code_page(data: bytes) -> bool:
    """UTF-16 and UTF-32 have zero bytes, as do workbooks."""
    try:
        data.decode()
    except UnicodeDecodeError:
        return b"\0" not in data.rstrip(b"\0") and not data.startswith((b"%PDF-", b"\xef\xbb\xbf"))
    return False


def in_likeliest_page(data: bytes) -> tuple[str, str]:
    """Return the text, and a notice of the guess."""
    readings = []
    for name in sorted(_PAGES, key=lambda name: name != locale.getencoding()):
        with suppress(UnicodeDecodeError):
            readings.append((name, data.decode(name)))
    name, text = min(readings, key=lambda each: _oddness(each[1][:_CHARACTERS_TO_JUDGE], _PAGES[each[0]]))
    words = [excerpt(word) for word in dict.fromkeys(_WORD.findall(text)) if not word.isascii()]
    return text, (
        f"This file is not in UTF-8, and was read as {_PAGES[name].label}, which gives {', '.join(words[:3])}. "
        "If a name is wrong, save the file as CSV UTF-8 or as .xlsx."
    )


def _oddness(text: str, page: _Page) -> int:
    """Count the words that no one would write."""
    words = _WORD.findall(_USUAL_SIGNS.sub(" ", text))
    return sum(_is_odd(word, page) for word in words if not word.isascii())


def _is_odd(word: str, page: _Page) -> bool:
    if not any(map(str.isalpha, word)):
        return len(word) > 1
    if not all(unicodedata.name(each, "").startswith(page.scripts) for each in word):
        return True
    if "LATIN" in page.scripts and re.search(r"[^\0-\x7f]{4}|^[^\0-\x7f]{2,}$", word):
        return True
    return any(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word))
