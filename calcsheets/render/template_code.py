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
        return Template.from_code(environment, marshal.loads(compiling(name).run()), dict(globals or {}))


class _Direct(CodeGenerator):
    """Writes plain Python for our templates, which are given records and need none of Jinja's second guesses.

    Jinja also tries `row.name` as a key and `row[key]` as a name, and yields each value and text by itself.
    """

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        self.write("(")
        self.visit(node.node, frame)
        self.write(f").{node.attr}")

    def visit_Getitem(self, node: nodes.Getitem, frame: Frame) -> None:
        self.write("(")
        self.visit(node.node, frame)
        self.write(")[")
        self.visit(node.arg, frame)
        self.write("]")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        self.visit(node.node, frame)
        self.write("(*()")  # a signature starts with a comma
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")

    def visit_Output(self, node: nodes.Output, frame: Frame) -> None:
        if values := [part for part in node.nodes if not isinstance(part, nodes.TemplateData)]:
            text = "".join(
                part.data.replace("%", "%%") if isinstance(part, nodes.TemplateData) else "%s"
                for part in node.nodes
            )
            filled = nodes.Mod(nodes.Const(text), nodes.Tuple(values, "load"))
            node = nodes.Output([filled.set_lineno(node.lineno).set_environment(self.environment)])
        super().visit_Output(node, frame)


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
        environment.code_generator_class = _Direct
    return environment


@cache
def compiled(name: str) -> bytes:
    path = TEMPLATES / name
    environment = environment_for(None, has_braces(name))
    return marshal.dumps(environment.compile(path.read_text(encoding="utf-8-sig"), name, str(path)))
