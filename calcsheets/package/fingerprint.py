"""Tell one state of the product from another."""

import hashlib
from functools import cache
from pathlib import Path

from calcsheets.errands import Errand
from calcsheets.version import __version__

FINGERPRINT = Errand(__name__, "of_the_code")
_CODE = (".py", ".toml", ".csv")


@cache
def of_the_code() -> str:
    """The code itself counts, so that a corrected formula is never hidden by a sheet from before it."""
    from importlib.metadata import version

    code = [
        path.read_bytes() for path in sorted(Path(__file__).parents[1].rglob("*")) if path.suffix in _CODE
    ]
    return " ".join([__version__, version("typst"), hashlib.sha256(b"\0".join(code)).hexdigest()])
