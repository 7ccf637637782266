"""The command line. Each module in `commands` is a command, and imports what is heavy only when it runs."""

import gc
import io
import os
import pkgutil
import sys
from importlib import import_module
from typing import Any

import click

from skosqa.cli import commands
from skosqa.core.errors import SkosqaError, explained, unknown
from skosqa.core.version import VERSION

_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, known = args[0], self.list_commands(ctx)
        if name not in known and not name.startswith("-") and not ctx.resilient_parsing:
            if os.path.exists(name):  # noqa: PTH110 (Path raises on an overlong name)
                ctx.fail(f"A command must come first, as in: skosqa check {name}")
            ctx.fail(str(unknown("command", name, known)))
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        # Left to click, all these would exit with 1, which here means "findings".
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except SkosqaError as error:
            _refuse(ctx, str(error))
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            # Python flushes standard output once more on its way out.
            sys.stdout = io.StringIO()
            ctx.exit(_PIPE_CLOSED)
        except OSError as error:
            sys.stdout = io.StringIO()
            _refuse(ctx, explained(error))


def _refuse(ctx: click.Context, cause: str) -> None:
    from skosqa.cli.terminal import tell

    tell(f"error: {cause}")
    ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(VERSION, prog_name="skosqa", message="%(prog)s %(version)s")
def cli() -> None:
    """Check the quality of SKOS vocabularies and thesauri.

    \b
    Examples:
      skosqa check thesaurus.ttl
      skosqa check thesaurus.ttl -o report.html
      skosqa rules hierarchy-cycle
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A report that is piped on is UTF-8 in every locale; a terminal gets what it can show.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    # As in `collector_paused`, but to the very end, which spares sweeping a large vocabulary on the way out.
    gc.disable()
    try:
        cli(prog_name="skosqa")
    finally:
        gc.freeze()
