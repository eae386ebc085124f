"""The `calcsheets` command.

Each module here whose name has no leading underscore is one command, which it calls `command`. `--help`
imports them all, so a module imports what is slow to load inside its function.
"""

import gc
import os
import pkgutil
import signal
from importlib import import_module
from typing import Any

import click

from calcsheets.cli._encoding import spell_out_missing_characters
from calcsheets.cli._reporting import BAD_INPUT, INTERRUPTED, explained, report
from calcsheets.errors import excerpt, suggestion
from calcsheets.version import __version__

# More objects than all the imports make. Collecting while they load frees nothing and slows every start.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        commands = self.list_commands(ctx)
        if args[0] not in commands and not args[0].startswith("-") and not ctx.resilient_parsing:
            advice = "put build or solve before a file." if "." in args[0] else suggestion(args[0], commands)
            if args[0] == "help":
                advice = "write --help, alone or after a command."
            ctx.fail(f"No such command {excerpt(args[0])}; {advice}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            click.echo("Interrupted. No file is half written: each is either new or as it was.", err=True)
            ctx.exit(INTERRUPTED)
        except Exception as error:
            report(explained(error))
            ctx.exit(BAD_INPUT)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="calcsheets", message="%(prog)s %(version)s")
def calcsheets() -> None:
    """Worked solutions for structural steel design.

    Start with `calcsheets new beam`, then `calcsheets build beam.yaml`. Or run `calcsheets serve` for a web
    page, with no files to write. `calcsheets COMMAND --help` explains a command.
    """


def main() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Looking for these reads the records of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    spell_out_missing_characters()
    # A request to end clears away drafts and workers, as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        calcsheets(prog_name="calcsheets")
    finally:
        # Spares the interpreter a last walk over every object as it exits.
        gc.freeze()
