"""Find a font for each character of a PDF: one of ours if possible, so that it looks the same everywhere."""

import json
import logging
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from calcsheets.errors import excerpt

_FOLDERS = {"font_source_sans_pro": "files", "matplotlib": "mpl-data/fonts/ttf"}
# Anything but Latin, Greek, Cyrillic and mathematics, which our fonts have, and variation selectors.
_OTHER_SCRIPTS = re.compile("[^\0-\u052f\u1d00-\u25ff\ufe00-\ufe0f\U0001d400-\U0001d7ff]+")
_ASCII = bytes(range(128))
_MOST_NAMED = 5


class Font(NamedTuple):
    family: str
    file: Path


@cache
def own_folders() -> list[Path]:
    # Finding a package does not import it.
    return [
        Path(spec.origin).parent / folder
        for package, folder in _FOLDERS.items()
        if (spec := find_spec(package)) and spec.origin
    ]


def beyond_ascii(text: str) -> str:
    """Return just the other characters, which are far quicker to search than the whole."""
    return text.encode(errors="surrogatepass").translate(None, _ASCII).decode(errors="surrogatepass")


def has_other_scripts(text: str) -> bool:
    return any(map(str.isalpha, "".join(_OTHER_SCRIPTS.findall(beyond_ascii(text)))))


def fonts_for(text: str, in_typst: bool = False) -> dict[str, Font]:
    """Return this computer's font for each character that ours lack, and warn of words that none can print."""
    found: dict[str, Font] = {}
    boxed = []
    words = _OTHER_SCRIPTS.findall(text) if _OTHER_SCRIPTS.search(beyond_ascii(text)) else []
    for word in dict.fromkeys(words):
        lacking = {each for each in word if _is_visible(each) and ord(each) not in _codes_in(fallback())}
        found |= {each: font for each in sorted(lacking) if (font := _system_font(each))}
        if not all(each in found or (in_typst and _typst_has(each)) for each in lacking):
            boxed.append(word)
    if boxed:
        _warn_once(", ".join(map(excerpt, boxed[:_MOST_NAMED])) + " and more" * (len(boxed) > _MOST_NAMED))
    return found


def typst_rules(fonts: Mapping[str, Font]) -> str:
    """Name each font outright, or Typst may settle for matplotlib's, which has a box for every character."""
    rules = []
    for family in dict.fromkeys(font.family for font in fonts.values()):
        characters = "".join(each for each, font in fonts.items() if font.family == family)
        rules.append(
            f'#show regex("[{characters}]+"): set text(font: {json.dumps(family, ensure_ascii=False)});'
        )
    return "".join(rules)


@cache
def fallback() -> Path:
    """Return the font of ours that has the most scripts."""
    return own_folders()[-1] / "DejaVuSans.ttf"


def _is_visible(character: str) -> bool:
    return unicodedata.category(character) not in ("Cf", "Zs")


@lru_cache(maxsize=256)
def _warn_once(words: str) -> None:
    logging.getLogger("calcsheets").warning(
        "No font on this computer can print %s, so the PDF has boxes there; install one for that script, such "
        "as a Noto font, and run this again.",
        words,
    )


@lru_cache(maxsize=1024)
def _typst_has(character: str) -> bool:
    """Typst does not show what its built-in fonts hold, but it makes no PDF/A with a character missing."""
    import typst

    source = f'#set document(date: datetime.today());#"{character}"'.encode()
    with suppress(typst.TypstError):
        return bool(typst.compile(source, ignore_system_fonts=True, pdf_standards="a-2b"))
    return False


def _system_font(character: str) -> Font | None:
    return next((font for font in _system_fonts() if ord(character) in _codes_in(font.file)), None)


@cache
def _system_fonts() -> list[Font]:
    """Upright faces of ordinary weight come first. A last-resort font has only boxes."""
    import typst

    faces = typst.Fonts(include_embedded_fonts=False).fonts()
    faces.sort(key=lambda face: (face.style != "normal", abs(face.weight - 400), face.path or ""))
    return [
        Font(face.family, Path(face.path))
        for face in faces
        if face.path and not face.index and not re.search("(?i)last ?resort", face.family)
    ]


@cache
def _codes_in(font: Path) -> frozenset[int]:
    # A browser has no matplotlib, and no fonts to choose among.
    with suppress(ImportError, OSError, RuntimeError):
        from matplotlib.ft2font import FT2Font

        return frozenset(FT2Font(str(font)).get_charmap())
    return frozenset()
