"""Turn a file into clean text, whichever editor saved it."""

import codecs
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from calcsheets.errors import ProblemError
from calcsheets.units.reading import ODD_SPACES

LARGEST_FILE = 500_000

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = {b"PK\x03\x04": "a Word or Excel file", b"%PDF-": "a PDF", b"{\\rtf": "rich text"}
_LINE_END = re.compile("[\r\v\f\x85\u2028\u2029](?:(?<=\r)\r?\n)?")
_ODD_SPACE = re.compile(
    f"(?P<thousands>(?<=[0-9])[{ODD_SPACES}](?=[0-9]{{3}}(?![0-9/])))|[{ODD_SPACES}\u3000]"
)
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
# Full-width characters, and the ligatures that a PDF has for ff, fi and fl.
_COMPOSED = re.compile("[\uff01-\uff5e\ufb00-\ufb06]+")
# Word's Symbol font keeps its signs in a private range.
_SIGNS = str.maketrans("\uf0b4\uf0a2\uf0b2\uf0b7\uf02d\uf0b0✕⨯", "×′″•-°××")
# What comes along when a file is copied out of Markdown.
_FENCE = re.compile(r"```(?<!.```)(?i:ya?ml|json)? *$", re.MULTILINE)
NOT_TEXT = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
        refuse_large(len(data))
        return decode(data)
    except FileNotFoundError:
        raise ProblemError(f"There is no such file; {_instead_of(path)}") from None
    except OSError as error:
        with suppress(OSError):
            if path.is_dir():
                raise ProblemError("This is a folder; name a file in it.") from None
        raise ProblemError(f"The file cannot be read: {error.strerror}.") from None


def _instead_of(path: Path) -> str:
    """Windows hides the ends of names, and Notepad may add one of its own."""
    for name in (f"{path.name}.yaml", f"{path.name}.txt", f"{path.stem}.yaml", f"{path.stem}.yml"):
        with suppress(OSError):
            if (path.parent / name).is_file():
                return f"did you mean {name}?"
    return "check its name and folder."


def decode(data: bytes) -> str:
    for start, format in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise ProblemError(f"This is {format}; save it as plain text.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if not encoding and data.count(0) * 3 > len(data):
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    for name in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            return data.decode(name)
        except UnicodeDecodeError:
            continue
    raise ProblemError("This is not text in a known encoding; save it as plain text in UTF-8.")


def refuse_large(size: int) -> None:
    if size > LARGEST_FILE:
        raise ProblemError(f"The file is larger than {LARGEST_FILE:,} bytes; split it into several.")


def _plain_characters(text: str) -> str:
    """A space that may part thousands stays a no-break one, since an ordinary one would part two numbers."""
    if text.isascii():
        return text
    text = _ODD_SPACE.sub(lambda space: "\xa0" if space["thousands"] else " ", _INVISIBLE.sub("", text))
    return _COMPOSED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text.translate(_SIGNS))


def clean(text: str) -> str:
    """Return text with one kind of line end and one kind of space, and nothing invisible."""
    text = _LINE_END.sub("\n", text.rstrip("\x1a\0"))
    text = _FENCE.sub("", _plain_characters(text).expandtabs(4))
    if found := NOT_TEXT.search(text):
        raise ProblemError(
            f"This line holds a character that is not text (U+{ord(found[0]):04X}); retype the line, "
            "or save the file as plain text.",
            line=text.count("\n", 0, found.start()) + 1,
        )
    return text
