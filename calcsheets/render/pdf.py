"""Make a PDF with LaTeX where it is installed, or with the embedded Typst."""

import logging
import os
import re
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast

from calcsheets.errors import ProblemError
from calcsheets.render.fonts import fonts_for, has_other_scripts, own_folders, typst_rules
from calcsheets.render.options import DEFAULT, Options
from calcsheets.render.typst import to_typst
from calcsheets.sheet import Sheet

if TYPE_CHECKING:
    import typst

Engine = Literal["auto", "latex", "typst"]
Source = tuple[str, dict[str, bytes]]  # Typst's, with the files that it reads
LATEX_SECONDS = 60
_EMPTY_DOCUMENTS = 4
_ONE_AT_A_TIME = threading.Lock()


def to_pdf(sheet: Sheet, engine: Engine = "auto", options: Options = DEFAULT) -> bytes:
    if engine == "latex" or (engine == "auto" and shutil.which("pdflatex")):
        from calcsheets.render.latex import to_latex

        source = to_latex(sheet, options)
        # Typst would silently drop a user's own LaTeX template.
        must = engine == "latex" or (options.templates and any(options.templates.glob("*.tex")))
        try:
            # pdflatex sets such letters one by one, from the left, and cannot join them.
            if must or not has_other_scripts(source):
                return compile_latex(source)[0]
        except ProblemError as error:
            if must:
                raise
            logging.getLogger("calcsheets").warning("Using Typst, since %s", error.message)
    return compile_sheet(*to_typst(sheet, options))


def compile_sheet(source: str, figures: Mapping[str, bytes]) -> bytes:
    return compile_typst(_placeless(source).decode(), figures)


def to_one_pdf(sheets: Sequence[Sheet], options: Options = DEFAULT) -> bytes:
    """Return a few sheets as one Typst document, each from a new page, with the pages numbered through."""
    return bound([to_typst(sheet, options) for sheet in sheets])


def bound(sources: Sequence[Source]) -> bytes:
    files: dict[str, bytes] = {}
    for number, (source, figures) in enumerate(sources):
        files |= {
            f"{number}/{name}": data for name, data in {"sheet.typ": _placeless(source), **figures}.items()
        }
    pdf = compile_typst("\n".join(f'#include "{number}/sheet.typ"' for number in range(len(sources))), files)
    # Typst keeps the layouts of its last ten documents, at 3 MB a page. Empty ones push the older ones out.
    for _ in range(_EMPTY_DOCUMENTS):
        compile_typst("", {})
    return pdf


def _placeless(source: str) -> bytes:
    """Return a file that evaluates the source, so that Typst can reuse the lines that it set for other sheets.

    Typst tells content apart by its place in its file, and all that is evaluated has the one place of the call.
    """
    string = source.replace("\\", "\\\\").replace('"', '\\"')
    return f'#eval("{string}", mode: "markup")'.encode()


def compile_latex(source: str) -> tuple[bytes, str]:
    """Return the PDF and the log of one pass of pdflatex."""
    program = shutil.which("pdflatex")
    if not program:
        raise ProblemError(
            "pdflatex is not installed; install TeX, or use the engine typst, which is built in."
        )
    command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "sheet.tex"]
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
            tex, pdf, log = (Path(name, f"sheet.{suffix}") for suffix in ("tex", "pdf", "log"))
            tex.write_text(source, encoding="utf-8")
            run = subprocess.run(
                command,
                cwd=name,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=LATEX_SECONDS,
                env=os.environ | {"max_print_line": "1000"},
                check=False,
            )
            said = (log.read_bytes() if log.exists() else run.stdout + run.stderr).decode(errors="replace")
            made = pdf.read_bytes() if pdf.exists() else b""
        if run.returncode == 0 and made.rstrip().endswith(b"%%EOF"):
            return made, said
        errors = re.findall(r"^! ?(.+)", said, re.MULTILINE) or said.strip().splitlines()[-1:]
        cause = errors[0].strip(" .") if errors else f"it ended with status {run.returncode} and made no PDF"
    except subprocess.TimeoutExpired:
        cause = f"it did not finish in {LATEX_SECONDS} seconds"
    except OSError as error:
        cause = error.strerror or str(error)
    raise ProblemError(
        f"pdflatex failed: {cause}. Fix the TeX installation or template, or use the engine typst."
    )


def compile_typst(source: str, files: Mapping[str, bytes]) -> bytes:
    """Return the PDF of Typst source, which can read the named `files` and no others."""
    import typst

    text = "\n".join([source, *(data.decode() for name, data in files.items() if name.endswith(".typ"))])
    borrowed = fonts_for(text, in_typst=True)
    compiler = _compiler(frozenset(font.file.parent for font in borrowed.values()))
    dateless = f"#set document(date: none);{typst_rules(borrowed)}{source}"
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as root:
            for name, content in files.items():
                Path(root, name).parent.mkdir(parents=True, exist_ok=True)
                Path(root, name).write_bytes(content)
            with _ONE_AT_A_TIME:
                return cast(bytes, compiler.compile(dateless.encode(), root=root, pdf_tags=False))
    except typst.TypstError as error:
        raise ProblemError(
            f"Typst failed: {error.message}. If you use your own template, check it."
        ) from None
    except OSError as error:
        raise ProblemError(
            f"Typst failed: {error.strerror}. Check that the temporary folder has room."
        ) from None


@lru_cache(maxsize=16)
def _compiler(borrowed: frozenset[Path]) -> "typst.Compiler":
    """Typst reuses what it has set only for the same file, and each new compiler's source is another file."""
    import typst

    paths = [*own_folders(), *sorted(borrowed)]
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(path) for path in paths])
    return typst.Compiler(root=paths[0], font_paths=fonts, ignore_system_fonts=True)
