"""Compile Jinja templates."""

import marshal
from collections.abc import MutableMapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template, nodes
from jinja2.compiler import CodeGenerator, Frame

from calcsheets.render.ahead import compiling
from calcsheets.resources import TEMPLATES


class _Ours(FileSystemLoader):
    def load(
        self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> Template:
        return Template.from_code(environment, marshal.loads(compiling(name).run()), globals or {})


class _AttributesOnly(CodeGenerator):
    """Jinja's `row.name` also tries the name as a key, in a third of a template's time. Ours are given records."""

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        self.write("(")
        self.visit(node.node, frame)
        self.write(f").{node.attr}")


def has_braces(name: str) -> bool:
    return name.endswith((".tex", ".typ"))


def environment_for(folder: Path | None, braces_taken: bool) -> Environment:
    """LaTeX and Typst are full of braces, so their templates use <% %>, << >> and <%# #%>."""
    marks = ("<%", "%>", "<<", ">>", "<%#", "#%>") if braces_taken else ("{%", "%}", "{{", "}}", "{#", "#}")
    environment = Environment(
        *marks,
        loader=FileSystemLoader([folder, TEMPLATES], encoding="utf-8-sig") if folder else _Ours(TEMPLATES),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    if not folder:
        environment.code_generator_class = _AttributesOnly
    return environment


@cache
def compiled(name: str) -> bytes:
    path = TEMPLATES / name
    environment = environment_for(None, has_braces(name))
    return marshal.dumps(environment.compile(path.read_text(encoding="utf-8-sig"), name, str(path)))
